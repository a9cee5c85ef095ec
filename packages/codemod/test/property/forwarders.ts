// Proxies that pass each read on to a `Crate`: one that they are given, or one made at first use.
import fc from "fast-check";
import { baseTraits, crate } from "./classes.ts";
import { braced, mostly, type Scene, untyped } from "./scene.ts";

/** `$i` is the object behind the Proxy. */
const trap = (...lines: string[]) =>
  `${braced("get(target«: any», key«: any», receiver«: any»)", ...lines)},`;
const BOUND = 'return typeof value === "function" ? value.bind(object) : value;';
const READ = ["const object«: any» = $i;", "const value = object[key];"];

const GETS = [
  trap(...READ, BOUND),
  trap("const object = $i;", "const value = Reflect.get(object, key);", BOUND),
  "get: (_target, key) => Reflect.get($i, key),",
  "get: (_target, key) => $i[key« as keyof Crate»],",
];
const ODD_GETS = [
  trap("return Reflect.get($i, key, receiver);"),
  trap('console.log("get", String(key));', ...READ, BOUND),
  trap('if (key === "then") return undefined;', ...READ, BOUND),
  trap('if (key === "size") return 40;', ...READ, BOUND),
  trap(`return ${untyped("$i")}[key] ?? "none";`),
  trap(`return key in $i ? ${untyped("$i")}[key] : undefined;`),
  trap("if (key in target) return target[key];", ...READ, BOUND),
  trap(
    ...READ,
    'if (typeof value !== "function") return value;',
    "return (...args«: unknown[]») => {\n  console.log(key, args.length);\n  return value.apply(object, args);\n};",
  ),
  trap(`return (...args«: unknown[]») => ${untyped("$i")}[key](...args);`),
];

const SETS = ["", "set: (_target, key, value) => Reflect.set($i, key, value),"];
const ODD_SETS = [
  "set: () => false,",
  "set: () => true,",
  `set(_target, key, value) {\n  console.log("set", key);\n  ${untyped("$i")}[key] = value;\n  return true;\n},`,
  "has: (_target, key) => key in $i,",
  `${SETS[1]}\ndeleteProperty: (_target, key) => Reflect.deleteProperty($i, key),`,
  "getPrototypeOf: () => Crate.prototype,",
];

const handlers = fc
  .tuple(mostly(GETS, ODD_GETS, 30), mostly(SETS, ODD_SETS, 15))
  .map(
    (traps) => (target: string, object: string) =>
      `${braced(`new Proxy(${target},`, ...traps).replaceAll("$i", object)})`,
  );

type Make = (target: string, object: string) => string;
interface Home {
  parts?: string[];
  setup: string;
  uses?: string[];
}

const EMPTY = "{}« as Crate»";
const CRATE = "const crate = new Crate();";
const SWITCHED = "console.log($x.label());\nchange();\nconsole.log($x.label());";

const WRAPPERS: ((make: Make) => Home)[] = [
  (make) => ({ setup: `${CRATE}\nconst proxy«: Crate» = ${make(EMPTY, "crate")};` }),
  (make) => ({
    parts: [braced("function forward(inner«: Crate»)«: Crate»", `return ${make(EMPTY, "inner")};`)],
    setup: `${CRATE}\nconst proxy = forward(crate);`,
  }),
  (make) => ({
    setup: [
      CRATE,
      "let current = crate;",
      "function change() {\n  current = new Crate();\n  current.size = 20;\n}",
      `const proxy«: Crate» = ${make(EMPTY, "current")};`,
    ].join("\n"),
    uses: [SWITCHED],
  }),
  ...["inner", "target.inner"].map((inner) => (make: Make) => ({
    parts: [
      `«interface Wrapper extends Crate {}\n»${braced(
        "class Wrapper",
        "inner«: Crate»;",
        braced(
          "constructor(inner«: Crate»)",
          "this.inner = inner;",
          `return ${make("this", inner)
            .replaceAll("_target", "target")
            .replace(/(?<=^ {2}get\(.*\{\n)/m, "    if (key in target) return target[key];\n")
            .replace("get: (target, key) => ", "$&key in target ? Reflect.get(target, key) : ")};`,
        ),
        "extra() {\n  return `${this.label()} of ${this.size}`;\n}",
      )}`,
    ],
    setup: `${CRATE}\nconst proxy = new Wrapper(crate);`,
    uses: ["console.log($x.extra());"],
  })),
];

const GETTERS = [
  "instance ??= create();\nreturn instance;",
  "if (!instance) instance = create();\nreturn instance;",
  "return (instance ||= create());",
];
const ODD_GETTERS = ['console.log("asked");\nreturn (instance ??= create());', "return create();"];

function lazy(make: Make, getter: string, isInline: boolean): Home {
  const code = [
    'function create() {\n  console.log("created");\n  return new Crate();\n}',
    "let instance«: Crate | undefined»;",
    braced("function getCrate()", getter),
    "function change() {\n  instance = undefined;\n}",
    `const proxy«: Crate» = ${make(EMPTY, isInline ? "(instance ??= create())" : "getCrate()")};`,
  ];
  return { parts: [code.join("\n")], setup: 'console.log("started");' };
}

function sceneOf(home: Home, trait: { base?: string; use?: string }, other: string): Scene {
  return {
    parts: [crate(trait), ...(home.parts ?? [])],
    setup: home.setup,
    subject: "proxy",
    other,
    method: "label",
    field: "size",
    type: "Crate",
    uses: [...(home.uses ?? []), ...(trait.use ? [trait.use] : [])],
  };
}

export const wrappers = fc
  .record({ trait: baseTraits, make: handlers, home: fc.constantFrom(...WRAPPERS) })
  .map(({ trait, make, home }) => sceneOf(home(make), trait, "crate"));

export const singletons = fc
  .record({
    trait: baseTraits,
    make: handlers,
    getter: mostly(GETTERS, ODD_GETTERS, 15),
    isInline: mostly([false], [true], 20),
    uses: mostly<string[]>([[]], [[SWITCHED], ["console.log($x.label(String(change())));"]], 25),
  })
  .map(({ trait, make, getter, isInline, uses }) =>
    sceneOf({ ...lazy(make, getter, isInline), uses }, trait, "getCrate()"),
  );
