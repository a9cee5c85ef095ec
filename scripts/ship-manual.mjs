import { cpSync, rmSync } from "node:fs";
import path from "node:path";

/** Copies the manual into a package, so that its links need no web address. */
export function shipManual(folder) {
  const copy = path.join(folder, "docs");
  rmSync(copy, { recursive: true, force: true });
  cpSync(path.join(import.meta.dirname, "../docs"), copy, { recursive: true });
}
