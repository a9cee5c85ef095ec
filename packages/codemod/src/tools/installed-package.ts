import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { upwardsFrom } from "../load/paths.ts";

/** The folder of a package that code in `folder` can import. A global install does not count. */
export function findInstalled(name: string, folder: string): string | undefined {
  return upwardsFrom(folder)
    .map((above) => `${above}/node_modules/${name}`)
    .find((home) => existsSync(`${home}/package.json`));
}

export function requireFrom(name: string, folder: string): unknown {
  return createRequire(`${folder}/package.json`)(name);
}

export function resolveFrom(name: string, folder: string): string | undefined {
  try {
    return createRequire(`${folder}/package.json`).resolve(name);
  } catch {
    return undefined;
  }
}
