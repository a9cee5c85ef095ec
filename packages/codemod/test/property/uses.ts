// What a program does with the subject of a scene. `$a` is the subject without its type, and `$n`
// a number that keeps the names of one use apart from those of the next.
import fc from "fast-check";
import { braced, mostly } from "./scene.ts";

const CALLS = [
  "console.log($x.$m());",
  'console.log($x.$m("blue"));',
  'console.log($x["$m"]());',
  "console.log($x?.$m());",
  "console.log(await $x.$m());",
  "$x.$m();",
  "console.log(`${$x.$m()}!`.length, !$x.$m());",
  'console.log($x.$m(...(["gold"]« as [string]»)));',
  'console.log(["a", "b"].map((one) => $x.$m(one)));',
  "console.log($x.$m(String($x.$m())));",
  "console.log($x.$m(String(($o.$f += 1))));",
  "console.log($x\n  // Chained.\n  .$m());",
];

const DATA = [
  "console.log($x.$f);",
  "console.log($x.$f + 1, -$x.$f, $x.$f ** 2);",
  "$x.$f = 7;\nconsole.log($x.$f, $o.$f);",
  "$x.$f += 3;\nconsole.log($x.$f, $o.$f);",
  "$x.$f *= 1 + 2;\nconsole.log($x.$f);",
  "$x.$f++;\nconsole.log($x.$f);",
  "$o.$f = 9;\nconsole.log($x.$f);",
  "console.log($x.$f || 5, $x.$f && 6, $x.$f ? 1 : 2);",
  "console.log($x?.$f);",
];

const IDENTITY = [
  "console.log($a === $o);",
  "console.log($x === $x, Object.is($x, $o));",
  'console.log(new Map«<unknown, string>»([[$o, "kept"]]).get($x));',
  "const seen$n = new WeakSet();\nseen$n.add($o);\nconsole.log(seen$n.has($x));",
  "const list$n«: unknown[]» = [$o];\nconsole.log(list$n.includes($x), list$n.indexOf($x));",
  'switch ($a) {\n  case $o:\n    console.log("same");\n}',
  "console.log([...new Set([$x, $o])].length);",
];

const CLASS = [
  "console.log($x instanceof $C);",
  "console.log($o instanceof $C);",
  "console.log($x instanceof Crate);",
  "console.log($x instanceof Object, typeof $x);",
  "console.log($a.constructor.name);",
  "const { constructor: maker$n } = $a;\nconsole.log(maker$n === $C);",
  "console.log(Object.getPrototypeOf($x) === $C.prototype);",
  "console.log($a.__proto__ === Crate.prototype);",
  "console.log($C.prototype.isPrototypeOf($x));",
  "console.log($x);",
  "console.log([{ held: $o }]);",
  "console.log(Object.prototype.toString.call($x));",
];

const KEYS = [
  "console.log({ ...$x });",
  "console.log(JSON.stringify($x));",
  "console.log(JSON.stringify({ held: [$o] }));",
  "console.log(Object.keys($x), Object.entries($o));",
  "console.log(Object.values($x));",
  "console.log(Reflect.ownKeys($x));",
  "for (const key in $x) console.log(key);",
  'console.log(Object.hasOwn($x, "$f"), Object.hasOwn($x, "$m"));',
  'console.log($a.hasOwnProperty("$f"), $a.hasOwnProperty("$m"));',
  'console.log(Object.getOwnPropertyDescriptor($x, "$f"));',
  "console.log(Object.assign({}, $x));",
  "const { $f: taken$n, ...rest$n } = $x;\nconsole.log(taken$n, rest$n);",
  "console.log(structuredClone($x));",
  "delete $a.$f;\nconsole.log($x.$f, $o.$f);",
  "Object.assign($x, { $f: 11 });\nconsole.log($x.$f, $o.$f);",
  'Object.defineProperty($x, "$f", { value: 12 });\nconsole.log($x.$f, $o.$f);',
  "Object.freeze($x);\nconsole.log(Object.isFrozen($o));",
  "$a.fresh = 1;\nconsole.log($a.fresh, «(»$o« as any)».fresh);",
  "console.log(Object.create($x).$m());",
];

const MEMBERS = [
  'console.log("$m" in $x, "$f" in $x);',
  'console.log("$m" in $o);',
  'console.log(Reflect.has($x, "$m"), Reflect.get($x, "$f"));',
  "console.log($x.$m?.());",
  "console.log($a.missing?.(), $a.missing);",
  "console.log(typeof $x.$m, typeof «(»$o« as any)».$m);",
  "if ($a.$m) console.log($x.$m());",
  'for (const name of ["$m"]) console.log($a[name]());',
  'const name$n = "$m";\nconsole.log($x[name$n]());',
  'for (const name of ["$f", "toString", "constructor"]) console.log(typeof $a[name]);',
  "console.log($a.$m());",
  "console.log(«(»$o« as any)».$m());",
  "const { $m: taken$n } = $x;\nconsole.log(taken$n());",
  "const { $f: taken$n = 4 } = $x;\nconsole.log(taken$n);",
  "let taken$n;\n({ $f: taken$n } = $x);\nconsole.log(taken$n);",
  "[$x.$f] = [13];\nconsole.log($x.$f, $o.$f);",
  "const taken$n = $x.$m;\nconsole.log(taken$n.call($o));",
  "const bound$n = $x.$m.bind($x);\n$o.$f = 6;\nconsole.log(bound$n());",
  "console.log($x.$m.call($x), $x.$m.apply($x, []));",
  "console.log($x.$m.length, $x.$m === $x.$m);",
  'console.log(["a"].map($x.$m, $x));',
  "console.log($a.$m`tag`);",
  "console.log(($x.$m)(), (0, $a.$m)());",
  '$a.$m = () => "replaced";\nconsole.log($x.$m());',
  '«(»$o« as any)».$m = () => "replaced";\nconsole.log($x.$m());',
  'Object.assign($o, { $m: () => "assigned" });\nconsole.log($x.$m());',
  '«(»$C.prototype« as any)».$m = () => "patched";\nconsole.log($x.$m());',
  "console.log($x.$f++, --$x.$f, ($x.$f -= 1), $o.$f);",
  "$x.$f ??= 8;\n$x.$f ||= 9;\nconsole.log($x.$f);",
  "console.log($x.$f ?? 5, $x.$f === undefined);",
  "$a.$f = null;\nconsole.log($x.$f);",
  "$a.$f = undefined;\nconsole.log($x.$f);",
  "console.log($a.$m(undefined, 2, 3));",
];

