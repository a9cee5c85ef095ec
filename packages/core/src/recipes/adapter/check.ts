// What `adapter` refuses of an object, on top of target-class/check.ts.
import ts from "typescript";
import {
  type ClassClaim,
  constructorOf,
  distinctClaims,
  effectIn,
  findMember,
  hasMember,
  hasMethod,
  instanceMembersOf,
  isAbstractClass,
  isProtectedIn,
  isRepeatable,
  nameOfClass,
  typeReferencesTo,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  alwaysReturnsThis,
  isDecorated,
  isFunction,
  isStatic,
  isSuper,
} from "../../ast/ts/bound-syntax.ts";
import { isJavaScript, quoted } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import {
  assumption,
  type Assumption,
  obstacle,
  type Obstacle,
  type Reason,
  reasonsOf,
} from "../../model/reasons.ts";
import { checkUses } from "../../safety/check-uses.ts";
import { checkClaims } from "../target-class/check.ts";
import type { AddedMemberUse } from "../target-class/member-uses.ts";
import { checkMissingMember } from "../target-class/missing-members.ts";
import { checkOtherUses } from "../target-class/retire.ts";
import { checkSuperUses } from "../target-class/supers.ts";
import {
  type AdapterClass,
  instanceFieldsOf,
  instanceReceiversOf,
  isFluent,
} from "./adapter-class.ts";
import type { Construction } from "./constructions.ts";
import { becomesAnAdapter } from "./difference.ts";
import type { AdapterMatch } from "./match.ts";

export function checkObjectAdapter(match: AdapterMatch, project: Project): Reason[] {
  const { analysis, adapters, constructions, dropped } = match;
  const otherUses = distinctClaims(analysis.claims).flatMap((claim) =>
    checkOnlyATarget(claim, dropped, project),
  );
  return reasonsOf(
    checkClaims(analysis, project),
    otherUses,
    analysis.uses.flatMap((use) => [
      checkUseGetsAdapter(use),
      checkUseThroughCast(use, otherUses.length === 0),
    ]),
    constructions.flatMap((site) => [
      checkOneClass(site),
      checkEvaluationOrder(site, project),

      checkMissingObject(site, project),
      ...checkWrappedUses(site),
    ]),
    adapters.flatMap((adapter) => [
      ...checkRemainingCasts(adapter, dropped, project),
      checkSecondSwap(adapter, analysis.claims),
      ...checkUses(adapter.flow, becomesAnAdapter(adapter, project)),
      checkConstructor(adapter),
      checkDecorators(adapter),
      checkAbstract(adapter),
      ...checkSupers(adapter, project),
      ...checkFieldClashes(adapter, project),
      ...checkProtectedUses(adapter, project),
      ...checkFluentMethods(adapter, project),
      assumeInitialisersRun(adapter),
    ]),
  );
}

/** `new Box()` or `class Crate extends Box` elsewhere needs `Box` to stay a subclass. */
function checkOnlyATarget(
  { targetClasses, commonBase }: ClassClaim,
  dropped: ReadonlySet<ts.Node>,
  project: Project,
): Reason[] {
  return targetClasses.flatMap((one) =>
    commonBase
      ? checkOtherUses(one, commonBase, dropped, project)
      : obstacle(
          "class-in-use",
          one,
          `\`${nameOfClass(one)}\` does not extend the class that the object has.`,
        ),
  );
}

/** `if (big) swap(cube); cube.paint()`: only some of the objects at the use would be adapters. */
function checkUseGetsAdapter({ node, reaching }: AddedMemberUse): Obstacle | undefined {
  if (!reaching.some(({ how }) => how === "unsure" || (how === "later" && reaching.length > 1)))
    return undefined;
  const message = `${quoted(node.expression)} is not always the result of the swap, and so would not be the adapter.`;
  return obstacle("order-dependent", node, message);
}

