import { isBuiltin } from "node:module";
import { addTo, groupBy, unique } from "@uncast/core/base/collections";
import ts from "typescript";
import { type Alias, aliasesIn } from "./aliases.ts";
import type { Compiler } from "./compiler.ts";
import { privateTargetsOf } from "./entry-points.ts";
import { packageNameIn, rangeOf } from "./manifest.ts";
import { absolute, folderOf, isDeclaration, upwardsFrom, withoutExtension } from "./paths.ts";

/** `shop.ios.js`, which a bundler takes for `./shop` on that platform. */
const PLATFORM = /\.(?:ios|android|native|web|browser|windows|macos)$/;
const NOT_CODE = /\.(?:json|s?css|less|svg|png|jpe?g|gif|webp|html?|vue|svelte|wasm)$/;
const ELSEWHERE = /^(?:node|npm|jsr|https?|data|bun|cloudflare):/;

/** Finds the sources that an import may load under some tool or condition. */
export class Candidates {
  readonly #compiler: Compiler;
  readonly #aliases: readonly Alias[];
  readonly #byName: ReadonlyMap<string, readonly string[]>;
  readonly #variants: ReadonlyMap<string, readonly string[]>;
  readonly #files: () => readonly ts.SourceFile[];
  #exporters: Map<string, string[]> | undefined;

