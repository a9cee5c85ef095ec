// Which role does an object have when a piece of code runs?
import ts from "typescript";
import { addTo } from "../../collections.ts";
import { bindingOf, isConstant, namedBinding, type Binding } from "../../flow/bindings.ts";
import { classNamedBy, findMember, type ClassNode } from "../../flow/classes.ts";
import { closesCycle } from "../../flow/load-order.ts";
import { alwaysFollows, statementAlwaysRunning } from "../../flow/order.ts";
import type { Origin } from "../../flow/origin.ts";
import { originFinder } from "../../flow/origins.ts";
import type { Project } from "../../project.ts";
import { isSuper, isThis } from "../../syntax/expressions.ts";
import { isFunction, isStatic, runnerOf, thisOwnerOf } from "../../syntax/functions.ts";
import { contains, descendants, statementsOf } from "../../syntax/tree.ts";
import { changesObject, hasMember, layersOf, type Claim } from "./claims.ts";
import { keepsRole, keepsRoleInside, loopAround } from "./succession.ts";

/** An expression at which the object is known to be in a role. */
export interface Sighting {
  readonly node: ts.Expression;
  readonly claim: Claim;
  /**
   * `result`: it is the site itself. `inside`: it is `this` in the role's own code. `after`: it is a
   * constant that was swapped. `later`: the place is known to run after the swap, but no name is.
   * `unsure`: it may lack the role here, and then lacks the member too.
   */
  readonly how: "result" | "inside" | "after" | "later" | "unsure";
}

export class Timeline {
  readonly #project: Project;
  readonly #sites = new Map<ts.Node, Claim>();
  readonly #byCode = new Map<ts.Node, Claim>();
  readonly #byConstant = new Map<Binding, Claim[]>();
  readonly #byOrigin = new Map<ts.Node, Claim[]>();
  readonly #originsOf: (value: ts.Node) => readonly Origin[];

