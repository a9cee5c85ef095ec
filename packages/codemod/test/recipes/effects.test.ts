// What may run between the read of a member and the swap of what was read.
import { describe, expect, test } from "vitest";
import { expectLeft, expectRewritten, migrate } from "../support/index.ts";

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
