import { exports as resolveExports, imports as resolveImports } from "resolve.exports";
import { isRecord, type Manifest, stringsIn } from "./manifest.ts";

/** What importing `subpath` (`.` or `./name`, perhaps with a `*`) can load, under any condition. */
export interface EntryPoint {
  readonly subpath: string;
  /** Relative to the package. None where the subpath is blocked. */
  readonly targets: readonly string[];
}

export function entryPointsOf(manifest: Manifest): EntryPoint[] {
  const { exports } = manifest;
  if (exports === undefined || exports === null) {
    const fields = ["source", "main", "module", "types", "typings", "browser"];
    const targets = fields.map((field) => manifest[field]).filter((x) => typeof x === "string");
    return [{ subpath: ".", targets }];
  }
  if (!isRecord(exports) || !Object.keys(exports).some((key) => key.startsWith("."))) {
    return [{ subpath: ".", targets: stringsIn(exports) }];
  }
  return Object.entries(exports).map(([subpath, value]) => ({
    subpath,
    targets: stringsIn(value),
  }));
}

/** The files, relative to the package, that an import of `subpath` may mean, under any condition. */
export function targetsOf(manifest: Manifest, subpath: string): readonly string[] {
  const entries = entryPointsOf(manifest).filter(({ targets }) => targets.length > 0);
  const exports = Object.fromEntries(entries.map((entry) => [entry.subpath, [...entry.targets]]));
  return unlessUnlisted(() => resolveExports({ name: "package", exports }, subpath)) ?? [subpath];
}

/** The same for a `#name` of the package's own `imports`, which may also name another package. */
export function privateTargetsOf({ imports }: Manifest, specifier: string): readonly string[] {
  if (!specifier.startsWith("#") || !isRecord(imports)) return [];
  const branches = Object.entries(imports).map(([key, value]) => [key, stringsIn(value)] as const);
  const manifest = { name: "package", imports: Object.fromEntries(branches) };
  return unlessUnlisted(() => resolveImports(manifest, specifier)) ?? [];
}

/** The library picks one condition but returns all of an array, so it is given arrays. */
function unlessUnlisted(resolve: () => unknown): string[] | undefined {
  try {
    return stringsIn(resolve());
  } catch {
    return undefined;
  }
}

/** What the `*` of the pattern stands for in `text`. */
export function starIn(pattern: string, text: string): string | undefined {
  const [prefix = "", suffix] = pattern.split("*");
  if (suffix === undefined || !text.startsWith(prefix) || !text.endsWith(suffix)) return undefined;
  return text.slice(prefix.length, text.length - suffix.length);
}
