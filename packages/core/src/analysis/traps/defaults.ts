// Recognises a trap that answers from its own target, and with one fallback where that has nothing.
import ts from "typescript";
import { alternativesOf, parametersOf, returnedBy, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import type { Project } from "../../model/project.ts";
import { isConstant, namedBinding } from "../program/bindings.ts";
import { builtInName } from "../program/external-names.ts";
import { pathsOf, type TrapPath } from "./paths.ts";
import type { Proxied } from "./proxied.ts";

export interface Fallback {
  /** The test by which the target's own answer counts. */
  readonly test: "in" | "own" | "nullish" | "undefined" | "truthy";
  readonly value: ts.Expression;
  /** The fallback is put into the target, too. */
  readonly isStored: boolean;
  /** It is the key, or a template around the key. */
  readonly isKey: boolean;
}

/** `name` is `undefined` for any name that the trap does not test for. */
export function fallbackOf({ get, project }: Proxied, name?: string): Fallback | undefined {
  const [first, second, third] = pathsOf(get, "get", { key: name }, project);
  const [guess, other] = first?.run.guesses.values() ?? [];
  if (!first || !second || third || !guess || other || second.run.guesses.size > 1)
    return undefined;
  const { test } = guess;
  if (test.kind === "other" || test.kind === "callable" || test.owner.kind !== "target")
    return undefined;
  const isAbsence = test.kind === "nullish" || test.kind === "undefined";
  const [present, absent] = isAbsence ? [second, first] : [first, second];
  const isOwnMember = ({ end }: TrapPath) =>
    end.kind === "member" && end.owner.kind === "target" && !end.isBound;
  const effectsOf = ({ run }: TrapPath) =>
    run.steps.filter(({ kind }) => kind !== "read" && kind !== "declare");
  if (!isOwnMember(present) || effectsOf(present).length > 0) return undefined;

  const [store, another] = absent.run.steps.filter((step) => step.kind === "store");
  const value = store?.value ?? absent.end;
  const isFixed =
    (value.kind === "object" || value.kind === "function") && !absent.run.dependsOnKey(value.node);
  const node = isFixed ? value.node : store ? undefined : keyTextAt(absent, name, get, project);
  if (another || !node) return undefined;
  const isAll = effectsOf(absent).every(
    (step) => step === store || (step.kind === "effect" && step.node === node),
  );
  const isReturned =
    absent.end === value || (store?.owner.kind === "target" && isOwnMember(absent));
  return isAll && isReturned && store?.owner.kind !== "object"
    ? { test: test.kind, value: node, isStored: !!store, isKey: !isFixed }
    : undefined;
}

/** What the path returns, if that is the trap's only result which is made of the key alone. */
function keyTextAt(
  { end }: TrapPath,
  name: string | undefined,
  get: FunctionNode,
  project: Project,
): ts.Expression | undefined {
  const leavesOf = (node: ts.Expression): ts.Expression[] =>
    alternativesOf(node).length > 0 ? alternativesOf(node).flatMap(leavesOf) : [node];
  const [text, other] = returnedBy(get)
    .flatMap(leavesOf)
    .filter((one) => isKeyText(one, get, project));
  if (!text || other) return undefined;
  const isReturned =
    end.kind === "other"
      ? end.node === text
      : end.kind === "key"
        ? !ts.isTemplateExpression(text)
        : end.kind === "primitive" && name !== undefined && end.value === textForKey(text, name);
  return isReturned ? text : undefined;
}

/** `key`, `String(key)`, or a template with nothing else in it. */
function isKeyText(value: ts.Expression, get: FunctionNode, project: Project): boolean {
  const [span, other] = ts.isTemplateExpression(value) ? value.templateSpans : [];
  const inner = unwrap(span?.expression ?? value);
  const isConverted =
    ts.isCallExpression(inner) && builtInName(inner.expression, project) === "String";
  const operands: readonly ts.Expression[] = isConverted ? inner.arguments : [inner];
  const [name, extra] = operands;
  const [, key] = parametersOf(get);
  return (
    !other &&
    !extra &&
    !!key &&
    !!name &&
    namedBinding(name, project) === key &&
    isConstant(key, project)
  );
}

/** What a fallback that is made of the key gives for this one. */
export function textForKey(value: ts.Expression, key: string): string {
  return ts.isTemplateExpression(value)
    ? value.head.text + key + value.templateSpans.map(({ literal }) => literal.text).join("")
    : key;
}
