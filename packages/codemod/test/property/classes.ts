// The class `Crate`, its subclass `Gift`, and the traits that vary them.
import fc from "fast-check";
import { braced, untyped } from "./scene.ts";

export interface Trait {
  /** Members of `Crate`. */
  base?: string;
  /** Members of `Gift`. */
  role?: string;
  /** Code that follows the classes. */
  after?: string;
  use?: string;
}

const self = untyped("this");
const extra = (member: string, use = "console.log($x.extra());"): Trait => ({ role: member, use });
const returning = (value: string, use?: string) => extra(`extra() {\n  return ${value};\n}`, use);
const ofBase = (value: string, use = "console.log($x.half());"): Trait => ({
  base: `half()«: any» {\n  return ${value};\n}`,
  use,
});
const LOUD_LABEL = 'label() {\n  return `gift ${super.label("the")}`;\n}';
const SHOWN = "console.log($x.label(), $o.label());";

/** Traits of `Crate` alone, for the scenes that have no subclass too. */
const BASE_TRAITS: Trait[] = [
  { use: "console.log($x.grow(2), $x.size, $o.size);" },
  { use: '$x.tags.push("new");\nconsole.log($o.tags);' },
  { base: "get half() {\n  return this.size / 2;\n}", use: "console.log($x.half);" },
  { base: 'get half() {\n  console.log("read");\n  return 1;\n}', use: "$x.half;\n$x?.half;" },
  {
    base: "set half(value«: number») {\n  this.size = value * 2;\n}",
    use: "$x.half = 4;\nconsole.log($x.size, $o.size);",
  },
  { base: "#count = 0;\nhalf() {\n  return ++this.#count;\n}", use: "console.log($x.half());" },
  { base: "#count = 3;\nget half() {\n  return this.#count;\n}", use: "console.log($x.half);" },
  { base: "half = () => this.size;", use: "console.log($x.half(), $x.half === $x.half);" },
  { base: "half«?: () => number»;", use: "console.log($x.half?.());" },
  { base: "half() {\n  return this;\n}", use: "console.log($x.half().$m(), $x.half().$f);" },
  { base: "half() {\n  return this;\n}", use: "console.log($x.half() === $x);" },
  { base: "half(..._all«: number[]») {\n  return _all;\n}", use: "console.log($x.half(1, 2));" },
  {
    base: "half(_one«?: number») {\n  return arguments.length;\n}",
    use: "console.log($x.half(), $x.half(1));",
  },
  {
    base: "half(visit«: (crate: any) => unknown») {\n  return visit(this);\n}",
    use: "console.log($x.half((one) => one.$m()));",
  },
  { base: "async half() {\n  return this.size;\n}", use: "console.log(await $x.half());" },
  { base: "*half() {\n  yield this.size;\n}", use: "console.log([...$x.half()]);" },
  ofBase("this.label()"),
  ofBase("this.constructor.name"),
  ofBase("{ ...this }"),
  ofBase(`${self}.wrap?.()`),
  ofBase("[this]", "console.log($x.half()[0].$m());"),
  ofBase("() => this", "console.log($x.half()().$m());"),
  { base: 'toString() {\n  return "a crate";\n}', use: "console.log(`${$x}`);" },
  { base: "toJSON() {\n  return this.size;\n}", use: "console.log(JSON.stringify([$x]));" },
  { base: "*[Symbol.iterator]() {\n  yield this.size;\n}", use: "console.log([...$x]);" },
  { base: 'constructor() {\n  console.log("made");\n}' },
  { base: "constructor() {\n  this.label = this.label.bind(this);\n}", use: SHOWN },
  { base: 'static from() {\n  return "taken";\n}', use: "console.log(Crate.from());" },
];

