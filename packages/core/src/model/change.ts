import ts from "typescript";

export interface Span {
  readonly file: ts.SourceFile;
  readonly start: number;
  readonly end: number;
}

/**
 * A string is generated text. Its `\n` becomes the file's line end and the current indentation, and
 * its `\t` one more level. A node is quoted, with its comments and with every edit inside it, so
 * put the node into code and never its `getText()`.
 */
export type Code = string | ts.Node | Quote | Indented | readonly Code[];

export interface Quote extends Span {
  readonly kind: "quote";
  /** Edits for this quotation alone, where the same source is quoted in several forms. */
  readonly edits: readonly Edit[];
  /** It is a copy of the original, in which the file's edits are not made. */
  readonly isCopy?: boolean;
}

export interface Indented {
  readonly kind: "indented";
  readonly code: Code;
}

export type Change = Edit | Import | Unimport | Declare;

/**
 * Edits nest: one inside code that another quotes is made in the quotation, and one that quotes its
 * own whole span wraps the others there. Equal edits count once, also from several plans. Comments
 * that no quotation keeps are moved above the line.
 */
export interface Edit extends Span {
  readonly kind: "edit";
  readonly code: Code;
  /** An offset on the line whose indentation new lines take, if that is not the edit's own. */
  readonly alignWith?: number;
  /** The comments in it are about code that is gone, and go too. */
  readonly dropsComments?: boolean;
}

/** The file must have this import. `Draft.refer` works it out. */
export interface Import {
  readonly kind: "import";
  readonly file: ts.SourceFile;
  readonly specifier: string;
  /** `undefined` for the whole module. */
  readonly name: string | undefined;
  readonly local: string;
  readonly isType: boolean;
}

/** The file must lose this import. One whose last use an edit takes away goes without asking. */
export interface Unimport {
  readonly kind: "unimport";
  readonly file: ts.SourceFile;
  readonly local: string;
}

/** An edit declares this name in `scope`, where that of another plan must not hide it or be hidden. */
export interface Declare {
  readonly kind: "declare";
  readonly file: ts.SourceFile;
  readonly scope: ts.Node;
  readonly name: string;
}
