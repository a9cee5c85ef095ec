import fs, { type FileHandle } from "node:fs/promises";
import path from "node:path";
import { realPath } from "../load/paths.ts";
import type { FileWrite } from "../run.ts";
import { UsageError } from "../usage-error.ts";
import { causeOf, errorCode } from "./failure.ts";
import { digest, journalPath, relativePath, shown } from "./places.ts";

// The format is described in docs/recovery.md. Every later release must still read these versions.
const VERSION = 2;
/** Version 1 is the same without created files, which its readers would take for damage. */
const READABLE = [1, VERSION];

/** What it takes to undo one write. */
export interface JournalEntry {
  readonly path: string;
  /** `null` for a file that the run creates. */
  readonly before: string | null;
  readonly afterSha256: string;
}

export function entryFor({ path, before, after }: FileWrite): JournalEntry {
  return { path, before, afterSha256: digest(after) };
}

/** Fails if a journal exists: that one is somebody's only copy. */
export async function createJournal(root: string): Promise<void> {
  const handle = await fs.open(journalPath(root), "wx", 0o600);
  try {
    await appendLines(handle, [{ version: VERSION, root }]);
  } catch (error) {
    await deleteJournal(root);
    throw error;
  }
}

/** The entries are on the disk when this returns, and only then may their files be touched. */
export async function appendToJournal(
  root: string,
  entries: readonly JournalEntry[],
): Promise<void> {
  await appendLines(
    await fs.open(journalPath(root), fs.constants.O_WRONLY | fs.constants.O_APPEND),
    entries.map((entry) => ({ ...entry, path: relativePath(root, entry.path) })),
  );
}

async function appendLines(handle: FileHandle, values: readonly object[]): Promise<void> {
  try {
    await handle.writeFile(values.map((value) => `${JSON.stringify(value)}\n`).join(""));
    await handle.sync();
  } finally {
    await handle.close();
  }
}

export async function deleteJournal(root: string): Promise<void> {
  await fs.rm(journalPath(root), { force: true });
}

/** The entries, with absolute paths, or `undefined` where there is no journal. */
export async function readJournal(root: string): Promise<JournalEntry[] | undefined> {
  const file = journalPath(root);
  const unreadable = (why: string, advice: string) =>
    new UsageError(
      `An earlier run did not finish, and its journal ${shown(file)} ${why}. ${advice}`,
    );
  const damaged = (line: number) =>
    unreadable(
      `is damaged at line ${line}`,
      "Check your files against version control, then delete the journal.",
    );

  let text: string;
  try {
    text = await fs.readFile(file, "utf8");
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw unreadable(`cannot be read: ${causeOf(error)}`, "Run again as the user who owns it.");
  }
  // What follows the last newline was cut off by the kill, before its file was touched.
  const lines = text.split("\n").slice(0, -1).map(parseLine);
  if (lines.length === 0) return [];
  const [header, ...entries] = lines;
  if (typeof header?.version !== "number") throw damaged(1);
  if (!READABLE.includes(header.version)) {
    throw unreadable(
      `has version ${header.version}, which this release cannot read`,
      "Run the newer uncast-codemod that wrote it.",
    );
  }
  // Checkouts can share one node_modules through a link. If not, the project was moved or copied.
  const { root: writer } = header;
  const isShared = typeof writer === "string" && realPath(journalPath(writer)) === realPath(file);
  return entries.map((entry, index) => {
    const { path: name, before, afterSha256 } = entry ?? {};
    if (
      typeof name !== "string" ||
      (typeof before !== "string" && before !== null) ||
      typeof afterSha256 !== "string"
    ) {
      throw damaged(index + 2);
    }
    return { path: path.resolve(isShared ? writer : root, name), before, afterSha256 };
  });
}

function parseLine(line: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(line);
    return typeof value === "object" ? { ...value } : undefined;
  } catch {
    return undefined;
  }
}
