import { rmSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";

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
