import ts from "typescript";
import { parseChecked } from "./parse.ts";
import { folderOf, isCode, isDeclaration, isDependency, isInside, relative } from "./paths.ts";
import { type Provenance, provenanceOf } from "./provenance.ts";
import { BYTE_ORDER_MARK, type Contents, contentsOf, readContents } from "./read.ts";
import type { Workspace } from "./workspace.ts";

const { ParseForTypeErrors, ParseForTypeInfo } = ts.JSDocParsingMode;
const LIB_FOLDER = folderOf(ts.getDefaultLibFilePath({}));

/** TypeScript's own declarations are the same for every project that this process loads. */
const libFiles = new Map<string, ts.SourceFile | undefined>();

/** Reads and parses each file once, for all the programs of a run. */
export class Sources {
  /** The text of each file of the user's that has no tree. */
  readonly unread = new Map<string, string>();
  readonly #workspace: Workspace;
  readonly #files = new Map<string, ts.SourceFile | undefined>();
  readonly #rewritten = new Map<string, ts.SourceFile>();
  readonly #contents = new Map<string, Contents>();
  readonly #provenances = new Map<string, Provenance | undefined>();
  readonly #manifests = ts
    .createModuleResolutionCache("/", (name) => name)
    .getPackageJsonInfoCache();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** False for dependencies and for TypeScript's own files. */
  isUsers(path: string): boolean {
    if (this.#workspace.code.has(path)) return true;
    const { root } = this.#workspace;
    const rest = isInside(root, path) ? path.slice(root.length) : path;
    return isCode(path) && !isDependency(rest) && !isInside(LIB_FOLDER, path);
  }

  get(path: string, asked?: ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    const files = isInside(LIB_FOLDER, path) ? libFiles : this.#files;
    if (!files.has(path)) {
      files.set(path, this.isUsers(path) ? this.#readUsers(path) : readLibrary(path, asked));
    }
    return files.get(path);
  }

  isUtf8(path: string): boolean {
    return this.#contents.get(path)?.isUtf8 ?? false;
  }

  provenanceOf(path: string): Provenance | undefined {
    return this.#provenances.get(path);
  }

  /** The text as it is saved: with the byte order mark, if the file has one. */
  asSaved(path: string, text: string): string {
    return this.#contents.get(path)?.hasMark ? BYTE_ORDER_MARK + text : text;
  }

  /** Another text for a file, parsed as the file was. */
  withText(path: string, text: string): ts.SourceFile {
    let parsed = this.#rewritten.get(path);
    if (parsed?.text !== text) {
      parsed = ts.createSourceFile(path, text, this.#optionsFor(path), true);
      if (this.get(path)?.externalModuleIndicator === true) parsed.externalModuleIndicator ??= true;
      this.#rewritten.set(path, parsed);
    }
    return parsed;
  }

  #readUsers(path: string): ts.SourceFile | undefined {
    const { overlay, castHelper, skipped, code, root } = this.#workspace;
    if (!code.has(path) && !ts.sys.fileExists(path)) return undefined;
    const unsaved = path === castHelper?.path ? castHelper.newText : overlay;
    const contents = unsaved === undefined ? readContents(path) : contentsOf(unsaved);
    const parsed = contents.problem ?? parseChecked(path, contents.text, this.#optionsFor(path));
    if (typeof parsed === "string") {
      skipped.set(path, parsed);
      this.unread.set(path, contents.text);
      return undefined;
    }
    if (!contents.isUtf8) skipped.set(path, "It is not UTF-8, so it is read but never rewritten.");
    this.#contents.set(path, contents);
    this.#provenances.set(path, provenanceOf(relative(root, path), contents.text));
    return parsed;
  }

  #optionsFor(path: string): ts.CreateSourceFileOptions {
    const { options } = this.#workspace.configOf(path);
    return {
      languageVersion: ts.ScriptTarget.Latest,
      // As in `tsc`: all of JavaScript's JSDoc, and in checked TypeScript the comments with links.
      jsDocParsingMode: isDeclaration(path) ? ParseForTypeInfo : ParseForTypeErrors,
      impliedNodeFormat: ts.getImpliedNodeFormatForFile(path, this.#manifests, ts.sys, options),
      setExternalModuleIndicator: ts.getSetExternalModuleIndicator(options),
    };
  }
}

function readLibrary(path: string, asked?: ts.CreateSourceFileOptions): ts.SourceFile | undefined {
  const text = ts.sys.readFile(path);
  if (text === undefined) return undefined;
  return ts.createSourceFile(path, text, {
    ...asked,
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ParseForTypeInfo,
  });
}
