// Values that reach a place with no assignment that names it, or with no expression at all.
import { describe, it } from "vitest";
import { expectSameBehaviour } from "../support/index.ts";

const COUNTS = "new Proxy({}, { get: (target, key) => (key in target ? target[key] : 0) })";
const API = "const api = new Proxy({}, { get: (_, name) => () => String(name) });";
const STAYS_OPEN = "unsafe guard-keys no-then-member";

describe("an `undefined` that nothing spells out", () => {
  it.each([
    "[{ size: 3 }, {}].forEach(({ size }, index) => { counts[index] = size; });",
    "const box = { size: 3 }; delete box.size; counts[1] = box.size;",
    "function size(index) { if (index) return; return 3; } counts[1] = size(1);",
    "[0, 1].map((index) => { if (!index) return 3; }).forEach((size) => { counts[1] = size; });",
    "class Box { get size() { if (this.isFull) return 3; } } counts[1] = new Box().size;",
    "class Box { constructor(isFull) { if (isFull) this.size = 3; counts[1] = this.size; } } new Box();",
  ])("keeps its place in a table after `%s`", (code) => {
    const main = `const counts = ${COUNTS};\n${code}\nconsole.log(counts[1], counts[2]);`;
    expectSameBehaviour({ "main.js": main }, "manual mixed-values");
  });

  it.each([
    `const all = new Map(); all.set("a", ${COUNTS}); console.log(all.get("b")?.gold);`,
    `const all = [{ counts: ${COUNTS} }]; console.log(all.find(() => false)?.counts.gold);`,
    `function open(isOn) { if (isOn) return ${COUNTS}; } console.log(open(false)?.gold);`,
  ])("gets no default in `%s`", (main) => {
    expectSameBehaviour({ "main.js": main }, "manual mixed-values");
  });

  it("is ruled out where the table is always there", () => {
    const main = `const counts = ${COUNTS}; console.log(counts?.gold);`;
    expectSameBehaviour({ "main.js": main }, "safe default-value");
  });
});

describe("a field that is filled without its name", () => {
  const syncing = (code) => ({
    "main.js": `${API}
      class Sync { mode = "pull"; run() { return api[this.mode](); } }
      const sync = new Sync();
      ${code}
      console.log(sync.run());`,
  });

  it.each([
    `Object.assign(sync, JSON.parse('{"mode":"push"}'));`,
    'function set(target, key, value) { target[key] = value; } set(sync, "mode", "push");',
    'const all = new Map([]); all.set("a", sync); Object.assign(all.get("a"), { mode: "push" });',
    'console.log(Sync.prototype.run.call({ mode: "push" }));',
  ])("may name any member after `%s`", (code) => {
    expectSameBehaviour(syncing(code), STAYS_OPEN);
  });

  it("names its members where every write is seen", () => {
    expectSameBehaviour(syncing('sync.mode = "push";'), "safe explicit-members");
  });

  it("may be static", () => {
    const main = `${API}
      class Settings { static mode = "pull"; }
      Object.assign(Settings, { mode: "push" });
      console.log(api[Settings.mode]());`;
    expectSameBehaviour({ "main.js": main }, STAYS_OPEN);
  });

  it.each([
    ['config.mode = "push";', "safe explicit-members"],
    ['Object.assign(config, { mode: "push" });', STAYS_OPEN],
  ])("may be an export, after `%s`", (code, verdicts) => {
    const main = `const config = require("./config");\n${API}\n${code}\nconsole.log(api[config.mode]());`;
    expectSameBehaviour({ "main.js": main, "config.js": 'exports.mode = "pull";' }, verdicts);
  });

  it("may hold a table that has no default", () => {
    const main = `
      class Game { loot = ${COUNTS}; gems() { return this.loot.gems; } }
      const game = new Game();
      Object.assign(game, JSON.parse('{"loot":{}}'));
      console.log(game.gems());`;
    expectSameBehaviour({ "main.js": main }, "manual mixed-values");
  });
});

it.each([
  `class Level { target: Entity = new Player(); score() { return (this.target as Player).score + 1; } }
  function update<T extends object>(object: T, patch: object) { Object.assign(object, patch); }
  const level = new Level();
  update(level, { target: new Entity() });
  console.log(level.score());`,
  `const players = [new Player()];
  const world: Entity[] = players;
  world.push(new Entity());
  const scores = (list: Entity[]) => list.map((one) => (one as Player).score + 1);
  console.log(scores(players));`,
])("no type is narrowed in %s", (code) => {
  const classes = "class Entity { id = 0; }\nclass Player extends Entity { score = 5; }\n";
  expectSameBehaviour(classes + code, "unsafe checked-cast cast-is-true");
});

it("repairs no call in a closure whose failure a `try` around it catches", () => {
  const main = `
    class User { greet() { return "hi"; } }
    const users = JSON.parse("[{}]") as User[];
    try { console.log(users.map((user) => user.greet())); } catch { console.log("fallback"); }`;
  expectSameBehaviour(main, "manual caught-failure");
});
