// What stops a check: above all, signs that a cast is not meant to be true, so that it would throw.
import ts from "typescript";
import {
  checksNull,
  classNamedBy,
  type ClassNode,
  isConstant,
  isOnlyTested,
  isOwnCode,
  lineageOf,
  namedBinding,
  nameOfClass,
  nearestReadsOf,
  type Origin,
  originsOf,
  referencesTo,
  subclassesOf,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  callOf,
  unwrap,
  wrapped,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { firstOf } from "../../base/collections.ts";
import { isNullable } from "../../edits/casts.ts";
import type { Project } from "../../model/project.ts";
import {
  assumption,
  obstacle,
  type Obstacle,
  type Reason,
  reasonsOf,
} from "../../model/reasons.ts";
import type { WrittenCastSite } from "../../model/site.ts";
import type { Downcast } from "./match.ts";

export function checkDowncasts(downcasts: readonly Downcast[], project: Project): Reason[] {
  return downcasts.flatMap(({ site, wanted }) => {
    const reads = nearestReadsOf(site.node, project);
    // Working code often holds false casts, so a check is never safe.
    const assumed = `Assumes that ${quoted(site.operand)} is always ${wanted}. Anything else will throw.`;
    return reasonsOf(
      checkIsRead(site),
      site.classes.map((one) => checkClassExists(one, project)),
      reads.map((read) => checkClassTest(read, site, project)),
      reads.map((read) => checkMemberProbe(read, site, project)),
      checkForeignMember(site, project),
      checkOrigins(site, project),
      assumption("cast-is-true", site.node, assumed),
    );
  });
}

/** `(shape as Circle) = next` */
function checkIsRead({ node }: WrittenCastSite) {
  return (
    writeTo(node) && obstacle("no-recipe", node, `${quoted(node)} is written to, and not read.`)
  );
}

/** `declare class Circle` */
function checkClassExists(owner: ClassNode, project: Project) {
  const file = owner.getSourceFile();
  if (isOwnCode(owner, project) || file.isDeclarationFile || !ts.isExternalModule(file))
    return undefined;
  const message = `\`${nameOfClass(owner)}\` is only declared, and may not exist at run time.`;
  return obstacle("unknown-class", owner, message);
}

/** `const circle = shape as Circle; if (circle instanceof Square)` */
function checkClassTest(read: ts.Expression, site: WrittenCastSite, project: Project) {
  const test = classTestOf(read, site, project);
  return (
    test && obstacle("class-observed", test, `${quoted(test)} expects that the cast may be false.`)
  );
}

/** `if ((shape as Circle).roll)` */
function checkMemberProbe(read: ts.Expression, site: WrittenCastSite, project: Project) {
  const probe = probeOf(read, site, project);
  const message = "is tested for, so the cast is expected to be false at times.";
  return probe && obstacle("member-observed", probe, `${quoted(probe)} ${message}`);
}

/** `Base.parse(text) as Sub`, where all that the function returns is made as something else. */
function checkOrigins(
  { operand, classes }: WrittenCastSite,
  project: Project,
): Obstacle | undefined {
  const binding = namedBinding(operand, project);
  const isHeld = binding && ts.isVariableDeclaration(binding) && isConstant(binding, project);
  const value = unwrap((isHeld ? binding.initializer : undefined) ?? operand);
  // The origins of a parameter or a field can lead through the whole program.
  if (!ts.isCallExpression(ts.isAwaitExpression(value) ? value.expression : value))
    return undefined;
  const origins = originsOf(value, project).filter(({ kind }) => kind !== "primitive");
  const isOther = ({ kind, node }: Origin) => {
    if (kind !== "made") return false;
    if (!ts.isNewExpression(node)) return ts.isObjectLiteralExpression(node);
    const made = classNamedBy(node.expression, project);
    return !!made && !lineageOf(made, project).some((one) => classes.includes(one));
  };
  const [first] = origins;
  if (!first || !origins.every(isOther)) return undefined;
  const message = `${quoted(operand)} is made by ${quoted(first.node)}, so a check for ${namesOf(classes)} would always throw.`;
  return obstacle("unknown-origin", first.node, message);
}

function namesOf(classes: WrittenCastSite["classes"]): string {
  return classes.map((one) => `\`${nameOfClass(one)}\``).join(" or ");
}

/** A test of what the value is, whose answer a true cast would have settled. */
function classTestOf(read: ts.Expression, { classes }: WrittenCastSite, project: Project) {
  const isSubclass = (name: ts.Expression) => {
    const named = classNamedBy(name, project);
    return !!named && lineageOf(named, project).some((one) => classes.includes(one));
  };
  const isBuiltIn = (name: ts.Expression) =>
    /^(?:String|Number|Boolean|Object|Array)$/.test(name.getText());
  const { parent } = wrapped(read);
  // value instanceof Circle
  if (ts.isBinaryExpression(parent) && parent.operatorToken.getText() === "instanceof") {
    const named = classNamedBy(parent.right, project);
    const isOpen = named && classes.includes(named) ? classes.length > 1 : isSubclass(parent.right);
    return named && !isOpen ? parent : undefined;
  }
  // typeof value === "string"
  if (ts.isTypeOfExpression(parent)) {
    const tag = comparedWith(parent);
    const isPrimitive = tag && /^.(?:string|number|boolean|bigint|symbol).$/.test(tag.getText());
    return isPrimitive ? tag.parent : undefined;
  }
  // value.constructor === Square
  const access = accessOn(read);
  const other = access && accessedName(access) === "constructor" && comparedWith(access);
  return other && (classNamedBy(other, project) ? !isSubclass(other) : isBuiltIn(other))
    ? other.parent
    : undefined;
}

/** The other side of `node === other`. */
function comparedWith(node: ts.Expression, operators = /^[=!]==?$/): ts.Expression | undefined {
  const outer = wrapped(node);
  const { parent } = outer;
  if (!ts.isBinaryExpression(parent) || !operators.test(parent.operatorToken.getText()))
    return undefined;
  return parent.left === outer ? parent.right : parent.left;
}

/** A test for a member that every instance of the class has. */
function probeOf(read: ts.Expression, site: WrittenCastSite, project: Project) {
  const { checker } = project;
  const source = checker.getNonNullableType(checker.getTypeAtLocation(site.operand));
  const target = checker.getNonNullableType(checker.getTypeFromTypeNode(site.type));
  const access = accessOn(read);
  const name = (access && accessedName(access)) ?? "";
  const member = target.getProperty(name);
  if (!access || !member || source.getProperty(name)) return undefined;
  const type = checker.getTypeOfSymbol(member);
  if (member.flags & ts.SymbolFlags.Optional) return undefined;
  // value.roll?.()
  if (!isNullable(type) && type.getCallSignatures().length > 0)
    return isOnlyTested(access) || callOf(access)?.questionDotToken ? access : undefined;
  // value.radius !== undefined
  const mayBeUnset =
    !checksNull(site.file, project) ||
    isNullable(type, ts.TypeFlags.Undefined) ||
    type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  const isProbe = comparedWith(access, /^[=!]==$/)?.getText() === "undefined";
  return isProbe && !mayBeUnset ? access : undefined;
}

/** `if (form.pattern.length > 0) return form as unknown as Rule`, where no `Rule` has `pattern`. */
function checkForeignMember(
  { operand, classes }: WrittenCastSite,
  project: Project,
): Obstacle | undefined {
  const { checker } = project;
  const binding = namedBinding(operand, project);
  if (!binding) return undefined;
  const source = checker.getNonNullableType(checker.getTypeAtLocation(unwrap(operand)));
  const isForeign = (name: string) =>
    classes
      .flatMap((one) => [one, ...subclassesOf(one, project)])
      .every((one) => {
        const type = checker.getTypeAtLocation(one);
        return ts.isClassDeclaration(one) && !type.getProperty(name) && !type.getStringIndexType();
      });
  return firstOf(referencesTo(binding, project), (reference) => {
    const access = accessOn(reference);
    const name = (access && accessedName(access)) ?? "";
    const member = source.getProperty(name);
    if (!access || !member || member.flags & ts.SymbolFlags.Optional || !isForeign(name))
      return undefined;
    const message = `${quoted(access)} is a member that no ${namesOf(classes)} has, so the cast looks false.`;
    return obstacle("member-observed", access, message);
  });
}
