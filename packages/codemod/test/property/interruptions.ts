// A call between two steps changes what the second works on, and only that call stops a rewrite.
import { crate, subclass } from "./classes.ts";
import { braced, type Scene } from "./scene.ts";

interface Interruption {
  /** Declarations that `change` needs. */
  state: string;
  /** The body of `change`. */
  change: string;
  /** `$c` is an expression that runs `change`. It declares `gift`. */
  steps: string;
  method?: string;
}

const DATA = `JSON.parse('{"size":3,"tags":[]}')`;
const swap = (object: string, type = "Gift") =>
  `Object.setPrototypeOf(${object}, ${type}.prototype)`;

/** `place` has another object by the time that the one read from it is swapped. */
const replaced = (holder: string, place: string, change: string): Interruption => ({
  state: `const outer«: any» = ${holder};`,
  change,
  steps: `const gift = ${place};\n$c;\n${swap("gift")};\nconsole.log(${place}.size);`,
});

const INTERRUPTIONS: Interruption[] = [
  replaced(`JSON.parse('{"held":{"size":3}}')`, "outer.held", "outer.held = { size: 9 };"),
  replaced(`JSON.parse('[{"size":3},{"size":9}]')`, "outer[0]", "outer.reverse();"),
  replaced(`{ held: ${DATA} }`, "outer.held", "outer.held = { size: 9 };"),
  {
    state: `${subclass("Prize")}\nconst crate = new Crate();`,
    change: `${swap("crate", "Prize")};`,
    steps: `const gift«: Gift» = ${swap("crate")};\n$c;`,
  },
  {
    state: `${subclass("Prize")}\nconst crate = new Crate();\nconst roles = { gift: Gift, prize: Prize };
function pick(kind«: "gift" | "prize"»)«: any» {\n  return ${swap("crate", "roles[kind]")};\n}`,
    change: 'pick("prize");',
    steps: 'const gift = pick("gift");\n$c;',
  },
  {
    state: "let current = new Crate();",
    change: "current = new Crate();\ncurrent.size = 20;",
    steps: `const gift«: Crate» = new Proxy({}« as Crate», { get: (_target, key) => current[key« as keyof Crate»] });
console.log(gift.label(String($c)));`,
    method: "label",
  },
];

const CALLS = ["change()", "relay()", "(() => change())()", "[0].forEach(change)"];

export const interruptions = INTERRUPTIONS.flatMap(({ state, change, steps, method = "wrap" }) =>
  CALLS.map((call): Scene => ({
    parts: [crate({}), subclass("Gift")],
    setup: [
      state,
      braced("function change()", change),
      call.startsWith("relay") ? braced("function relay()", "change();") : "",
      steps.replace("$c", call),
    ].join("\n"),
    subject: "gift",
    other: "gift",
    method,
    field: "size",
    type: "Gift",
    uses: [],
  })),
);
