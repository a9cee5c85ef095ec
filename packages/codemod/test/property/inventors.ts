// Proxies that make a member out of its name, or supply a default for it.
import fc from "fast-check";
import { crate } from "./classes.ts";
import { braced, mostly, type Scene } from "./scene.ts";

const proxy = (target: string, ...traps: string[]) =>
  `${braced(`new Proxy(${target},`, ...traps)})`;
const get = (body: string) => `${braced("get(target«: any», key«: string»)", body)},`;

/** The Proxy is a constant at the top, a local one, or the result of a function. */
const homes = fc.constantFrom(
  (value: string, type: string) => ({ parts: [`const proxy«: ${type}» = ${value};`], setup: "" }),
  (value: string, type: string) => ({ parts: [], setup: `const proxy«: ${type}» = ${value};` }),
  (value: string, type: string) => ({
    parts: [braced(`function connect()«: ${type}»`, `return ${value};`)],
    setup: "const proxy = connect();",
  }),
);

const SEND =
  "function send(name«: string», args«: unknown[]») {\n  return `${String(name)}(${args})`;\n}";
const SETTINGS = "const settings«: Record<string, any>» = { size: 2 };";

const CALLERS = [
  "return (...args«: unknown[]») => send(key, args);",
  "return async (...args«: unknown[]») => send(key, args);",
  'if (key.startsWith("wr")) return (paper«?: string») => send(key.slice(2), [paper]);\nreturn target[key];',
];
const ODD_CALLERS = [
  'console.log("get", key);\nreturn (...args«: unknown[]») => send(key, args);',
  'if (typeof key !== "string" || key === "then") return undefined;\nreturn () => send(key, []);',
  "return (target[key] ??= (...args«: unknown[]») => send(key, args));",
  "return key in target ? target[key] : (...args«: unknown[]») => send(key, args);",
  "return function («this: unknown») {\n  return send(key, [typeof this, arguments.length]);\n};",
  "const turn = settings.size++;\nreturn () => send(key, [turn]);",
  "return send.bind(null, key, [settings.size]);",
];
const READERS = ["return settings[key];", "return settings[key] ?? `no ${key}`;"];
const ODD_READERS = [
  'console.log("get", key);\nreturn settings[key];',
  "return settings[key]++;",
  "return key in target ? target[key] : settings[key];",
  "return [settings[key]];",
];

function inventors(usual: string[], odd: string[], member: string, use: string) {
  return fc
    .record({
      body: mostly(usual, odd, 35),
      target: mostly(["{}« as any»"], ["{ size: 1 }« as any»", "Object.create(null)"], 20),
      set: mostly([""], ["set: (_target, key, value) => Reflect.set(settings, key, value),"], 20),
      home: homes,
    })
    .map(({ body, target, set, home }): Scene => {
      const { parts, setup } = home(proxy(target, get(body), set), "Service");
      return {
        parts: [crate({}), `«interface Service {\n  ${member};\n}»`, SETTINGS, SEND, ...parts],
        setup,
        subject: "proxy",
        other: "settings",
        method: "wrap",
        field: "size",
        type: "Crate",
        uses: [use],
      };
    });
}

export const clients = inventors(
  CALLERS,
  ODD_CALLERS,
  "wrap(paper?: string): any",
  "console.log(await $x.$m());",
);
export const bags = inventors(READERS, ODD_READERS, "size: number", "console.log($x.$f);");

const LOOKUPS = [
  "return key in target ? target[key] : $v;",
  "return target[key] ?? $v;",
  "return Object.hasOwn(target, key) ? target[key] : $v;",
];
const ODD_LOOKUPS = [
  "return target[key] || $v;",
  "return (target[key] ??= $v);",
  "return target[key] === undefined ? $v : target[key];",
  "if (!(key in target)) target[key] = $v;\nreturn target[key];",
  "return Reflect.get(target, key) ?? $v;",
];
const KEYED = [
  "for (const word of $words) $x[word]++;",
  "for (const word of $words) $x[word] += 2;",
  "for (const word of $words) $x[word] = $x[word] + 1;",
  "for (const word of $words) console.log($x[word]);",
  "const words$n = $words;\n$x[words$n.pop()«!»] += 1;\nconsole.log(words$n);",
  "let at$n = 0;\n$x[at$n++]++;\nconsole.log(at$n, $x[0]);",
  "«(»$x« as any)».a = undefined;\nconsole.log($x.a);",
  "Object.assign($x, { a: [0].find((one) => one) });\nconsole.log($x.a);",
  "console.log($x.other);\n$x.other.toString();",
];

export const tallies = fc
  .record({
    lookup: mostly(LOOKUPS, ODD_LOOKUPS, 25),
    value: mostly(["0", "1"], ["-1", '""', "[]", "settings.size", "settings.size++", "1 + 1"], 25),
    target: mostly(
      ["{}", "{ size: 0 }"],
      ["settings", "{ size: null }", "{ size: undefined }", "Object.create(null)"],
      20,
    ),
    use: fc.constantFrom(...KEYED),
    words: mostly(['["a", "b", "a"]'], ['["a", "constructor", "toString"]'], 15),
    home: homes,
  })
  .map(({ lookup, value, target, use, words, home }): Scene => {
    const handler = get(lookup.replace("$v", value));
    const { parts, setup } = home(proxy(`${target}« as any»`, handler), "Record<string, number>");
    return {
      parts: [crate({}), SETTINGS, ...parts],
      setup,
      subject: "proxy",
      other: target === "settings" ? "settings" : "proxy",
      method: "toString",
      field: "size",
      type: "Crate",
      uses: [use.replace("$words", words), "console.log($x.a, Object.entries($x));"],
    };
  });
