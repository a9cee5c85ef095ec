// What may run between the read of a member and the swap of what was read.
import { describe, expect, test } from "vitest";
import { expectLeft, expectRewritten, expectSameBehaviour, migrate } from "../support/index.ts";

const between = (code, more = "") => ({
  "main.js": `
    class Seat {
      label() {
        return "seat " + this.row;
      }
    }
    const ticket = JSON.parse('{"seat":{"row":4}}');
    function upgrade() {
      ticket.seat = { row: 1 };
    }
    ${more}
    const seat = ticket.seat;
    ${code}
    Object.setPrototypeOf(seat, Seat.prototype);
    console.log(seat.label(), ticket.seat.row);`,
});

describe("a copy is not written back over a member that may have been replaced", () => {
  test.each([
    ["by a call", "upgrade();"],
    ["by a call beside one that cannot be followed", "upgrade(); process.uptime();"],
    ["by a callback of a built-in", "new Map([[1, 2]]).forEach(upgrade);"],
    ["by a comparison function", "[2, 1].sort(upgrade);"],
    ["by a listener", 'process.emit("full");', 'process.on("full", upgrade);'],
    ["by a field's initialiser", "new Desk();", "class Desk { done = upgrade(); }"],
    ["by Object.assign", "Object.assign(ticket, { seat: { row: 1 } });"],
    [
      "through a parameter",
      'clear(ticket, "seat");',
      "function clear(it, key) { it[key] = { row: 0 }; }",
    ],
    [
      "by a getter read by a computed name",
      "desk[key];",
      'class Desk { get next() { upgrade(); return 1; } } const desk = new Desk(), key = "next";',
    ],
    [
      "by a setter that Object.assign runs",
      "Object.assign(desk, { next: 1 });",
      "class Desk { set next(_) { upgrade(); } } const desk = new Desk();",
    ],
    [
      "by a trap",
      "desk.busy = true;",
      "const desk = new Proxy({}, { set() { upgrade(); return true; } });",
    ],
    ["by a template's tag", "upgrade`now`;"],
    ["by a conversion", "`${desk}`;", "const desk = { toString() { upgrade(); return ''; } };"],
    [
      "by a generator",
      "[...steps];",
      "function* walk() { upgrade(); yield 1; } const steps = walk();",
    ],
  ])("%s", (_name, code, more) => {
    expectLeft(between(code, more), "escapes");
  });
});

test("a dependency cannot run a function that it was never given", () => {
  expectRewritten(between("process.uptime();"), { by: "factory" });
});

test("a callback that runs later does not count", () => {
  expectRewritten(between("setTimeout(upgrade, 0);"), { by: "factory" });
});

test("an argument that switches a strategy is seen beside a call that cannot be followed", () => {
  const { sites } = migrate({
    "main.js": `
      class Plain {
        format() { return this.mark(); }
        mark() { return "-"; }
      }
      class Bold extends Plain {
        mark() { return "*"; }
      }
      let style = new Plain();
      function embolden() {
        process.uptime();
        style = new Bold();
      }
      const current = new Proxy({}, { get: (_, key) => style[key] });
      console.log(current.format(embolden()));`,
  });
  expect(sites.map(({ outcome, reason }) => [outcome, reason?.code])).toEqual([
    ["unsafe", "this-changes"],
  ]);
});

describe("a constructor does not move behind a source that sees its work", () => {
  test.each([
    ["in a spread list", "issued.push(1);", "[...issued].length"],
    ["in a spread object", "totals.made++;", "({ ...totals }).made"],
    ["after Object.assign", "Object.assign(totals, { made: 1 });", "totals.made"],
    ["through a built-in", "issued.push(1);", "Array.from(issued).length"],
  ])("%s", (_name, work, seen) => {
    const program = `
      const issued: number[] = [];
      const totals = { made: 0 };
      class Permit {
        place = 0;
        constructor() { ${work} }
        label() { return "#" + this.place; }
      }
      const row = () => ({ place: ${seen} });
      console.log(Object.assign(new Permit(), row()).label());`;
    expectLeft(program, "order-dependent", { strict: true });
  });
});

test.each([
  ["Array.from makes do without it", "console.log(Array.from(deck).length);"],
  [
    "a try catches its absence",
    "try { for (const card of deck) console.log(card); } catch { console.log(0); }",
  ],
])("data does not gain an iterator where %s", (_name, code) => {
  const program = `
    class Deck {
      cards: number[] = [];
      *[Symbol.iterator]() { yield* this.cards; }
    }
    const deck = JSON.parse('{"cards":[7]}') as Deck;
    ${code}`;
  expectLeft(program, "member-observed", { recipe: "factory" });
});

test("a target that drains an iterator is still evaluated", () => {
  expectSameBehaviour(
    `
    const waiting = new Set([1, 2]).values();
    const remote: any = new Proxy(Array.from(waiting), { get: (_, name) => () => String(name) });
    console.log(remote.ping(), [...waiting].length);`,
    "unsafe guard-keys no-then-member",
    { unsafe: true },
  );
});
