import { addTo } from "@uncast/core/base/collections";
import type { Config } from "./configs.ts";
import { entryPointsOf } from "./entry-points.ts";
import { isHandWritten } from "./hand-written.ts";
import type { Manifest } from "./manifest.ts";
import {
  absolute,
  commonFolder,
  folderOf,
  isDeclaration,
  isJavaScript,
  upwardsFrom,
  withoutExtension,
} from "./paths.ts";

const SOURCE_EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];
const OUTPUT_FOLDER = /^(?:\.\/)?((?:dist|build|out|lib|esm?|cjs)(?:[-.]\w+)?)\//;
const SOURCE_FOLDERS = ["src", "src.ts", "source"];
const FLAVOURS = ["", "/esm", "/es", "/mjs", "/cjs", "/commonjs", "/types", "/src"];

/** Maps between built files, whether they exist or not, and the sources that they are built from. */
export class Outputs {
  readonly #code: ReadonlySet<string>;
  readonly #sourceFolders = new Map<string, string[]>();
  readonly #outputFolders = new Map<string, string[]>();
  readonly #bundleFolders = new Set<string>();
  readonly #handWritten = new Map<string, boolean>();

  constructor(
    code: ReadonlySet<string>,
    configs: readonly Config[],
    manifests: ReadonlyMap<string, Manifest>,
  ) {
    this.#code = code;
    for (const { options, folder, files } of configs) {
      const outputs = [options.outDir, options.declarationDir].filter((x) => x !== undefined);
      if (outputs.length === 0) continue;
      const inputs = [...files].filter((file) => !isDeclaration(file)).map(folderOf);
      // With no `rootDir`, TypeScript 5 takes the inputs' common folder, and 6 the config's.
      const sources = options.rootDir
        ? [options.rootDir]
        : [commonFolder(inputs) ?? folder, folder];
      for (const output of outputs) for (const source of sources) this.#pair(output, source);
    }
    const holders = new Set([...new Set([...code].map(folderOf))].flatMap(upwardsFrom));
    // A bundler's config cannot be read, but its entry points show where it writes.
    for (const [folder, manifest] of manifests) {
      const sources =
        SOURCE_FOLDERS.map((name) => `${folder}/${name}`).find((one) => holders.has(one)) ??
        `${folder}/src`;
      const targets = entryPointsOf(manifest).flatMap((entry) => entry.targets);
      const names = targets.flatMap((target) => OUTPUT_FOLDER.exec(target)?.[1] ?? []);
      for (const name of new Set(["dist", ...names])) {
        for (const flavour of FLAVOURS) this.#pair(`${folder}/${name}${flavour}`, sources);
      }
      if (holders.has(sources)) this.#bundleFolders.add(`${folder}/dist`);
    }
  }

  #pair(outputFolder: string, sourceFolder: string): void {
    const [output, source] = [absolute(outputFolder), absolute(sourceFolder)];
    if (output === source) return;
    addTo(this.#sourceFolders, output, source);
    addTo(this.#outputFolders, source, output);
  }

  /** A bundle has no one source, but lies in a `dist` beside the package's sources. */
  isBuilt(file: string): boolean {
    if (this.sourceOf(file) !== undefined) return true;
    const isBundle = upwardsFrom(folderOf(file)).some((one) => this.#bundleFolders.has(one));
    return isJavaScript(file) && isBundle && !this.#isHandWritten(file, undefined);
  }

  /** The source of a built file. Nothing for a file that is not built. */
  sourceOf(file: string): string | undefined {
    if (!isJavaScript(file) && !isDeclaration(file)) return undefined;
    const stem = withoutExtension(file);
    const flavour = /\.([cm])[jt]s$/.exec(file)?.[1];
    const beside = flavour ? [`${stem}.${flavour}ts`] : [`${stem}.ts`, `${stem}.tsx`];
    const source =
      beside.find((one) => this.#code.has(one)) ??
      moved(stem, this.#sourceFolders).flatMap((one) => this.#withExtension(one))[0];
    return source !== undefined && this.#isHandWritten(file, source) ? undefined : source;
  }

  #isHandWritten(file: string, source: string | undefined): boolean {
    if (!this.#code.has(file) || !isJavaScript(file)) return false;
    const answer = this.#handWritten.get(file) ?? isHandWritten(file, source);
    this.#handWritten.set(file, answer);
    return answer;
  }

  /** The source behind a path as `package.json` or an import may write it: `dist/index`, `lib`. */
  sourceNamed(path: string): string | undefined {
    const written = this.sourceOf(path) ?? (this.#code.has(path) ? path : undefined);
    if (written !== undefined) return written;
    return [path, `${path}/index`]
      .flatMap((stem) => [...moved(stem, this.#sourceFolders), stem])
      .flatMap((stem) => this.#withExtension(stem))[0];
  }

  /** Where a source may be found once it is built, without the extension. */
  builtStemsOf(source: string): string[] {
    return moved(withoutExtension(source), this.#outputFolders);
  }

  #withExtension(stem: string): string[] {
    return SOURCE_EXTENSIONS.map((end) => stem + end).filter((file) => this.#code.has(file));
  }
}

function moved(path: string, folders: ReadonlyMap<string, readonly string[]>): string[] {
  return upwardsFrom(folderOf(path)).flatMap((from) =>
    (folders.get(from) ?? []).map((to) => to + path.slice(from.length)),
  );
}
