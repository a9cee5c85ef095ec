// Something other than a subclass puts its own code in the place of a method of `Gift`: a double,
// a spy, a decorator, a library that wraps methods, or an injected implementation.
import fc from "fast-check";
import { crate, subclass } from "./classes.ts";
import { braced, cast, type Scene, untyped } from "./scene.ts";

interface Replacement {
  /** Code above the classes. */
  before?: string;
  decorator?: string;
  /** Members of `Gift`. */
  members?: string;
  after?: string;
  /** Statements that may use `real`, an instance of `Gift`. */
  steps?: string;
  /** What a downcast is given, where that is not `real`. */
  given?: string;
}

const NAME = '["wrap"][0]';
const FAKE = '() => "fake"';

const REPLACEMENTS: Replacement[] = [
  {},
  { given: untyped(`{ wrap: ${FAKE} }`) },
  { given: `Object.assign(Object.create(null), { wrap: ${FAKE} })` },
  { steps: 'spyOn(real, "wrap").returns("spied");' },
  { steps: 'spyOn(Gift.prototype, "wrap").returns("spied");' },
  { steps: `library.replace(real, "wrap", ${FAKE});` },
  { steps: "library.trace(real);" },
  { steps: "library.traceClass(Gift);" },
  { members: "constructor() {\n  super();\n  library.trace(this);\n}" },
  { steps: `${untyped("real")}[${NAME}] = ${FAKE};` },
  { steps: `${untyped("Gift.prototype")}[${NAME}] = ${FAKE};` },
  { steps: `Reflect.set(real, "wrap", ${FAKE});` },
  { steps: `Object.defineProperty(real, ${NAME}, { value: ${FAKE} });` },
  {
    after: "function stub(object«: any», name«: string») {\n  object[name] = () => name.length;\n}",
    steps: 'stub(real, "wrap");',
  },
  { decorator: "@library.traced" },
  {
    before: braced(
      "function muted(Base«: any», _context«: unknown»)«: any»",
      `return class extends Base {\n  wrap() {\n    return "muted";\n  }\n};`,
    ),
    decorator: "@muted",
  },
];

const SWAP = "Object.setPrototypeOf(new Crate(), Gift.prototype)";

/** Each declares `gift`. `$g` is a value that is typed as a `Crate`. */
const SITES = [
  `const gift = ${cast("[new Crate(), $g][1]", "Gift")};`,
  `function view(given«: Crate») {\n  return ${cast("given", "Gift")};\n}\nconst gift = view($g);`,
  `const gift«: Gift» = ${SWAP};`,
  `const gift = ${cast("new Crate()", "Gift")};`,
];

/** `extra` reaches `wrap` through `this`, so a real instance shows whether it is still replaced. */
const EXTRA = "extra() {\n  return `${this.wrap()}!`;\n}";

const replaced = fc
  .record({
    replacement: fc.constantFrom(...REPLACEMENTS),
    site: fc.constantFrom(...SITES),
    use: fc.constantFrom("console.log(real.extra(), $x.extra());", "console.log(real.wrap());"),
  })
  .map(({ replacement, site, use }) => {
    const { before = "", decorator, members = "", after = "", steps = "", given } = replacement;
    const gift = subclass("Gift", `${EXTRA}\n${members}`.trim());
    return {
      parts: [crate({}), before, decorator ? `${decorator}\n${gift}` : gift, after],
      setup: `const real = new Gift();\n${steps}\n${site.replace("$g", given ?? "real")}`,
      uses: [use],
    };
  });

const SHOW = "deliver(given«: Crate») {\n  return given.label();\n}";

/** The class that a container supplies is related to its token by types at most. */
const injected = fc
  .constantFrom(
    "class Courier« implements Service»",
    "class Courier extends Service",
    "class Courier",
  )
  .map((head) => ({
    parts: [
      crate({}),
      subclass("Gift", 'label() {\n  return "a gift";\n}'),
      braced("class Service", 'deliver(_given«: Crate») {\n  return "nobody";\n}'),
      braced(head, SHOW),
      "library.provide(Service, Courier);",
    ],
    setup: `const gift«: Gift» = ${SWAP};`,
    uses: ["console.log(library.inject(Service).deliver($x));"],
  }));

/** The variable that a swap names holds another class by then. */
const reassigned = fc
  .constantFrom("let Role = Gift;", "let Role = class extends Gift {};")
  .map((line) => ({
    parts: [
      crate({}),
      subclass("Gift"),
      subclass("Prize"),
      `${line}\nfunction change() {\n  Role = Prize;\n}`,
    ],
    setup: "change();\nconst gift«: Gift» = Object.setPrototypeOf(new Crate(), Role.prototype);",
    uses: [],
  }));

export const replacements = fc
  .oneof(
    { arbitrary: replaced, weight: 10 },
    { arbitrary: injected, weight: 1 },
    { arbitrary: reassigned, weight: 1 },
  )
  .map((scene): Scene => ({
    ...scene,
    subject: "gift",
    other: "gift",
    method: "wrap",
    field: "size",
    type: "Gift",
  }));
