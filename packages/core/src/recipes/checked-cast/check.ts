// What stops a check: above all, signs that a cast is not meant to be true, so that it would throw.
import ts from "typescript";
import {
  branchForOtherClass,
  calleesOf,
  classesImplementedBy,
  classNamedBy,
  type ClassNode,
  classOfType,
  counterexampleTo,
  dataTypedAsBase,
  isConstant,
  isKindOf,
  isNeverConstructed,
  isOwnCode,
  laterReadsOf,
  mayBeKindOf,
  mayOnlyBeImplemented,
  namedBinding,
  nameOfClass,
  nearestReadsOf,
  onlyWiderPlaceOf,
  type Origin,
  originsOf,
  passageOf,
  referencesTo,
  subclassesOf,
  typesAt,
  untypedDataAt,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  enclosingFunction,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { firstOf, unique } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import {
  assumption,
  obstacle,
  type Obstacle,
  type Reason,
  reasonsOf,
} from "../../model/reasons.ts";
import type { WrittenCastSite } from "../../model/site.ts";
import { lookalikeOf } from "./lookalikes.ts";
import type { Cast } from "./match.ts";
import {
  classTestOf,
  innerProbeOf,
  probeOf,
  rivalCastOf,
  shieldOf,
  unsetFlagOf,
  walkEndOf,
} from "./signs.ts";

export function checkDowncasts(casts: readonly Cast[], project: Project): Reason[] {
  return casts.flatMap((cast) => {
    const { site, isList } = cast;
    const reads = unique([
      ...nearestReadsOf(site.node, project),
      ...passageOf(site, project).reads,
    ]);
    return reasonsOf(
      checkIsRead(site),
      site.classes.map((one) => checkClassExists(one, project) ?? checkHasInstances(one, project)),
      unique([...reads, ...laterReadsOf(site.node, project)]).map((read) =>
        checkClassTest(read, site, project),
      ),
      checkEarlierBranch(site, project) ??
        checkRivalCast(site, project) ??
        checkWalkEnd(site, project),
      [
        ...reads.map((read) => probeOf(read, site, project) ?? unsetFlagOf(read, site, project)),
        isList ? undefined : (shieldOf(site, project) ?? innerProbeOf(site, project)),
      ].map(probeObstacle),
      isList ? undefined : checkForeignMember(site, project),
      checkOrigins(site, project) ??
        checkHandedValues(site, isList, project) ??
        checkData(site, isList, project) ??
        checkIsTyped(site, project) ??
        checkIsReliedOn(site, isList, project),
      checkIsConstructed(site, project),
      checkNamesake(site, project),
      isList ? undefined : checkLookalike(site, project),
      // Working code often holds false casts, so a check is never safe.
      assumption("cast-is-true", site.node, assumedOf(cast)),
    );
  });
}

function assumedOf({ site, wanted, picks, selection }: Cast): string {
  const value = quoted(site.operand);
  if (selection)
    return `Assumes that ${value} is \`${selection.chosen}\` wherever ${quoted(selection.test)} holds.`;
  const claim = picks?.[0]
    ? `each item that is taken from ${value} is ${picks[0].wanted}`
    : `${value} is always ${wanted}`;
  return `Assumes that ${claim}. Anything else will throw.`;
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

/** A library may declare an abstract class only to implement it, as it would an interface. */
function checkHasInstances(owner: ClassNode, project: Project) {
  if (!mayOnlyBeImplemented(owner, project)) return undefined;
  const message = `\`${nameOfClass(owner)}\` is abstract, and nothing in sight extends it, so its values may be no instances.`;
  return obstacle("mixed-values", owner, message);
}

/** `const circle = shape as Circle; if (circle instanceof Square)` */
function checkClassTest(read: ts.Expression, site: WrittenCastSite, project: Project) {
  const test = classTestOf(read, site, project);
  return (
    test && obstacle("class-observed", test, `${quoted(test)} expects that the cast may be false.`)
  );
}

/** `if (shape.isSquare()) shape.align(); (shape as Circle).size` */
function checkEarlierBranch({ operand, classes }: WrittenCastSite, project: Project) {
  const test = branchForOtherClass(operand, classes, project)?.expression;
  const message = `holds for what is no ${namesOf(classes)}, and the code then goes on to the cast.`;
  return test && obstacle("class-observed", test, `${quoted(test)} ${message}`);
}

function checkRivalCast(site: WrittenCastSite, project: Project) {
  const rival = rivalCastOf(site, project);
  const message = `takes the same value for what is no ${namesOf(site.classes)}, so one cast is false.`;
  return rival && obstacle("class-observed", rival, `${quoted(rival)} ${message}`);
}

function checkWalkEnd(site: WrittenCastSite, project: Project) {
  const test = walkEndOf(site, project);
  const message = `may end the loop on what is no ${namesOf(site.classes)}, so a check may throw at the last step.`;
  return test && obstacle("class-observed", test, `${quoted(test)} ${message}`);
}

function checkLookalike(site: WrittenCastSite, project: Project) {
  const other = lookalikeOf(site, project);
  const message = `has all that is used, and the condition before the cast lets several kinds pass, so a check for ${namesOf(site.classes)} may throw where the code works.`;
  return other && obstacle("mixed-values", other, `${namesOf([other])} ${message}`);
}

/** `if ((shape as Circle).roll)` */
function probeObstacle(probe: ts.Node | undefined) {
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
    return !!made && !mayBeKindOf(made, classes, project);
  };
  const first = origins.find(isOther);
  if (!first) return undefined;
  const made = `${quoted(operand)} is made by ${quoted(first.node)}`;
  const check = `so a check for ${namesOf(classes)} would`;
  if (origins.every(isOther))
    return obstacle("unknown-origin", first.node, `${made}, ${check} always throw.`);

  // `return known instanceof Base ? known : new Base()`, in a function that never makes the class.
  const call = ts.isAwaitExpression(value) ? value.expression : value;
  const [callee, other] = ts.isCallExpression(call)
    ? calleesOf(call.expression, project).functions
    : [];
  const isOwnWork = (origin: Origin) =>
    isOther(origin) && !!callee && enclosingFunction(origin.node) === callee;
  const mayBeTarget = ({ node }: Origin) => {
    const type = classOfType(project.checker.getTypeAtLocation(node));
    return !!type && isKindOf(type, classes, project);
  };
  const own = other || origins.some(mayBeTarget) ? undefined : origins.find(isOwnWork);
  return (
    own &&
    obstacle(
      "mixed-values",
      own.node,
      `${quoted(operand)} may be ${quoted(own.node)}, ${check} throw.`,
    )
  );
}

/** `dispatch(new TextMessage())`, where `dispatch` casts its parameter to `Email`. */
function checkHandedValues(
  { operand, classes }: WrittenCastSite,
  isList: boolean,
  project: Project,
) {
  const other = counterexampleTo(operand, isList ? ["item"] : [], classes, project);
  if (!other) return undefined;
  const way = other === unwrap(operand) ? "" : ` gets to ${quoted(operand)} and`;
  const message = `${quoted(other)}${way} is no ${namesOf(classes)}, so a check would throw.`;
  return obstacle("mixed-values", other, message);
}

/** `shapes = JSON.parse(saved)`, and later `shapes[0] as Circle`. */
function checkData({ operand, classes }: WrittenCastSite, isList: boolean, project: Project) {
  const data = dataTypedAsBase(operand, isList ? ["item"] : [], classes, project);
  const message = `is no ${namesOf(classes)} and may get to ${quoted(operand)}, where a check would throw on it.`;
  return data && obstacle("mixed-values", data, `${quoted(data)} ${message}`);
}

/** `resolve(message.payload)`, and later `reply as PriceReply`, a class that has only fields. */
function checkIsTyped(site: WrittenCastSite, project: Project) {
  const data = untypedDataAt(site, project);
  const message = `has no type and gets to this cast, and no ${namesOf(site.classes)} is seen to, so a check may throw on every value.`;
  return data && obstacle("mixed-values", data, `${quoted(data)} ${message}`);
}

/** `bounds.add(visual as Mesh)`, where `add` takes any `Drawable`. */
function checkIsReliedOn(site: WrittenCastSite, isList: boolean, project: Project) {
  const place = onlyWiderPlaceOf(site, isList, project);
  const message = `would do with more than ${namesOf(site.classes)}, and nothing relies on that class, so a check may throw where the code works.`;
  return place && obstacle("wider-place", place, `${quoted(place)} ${message}`);
}

/** `reply as Order`, where the reply is declared as the `Order` of another file. */
function checkNamesake(site: WrittenCastSite, project: Project) {
  const whole = project.checker.getTypeAtLocation(site.operand);
  const [only, other] = typesAt(whole, ["item"], project) ?? typesAt(whole, [], project) ?? [];
  const own = only && !other ? classOfType(only) : undefined;
  const isNamesake = (one: ClassNode) =>
    own &&
    nameOfClass(one) === nameOfClass(own) &&
    !isKindOf(one, [own], project) &&
    !classesImplementedBy(one, project).includes(own);
  if (!own || !site.classes.every(isNamesake)) return undefined;
  const message = `${quoted(site.operand)} is declared as another \`${nameOfClass(own)}\`, so a check would throw.`;
  return obstacle("mixed-values", own, message);
}

/** `request as SignedIn`, a class that only describes a field which is added later. */
function checkIsConstructed({ node, classes }: WrittenCastSite, project: Project) {
  if (!classes.every((one) => isNeverConstructed(one, node, project))) return undefined;
  return obstacle(
    "mixed-values",
    classes[0] ?? node,
    `Nothing in sight constructs ${namesOf(classes)} for this code, so a check may only ever throw.`,
  );
}

function namesOf(classes: WrittenCastSite["classes"]): string {
  return classes.map((one) => `\`${nameOfClass(one)}\``).join(" or ");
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