/** `(cube as Box).paint()` fails today if `Box` has no instances, and starts to work. */
function checkUseThroughCast(
  { node, reaching }: AddedMemberUse,
  hasNoInstances: boolean,
): Reason | undefined {
  const isCast = reaching.some(({ claim, how }) => claim.site.kind === "cast" && how === "result");
  return isCast ? checkMissingMember(node, hasNoInstances) : undefined;
}

/** `cube as Box | Crate` */
function checkOneClass({
  claim: { site, targetClasses },
  classExpression,
}: Construction): Obstacle | undefined {
  if (classExpression || targetClasses.length === 1) return undefined;
  const message = `Nothing at ${quoted(site.node)} says which of its classes to construct.`;
  return obstacle("unknown-class", site.node, message);
}

/** `Object.setPrototypeOf(make(), pick())` would become `new (pick())(make())`. */
function checkEvaluationOrder(
  { claim: { site, object }, classExpression }: Construction,
  project: Project,
): Obstacle | undefined {
  if (!classExpression || !effectIn(classExpression, project) || !effectIn(object, project))
    return undefined;
  const message = `${quoted(classExpression)} would run before ${quoted(object)}.`;
  return obstacle("order-dependent", site.node, message);
}

/** `find() as Box` would become `find() && new Box(find())`. */
function checkMissingObject(
  { claim: { object }, form }: Construction,
  project: Project,
): Obstacle | undefined {
  if (form !== "replace-if-present" || isRepeatable(object, project)) return undefined;
  const message = `${quoted(object)} may be missing, and would have to run twice. Put it in a constant first.`;
  return obstacle("order-dependent", object, message);
}

/** `new Box(cube).paint()` at each use works only for one known class that has no state. */
function checkWrappedUses({ claim: { targetClasses }, wrappedUses }: Construction): Obstacle[] {
  const isStateless =
    targetClasses.length === 1 && !targetClasses[0]?.members.some(ts.isPropertyDeclaration);
  return wrappedUses
    .filter((use) => !isStateless || !accessOn(use))
    .map((use) =>
      obstacle(
        "order-dependent",
        use,
        `${quoted(use)} is not the result of the swap, and so would not be the adapter.`,
      ),
    );
}

/** `other as Box` or `value is Box`, for an object that does not become an adapter. */
function checkRemainingCasts(
  { targetClass, flow }: AdapterClass,
  dropped: ReadonlySet<ts.Node>,
  project: Project,
): Obstacle[] {
  const endsType = (node: ts.Node) =>
    !(ts.isTypeNode(node) || ts.isJSDocTypeExpression(node)) ||
    ts.isTypePredicateNode(node) ||
    dropped.has(node);
  return typeReferencesTo(targetClass, project).flatMap((type) => {
    const holder = ts.findAncestor(type, endsType);
    if (!holder || dropped.has(holder)) return [];
    const isDocCast =
      ts.isJSDocTypeTag(holder) && ts.isParenthesizedExpression(holder.parent.parent);
    const isCast = isDocCast || ts.isAssertionExpression(holder) || ts.isTypePredicateNode(holder);
    if (!isCast || flow.values.has(isDocCast ? holder.parent.parent : holder)) return [];
    const message = `${quoted(holder)} also takes an object for a \`${nameOfClass(targetClass)}\`, and stays.`;
    return obstacle("class-in-use", holder, message);
  });
}

/** `asCrate(asBox(cube))` would wrap one adapter in another. */
function checkSecondSwap(
  { flow }: AdapterClass,
  claims: readonly ClassClaim[],
): Obstacle | undefined {
  const again = claims.find(({ object }) => flow.values.has(object));
  return (
    again &&
    obstacle(
      "order-dependent",
      again.site.node,
      `${quoted(again.object)} would be an adapter when it is given its next class.`,
    )
  );
}

