// The members that become helpers, with all that those use in turn.
import ts from "typescript";
import {
  addedMember,
  baseOf,
  builtInBaseOf,
  type ClassClaim,
  type ClassNode,
  lineageOf,
  type Member,
  sharedBaseOf,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  declaredName,
  isSuper,
  receiversIn,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { unique } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";

export type Movable = ts.MethodDeclaration | ts.AccessorDeclaration;

/** One member of a class, which becomes a static method, or two for a getter and a setter. */
export interface Helper {
  readonly kind: "helper";
  readonly owner: ClassNode;
  readonly name: string;
  readonly declarations: readonly Member[];
  /** Those of `declarations` that are no field. */
  readonly movable: readonly Movable[];
  /** The common base, or for a member that the object really has, the class that declares it. */
  readonly receiverClass: ClassNode | undefined;
  /** The `Map<string, number>` that it takes, where its class extends a built-in. */
  readonly builtInBase: ts.ExpressionWithTypeArguments | undefined;
  /** Each `this.name` and `super.name` in it, with what the target class adds under that name. */
  readonly innerUses: readonly {
    readonly access: Access;
    readonly added: readonly Member[] | undefined;
  }[];
  /** The claims under which it runs. None for a member that only moves with the rest of its class. */
  readonly claims: Set<ClassClaim>;
}

export class HelperSet {
  /** The class that every object of the group has, and that the helpers take. */
  readonly commonBase: ClassNode | undefined;
  readonly hasSwap: boolean;
  /** Every site takes a single method, and none gives the object a class. */
  readonly isOnlyBorrowed: boolean;
  readonly #project: Project;
  readonly #helpers = new Map<readonly Member[], Helper>();

  constructor(claims: readonly ClassClaim[], project: Project) {
    this.#project = project;
    this.commonBase = commonBaseOf(claims, project);
    this.hasSwap = claims.some(({ site }) => site.kind === "swap");
    this.isOnlyBorrowed = claims.every(({ method }) => method);
  }

  /** Also yields the helpers that are added meanwhile. */
  [Symbol.iterator](): Iterator<Helper> {
    return this.#helpers.values();
  }

  has(declarations: readonly Member[]): boolean {
    return this.#helpers.has(declarations);
  }

  /** With a claim, also adds the members that this one uses. */
  add(declarations: readonly Member[], claim?: ClassClaim): Helper {
    const helper = this.#helpers.get(declarations) ?? this.#describe(declarations);
    this.#helpers.set(declarations, helper);
    if (claim && !isRepeat(helper, claim)) {
      helper.claims.add(claim);
      for (const { added } of helper.innerUses) if (added) this.add(added, claim);
    }
    return helper;
  }

  #describe(declarations: readonly Member[]): Helper {
    const project = this.#project;
    const { commonBase } = this;
    const owner = ts.findAncestor(declarations[0], ts.isClassLike);
    if (!owner) throw new Error("A member has no class.");
    const movable = declarations.filter(isMovable);
    const receiverClass =
      commonBase && lineageOf(commonBase, project).includes(owner) ? owner : commonBase;
    // A method that is borrowed by an unrelated object goes on calling that object's methods.
    const isUnrelated = !commonBase && this.isOnlyBorrowed;

    const innerUses = movable.flatMap(receiversIn).flatMap((receiver) => {
      const access = accessOn(receiver);
      const name = access && accessedName(access);
      if (!access || name === undefined) return [];
      const from = isSuper(receiver) ? baseOf(owner, project) : owner;
      const mode = { commonBase: receiverClass, withOverrides: this.hasSwap || isSuper(receiver) };
      return {
        access,
        added: from && !isUnrelated ? addedMember(name, from, mode, project) : undefined,
      };
    });
    return {
      kind: "helper",
      owner,
      name: declaredName(declarations[0]?.name) ?? "",
      declarations,
      movable,
      receiverClass,
      builtInBase: commonBase || isUnrelated ? undefined : builtInBaseOf(owner, project),
      innerUses,
      claims: new Set(),
    };
  }
}

export function isMovable(member: Member): member is Movable {
  return ts.isMethodDeclaration(member) || ts.isAccessor(member);
}

function commonBaseOf(claims: readonly ClassClaim[], project: Project): ClassNode | undefined {
  const bases = unique(
    claims.filter((one) => one.targetClasses.length > 0).map((one) => one.commonBase),
  );
  return bases.every((one) => one !== undefined) ? sharedBaseOf(bases, project) : undefined;
}

/** Claims that are alike need to be looked at only once. */
function isRepeat({ claims }: Helper, claim: ClassClaim): boolean {
  const isAlike = (other: ClassClaim) =>
    other.site.kind === claim.site.kind &&
    other.isExact === claim.isExact &&
    other.actual.length === claim.actual.length &&
    other.actual.every((one) => claim.actual.includes(one));
  return claims.has(claim) || (claim.site.kind !== "borrow" && [...claims].some(isAlike));
}
