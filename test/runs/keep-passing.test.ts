import { expect, it } from "vitest";
import { makeTree, snapshot } from "../../packages/codemod/test/disk/tree.ts";
import { classesOf, COMMAND, MANIFESTS, siteOf, start } from "./harness.ts";

// Fails with both rewrites, and hangs in the first trial of one.
const VERIFY = `
  const casts = ["ring.ts", "honk.ts"].filter((file) => require("fs").readFileSync(file, "utf8").includes(" as "));
  if (casts.length === 1) {
    require("fs").appendFileSync(JSON.parse(process.env.FAULTS).log, "hanging");
    setTimeout(() => {}, 600_000);
  }
  process.exitCode = casts.length === 2 ? 0 : 1;`;

it("puts every file back when the search is interrupted", async () => {
  const root = makeTree({
    ...MANIFESTS,
    "bell.ts": classesOf("Bell"),
    "ring.ts": siteOf("Bell", "./bell"),
    "horn.ts": classesOf("Horn"),
    "honk.ts": siteOf("Horn", "./horn"),
    "verify.cjs": VERIFY,
  });
  const before = snapshot(root);
  const search = start(COMMAND, root, ["--verify", "node verify.cjs", "--keep-passing"]);
  await search.untilHanging();
  expect(snapshot(root)).not.toEqual(before);
  search.signalAll("SIGINT");
  expect((await search.ended).status).toBe(130);
  expect(snapshot(root)).toEqual(before);
});
