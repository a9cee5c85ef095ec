// A class that can fill itself from data needs no factory beside that.
import { expect, test } from "vitest";
import { expectRewritten } from "../support/index.ts";

const COPIES = "this.name = data.name; this.zone = data.zone;";
const LOAD = `load(data: Fields) { ${COPIES} return this; }`;

/** The getter starts to work, so a factory would be unsafe too. */
function rewritten(members: string, use = "stop.sign", prints = "ELM 2") {
  const main = `type Fields = { name: string; zone: number };
    class Stop {
      name = "";
      zone = 0;
      ${members}
      get sign() { return this.name.toUpperCase(); }
    }
    const stop = JSON.parse('{"zone":2,"name":"elm"}') as Stop;
    console.log(stop.zone && ${use}, stop.zone);`;
  return expectRewritten(main, { by: "factory", unsafe: true, prints }).files["main.ts"];
}

test.each([
  [LOAD, "new Stop().load(JSON.parse("],
  [`read(data?: Fields) { if (data) { ${COPIES} } return this; }`, "new Stop().read(JSON.parse("],
  [`constructor(data: Fields) { ${COPIES} }`, "new Stop(JSON.parse("],
])("`%s` is called", (members, call) => {
  const text = rewritten(members);
  expect(text).toContain(call);
  expect(text).not.toContain("static");
});

test.each([
  ["leaves a field out", LOAD.replace("this.zone = data.zone;", "")],
  ["reads another key", LOAD.replace("data.name", "data.title").replace("Fields", "any")],
  ["changes a value", LOAD.replace("data.zone", "data.zone + 1")],
  ["does more", LOAD.replace("return", 'console.log("loaded"); return')],
  ["returns nothing", LOAD.replace("return this;", "")],
  ["is private", `private ${LOAD}`],
  ["needs a constructor that does work", `constructor() { console.log("made"); } ${LOAD}`],
  ["skips a private field", `private level = 1; ${LOAD}`],
])("a loader that %s is passed over", (_title, members) => {
  expect(rewritten(members)).toContain("static from");
});

test("so is one whose order of keys would show", () => {
  expect(rewritten(LOAD, "stop.sign + Object.keys(stop)", "ELMzone,name 2")).toContain(
    "static from",
  );
});

test("a factory that is safe comes first", () => {
  const main = `class Stop { name = ""; zone = 0; ${LOAD.replace("Fields", "Stop")} }
    const stop = JSON.parse('{"zone":2,"name":"elm"}') as Stop;
    console.log(stop.name || stop.load(stop).zone);`;
  expect(expectRewritten(main, { by: "factory" }).files["main.ts"]).toContain("Stop.from(");
});
