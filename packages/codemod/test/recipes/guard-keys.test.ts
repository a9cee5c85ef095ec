import { expect, test } from "vitest";
import { expectLeft, expectRewritten } from "../support/index.ts";

const guarded = { recipe: "guard-keys", assumes: "no-then-member" };

/** It never gets past the `await` until `then` is guarded. */
function client(handler, target = "{}", uses = "client.ping()") {
  return {
    "main.js": `const RAW = Symbol();
const client = new Proxy(${target}, ${handler});
Promise.resolve(client).then(() => console.log(${uses}, JSON.stringify({ client })));
`,
  };
}

test.each([
  ["an arrow's expression", "{ get: (_, name) => () => name }", "ping"],
  ["a trap without a key", "{ get: () => () => 'ping' }", "ping"],
  ["a lone parameter", "{ get: target => () => 'ping' }", "ping"],
  ["a body on one line", "{ get(_, name) { return () => name } }", "ping"],
])("guards %s", (_, handler, answer) => {
  expectRewritten(client(handler), { ...guarded, prints: `${answer} {"client":{}}` });
});

test("keeps the target's own members, and the trap's own symbols", () => {
  const handler = `{
  get(target, name) {
    if (name === RAW) return "raw";
    return name in target ? target[name] : () => name;
  },
}`;
  const project = client(handler, "{ toJSON: () => 1 }", "client[RAW]");
  expectRewritten(project, { ...guarded, prints: `raw {"client":1}` });
});

test("adds only what is missing, in a way that the key's type allows", () => {
  const { files } = expectRewritten(
    `
      interface Api { ping(): string }
      const api = new Proxy({} as Api, {
        get(_target, name: keyof Api | "then"): undefined | (() => string) {
          if (name === "then") return undefined;
          return () => name;
        },
      });
      const other = new Proxy({} as Api, {
        get: (_target, name: keyof Api): (() => string) => () => name,
      });
      console.log(api.ping(), other.ping());
    `,
    guarded,
  );
  expect(files["main.ts"].match(/"then"/g)).toHaveLength(3);
});

test("guards the symbols of a trap that joins its key", () => {
  const project = {
    "main.js": `
      const icons = new Proxy({}, { get: (_, name) => "icon-" + name });
      console.log(icons.home, Object.prototype.toString.call(icons));
    `,
  };
  const printed = { printedBefore: "throws TypeError", prints: "icon-home [object Object]" };
  expectRewritten(project, { ...guarded, ...printed });
});

test("leaves a Proxy whose `then` is called on purpose", () => {
  const project = client("{ get: (_, name) => () => name }", "{}", "client.then()");
  expectLeft(project, "member-observed", { recipe: "guard-keys" });
});

test("guards the names of a trap that has a table of its own members", () => {
  const handler = `{
  get(_, name) {
    if (Object.hasOwn(Math, name)) return Math[name];
    return () => name;
  },
}`;
  expectRewritten(client(handler), { ...guarded, prints: `ping {"client":{}}` });
});
