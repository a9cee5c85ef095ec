import { spawnSync } from "node:child_process";
import path from "node:path";
import ts from "typescript";
import { asFiles, type Files, inFolder, withDefaults } from "./project.ts";

const ON_ERROR = `process.on("uncaughtException", (error) => {
  console.log("throws", error?.name);
  console.error(error);
  process.exit();
});`;

const libFiles = new Map();

function configOf(folder: string) {
  const { config } = ts.readConfigFile(path.join(folder, "tsconfig.json"), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, folder);
}

/** What `tsc` says of the project, a line for each error. It shares no code with the product. */
export function typeErrors(project: Files | string) {
  return inFolder(withDefaults(asFiles(project)), (folder) => {
    const { fileNames, options } = configOf(folder);
    const host = ts.createCompilerHost(options);
    const read = host.getSourceFile;
    host.getSourceFile = (name, ...rest) => {
      if (!name.includes("/typescript/lib/")) return read(name, ...rest);
      if (!libFiles.has(name)) libFiles.set(name, read(name, ...rest));
      return libFiles.get(name);
    };
    const program = ts.createProgram(fileNames, options, host);
    return ts.getPreEmitDiagnostics(program).map(({ file, start = 0, messageText }) => {
      const line = file ? file.getLineAndCharacterOfPosition(start).line + 1 : 0;
      const place = file ? `${path.relative(folder, file.fileName)}:${line}` : "tsconfig.json";
      return `${place} ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
    });
  });
}

/**
 * Runs `main.*` in Node, and returns what it prints. An uncaught error adds the line
 * `throws TypeError`. Files are CommonJS unless their extension or `package.json` says otherwise.
 */
export function run(project: Files | string) {
  const files = withDefaults(asFiles(project));
  const { config } = ts.parseConfigFileTextToJson("tsconfig.json", files["tsconfig.json"]);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ".");
  const isModulePackage = JSON.parse(files["package.json"]).type === "module";

  const built: Files = { "on-error.cjs": ON_ERROR };
  for (const [name, text] of Object.entries(files)) {
    if (/\.d\.[cm]?ts$/.test(name)) continue;
    const isEsm = /\.m[jt]s$/.test(name) || (isModulePackage && !/\.c[jt]s$/.test(name));
    const needsNoBuild =
      /\.[cm]?js$/.test(name) && (isEsm || !/^\uFEFF?(import|export)\b/m.test(text));
    if (needsNoBuild || !/\.[cm]?[jt]sx?$/.test(name)) built[name] = text;
    else {
      const compilerOptions = {
        ...options,
        module: isEsm ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS,
        moduleResolution: undefined,
        noEmit: false,
        rewriteRelativeImportExtensions: true,
      };
      const { outputText } = ts.transpileModule(text, { fileName: name, compilerOptions });
      built[name.replace(/[jt]sx?$/, "js")] = outputText;
    }
  }
  const main = Object.keys(built).find((name) => /^(src\/)?main\.[cm]?js$/.test(name));
  if (!main) throw new Error("The project has no main file.");
  return inFolder(built, (cwd) => {
    const args = ["--require", "./on-error.cjs", main];
    const env = { ...process.env, FORCE_COLOR: "0" };
    const { stdout, error } = spawnSync(process.execPath, args, {
      cwd,
      env,
      encoding: "utf8",
      timeout: 60_000,
    });
    if (error) throw error;
    return stdout.trimEnd();
  });
}
