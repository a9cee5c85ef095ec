// A cast that only reaches what the value had already.
import ts from "typescript";
import {
  classOfType,
  isInheritedByAll,
  isOnlyTested,
  lineageOf,
  pathToClassIn,
  targetTypeOf,
  typesAt,
} from "../../analysis/index.ts";
import { accessedName, accessOn, callOf, wrapped, writeTo } from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import type { Project } from "../../model/project.ts";
import type { WrittenCastSite } from "../../model/site.ts";

type StandIn = "declared" | "any";

/**
 * Whether this use of the cast's result would do as well with a value of the type `source`. `standIn`
 * says which member of that type may serve for the class's override: one with no code of its own,
 * or any.
 */
export function needsNoCast(
  read: ts.Expression,
  source: ts.Type,
  site: WrittenCastSite,
  project: Project,
  standIn: StandIn = "declared",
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
        (own === claimed ||
          (site.proof === "unproven" && servesAlike(access, source, standIn, project)));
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
function servesAlike(
  access: Access,
  source: ts.Type,
  standIn: StandIn,
  { checker }: Project,
): boolean {
  const member = checker.getApparentType(source).getProperty(accessedName(access) ?? "");
  const declared = member?.valueDeclaration;
  if (!declared || member.flags & ts.SymbolFlags.Optional || writeTo(access)) return false;
  // A member with code of its own would run in place of the override that the cast asks for.
  const flags = ts.getCombinedModifierFlags(declared);
  const call = callOf(access);
  const isOnlyDeclared =
    ts.isTypeElement(declared) ||
    flags & ts.ModifierFlags.Abstract ||
    (member.flags & ts.SymbolFlags.Property && !call);
  if ((!isOnlyDeclared && standIn === "declared") || isInheritedByAll(member.name)) return false;
  if (flags & ts.ModifierFlags.NonPublicAccessibilityModifier) return false;
  const type = checker.getTypeOfSymbol(member);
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
