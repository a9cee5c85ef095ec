import { readFileSync } from "node:fs";

/** A `package.json`. It is the user's, so no field has a known type. */
export type Manifest = Readonly<Record<string, unknown>>;

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Every string in a JSON value, however deep. */
export function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

export function readTextIfAny(file: string): string | undefined {
  try {
    return readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  } catch {
    return undefined;
  }
}

/** The folder's manifest, or why it cannot be parsed, or nothing where there is none. */
export function readManifest(folder: string): Manifest | Error | undefined {
  const text = readTextIfAny(`${folder}/package.json`);
  if (text === undefined) return undefined;
  try {
    const value: unknown = JSON.parse(text);
    return isRecord(value) ? value : new Error("It does not hold an object.");
  } catch (error) {
    // The parser's message may quote several lines of the file.
    const cause = String(error)
      .replace(/^SyntaxError: /, "")
      .replace(/\s+/g, " ");
    return new Error(`It cannot be parsed: ${cause}`);
  }
}

export function manifestIn(folder: string): Manifest | undefined {
  const manifest = readManifest(folder);
  return manifest instanceof Error ? {} : manifest;
}

/** The version range of a dependency of any kind. */
export function rangeOf(manifest: Manifest, name: string): string | undefined {
  return ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"]
    .map((field) => manifest[field])
    .flatMap((ranges) => (isRecord(ranges) ? stringsIn(ranges[name]) : []))
    .at(0);
}

export interface Release {
  readonly major: number;
  readonly minor: number;
}

/** Of a version, or of the start of a range. */
export function releaseIn(version: string): Release {
  const [, major, minor = 0] = /(\d+)(?:\.(\d+))?/.exec(version) ?? [];
  return { major: Number(major), minor: Number(minor) };
}

export function isOlder(release: Release | undefined, major: number, minor: number): boolean {
  return !!release && (release.major === major ? release.minor < minor : release.major < major);
}

/** What the first manifest that gives the dependency a version allows. A lock holds none older. */
export function leastReleaseOf(
  name: string,
  manifests: readonly (Manifest | undefined)[],
): Release | undefined {
  const range = manifests
    .map((one) => rangeOf(one ?? {}, name) ?? "")
    .find((one) => /\d/.test(one));
  return range === undefined ? undefined : releaseIn(range);
}

export function packageNameIn(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}
