// Turns a clone into the package that an install from a git URL delivers: the plugin, with the
// command and the transforms. npm and pnpm both run this before they pack the clone.
import { execSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";

const root = path.dirname(import.meta.dirname);
const run = (command) => execSync(command, { cwd: root, stdio: ["ignore", 2, 2] });

run("node scripts/setup.mjs");
run("node packages/eslint-plugin/build.mjs");
run("node packages/codemod/build.mjs");
run("node scripts/third-party-notices.mjs packages/eslint-plugin packages/codemod");

// `jscodeshift -t` takes a path and knows nothing of `exports`, so the short paths must exist.
mkdirSync(path.join(root, "transforms"), { recursive: true });
for (const name of readdirSync(path.join(root, "packages/codemod/transforms"))) {
  const forward = `module.exports = require("../packages/codemod/transforms/${name}");\n`;
  writeFileSync(path.join(root, "transforms", name), forward);
}