/** The adapter needs a constructor of its own, which takes the object. */
function checkConstructor({ targetClass }: AdapterClass): Obstacle | undefined {
  const constructor = constructorOf(targetClass);
  const message = `\`${nameOfClass(targetClass)}\` has a constructor, which never ran and would need its arguments.`;
  return constructor && obstacle("has-state", constructor, message);
}

/** `@logged paint() {}` */
function checkDecorators({ targetClass }: AdapterClass): Obstacle | undefined {
  const decorated = [targetClass, ...targetClass.members].find(isDecorated);
  const message = `\`${nameOfClass(targetClass)}\` has a decorator, which would see the adapter.`;
  return decorated && obstacle("unmovable-member", decorated, message);
}

/** `abstract class Box` cannot be constructed. */
function checkAbstract({ targetClass }: AdapterClass): Obstacle | undefined {
  if (!isAbstractClass(targetClass)) return undefined;
  return obstacle("unmovable-member", targetClass, `\`${nameOfClass(targetClass)}\` is abstract.`);
}

/** `super.size` becomes `this.#cube.size`, which must find the same. */
function checkSupers({ targetClass, base }: AdapterClass, project: Project): Obstacle[] {
  return targetClass.members
    .filter((member) => !isStatic(member) && !ts.isConstructorDeclaration(member))
    .flatMap((member) => checkSuperUses(member, base, project));
}

/** Both classes have a member `size`, and in one of them it is a field. */
function checkFieldClashes({ targetClass, base }: AdapterClass, project: Project): Obstacle[] {
  return [...instanceMembersOf(targetClass)].flatMap(([name, [own]]) => {
    if (name === undefined || !own || !hasMember(base, name, project)) return [];
    const inherited = findMember(base, name, project);
    if (isFunction(own) && !inherited.every(isFunction))
      return obstacle(
        "overridden",
        own,
        `The object's own field hides \`${name}\`, which in an adapter would start to run.`,
      );
    return isFunction(own) && (inherited.length > 0 || hasMethod(base, name, project))
      ? []
      : obstacle(
          "has-state",
          own,
          `\`${name}\` is a field of the object, and the adapter would have a second one.`,
        );
  });
}

/** `this.secret`, where the base declares it `protected`. */
function checkProtectedUses({ targetClass, base }: AdapterClass, project: Project): Obstacle[] {
  if (isJavaScript(targetClass)) return [];
  return instanceReceiversOf(targetClass).flatMap((receiver) => {
    const access = accessOn(receiver);
    const name = access && accessedName(access);
    if (!access || name === undefined) return [];
    const isOwn = !isSuper(receiver) && instanceMembersOf(targetClass).has(name);
    return !isOwn && isProtectedIn(base, name, project)
      ? obstacle(
          "unmovable-member",
          access,
          `${quoted(access)} is protected, so only a subclass may use it.`,
        )
      : [];
  });
}

/** `grow() { return ok ? this : other }`: its forwarder cannot know when to return the adapter. */
function checkFluentMethods({ base, forwarded }: AdapterClass, project: Project): Obstacle[] {
  return [...forwarded].flatMap(([name, how]) => {
    if (how !== "method" || !isFluent(base, name, project)) return [];
    const method = findMember(base, name, project).findLast(ts.isMethodDeclaration);
    const message = `\`${name}\` sometimes returns the object itself, where the adapter would be expected.`;
    return method && !alwaysReturnsThis(method)
      ? obstacle("identity-observed", method, message)
      : [];
  });
}

/** `class Box extends Cube { count = 0 }`: a swap never ran the initialiser, and `new` does. */
function assumeInitialisersRun({ targetClass }: AdapterClass): Assumption | undefined {
  const fields = instanceFieldsOf(targetClass);
  const list = fields.map((one) => quoted(one.name)).join(", ");
  const message = `Assumes that each \`${nameOfClass(targetClass)}\` may start with its own ${list}, which nothing initialises now.`;
  return fields[0] && assumption("initialisers-run", fields[0], message);
}
