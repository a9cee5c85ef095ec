import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { expect, it } from "vitest";

const root = path.dirname(import.meta.dirname);
const sources = path.join(root, "examples/shop/src");

function start(args, variables = {}) {
  const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: "0", ...variables };
  return promisify(execFile)(process.execPath, ["scripts/start.mjs", ...args], { cwd: root, env });
}

it("shows the example's findings and then its diff, and changes nothing", async () => {
  const read = () =>
    fs.readdirSync(sources).map((name) => fs.readFileSync(path.join(sources, name)));
  const before = read();
  const { stdout } = await start([]);
  expect(stdout).toMatch(/uncast\/no-class-swap[^]*\n\+.*Receipt\.print\(order/);
  expect(read()).toEqual(before);
});

it("runs the command on a path from the folder where npm was called", async () => {
  const checking = start(["check", "parcel.ts", "--no-eslint-config"], { INIT_CWD: sources });
  await expect(checking).rejects.toMatchObject({
    code: 1,
    stdout: expect.stringContaining("class-observed"),
  });
});
