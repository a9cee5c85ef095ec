// One CommonJS bundle serves `require` and `import`, since ESLint compares plugins by identity.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { shipManual } from "../../scripts/ship-manual.mjs";

const ES_MODULE = `import plugin from "./index.cjs";

export const { meta, rules, configs } = plugin;
export default plugin;
`;

await build({
  absWorkingDir: import.meta.dirname,
  stdin: {
    contents: `module.exports = require("./src/index.ts").default;`,
    resolveDir: import.meta.dirname,
  },
  outfile: "dist/index.cjs",
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  external: ["typescript", "eslint"],
  define: { "import.meta.url": "__filename", "import.meta.dirname": "__dirname" },
  logLevel: "warning",
});
writeFileSync(path.join(import.meta.dirname, "dist/index.js"), ES_MODULE);

shipManual(import.meta.dirname);
