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

/** The files, relative to the package, that an import of `subpath` may mean. */
export function targetsOf(manifest: Manifest, subpath: string): readonly string[] {
  const entries = entryPointsOf(manifest);
  const exact = entries.find((entry) => entry.subpath === subpath);
  if (exact && exact.targets.length > 0) return exact.targets;
  for (const entry of entries.toSorted((a, b) => b.subpath.indexOf("*") - a.subpath.indexOf("*"))) {
    const star = starIn(entry.subpath, subpath);
    if (star !== undefined)
      return entry.targets.map((target) => target.replaceAll("*", () => star));
  }
  return [subpath];
}

/** What the `*` of the pattern stands for in `text`. */
export function starIn(pattern: string, text: string): string | undefined {
  const [prefix = "", suffix] = pattern.split("*");
  if (suffix === undefined || !text.startsWith(prefix) || !text.endsWith(suffix)) return undefined;
  return text.slice(prefix.length, text.length - suffix.length);
}