  constructor(compiler: Compiler, files: () => readonly ts.SourceFile[]) {
    const { aliasConfigs, root, code } = compiler.workspace;
    const sources = [...code].filter((path) => !isDeclaration(path));
    this.#compiler = compiler;
    this.#files = files;
    this.#aliases = aliasConfigs.flatMap((config) => aliasesIn(config, root));
    this.#byName = groupBy(sources, (path) => lastPartOf(moduleNameOf(path)));
    this.#variants = groupBy(
      sources.filter((path) => PLATFORM.test(withoutExtension(path))),
      moduleNameOf,
    );
  }

  /** `resolved` is the file that TypeScript finds, if any. `text` is the importer's. */
  of(written: string, from: string, resolved: string | undefined, text: string): string[] {
    // "worker-loader!./shop.js?inline"
    const specifier = written.replace(/^.*!|\?.*$/g, "");
    if (NOT_CODE.test(specifier)) return resolved === undefined ? [] : [resolved];
    const named = this.#named(specifier, from, resolved);
    const known = unique([...(resolved === undefined ? [] : [resolved]), ...named]);
    if (known.length > 0) {
      const variantsOf = (path: string) =>
        PLATFORM.test(withoutExtension(specifier)) ? [] : this.#variants.get(moduleNameOf(path));
      return unique([...known, ...known.flatMap((path) => variantsOf(path) ?? [])]);
    }
    if (specifier.startsWith(".")) {
      return [...(this.#variants.get(moduleNameOf(absolute(folderOf(from), specifier))) ?? [])];
    }
    if (this.#isDependency(specifier, from)) return [];
    const alike = this.#namedAlike(specifier);
    const guesses = alike.length > 0 ? alike : this.#exportersOf(namesTaken(written, text));
    return guesses.filter((path) => path !== from);
  }

  /** By a path, a manifest or a config, under any condition. */
  #named(specifier: string, from: string, resolved: string | undefined): string[] {
    const { workspace, resolver } = this.#compiler;
    const { outputs, manifests, code } = workspace;
    const sourceAt = (path: string) => outputs.sourceNamed(path) ?? [];
    if (specifier.startsWith(".")) {
      // TypeScript takes `./shop.js` for `shop.ts` even where both are written by hand.
      const path = absolute(folderOf(from), specifier);
      if (resolved === undefined) return [path].flatMap(sourceAt);
      return [path, `${path}.js`].filter((one) => code.has(one));
    }
    const home = upwardsFrom(folderOf(from)).find((folder) => manifests.has(folder)) ?? "";
    const mapped = privateTargetsOf(manifests.get(home) ?? {}, specifier).flatMap((target) =>
      target.startsWith(".") ? sourceAt(absolute(home, target)) : resolver.entriesOf(target, from),
    );
    const aliased = this.#aliases
      .filter(({ name }) => specifier === name || specifier.startsWith(`${name}/`))
      .flatMap(({ name, targets }) => targets.map((path) => path + specifier.slice(name.length)))
      .flatMap(sourceAt);
    // Each application of a workspace may have an `@/` of its own.
    const near = aliased.filter((path) => path.startsWith(`${home}/`));
    return [
      ...mapped,
      ...resolver.entriesOf(specifier, from),
      ...(near.length > 0 ? near : aliased),
    ].filter((path) => !isDeclaration(path));
  }

  #isDependency(specifier: string, from: string): boolean {
    if (isBuiltin(specifier) || ELSEWHERE.test(specifier)) return true;
    const name = packageNameIn(specifier);
    const { manifests } = this.#compiler.workspace;
    return upwardsFrom(folderOf(from)).some((folder) =>
      [name, `@types/${name}`].some((one) => rangeOf(manifests.get(folder) ?? {}, one)),
    );
  }

  /** An alias or a search path that no config shows: `Parts/b/cube` or `cube` for `src/b/cube.js`. */
  #namedAlike(specifier: string): readonly string[] {
    const name = moduleNameOf(specifier);
    const files = this.#byName.get(lastPartOf(name).replace(/^[@~#$]/, "")) ?? [];
    const tail = name.slice(Math.max(name.indexOf("/"), 0));
    const nearer = files.filter((path) => moduleNameOf(path).endsWith(tail));
    return nearer.length > 0 ? nearer : files;
  }

  #exportersOf(names: readonly string[]): string[] {
    if (!this.#exporters) {
      this.#exporters = new Map();
      for (const file of this.#files().filter((one) => !one.isDeclarationFile)) {
        for (const name of namesOffered(file)) addTo(this.#exporters, name, file.fileName);
      }
    }
    return unique(names.flatMap((name) => this.#exporters?.get(name) ?? []));
  }
}

/** `src/shop` for `src/shop.ts`, `src/shop.web.js` and `src/shop/index.js`. */
function moduleNameOf(path: string): string {
  return withoutExtension(path)
    .replace(PLATFORM, "")
    .replace(/\/index$/, "");
}

function lastPartOf(name: string): string {
  return name.slice(name.lastIndexOf("/") + 1);
}

const IMPORT_CLAUSE =
  /\b(?:import|export|const|let|var)\b((?:(?!\b(?:import|const|let|var)\b)[\w$\s{},:*])*)(?:from|=\s*(?:await import|require)\s*\()\s*["'`]([^"'`\n]+)["'`]\)?(\.[\w$]+)?/g;

/** The names that an import binds, and the members that are read from them. */
function namesTaken(specifier: string, text: string): string[] {
  const bound = new Set(
    [...text.matchAll(IMPORT_CLAUSE)]
      .filter(([, , source]) => source === specifier)
      .flatMap(([, head, , member]) => `${head} ${member ?? ""}`.match(/[\w$]+/g) ?? []),
  );
  if (bound.size === 0) return [];
  const members = [...text.matchAll(/\b([\w$]+)\??\.([\w$]+)/g)].flatMap(([, owner = "", name]) =>
    bound.has(owner) ? (name ?? []) : [],
  );
  return [...bound, ...members];
}

/** The file's exports. Its default one goes by the name that it has in the file. */
function namesOffered({ symbol, text }: ts.SourceFile): string[] {
  const whole =
    /(?:export default|export =|module\.exports =)\s*(?:class |function |new )?([\w$]+)/;
  const names = [...(symbol?.exports?.keys() ?? [])].map(ts.unescapeLeadingUnderscores);
  return [...names, ...(whole.exec(text)?.slice(1) ?? [])].filter((name) => name !== "default");
}
