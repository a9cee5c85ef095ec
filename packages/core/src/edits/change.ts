import type ts from "typescript";

export interface Change {
  readonly file: ts.SourceFile;
}