const ROLE_TRAITS: Trait[] = [
  returning("this.wrap() + this.label()"),
  returning('super.label("super")'),
  returning("[1, 2].map((one) => one * this.size)"),
  returning("[1].map(function («this: any») {\n    return this.size;\n  }, { size: 0 })"),
  returning("this", "console.log($x.extra().wrap(), $x.extra().size);"),
  returning("this", "console.log($x.extra() === $o);"),
  returning("{ held: this }", "console.log($x.extra().held.wrap());"),
  returning("() => this.wrap()", "console.log($x.extra()());"),
  returning("this instanceof Gift"),
  returning("this.constructor.name"),
  returning("JSON.stringify(this)"),
  returning('["x"].map(this.wrap, this)'),
  returning('["x"].map(this.wrap.bind(this))'),
  returning("this.wrap?.()"),
  returning("this.size++ + (this.size *= 2)", "console.log($x.extra(), $o.size);"),
  returning(`(${self}.fresh = 1)`, `console.log($x.extra(), ${untyped("$o")}.fresh);`),
  returning("new.target"),
  returning("`first\n  ${this.size}\nlast`"),
  returning("new (class {\n    size = 0;\n    copy = this.size;\n  })().copy"),
  returning("{ [this.size]: 1, get size() { return 0; } }"),
  extra("extra() {\n  const { size, tags } = this;\n  return [size, tags];\n}"),
  extra("extra() {\n  const self = this;\n  return self.wrap() + self.size;\n}"),
  extra("extra(crate = 1, self = 2) {\n  return crate + self + this.size;\n}"),
  extra("extra(count = this.size, { by = 2 } = {}) {\n  return count * by;\n}"),
  extra("extra() {\n  const Gift = 1;\n  return this.wrap() + Gift;\n}"),
  extra("extra(_one«?: number») {\n  return arguments.length;\n}"),
  extra("extra() {\n  try {\n    return this.wrap();\n  } catch {\n    return 0;\n  }\n}"),
  extra("async extra() {\n  await 0;\n  return this.wrap();\n}", "console.log(await $x.extra());"),
  extra("*extra() {\n  yield this.wrap();\n}", "console.log([...$x.extra()]);"),
  extra("extra«<T>»(value«: T») {\n  return [value, this.size];\n}", "console.log($x.extra(1));"),
  extra(
    "extra(peer«: Gift») {\n  return peer.wrap() + this.size;\n}",
    "console.log($x.extra($x));",
  ),
  extra("get extra() {\n  return this.size * 2;\n}", "console.log($x.extra);"),
  extra("get extra() {\n  return this.size++;\n}", "$x.extra;\nconsole.log($o.size);"),
  ...["$x.extra = 6;", "$x.extra += 1;", "$x.extra++;", "console.log(($x.extra = 2));"].map((use) =>
    extra(
      "get extra() {\n  return this.size;\n}\nset extra(value) {\n  this.size = value + 1;\n}",
      `${use}\nconsole.log($x.extra, $o.size);`,
    ),
  ),
  extra("extra = 5;", "console.log($x.extra);"),
  extra("extra«?: number»;", "$x.extra = 1;\nconsole.log($x.extra, Object.keys($o));"),
  extra("extra = () => this.size;"),
  extra("#count = 1;\nextra() {\n  return this.#count;\n}"),
  extra("#count() {\n  return 1;\n}\nextra() {\n  return #count in this;\n}"),
  extra("«private »half() {\n  return this.size;\n}\nextra() {\n  return this.half();\n}"),
  extra("name() {\n  return this.size;\n}", "console.log($x.name(), Gift.name);"),
  extra("call() {\n  return this.size;\n}", "console.log($x.call());"),
  extra('static wrap() {\n  return "static";\n}', "console.log(Gift.wrap());"),
  extra('constructor() {\n  super();\n  console.log("gift made");\n}', ""),
  extra('toString() {\n  return "a gift";\n}', "console.log(`${$x}`);"),
  extra('toString() {\n  return "a gift";\n}', "console.log($x.toString());"),
  extra('toJSON() {\n  return "a gift";\n}', "console.log(JSON.stringify({ held: $o }));"),
  extra("[Symbol.toPrimitive]() {\n  return 7;\n}", "console.log(+$x);"),
  extra("*[Symbol.iterator]() {\n  yield 1;\n}", "for (const one of $x) console.log(one);"),
  extra("then(done«: (value: number) => void») {\n  done(1);\n}", "console.log(await $x);"),
  extra(LOUD_LABEL, SHOWN),
  extra("grow(by«: number») {\n  return super.grow(by * 2);\n}", "console.log($x.grow(1));"),
  { ...ofBase("this.label()"), role: LOUD_LABEL },
  {
    base: "get half() {\n  return this.label();\n}",
    role: LOUD_LABEL,
    use: "console.log($x.half);",
  },
  {
    base: "toString() {\n  return this.label();\n}",
    role: LOUD_LABEL,
    use: "console.log(`${$x}`);",
  },
  { base: "half = () => this.label();", role: LOUD_LABEL, use: "console.log($x.half());" },
  {
    base: "constructor() {\n  this.label = this.label.bind(this);\n}",
    role: LOUD_LABEL,
    use: SHOWN,
  },
  { base: "«protected »half = 3;", ...returning("this.half") },
  { base: "static half = 1;", use: "console.log(Gift.half);" },
  { use: "console.log(new Gift().wrap(), new Gift() instanceof Crate);" },
  { use: "console.log(Object.getOwnPropertyNames(Gift.prototype));" },
  {
    after: 'class Deluxe extends Gift {\n  wrap() {\n    return "deluxe";\n  }\n}',
    ...returning("this.wrap()", "console.log($x.extra(), new Deluxe().extra());"),
  },
  {
    after: 'Object.assign(Gift.prototype, { wrap: () => "mixed in" });',
    use: "console.log($x.wrap());",
  },
  {
    after: `${untyped("Gift.prototype")}.extra = function () {\n  return this.size;\n};`,
    use: `console.log(${untyped("$x")}.extra());`,
  },
  {
    after: `${untyped("Crate.prototype")}.half = function () {\n  return this.wrap();\n};`,
    use: `console.log(${untyped("$x")}.half());`,
  },
];

export const baseTraits = fc.constantFrom<Trait>({}, {}, {}, ...BASE_TRAITS);
export const traits = fc.oneof(
  { withCrossShrink: true },
  { arbitrary: fc.constant<Trait>({}), weight: 1 },
  { arbitrary: fc.constantFrom(...BASE_TRAITS), weight: 1 },
  { arbitrary: fc.constantFrom(...ROLE_TRAITS), weight: 3 },
);

export function crate({ base }: Trait) {
  return braced(
    "class Crate",
    "size = 2;",
    "tags«: string[]» = [];",
    'label(prefix = "crate") {\n  return `${prefix} ${this.size}`;\n}',
    "grow(by«: number») {\n  this.size += by;\n  return this.size;\n}",
    base,
  );
}

export function subclass(name: string, members?: string) {
  const wrap = `wrap(paper = "${name.toLowerCase()}") {\n  return \`\${paper} \${this.size}\`;\n}`;
  return braced(`class ${name} extends Crate`, wrap, members);
}
