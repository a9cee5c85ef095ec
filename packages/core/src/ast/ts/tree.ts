import type ts from "typescript";
import { onOneLine } from "../../model/wording.ts";

/** Visits `root` and all below it in source order. Returning `false` skips a node's children. */
export function walk(root: ts.Node, visit: (node: ts.Node) => unknown): void {
  // A long chain of `+` is as deep as it is long, so this does not recurse.
  const pending = [root];
  const children: ts.Node[] = [];
  const note = (child: ts.Node) => void children.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    node.forEachChild(note);
    for (let child = children.pop(); child; child = children.pop()) pending.push(child);
  }
}

export function descendants<Found extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
  enter: (node: ts.Node) => boolean = () => true,
): Found[] {
  const found: Found[] = [];
  walk(root, (node) => {
    if (test(node)) found.push(node);
    return node === root || enter(node);
  });
  return found;
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return (
    outer.pos <= inner.pos &&
    inner.end <= outer.end &&
    outer.getSourceFile() === inner.getSourceFile()
  );
}

export function isJavaScript(node: ts.Node): boolean {
  return /\.[cm]?jsx?$/.test(node.getSourceFile().fileName);
}

/** The JSDoc comments of a node, which `forEachChild` passes over. */
export function docsOf(node: ts.Node): ts.JSDoc[] {
  const docs: unknown[] = "jsDoc" in node && Array.isArray(node.jsDoc) ? node.jsDoc : [];
  return docs.filter(
    (doc): doc is ts.JSDoc => typeof doc === "object" && doc !== null && "kind" in doc,
  );
}

/** The code as a message quotes it: short, on one line, in backticks. */
export function quoted(node: ts.Node): string {
  const text = onOneLine(node.getText()).replaceAll("`", "'");
  return `\`${text.length > 40 ? `${text.slice(0, 37)}...` : text}\``;
}

/** The file as a message names it. */
export function fileNameOf({ fileName }: ts.SourceFile): string {
  return fileName.slice(fileName.lastIndexOf("/") + 1);
}

/** Visits only the nodes whose text, with the comments before it, has a match of a global `prefilter`. */
export function forEachAround(
  file: ts.SourceFile,
  prefilter: RegExp,
  visit: (node: ts.Node) => void,
): void {
  const offsets = Array.from(file.text.matchAll(prefilter), ({ index }) => index);
  const pending: [node: ts.Node, first: number][] = [[file, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, first] = next;
    let index = first;
    visit(node);
    node.forEachChild((child) => {
      while ((offsets[index] ?? Infinity) < child.pos) index++;
      if ((offsets[index] ?? Infinity) < child.end) pending.push([child, index]);
    });
  }
}
