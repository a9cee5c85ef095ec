import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

/** A folder with these files, which goes when the test ends. */
export function makeTree(files) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "uncast tree é ")));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
  return root;
}

/** Every entry with its mode and exact bytes. Empty folders and stray files count too. */
export function snapshot(root, { withCache = true } = {}, folder = "") {
  const entries = {};
  for (const entry of fs.readdirSync(path.join(root, folder), { withFileTypes: true })) {
    const name = path.posix.join(folder, entry.name);
    const file = path.join(root, name);
    if (name === "node_modules" && !withCache) continue;
    if (entry.isSymbolicLink()) entries[name] = `-> ${fs.readlinkSync(file)}`;
    else if (entry.isFile()) {
      entries[name] = `${fs.statSync(file).mode.toString(8)} ${fs.readFileSync(file, "latin1")}`;
    } else Object.assign(entries, { [name]: "folder" }, snapshot(root, { withCache }, name));
  }
  return entries;
}