  constructor(claims: readonly Claim[], project: Project) {
    this.#project = project;
    for (const claim of claims) {
      const { site, roles, floor, method } = claim;
      if (site.kind === "swap" || site.kind === "cast") this.#sites.set(site.node, claim);
      for (const layer of roles.flatMap((role) => layersOf(role, floor, project)))
        this.#byCode.set(layer, claim);
      if (method) this.#byCode.set(method, claim);
      if (!changesObject(claim)) continue;
      const binding = namedBinding(claim.object, project);
      if (binding && isConstant(binding, project)) addTo(this.#byConstant, binding, claim);
      for (const { node } of claim.origins) addTo(this.#byOrigin, node, claim);
    }
    this.#originsOf = originFinder(project, (node) => this.#sightingAt(node) !== undefined);
  }

  /** Whether `node` is a `this` or `super` in code that the role brings. */
  isInside(node: ts.Node): boolean {
    return (isThis(node) || isSuper(node)) && this.#sightingAt(node) !== undefined;
  }

  /**
   * Where the receiver's role comes from: nowhere if the swap is still to come, and `undefined` if
   * it may have a role at one time and none at another.
   */
  sightingsOf(receiver: ts.Expression): Sighting[] | undefined {
    const origins = this.#originsOf(receiver).filter(({ kind }) => kind !== "primitive");
    if (origins.length === 0) return undefined;
    if (origins.every((origin) => this.#precedesSwaps(receiver, origin))) return [];
    const sightings = origins.map((origin) =>
      origin.kind === "given"
        ? this.#sightingAt(origin.node)
        : this.#laterSighting(receiver, origin),
    );
    const isKept = (one: Sighting | undefined): one is Sighting =>
      !!one && this.#keepsRole(one, receiver);
    return sightings.every(isKept) ? sightings : undefined;
  }

  /** For a member that the receiver can only have from the role, whenever it gets that. */
  unsureSightingsOf(receiver: ts.Expression, name: string): Sighting[] | undefined {
    const project = this.#project;
    const claims = new Set<Claim>();
    const others: (ClassNode | undefined)[] = [];
    for (const { kind, node } of this.#originsOf(receiver)) {
      const seen = kind === "given" ? this.#sightingAt(node)?.claim : undefined;
      const makers = seen && changesObject(seen) ? seen.origins : [{ node }];
      const own = [
        ...(seen ? [seen] : []),
        ...makers.flatMap((one) => this.#byOrigin.get(one.node) ?? []),
      ];
      for (const claim of own) claims.add(claim);
      if (own.length === 0 && kind !== "primitive")
        others.push(
          kind === "made" && ts.isNewExpression(node)
            ? classNamedBy(node.expression, project)
            : undefined,
        );
    }
    const memberOf = ({ site, method, roles: [role, other] }: Claim) => {
      if (site.kind === "patch") return site.name === name ? method : undefined;
      return role && !other ? findMember(role, name, project)[0] : undefined;
    };
    const [first] = claims;
    const member = first && memberOf(first);
    const isAlike = (claim: Claim) =>
      memberOf(claim) === member &&
      claim.actual.length > 0 &&
      !claim.actual.some((one) => hasMember(one, name, project));
    // A real instance of the role runs the same code.
    const isInstance = (one: ClassNode | undefined) =>
      one && findMember(one, name, project)[0] === member;
    if (!member || ![...claims].every(isAlike) || !others.every(isInstance)) return undefined;
    return [...claims].map((claim) => ({ node: receiver, claim, how: "unsure" }));
  }

  #sightingAt(node: ts.Expression): Sighting | undefined {
    const own = this.#sites.get(node);
    if (own) return { node, claim: own, how: "result" };
    if (isThis(node) || isSuper(node)) {
      const owner = thisOwnerOf(node);
      const claim =
        owner && !isStatic(owner) && (this.#byCode.get(owner) ?? this.#byCode.get(owner.parent));
      return claim ? { node, claim, how: "inside" } : undefined;
    }
    const binding = ts.isIdentifier(node) ? bindingOf(node, this.#project) : undefined;
    const swaps = (binding && this.#byConstant.get(binding)) ?? [];
    const claim = swaps.findLast(({ site }) => alwaysFollows(node, site.node, this.#project));
    return claim && { node, claim, how: "after" };
  }

  /** The swaps of the objects that `origin` makes, if each such object goes straight on to them. */
  #swapsFollowing({ kind, node }: Origin): readonly Claim[] {
    const statement = kind === "made" ? statementAlwaysRunning(node) : undefined;
    const claims = this.#byOrigin.get(node) ?? [];
    const follows = ({ site, origins, object }: Claim) => {
      const binding = namedBinding(object, this.#project);
      const holds =
        !!statement &&
        !!binding &&
        contains(statement, binding) &&
        isConstant(binding, this.#project);
      return holds && origins.length === 1 && runnerOf(site.node) === runnerOf(node);
    };
    return claims.every(follows) ? claims : [];
  }

  #precedesSwaps(receiver: ts.Expression, origin: Origin): boolean {
    const swaps = this.#swapsFollowing(origin);
    const binding = namedBinding(receiver, this.#project);
    const precedes = ({ site, object }: Claim) =>
      binding === namedBinding(object, this.#project) &&
      runnerOf(receiver) === runnerOf(site.node) &&
      receiver.end <= site.node.pos &&
      !loopAround(receiver, site.node, origin.node);
    return swaps.length > 0 && swaps.every(precedes);
  }

  #laterSighting(receiver: ts.Expression, origin: Origin): Sighting | undefined {
    const [claim, other] = this.#swapsFollowing(origin);
    const [made, swap] = [origin.node, claim?.site.node].map(
      (one) => one && statementAlwaysRunning(one),
    );
    if (!claim || other || !made || made.parent !== swap?.parent) return undefined;
    const between =
      statementsOf(made.parent)?.filter(({ pos }) => pos > made.pos && pos < swap.pos) ?? [];
    if (between.some((one) => descendants(one, isJump, (node) => !isFunction(node)).length > 0))
      return undefined;
    const [home, file] = [swap.parent, receiver.getSourceFile()];
    // A module that this one does not load can reach the object only once this one has run.
    const isImporter =
      ts.isSourceFile(home) && home !== file && !closesCycle(file, home, this.#project);
    const isLater = isImporter || alwaysFollows(receiver, claim.site.node, this.#project);
    return isLater ? { node: receiver, claim, how: "later" } : undefined;
  }

  /** Whether no swap to another role can come between the sighting and the use. */
  #keepsRole({ claim, how }: Sighting, use: ts.Expression): boolean {
    if (!changesObject(claim)) return true;
    const others = claim.origins.flatMap(({ node }) => this.#byOrigin.get(node) ?? []);
    return (how === "inside" ? keepsRoleInside : keepsRole)(claim, others, use, this.#project);
  }
}

function isJump(node: ts.Node): node is ts.Statement {
  return (
    ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node) || ts.isThrowStatement(node)
  );
}
