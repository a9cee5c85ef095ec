// The parts of a JSX element.
import ts from "typescript";

/** The name in an opening or a closing tag. */
export function isJsxTag(node: ts.Node): boolean {
  const { parent } = node;
  return (
    (ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent)) &&
    parent.tagName === node
  );
}

/** `<div>`, which names no variable. */
export function isIntrinsicTag(tag: ts.JsxTagNameExpression): boolean {
  return ts.isIdentifier(tag) && /^[a-z]|-/.test(tag.text);
}

/** Without the line breaks and comments between them. */
export function jsxChildrenOf(element: ts.JsxElement): ts.JsxChild[] {
  return element.children.filter((child) =>
    ts.isJsxText(child)
      ? !child.containsOnlyTriviaWhiteSpaces
      : !ts.isJsxExpression(child) || !!child.expression,
  );
}
