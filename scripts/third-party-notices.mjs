// Writes dist/THIRD-PARTY-NOTICES.txt for each built package that is named: the licences of the
// libraries in its bundles, which require their notices to go with every copy.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

// esbuild starts each bundled module with its path.
const MODULE = /^\s*\/\/ (\S*node_modules\/(?:@[^/]+\/)?[^/]+)\//gm;

function noticeOf(library) {
  const { name, version, license } = JSON.parse(readFileSync(path.join(library, "package.json")));
  const texts = readdirSync(library)
    .filter((file) => /^(?:licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(path.join(library, file), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

for (const folder of process.argv.slice(2)) {
  const dist = path.join(folder, "dist");
  const libraries = readdirSync(dist)
    .filter((file) => /\.c?js$/.test(file))
    .flatMap((file) => [...readFileSync(path.join(dist, file), "utf8").matchAll(MODULE)])
    .map(([, library]) => path.resolve(folder, library))
    .filter((library) => existsSync(path.join(library, "package.json")));
  const notices = [...new Set(libraries)].map(noticeOf).sort();
  const text = notices.join(`\n\n${"-".repeat(80)}\n\n`);
  writeFileSync(path.join(dist, "THIRD-PARTY-NOTICES.txt"), `${text}\n`);
}