const IMPLICIT = [
  "console.log(`${$x}`);",
  'console.log($a + "", +$a);',
  "console.log([$x].join());",
  "console.log($x.toString(), typeof $x.valueOf());",
  "console.log(typeof (await $x));",
  "console.log((await Promise.resolve($x)).$f);",
  "console.log([...$a]);",
  "const [first$n] = $a;\nconsole.log(first$n);",
  "console.log(Array.from($a));",
];

/** Each leaves the subject in `$y`, and gives the expression that reads it. */
const ALIASES = [
  ["const $y = $x;", "$y"],
  ["let $y;\n$y = $x;", "$y"],
  ["const $y = { held: $x };", "$y.held"],
  ["const $y = [$x];", "$y[0]"],
  ["const [$y] = [$x];", "$y"],
  ["const { held: $y } = { held: $x };", "$y"],
  ["const $y = () => $x;", "$y()"],
  ["function $y«<T>»(value«: T») {\n  return value;\n}", "$y($x)"],
  ['const $y = new Map([["key", $x]]);', '$y.get("key")«!»'],
  ["const $y = new (class Holder {\n  held = $x;\n})();", "$y.held"],
  ["const $y = {\n  get held() {\n    return $x;\n  },\n};", "$y.held"],
  ["const $y = [$x].map((one) => one).filter(Boolean);", "$y.at(0)«!»"],
  ["const $y = [1].length > 0 ? $x : undefined;", "$y«!»"],
  ["const $y = [1].length > 1 ? $x : «(»new Crate()« as any)»;", "$y"],
  ["const $y = [1].length > 1 ? $x : «(»{ $m: () => 0, $f: 0 }« as any)»;", "$y"],
  ["const $y = await Promise.all([$x]);", "$y[0]"],
  ["function* $y() {\n  yield $x;\n}", "[...$y()][0]"],
  ["const $y = (value = $x) => value;", "$y()"],
  ["const $y«: any» = {};\n$y.held = $x;", "$y.held"],
  [
    "const $y = new (class Holder {\n  held«: any»;\n  set inner(value«: any») {\n    this.held = value;\n  }\n})();\n$y.inner = $x;",
    "$y.held",
  ],
  ["const $y = library.echo($x);", "$y"],
  ["const $y = library.run(() => $x);", "$y"],
  ["let $y«: any»;\nlibrary.each([$x], (one) => ($y = one));", "$y"],
  ["const $y = Array.from([0], () => $x);", "$y[0]"],
  ["const $y = Object.values({ held: $x });", "$y[0]"],
  ["let $y«: any»;\ntry {\n  throw $x;\n} catch (thrown) {\n  $y = thrown;\n}", "$y"],
];

const awaits = (code: string) => (code.includes("await ") ? ["async ", "await "] : ["", ""]);

/** Each has a built-in or a library run the callback `$c`, once. */
const RUNNERS = [
  "library.run($c);",
  '"a".replace("a", $c);',
  'JSON.parse("0", $c);',
  "new Set([0]).forEach($c);",
  "Array.from([0], $c);",
  "JSON.stringify({ toJSON: $c });",
];

const PLACES = [
  ...RUNNERS.map(
    (runner) => (code: string) =>
      code.includes("await ")
        ? code
        : runner.replace("$c", () => braced("() =>", code, 'return "";')),
  ),
  (code: string) => braced("if ([1].length > 0)", code),
  (code: string) => braced("for (let turn = 0; turn < 2; turn++)", code),
  (code: string) => (code.includes("\n") ? code : `if ([1].length > 1) ${code}\nelse ${code}`),
  (code: string) => `${braced("try", code)} catch {\n  console.log("caught");\n}`,
  (code: string) => {
    const [async, wait] = awaits(code);
    return `${wait}(${braced(`${async}() =>`, code)})();`;
  },
  (code: string) => {
    const [async, wait] = awaits(code);
    return `${wait}step$n();\n${braced(`${async}function step$n()`, code)}`;
  },
  (code: string) =>
    code.includes("$C") ? code : braced("if ([1].length > 0)", "const $C = 0;", "void $C;", code),
];

const use = (code: fc.Arbitrary<string>) =>
  fc
    .record({
      code,
      alias: mostly([undefined], ALIASES, 20),
      place: mostly([(one: string) => one], PLACES, 25),
    })
    .map(({ code, alias, place }) => {
      const full = code.replaceAll("$a", "«(»$x« as any)»");
      if (!alias) return place(full);
      const [declaration, held] = alias.map((one) => one.replaceAll("$y", "alias$n"));
      return `${declaration}\n${place(full.replaceAll("$x", () => held))}`;
    });

export const calls = use(fc.constantFrom(...CALLS));
export const reads = use(fc.constantFrom(...DATA));
/** Everything that could tell a rewritten object from the old one. */
export const observations = use(
  fc.constantFrom(...IDENTITY, ...CLASS, ...KEYS, ...MEMBERS, ...IMPLICIT),
);
