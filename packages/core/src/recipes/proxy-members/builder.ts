// What the printers need to know of the class or literal that the members go into.
import ts from "typescript";
import type { Binding, Proxied } from "../../analysis/index.ts";
import { replace } from "../../edits/change.ts";
import type { Editor } from "../../edits/editor.ts";
import { styleOf } from "../../edits/style.ts";
import { printType } from "../../edits/types.ts";
import type { Code, Edit } from "../../model/change.ts";
import { isPortable } from "./captures.ts";

/** The function that makes each of the members from its name alone. */
export interface Maker {
  readonly callee: string;
  /** Its parameter and its result, where it does nothing but return that. */
  readonly whole: { readonly key: string; readonly value: Code } | undefined;
}

export interface Builder {
  readonly isClass: boolean;
  /** Where the new code stands, for its style and its types. */
  readonly at: ts.Node;
  /** What makes moved code reach its variables from there. */
  readonly edits: readonly Edit[];
  /** How the members reach the Proxy's target. */
  readonly target: Code;
  /** What a shared method starts with: `private` or nothing. `undefined` where it is a function. */
  readonly privateKeyword: string | undefined;
  /** A name for a function that the members share: as it is declared, and as they call it. */
  helper(candidate: string): { name: string; callee: string };
  /** `maker` makes every one of the members from its name, if one function does. */
  install(members: readonly Code[], helpers: readonly Code[], maker: Maker | undefined): void;
}

/** Puts an expression in the place of a variable's name. */
export function renameTo(text: string): (node: ts.Node) => Edit {
  return (node) =>
    replace(
      node,
      ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ${text}` : text,
    );
}

export function fieldDeclaration(name: string, type: Code | undefined, at: ts.Node): Code {
  const { typed, semi } = styleOf(at);
  return typed ? ["readonly ", name, type ? [": ", type] : "", semi] : name + semi;
}

/** A variable's type as `at` can write it. */
export function typeOfVariable(
  binding: Binding,
  at: ts.Node,
  proxied: Proxied,
  editor: Editor,
): Code | undefined {
  const declared =
    ts.isParameter(binding) || ts.isVariableDeclaration(binding) ? binding : undefined;
  const isOptional = !!declared && ts.isParameter(declared) && !!declared.questionToken;
  if (declared?.type && !isOptional && isPortable(declared.type, at, proxied))
    return declared.type.getText();
  return printType(proxied.project.checker.getTypeAtLocation(binding.name ?? binding), at, editor);
}
