// A Proxy as the recipes see it: its target, its handler, and what its traps answer for each key.
import ts from "typescript";
import {
  accessedName,
  declaredName,
  enclosingFunction,
  isAccess,
  isAssignment,
  isFunction,
  isThis,
  runnerOf,
  unwrap,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { contains, descendants, quoted } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";
import type { ProxySite } from "../../model/site.ts";
import { effectIn } from "../effects/purity.ts";
import { bindingOf, isReference, lookUp, namedBinding } from "../program/bindings.ts";
import { type ClassNode, nameOfClass } from "../program/classes.ts";
import { builtInName } from "../program/external-names.ts";
import { stemOf } from "../program/modules.ts";
import { classNamedBy, subclassesOf } from "../value-flow/hierarchy.ts";
import { originsOf } from "../value-flow/origins.ts";
import { flowOf } from "../value-flow/uses.ts";

export type ProxyTarget =
  /** `{}`, `Object.create(null)`, or a function that does nothing. */
  | { readonly kind: "blank"; readonly isCallable: boolean }
  | { readonly kind: "literal"; readonly node: ts.ObjectLiteralExpression }
  /** `return new Proxy(this, ...)`, as the last statement of a constructor. */
  | { readonly kind: "self"; readonly owner: ClassNode; readonly code: ts.ConstructorDeclaration }
  | { readonly kind: "object"; readonly node: ts.Expression };

export interface Proxied {
  readonly site: ProxySite;
  readonly project: Project;
  /** What the code calls it, or its maker. New names are made from this. */
  readonly name: string;
  /** What a message calls it. */
  readonly label: string;
  /** The creation, with the casts around it. */
  readonly whole: ts.Expression;
  readonly target: ProxyTarget;
  /** Where the handler is an instance, its class. */
  readonly handlerClass: ClassNode | undefined;
  readonly get: FunctionNode;
}

export const readProxy = memo(
  (site: ProxySite, project: Project): Proxied | Obstacle | undefined => {
    if (!site.traps.has("get")) return undefined;
    const whole = wrapped(site.node);
    const target = targetOf(site, whole, project);
    const held = target.kind === "self" ? nameOfClass(target.owner) : holderName(whole);
    const label = held === undefined ? "the Proxy" : `\`${held}\``;
    const refuse = (at: ts.Node, why: string) => obstacle("opaque-trap", at, `${label} ${why}.`);
    if (
      target.kind === "object" &&
      isThis(target.node) &&
      ts.isReturnStatement(whole.parent) &&
      ts.isConstructorDeclaration(runnerOf(whole))
    )
      return refuse(whole, "is what only some ways through its constructor return");
    if (!ts.isNewExpression(site.node))
      return refuse(site.node, "can be revoked, which a plain object cannot");

    const get = site.traps.get("get");
    const [handler, other] = originsOf(site.handler, project);
    if (!get || handler?.kind !== "made" || other)
      return refuse(
        site.handler,
        `takes its traps from ${quoted(site.handler)}, which cannot be traced to one object`,
      );
    const { node } = handler;
    const handlerClass = ts.isNewExpression(node)
      ? classNamedBy(node.expression, project)
      : undefined;
    const hidden = ts.isObjectLiteralExpression(node)
      ? (node.properties.find((one) => declaredName(one.name) === undefined) ??
        flowOf([handler], project).uses.find(({ kind }) => kind === "write")?.node)
      : handlerClass &&
        (handlerClass.heritageClauses?.find(
          ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
        ) ??
          subclassesOf(handlerClass, project)[0]);
    if (hidden) return refuse(hidden, `may get more traps from ${quoted(hidden)}`);
    if (!handlerClass && makingHasEffect(site.handler, project))
      return refuse(
        site.handler,
        `gets its handler from ${quoted(site.handler)}, which does more than make it`,
      );

    const maker = ts.findAncestor(
      whole,
      (one) =>
        ts.isFunctionDeclaration(one) ||
        ts.isMethodDeclaration(one) ||
        ts.isVariableDeclaration(one),
    );
    const name = held ?? declaredName(maker?.name) ?? stemOf(site.file.fileName);
    return { site, project, name, label, whole, target, handlerClass, get };
  },
);

function holderName({ parent }: ts.Expression): string | undefined {
  if (isAssignment(parent)) {
    const left = unwrap(parent.left);
    const name = isAccess(left) ? accessedName(left) : left.getText();
    return name === "exports" ? undefined : name;
  }
  const isNamed =
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isPropertyAssignment(parent);
  return isNamed ? declaredName(parent.name)?.replace("#", "") : undefined;
}

function targetOf(site: ProxySite, whole: ts.Expression, project: Project): ProxyTarget {
  const node = unwrap(site.target);
  if (ts.isObjectLiteralExpression(node))
    return node.properties[0] ? { kind: "literal", node } : { kind: "blank", isCallable: false };
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) {
    if (!effectIn(node.body, project)) return { kind: "blank", isCallable: true };
  } else if (
    ts.isCallExpression(node) &&
    builtInName(node.expression, project) === "Object.create"
  ) {
    if (node.arguments.map((one) => one.getText()).join() === "null")
      return { kind: "blank", isCallable: false };
  } else if (isThis(node)) {
    const code = enclosingFunction(node);
    const isLast = ts.isReturnStatement(whole.parent) && whole.parent.parent === code?.body;
    const isOnly =
      isLast && descendants(code, ts.isReturnStatement, (one) => !isFunction(one)).length === 1;
    if (isOnly && ts.isConstructorDeclaration(code))
      return { kind: "self", owner: code.parent, code };
  }
  return { kind: "object", node };
}

/** The function that `makeHandler(...)` calls, if all that it does is return the handler. */
export function makerOf(handler: ts.Expression, project: Project): FunctionNode | undefined {
  const call = unwrap(handler);
  const binding = ts.isCallExpression(call) ? namedBinding(call.expression, project) : undefined;
  const [origin, other] = binding ? originsOf(binding, project) : [];
  return origin?.kind === "function" &&
    !other &&
    origin.node.body &&
    !effectIn(origin.node.body, project)
    ? origin.node
    : undefined;
}

function makingHasEffect(handler: ts.Expression, project: Project): boolean {
  const call = unwrap(handler);
  const parts = ts.isCallExpression(call) && makerOf(call, project) ? call.arguments : [call];
  return parts.some((part) => effectIn(part, project));
}

/** The names in `code` that are declared outside the function or statement that it is part of. */
export function outerNamesIn(code: ts.Node, scope: ts.Node, project: Project): ts.Identifier[] {
  return descendants(code, ts.isIdentifier).filter((name) => {
    const binding = isReference(name) ? bindingOf(name, project) : undefined;
    return !!binding && !contains(scope, binding);
  });
}

/** The names in `code`, declared outside `scope`, that would mean something else at `at`. */
export function namesOutOfReach(
  at: ts.Node,
  code: ts.Node,
  scope: ts.Node,
  project: Project,
): ts.Identifier[] {
  return outerNamesIn(code, scope, project).filter(
    (name) => lookUp(name.text, at, project) !== lookUp(name.text, name, project),
  );
}
