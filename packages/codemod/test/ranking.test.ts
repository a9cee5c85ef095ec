import { expect, test } from "vitest";
import { migrate } from "./support/index.ts";

test("a downcast that only an import cycle stops says so, and lists the other recipes' obstacles", () => {
  const { sites } = migrate({
    "node.ts": `
      import type { Folder } from "./folder";
      declare function send(value: Folder): void;
      export class Node {}
      export function share(node: Node) {
        send(node as Folder);
      }`,
    "folder.ts": `
      import { Node } from "./node";
      export class Folder extends Node {
        open() {}
      }
      export const root = new Folder();`,
  });
  const [{ reason, reasons }] = sites;
  expect(reasons.map(({ code }) => code)).toEqual(["import-order", "unknown-origin", "escapes"]);
  expect(reasons[0]).toEqual(reason);
});

test("one recipe lists each obstacle that it meets", () => {
  const { sites } = migrate(
    `
    class User {
      greet() {}
    }
    const user = JSON.parse("{}") as User;
    if (user instanceof User) user.greet?.();`,
    { recipe: "factory" },
  );
  expect(sites[0].reasons.map(({ code }) => code)).toEqual(["class-observed", "member-observed"]);
});
