import fs from "node:fs";
import path from "node:path";
import { openDisk } from "../../src/disk/index.ts";
import { makeTree, snapshot } from "./tree.ts";

const FILES = {
  "a.ts": "\uFEFFconst a = 1;\r\n",
  "src/[b] ü.ts": "const b = '\u2028😀';",
  "bin/c.js": "#!/usr/bin/env node\n",
  "src/d.ts": "const d = 4;\n",
};

/** Four files in two units, and a link to one of them. */
export function makeScene() {
  const root = makeTree(FILES);
  fs.chmodSync(path.join(root, "bin/c.js"), 0o775);
  fs.symlinkSync("src/d.ts", path.join(root, "link.ts"));
  const writes = Object.entries(FILES).map(([name, before]) => ({
    path: path.join(root, name),
    before,
    after: `${before}// migrated`,
  }));
  const units = [
    { sites: [0], writes: writes.slice(0, 2) },
    { sites: [1], writes: writes.slice(2) },
  ];
  const before = snapshot(root);
  const after = { ...before };
  for (const name of Object.keys(FILES)) after[name] += "// migrated";
  return { root, units, writes, before, after };
}

/** One whole run. `notices` has what it told the user on the way. */
export async function run(root, units, options = {}) {
  const notices = [];
  const disk = await openDisk(root, (notice) => notices.push(notice));
  try {
    return { ...(await disk.write(units, { cwd: root, ...options })), notices };
  } finally {
    await disk.close();
  }
}
