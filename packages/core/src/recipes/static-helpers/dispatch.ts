// A call of a helper is bound statically. Checks that each use runs that same code today.
import ts from "typescript";
import {
  changesObject,
  type ClassClaim,
  type ClassNode,
  constructionOfAny,
  hasMember,
  isTrue,
  lineageOf,
  namedBinding,
  nameOfClass,
  type ReachingSwap,
  wrapperOfClass,
} from "../../analysis/index.ts";
import { accessedName, enclosingFunction, isSuper, unwrap } from "../../ast/ts/bound-syntax.ts";
import { contains, quoted } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle, type Reason, reasonsOf } from "../../model/reasons.ts";
import type { AddedMemberUse } from "../target-class/member-uses.ts";
import { checkMissingMember } from "../target-class/missing-members.ts";
import { checkNamesakes, checkNotWrapped, checkOverrides } from "../target-class/overrides.ts";
import type { Helper, HelperSet } from "./helper-set.ts";
import { codeReachedBy } from "./match.ts";

export function checkDispatch(use: AddedMemberUse, helpers: HelperSet, project: Project): Reason[] {
  const { node, reaching } = use;
  const [code, ...others] = codeReachedBy(use, helpers, project);
  if (others.length > 0)
    return [
      obstacle(
        "mixed-values",
        node,
        `${quoted(node)} reaches different code for different objects.`,
      ),
    ];
  if (!code) return [];
  const isUnsure = reaching.some(({ how, claim }) => how === "unsure" && changesObject(claim));
  return reasonsOf(
    checkSameClosure(use, "kind" in code ? code : code[0], project),
    "kind" in code ? undefined : reaching.flatMap((swap) => checkReachingSwap(use, swap, project)),
    isUnsure ? checkMissingMember(node, false) : undefined,
  );
}

/** A cast or a borrowing leaves the object's class as it is, so it may have another member, or none. */
function checkReachingSwap(
  { node, name }: AddedMemberUse,
  { claim, how }: ReachingSwap,
  project: Project,
): Reason[] {
  const {
    site,
    targetClasses: [targetClass],
  } = claim;
  if (!targetClass) return [];
  const isFalse = site.kind === "cast" && site.proof === "false";
  const mayBeSubclass = how === "inside" || (site.kind === "cast" && !isFalse);
  const overrides = mayBeSubclass ? checkOverrides(targetClass, name, project) : [];
  if (changesObject(claim))
    return how === "inside"
      ? reasonsOf(overrides, checkNotWrapped(targetClass, name, project))
      : overrides;

  const others = reasonsOf(
    overrides,
    checkNoRealInstance(claim, targetClass, name, project) ??
      checkNamesakes(name, targetClass, claim, project),
  );
  if (isTrue(claim, project)) return others;
  if (site.kind === "borrow")
    return reasonsOf(others, checkMissingMember(node, claim.isExact, [site.node]));
  return how === "inside" ? others : reasonsOf(others, checkMissingMember(node, isFalse));
}

/** A real instance, or a double of one, may have a stub or a wrapper in the method's place. */
function checkNoRealInstance(
  claim: ClassClaim,
  targetClass: ClassNode,
  name: string,
  project: Project,
): Obstacle | undefined {
  const { site, object, isExact, actual } = claim;
  if (site.kind === "borrow") {
    const wrapper = wrapperOfClass(targetClass, project);
    return wrapper && checkNotWrapped(targetClass, name, project);
  }
  const isNone = isExact && !actual.some((one) => lineageOf(one, project).includes(targetClass));
  if (site.kind !== "cast" || site.proof === "false" || isNone) return undefined;
  const construction = constructionOfAny(targetClass, project);
  const message = `${quoted(object)} may be a real \`${nameOfClass(targetClass)}\`, and a helper would pass by a stub or a wrapper of its \`${name}\`.`;
  return construction && obstacle("class-in-use", construction, message);
}

/** Each call of a function makes its inner functions anew, and an object may keep an earlier one. */
function checkSameClosure(
  { node, reaching }: AddedMemberUse,
  code: ts.Node | undefined,
  project: Project,
): Obstacle | undefined {
  const maker = code && enclosingFunction(code);
  const holder = namedBinding(node.expression, project);
  const isSwappedHere = reaching.every(
    (swap) => swap.how === "after" && swap.node === unwrap(node.expression),
  );
  if (!maker || !holder || isSwappedHere) return undefined;
  const isPassedIn = !contains(maker, holder) || holder.parent === maker;
  const message = `${quoted(node.expression)} may have got its method in another call of this function.`;
  return isPassedIn && contains(maker, node) ? obstacle("mixed-values", node, message) : undefined;
}

/** The same for each `this.name` in a helper, under each claim that the helper runs for. */
export function checkInnerDispatch(
  { owner, innerUses, claims }: Helper,
  { commonBase }: HelperSet,
  project: Project,
): Reason[] {
  return innerUses.flatMap(({ access, added }) => {
    if (!added || isSuper(access.expression) || claims.size === 0) return [];
    const name = accessedName(access) ?? "";
    const isOverride = !!commonBase && hasMember(commonBase, name, project);
    const checkUnswapped = (claim: ClassClaim) => {
      const { site, object, isExact } = claim;
      const message = `${quoted(access)} reaches an override on a swapped object, but not on ${quoted(object)}.`;
      return reasonsOf(
        isOverride ? obstacle("overridden", access, message) : undefined,
        checkNamesakes(name, owner, claim, project),
        // Through a cast, the outer call threw before this could run.
        site.kind === "cast"
          ? undefined
          : checkMissingMember(access, isExact, changesObject(claim) ? [] : [site.node]),
      );
    };
    const unswapped = [...claims].filter(({ site }) => site.kind !== "swap");
    return reasonsOf(
      checkOverrides(owner, name, project),
      checkNotWrapped(owner, name, project),
      unswapped.flatMap(checkUnswapped),
    );
  });
}
