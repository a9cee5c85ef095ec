// Where listed members go: a class that exists, a new one, or an object literal.
import ts from "typescript";
import type { Binding, Proxied } from "../../analysis/index.ts";
import { replace } from "../../edits/change.ts";
import { lowerFirst, pascalCase } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import { printType } from "../../edits/types.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { Draft } from "../draft.ts";
import { isPortable, type Needs } from "./captures.ts";
import type { DeclaredMembers } from "./declared-members.ts";

export interface Host {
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
  helper(wish: string): { name: string; callee: string };
  install(members: readonly Code[], helpers: readonly Code[]): void;
}

/** What a host is made from. */
export interface Order {
  readonly proxied: Proxied;
  readonly needs: Needs;
  readonly names: readonly string[];
  /** Given if every member of the type is listed. */
  readonly roster: DeclaredMembers | undefined;
  readonly draft: Draft;
}

/** Puts an expression in the place of a variable's name. */
export function renameTo(text: string): (node: ts.Node) => Edit {
  return (node) =>
    replace(
      node,
      ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ${text}` : text,
    );
}

/** `Client` for `client` and for `createClient`. */
export function nounOf({ name }: Proxied): string {
  return (
    pascalCase(name.replace(/^(?:create|make|build|get|with|wrap|new|to|as)(?=\p{Lu}|$)/u, "")) ||
    "Wrapper"
  );
}

export function targetWishes(proxied: Proxied): string[] {
  const { target } = proxied;
  const given = target.kind === "object" && ts.isIdentifier(target.node) ? [target.node.text] : [];
  return [...given, `${lowerFirst(nounOf(proxied))}Target`];
}

/** A variable's type as `at` can write it. */
export function typeOfVariable(
  binding: Binding,
  at: ts.Node,
  proxied: Proxied,
  draft: Draft,
): Code | undefined {
  const declared =
    ts.isParameter(binding) || ts.isVariableDeclaration(binding) ? binding : undefined;
  const isOptional = !!declared && ts.isParameter(declared) && !!declared.questionToken;
  if (declared?.type && !isOptional && isPortable(declared.type, at, proxied))
    return declared.type.getText();
  return printType(proxied.project.checker.getTypeAtLocation(binding.name ?? binding), at, draft);
}

export function fieldDeclaration(name: string, type: Code | undefined, at: ts.Node): Code {
  const { typed, semi } = styleOf(at);
  return typed ? ["readonly ", name, type ? [": ", type] : "", semi] : name + semi;
}
