import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, transform } from "esbuild";
import { shipManual } from "../../scripts/ship-manual.mjs";

// Bundled CommonJS dependencies expect these.
const COMMONJS_SCOPE = `import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);`;

// To `import` TypeScript, Node would first scan all 9 MB of it for the names that it exports.
const requireTypeScript = {
  name: "require-typescript",
  setup(bundler) {
    bundler.onResolve({ filter: /^typescript$/ }, ({ kind, path }) =>
      kind === "require-call" ? { path, external: true } : { path, namespace: "required" },
    );
    bundler.onLoad({ filter: /^/, namespace: "required" }, () => ({
      contents: `export default require("typescript");`,
    }));
  },
};

rmSync(path.join(import.meta.dirname, "dist"), { recursive: true, force: true });
await build({
  absWorkingDir: import.meta.dirname,
  // Only the worker loads TypeScript, so help and mistakes in the arguments are answered at once.
  entryPoints: { bin: "src/bin.ts", worker: "src/worker.ts", host: "src/jscodeshift/host.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  platform: "node",
  target: "node20",
  format: "esm",
  banner: { js: COMMONJS_SCOPE },
  define: { __dirname: "import.meta.dirname", __filename: "import.meta.filename" },
  plugins: [requireTypeScript],
  logLevel: "warning",
});

await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ["src/jscodeshift/transform.ts"],
  outfile: "dist/transform.cjs",
  bundle: true,
  platform: "node",
  // jscodeshift compiles this file with Babel, which in older releases rejects private methods.
  target: "es2021",
  format: "cjs",
  define: { "import.meta.dirname": "__dirname" },
  logLevel: "warning",
});

// One transform for each recipe, and `migrate` for all. Node 20 cannot import TypeScript.
const list = readFileSync(new URL("../core/src/model/recipes.ts", import.meta.url), "utf8");
const { code } = await transform(list, { loader: "ts" });
const { RECIPE_NAMES } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
const transforms = path.join(import.meta.dirname, "transforms");
rmSync(transforms, { recursive: true, force: true });
mkdirSync(transforms);
for (const name of [undefined, ...RECIPE_NAMES]) {
  const text = `module.exports = require("../dist/transform.cjs").transformFor(${JSON.stringify(name) ?? ""});\n`;
  writeFileSync(path.join(transforms, `${name ?? "migrate"}.cjs`), text);
}

shipManual(import.meta.dirname);
