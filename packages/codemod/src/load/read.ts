import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { isPage } from "./paths.ts";

export const BYTE_ORDER_MARK = "\uFEFF";

const MAX_MEGABYTES = 16;

export interface Contents {
  /** Without the byte order mark. */
  readonly text: string;
  readonly hasMark: boolean;
  /** False where encoding `text` would not give the file's bytes back. */
  readonly isUtf8: boolean;
  /** Why the file cannot be analysed. */
  readonly problem?: string;
}

export function contentsOf(text: string): Contents {
  const hasMark = text.startsWith(BYTE_ORDER_MARK);
  return { text: hasMark ? text.slice(1) : text, hasMark, isUtf8: true };
}

export function readContents(path: string): Contents {
  try {
    const bytes = readFileSync(path);
    const contents = decode(bytes);
    if (bytes.length <= MAX_MEGABYTES * 2 ** 20) return contents;
    return { ...contents, problem: `It is larger than the limit of ${MAX_MEGABYTES} MB.` };
  } catch (error) {
    const cause = error instanceof Error && "code" in error ? ` (${String(error.code)})` : "";
    return { ...contentsOf(""), problem: `It cannot be read${cause}.` };
  }
}

function decode(bytes: Buffer): Contents {
  const [first, second] = bytes;
  // UTF-16 shows by its mark, or by the empty half of a first character that is ASCII.
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  if (!isLittle && !isBig && isUtf8(bytes)) return contentsOf(bytes.toString("utf8"));
  const even = bytes.subarray(0, bytes.length & ~1);
  const text =
    isLittle || isBig
      ? (isBig ? even.swap16() : even).toString("utf16le")
      : bytes.toString("latin1");
  return { ...contentsOf(text.replace(/^ï»¿/, "")), isUtf8: false };
}

/** Components, and languages that compile to JavaScript. */
const OTHER_LANGUAGE =
  /\.(?:vue|svelte|astro|mdx|g[jt]s|marko|riot|(?:lit)?coffee|civet|imba|es6|jsm)$/;

/** Whether a file of this name may use the project's code, though TypeScript cannot parse it. */
export function isForeign(name: string): boolean {
  return OTHER_LANGUAGE.test(name) || isPage(name) || !name.includes(".");
}

/** The code in a component, a page or a script with no extension. Nothing if it has none. */
export function readForeign(path: string): Contents | undefined {
  if (isPage(path)) {
    const contents = readContents(path);
    const scripts = contents.text.matchAll(/<script\b[^>]*>([^]*?)(?:<\/script|$)/gi);
    const text = [...scripts].map((match) => match[1]).join("\n");
    return text.trim() === "" ? undefined : { ...contents, text };
  }
  return /\.\w+$/.test(path) || isNodeScript(path) ? readContents(path) : undefined;
}

function isNodeScript(path: string): boolean {
  try {
    if (statSync(path).size === 0) return false;
    const head = Buffer.alloc(100);
    const descriptor = openSync(path, "r");
    readSync(descriptor, head);
    closeSync(descriptor);
    return /^#!.*\b(?:node|tsx|bun|deno)\b/.test(head.toString("latin1"));
  } catch {
    return false;
  }
}
