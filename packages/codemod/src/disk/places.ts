import { createHash } from "node:crypto";
import path from "node:path";

/** Holds the lock, the journal and saved originals. */
export function stateFolder(root: string): string {
  return path.join(root, "node_modules", ".cache", "uncast");
}

export function journalPath(root: string): string {
  return path.join(stateFolder(root), "journal.jsonl");
}

/**
 * Where new text waits for its rename: beside the file, since a rename cannot cross devices.
 * The name is part of the journal's format, as recovery has to find what a killed run left.
 */
export function stagingPath(file: string): string {
  return path.join(path.dirname(file), `.uncast-${digest(path.basename(file)).slice(0, 16)}.tmp`);
}

export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

export function relativePath(from: string, file: string): string {
  return path.relative(from, file).replaceAll(path.sep, "/");
}

/** A path as a message shows it. */
export function shown(file: string): string {
  return relativePath(process.cwd(), file).replace(/\p{Cc}/gu, "\uFFFD");
}
