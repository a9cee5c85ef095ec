// Data that arrives inside something else, as in `axios.get<User>(url)`, and where it first comes out.
import ts from "typescript";
import {
  type Aliases,
  exportedNameOf,
  isConstant,
  isInType,
  isOwnCode,
  otherAliasesOf,
  referencesTo,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  callOf,
  declaredName,
  isFunction,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { withParentheses } from "../../edits/code.ts";
import { isReadBy, type Path } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { assumption } from "../../model/reasons.ts";
import type { CastSite } from "../../model/site.ts";
import { supplierOfReply } from "./replies.ts";
import { requestsBehind } from "./streams.ts";

/** The data is at `path` inside the value of `node`. */
export interface Holder {
  readonly node: ts.Expression;
  readonly path: Path;
}

/** The instance, or a list of them. */
export function isInReach(path: Path): boolean {
  return path.length === 0 || (path.length === 1 && path[0]?.kind === "item");
}

/** A promise or an Observable of that, to which a callback can be added. */
export function isDelivered([step, ...rest]: Path): boolean {
  return (step?.kind === "awaited" || step?.kind === "emitted") && isInReach(rest);
}

/** The one expression through which the program takes the data out of its holder. */
export function takenFrom(holder: Holder, project: Project): Holder | undefined {
  if (isInReach(holder.path)) return holder;
  const [step, ...rest] = holder.path;
  const { parent } = withParentheses(holder.node);
  const goOn = (node: ts.Expression | undefined, path: Path) =>
    node && takenFrom({ node, path }, project);
  if (ts.isAwaitExpression(parent) && step?.kind === "awaited") return goOn(parent, rest);
  if (ts.isVariableDeclaration(parent)) return takenByName(parent, holder.path, project);
  if (!ts.isPropertyAccessExpression(parent) || writeTo(parent)) return undefined;
  if (step?.kind === "field")
    return step.name === parent.name.text ? goOn(parent, rest) : undefined;
  const [callback] =
    step?.kind === "awaited" && parent.name.text === "then"
      ? (callOf(parent)?.arguments ?? [])
      : [];
  const [parameter] = callback && ts.isArrowFunction(callback) ? callback.parameters : [];
  return parameter && takenByName(parameter, rest, project);
}

/** Other fields of a reply, such as its status, may be read any number of times. */
function takenByName(
  variable: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
  path: Path,
  project: Project,
): Holder | undefined {
  const [step, ...rest] = path;
  const isTaken = (name: string | undefined) => step?.kind !== "field" || isReadBy(step, name);
  if ("type" in variable && variable.type) return undefined;
  if (ts.isObjectBindingPattern(variable.name) && step?.kind === "field") {
    const [element, other] = variable.name.elements.filter(
      (one) => !!one.dotDotDotToken || isTaken(declaredName(one.propertyName ?? one.name)),
    );
    const isPlain = element && !other && !element.dotDotDotToken && !element.initializer;
    return isPlain ? takenByName(element, rest, project) : undefined;
  }
  if (!ts.isIdentifier(variable.name) || !isConstant(variable, project)) return undefined;
  const [node, other] = referencesTo(variable, project).filter((name) => {
    const access = accessOn(name);
    return isTaken(access && accessedName(access));
  });
  if (!node || other || exportedNameOf(variable) !== undefined) return undefined;
  const repeats = (one: ts.Node) =>
    isFunction(one) || ts.isClassLike(one) || ts.isIterationStatement(one, false);
  const isOnce = ts.findAncestor(node, repeats) === ts.findAncestor(variable, repeats);
  const isValue =
    !ts.isShorthandPropertyAssignment(node.parent) &&
    !isInType(node) &&
    !ts.isExportSpecifier(node.parent);
  return isOnce && isValue ? takenFrom({ node, path }, project) : undefined;
}

/** A holder, and the calls of a client whose reply it may be. */
export interface DataOrigin extends Holder {
  readonly moment: ts.Node;
  readonly requests: readonly ts.CallExpression[] | undefined;
}

export function requestsOf(
  { source, operand, pathToClass }: CastSite,
  project: Project,
): ts.CallExpression[] | undefined {
  const call = unwrap(operand);
  if (source?.kind !== "parsed" || !ts.isCallExpression(call)) return undefined;
  const declaration = project.checker.getResolvedSignature(call)?.declaration;
  if (source.node === call && declaration && !isOwnCode(declaration, project)) return [call];
  return pathToClass[0]?.kind === "emitted" ? requestsBehind(call, project) : undefined;
}

/** Who would be left with the object at `inner` inside the data, or with the list that it is in. */
export function aliasesOfData(origin: DataOrigin, inner: Path, project: Project): Aliases {
  if (origin.requests) {
    const assumptions = origin.requests.flatMap((request) => {
      const supplier = supplierOfReply(request, project);
      const message = `Assumes that the reply of ${quoted(request)} is plain data that nothing else holds, though the project may supply or keep it here.`;
      return supplier ? [assumption("no-outside-holder", supplier, message)] : [];
    });
    return { obstacle: undefined, assumptions, externalParameters: [] };
  }
  const { node, moment } = origin;
  const path = [...origin.path, ...inner];
  const ask = (at: Path, isList: boolean) =>
    otherAliasesOf({ node, path: at, isUpdated: false, moment }, project, { isList });
  const list = path.at(-1)?.kind === "item" ? ask(path.slice(0, -1), true) : undefined;
  return list?.obstacle ? list : ask(path, false);
}
