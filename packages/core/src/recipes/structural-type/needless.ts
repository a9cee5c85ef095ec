// A cast that only reaches what the value had already.
import ts from "typescript";
import {
  classOfType,
  declaredTypeNodeOf,
  flowOf,
  goesOutOfSight,
  isForTestsOnly,
  isInheritedByAll,
  isOnlyTested,
  lineageOf,
  pathToClassIn,
  typeNodesAt,
  typesAt,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  callOf,
  enclosingFunction,
  isAsync,
  wrapped,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import type { Project } from "../../model/project.ts";
import type { WrittenCastSite } from "../../model/site.ts";

/**
 * `get owner(): Player { return entity as Player; }`, where no reader needs more than an `Entity`.
 * These are the written types that would name its own type, each as the parts of its union.
 */
export function typesToWiden(
  site: WrittenCastSite,
  source: ts.Type,
  project: Project,
): ts.TypeNode[][] | undefined {
  const { checker } = project;
  const claimed = targetTypeOf(site, project);
  const isClaimed = (part: ts.TypeNode) =>
    site.classes.some((one) => one === classOfType(checker.getTypeFromTypeNode(part))) &&
    !isForTestsOnly(site.node, part, project);
  const places: ts.TypeNode[][] = [];
  const served: ts.Node[] = [];
  const needs: ts.Node[] = [];
  const { uses } = flowOf([{ node: site.node }], project, [], (node, path) => {
    if (path.length > 0 || isPassedUp(node)) return needs.length === 0;
    // `if (owner.isPlayer()) owner.score` is narrowed from either type.
    const isNarrowed = checker.getNonNullableType(checker.getTypeAtLocation(node)) !== claimed;
    if (isNarrowed || needsNoCast(node, source, site, project)) {
      served.push(node);
      return false;
    }
    const holder = holderOf(node);
    const written = holder && declaredTypeNodeOf(holder, project);
    const parts = written ? typeNodesAt(written, [], project) : [];
    if (holder && parts?.every(isClaimed)) places.push(parts);
    else needs.push(node);
    return needs.length === 0;
  });
  const isInSight = !uses.some(goesOutOfSight);
  // A function that nothing calls may be meant to give the subclass all the same.
  return needs.length === 0 && served.length > 0 && isInSight ? places : undefined;
}

/** `(node)`, `node!`, `flag ? node : other` */
function isPassedUp(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  return ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent);
}

/** The variable that the node initialises, or the function that returns it. */
function holderOf(node: ts.Expression): ts.Node | undefined {
  const { parent } = node;
  if (ts.isVariableDeclaration(parent)) return ts.isIdentifier(parent.name) ? parent : undefined;
  const isResult =
    ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node);
  const owner = isResult ? enclosingFunction(node) : undefined;
  return owner && !isAsync(owner) ? owner : undefined;
}

export function needsNoCast(
  read: ts.Expression,
  source: ts.Type,
  site: WrittenCastSite,
  project: Project,
): boolean {
  const { checker } = project;
  const access = accessOn(read);
  if (access) {
    const name = accessedName(access) ?? "";
    const [own, claimed] = [source, targetTypeOf(site, project)].map(
      (type) => checker.getApparentType(type).getProperty(name)?.valueDeclaration,
    );
    // `map` is one method for all lists, and gives its callback what the cast says.
    const holdsClass = pathToClassIn(targetTypeOf(site, project), project)?.length !== 0;
    const isShared = source.isUnion()
      ? !!source.getProperty(name)
      : !!own &&
        (own === claimed || (site.proof === "unproven" && servesAlike(access, source, project)));
    return isShared && !(holdsClass && callOf(access));
  }
  if (isOnlyTested(read)) return true;
  const wanted = checker.getContextualType(wrapped(read));
  if (!wanted || !checker.isTypeAssignableTo(source, wanted)) return false;
  // A subclass that adds nothing takes its base too, and an untyped taker may expect the subclass.
  const path = pathToClassIn(source, project);
  const [has, takes] = [source, wanted].map((type) =>
    ((path && typesAt(type, path, project)) ?? []).map(classOfType),
  );
  return (
    !!has?.length &&
    has.every((one) => one && lineageOf(one, project).some((base) => takes?.includes(base)))
  );
}

/** `(provider as FileProvider).getAll(file)`, where the interface's `getAll` takes and gives the same. */
function servesAlike(access: Access, source: ts.Type, { checker }: Project): boolean {
  const member = checker.getApparentType(source).getProperty(accessedName(access) ?? "");
  const declared = member?.valueDeclaration;
  if (!declared || member.flags & ts.SymbolFlags.Optional || writeTo(access)) return false;
  // A member with code of its own would run in place of the override that the cast asks for.
  const flags = ts.getCombinedModifierFlags(declared);
  const isOnlyDeclared = ts.isTypeElement(declared) || flags & ts.ModifierFlags.Abstract;
  if (!isOnlyDeclared || isInheritedByAll(member.name)) return false;
  if (flags & ts.ModifierFlags.NonPublicAccessibilityModifier) return false;
  const type = checker.getTypeOfSymbol(member);
  const call = callOf(access);
  if (!call) return type === checker.getTypeAtLocation(access);
  const [only, other] = type.getCallSignatures();
  const fits = (argument: ts.Expression, index: number) => {
    const parameter = only?.parameters[index];
    return (
      parameter &&
      checker.isTypeAssignableTo(
        checker.getTypeAtLocation(argument),
        checker.getTypeOfSymbol(parameter),
      )
    );
  };
  const isOmissible = ({ valueDeclaration: one }: ts.Symbol) =>
    one && ts.isParameter(one) && checker.isOptionalParameter(one);
  return (
    !!only &&
    !other &&
    only.getReturnType() === checker.getTypeAtLocation(call) &&
    call.arguments.every(fits) &&
    only.parameters.slice(call.arguments.length).every(isOmissible)
  );
}

export function targetTypeOf({ type }: WrittenCastSite, { checker }: Project): ts.Type {
  return checker.getNonNullableType(checker.getTypeFromTypeNode(type));
}
