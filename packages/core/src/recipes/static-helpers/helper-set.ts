// The members that a plan needs as helpers, with all that those need in turn.
import ts from "typescript";
import {
  addedMember,
  baseOf,
  builtInBaseOf,
  changesObject,
  type ClassClaim,
  type ClassNode,
  escapesOfClass,
  findMember,
  hasMember,
  instanceMembersOf,
  isOwnCode,
  isPrivate,
  lineageOf,
  lookUp,
  type Member,
  nameOfClass,
  possibleUsesOf,
  subclassesOf,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  declaredName,
  isSuper,
  receiversIn,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { contains, quoted } from "../../ast/ts/tree.ts";
import { replace } from "../../edits/change.ts";
import { printType } from "../../edits/types.ts";
import type { Code } from "../../model/change.ts";
import { obstacle } from "../../model/reasons.ts";
import { escapeObstacle } from "../../safety/escapes.ts";
import type { Draft } from "../draft.ts";
import { noteMissingMember } from "../target-class/failures.ts";
import { namesakeOf, overrideOf, replacementOf } from "../target-class/overrides.ts";
import { callHelper, type HelperCallees } from "./calls.ts";
import { helperNameOf, isMovable, whyUnmovable } from "./movable.ts";
import { addReceiver, receiverNameFor, receiverTypeOf } from "./receiver.ts";
import { addDelegate, makeStatic, type Movable, typeSetterValue } from "./statics.ts";

interface Need {
  readonly owner: ClassNode;
  readonly members: readonly Movable[];
  /** The claims under which it runs. None for a member that only moves with the rest of its class. */
  readonly claims: Set<ClassClaim>;
}

export class HelperSet {
  readonly #draft: Draft;
  readonly #floor: ClassNode | undefined;
  readonly #hasSwap: boolean;
  readonly isOnlyBorrowed: boolean;
  readonly #claims: readonly ClassClaim[];
  readonly #needs = new Map<readonly Member[], Need>();

  constructor(claims: readonly ClassClaim[], commonBase: ClassNode | undefined, draft: Draft) {
    this.#draft = draft;
    this.#floor = commonBase;
    this.isOnlyBorrowed = claims.every(({ method }) => method);
    this.#hasSwap = claims.some(({ site }) => site.kind === "swap");
    this.#claims = claims;
  }

  has(members: readonly Member[]): boolean {
    return this.#needs.has(members);
  }

  /** Asks for the helpers of a member, and answers how code at `at` calls them. */
  need(members: readonly Member[], claim: ClassClaim | undefined, at: ts.Node): HelperCallees {
    const draft = this.#draft;
    const { project } = draft;
    const owner = ts.findAncestor(members[0], ts.isClassLike);
    if (!owner) throw new Error("A member has no class.");
    let need = this.#needs.get(members);
    if (!need) {
      this.#needs.set(
        members,
        (need = { owner, members: members.filter(isMovable), claims: new Set() }),
      );
      const mock = escapesOfClass(owner, project).find(({ to }) => to === "mock");
      draft.note(whyUnmovable(members, owner, this.#floorFor(owner), project));
      draft.note(this.#replacementOf(owner, members, this.#claims));
      draft.note(mock && escapeObstacle(`\`${nameOfClass(owner)}\``, mock));
    }
    if (claim && !draft.isRefused && !isRepeat(need, claim)) {
      // A cast does not say which of the group's patches the object has got by then.
      if (claim.site.kind === "cast") {
        const same = this.#claims.filter(({ method }) => members.some((one) => one === method));
        draft.note(this.#replacementOf(owner, members, same));
      }
      need.claims.add(claim);
      for (const [access, inner] of this.#innerUses(need))
        if (inner) this.#needInner(access, inner, need, claim);
    }
    const holder = contains(owner, at) ? this.#ownName(owner, at) : draft.refer(owner, at);
    const callee = (test: (member: ts.Node) => boolean) => {
      const member = need.members.find(test);
      return member && `${holder}.${helperNameOf(member, owner, project)}`;
    };
    const typeArguments = () => this.#typeArgumentsAt(at, owner);
    return {
      method: callee(ts.isMethodDeclaration),
      getter: callee(ts.isGetAccessor),
      setter: callee(ts.isSetAccessor),
      typeArguments,
    };
  }

  #replacementOf(owner: ClassNode, [member]: readonly Member[], apartFrom: readonly ClassClaim[]) {
    const patches = new Set(apartFrom.map(({ site }) => site.node));
    return replacementOf(owner, declaredName(member?.name) ?? "", patches, this.#draft.project);
  }

  #ownName(owner: ClassNode, at: ts.Node): string {
    const name = nameOfClass(owner);
    const found = lookUp(name, at, this.#draft.project);
    return found === owner || found === owner.parent ? name : this.#draft.refer(owner, at);
  }

  #typeArgumentsAt(at: ts.Node, owner: ClassNode): Code[] {
    const names = owner.typeParameters?.map(({ name }) => name.text) ?? [];
    if (names.length === 0 || contains(owner, at)) return names;
    const { checker } = this.#draft.project;
    const receiver = ts.isPropertyAccessExpression(at) ? at.expression : at;
    const text = printType(
      checker.getNonNullableType(checker.getTypeAtLocation(receiver)),
      at,
      this.#draft,
    );
    return /<(.*)>$/.exec(text ?? "")?.slice(1) ?? [];
  }

  /** Each `this.name` and `super.name` in the members, with what the role adds under that name. */
  #innerUses({ owner, members }: Need): [Access, readonly Member[] | undefined][] {
    const { project } = this.#draft;
    return members
      .flatMap(receiversIn)
      .flatMap((receiver): [Access, readonly Member[] | undefined][] => {
        const access = accessOn(receiver);
        const name = access && accessedName(access);
        const from = isSuper(receiver) ? baseOf(owner, project) : owner;
        if (!access || name === undefined) return [];
        const mode = {
          commonBase: this.#floorFor(owner),
          withOverrides: this.#hasSwap || isSuper(receiver),
        };
        // A method that is borrowed by an unrelated object goes on calling that object's methods.
        const added =
          from && (this.#floor ?? !this.isOnlyBorrowed)
            ? addedMember(name, from, mode, project)
            : undefined;
        return [[access, added]];
      });
  }

  #needInner(access: Access, members: readonly Member[], { owner }: Need, claim: ClassClaim): void {
    const draft = this.#draft;
    const { project } = draft;
    const name = accessedName(access) ?? "";
    this.need(members, claim, access);
    if (isSuper(access.expression)) return;
    draft.note(overrideOf(owner, name, project));
    if (claim.site.kind === "swap") return;
    if (this.#floor && hasMember(this.#floor, name, project))
      draft.note(
        obstacle(
          "overridden",
          access,
          `${quoted(access)} reaches an override on a swapped object, but not on ${quoted(claim.object)}.`,
        ),
      );
    draft.note(namesakeOf(name, owner, claim, project));
    // Through a cast, the outer call threw before this could run.
    if (claim.site.kind !== "cast")
      noteMissingMember(
        access,
        claim.isExact,
        draft,
        changesObject(claim) ? [] : [claim.site.node],
      );
  }

  /** Edits the classes. Those in `retired` have no instances, so their members only move. */
  write(retired: ReadonlySet<ClassNode>): void {
    const draft = this.#draft;
    for (const need of this.#needs.values()) {
      if (draft.isRefused) return;
      const { owner, members } = need;
      const isRetired = retired.has(owner);
      const builtIn =
        (this.#floor ?? this.isOnlyBorrowed) ? undefined : builtInBaseOf(owner, draft.project);
      const className =
        builtIn?.expression.getText() ?? nameOfClass(this.#floorFor(owner) ?? owner);
      const type =
        builtIn?.getText() ??
        receiverTypeOf(members, owner, this.#floorFor(owner), this.#hasSwap, draft);
      const last = members.findLast(ts.isMethodDeclaration);
      const nameIn = (node: ts.Node) => {
        const member = last ?? members.find((one) => contains(one, node));
        return member ? receiverNameFor(member, className) : "";
      };
      for (const member of members) {
        const name = helperNameOf(member, owner, draft.project);
        draft.add(
          addReceiver(member, { name: nameIn(member), type }, draft.project),
          makeStatic(member, owner, name),
        );
        draft.add(typeSetterValue(member, draft));
        if (member.body && !isRetired && this.#isStillCalled(need))
          addDelegate(last ? members : [member], owner, name, draft);
      }
      for (const [access, inner] of this.#innerUses(need)) {
        const receiver = nameIn(access);
        if (inner) callHelper(access, receiver, this.need(inner, undefined, access), draft);
        else if (isSuper(access.expression)) this.#callBase(access, receiver, owner, retired);
      }
    }
  }

  /** `super.name()` becomes `object.name()`. Where that could find an override, a helper of the base's. */
  #callBase(
    access: Access,
    receiver: string,
    owner: ClassNode,
    retired: ReadonlySet<ClassNode>,
  ): void {
    const draft = this.#draft;
    const { project } = draft;
    const name = accessedName(access) ?? "";
    const base = baseOf(owner, project);
    const family = [owner, ...subclassesOf(this.#floor ?? owner, project)];
    if (
      this.#floor &&
      family.every((one) => retired.has(one) || !instanceMembersOf(one).has(name))
    ) {
      draft.add(replace(access.expression, receiver));
      return;
    }
    const members = base ? findMember(base, name, project) : [];
    if (this.#floor && members[0] && isOwnCode(members[0], project))
      callHelper(access, receiver, this.need(members, undefined, access), draft);
    else
      draft.note(
        obstacle(
          "overridden",
          access,
          `${quoted(access)} passes by an override of \`${name}\`, which a helper cannot do.`,
        ),
      );
  }

  /** The floor, or for a member that the object really has, the class that declares it. */
  #floorFor(owner: ClassNode): ClassNode | undefined {
    return this.#floor && lineageOf(this.#floor, this.#draft.project).includes(owner)
      ? owner
      : this.#floor;
  }

  #isStillCalled({ owner, members }: Need): boolean {
    const [first] = members;
    if (!first || !isPrivate(first)) return true;
    const moved = [...this.#needs.values()].flatMap((need) => need.members);
    const uses = possibleUsesOf(owner, declaredName(first.name) ?? "", this.#draft.project);
    return uses.some((use) => !moved.some((member) => contains(member, use)));
  }
}

/** Claims that are alike need to be looked at only once. */
function isRepeat({ claims }: Need, claim: ClassClaim): boolean {
  const isAlike = (other: ClassClaim) =>
    other.site.kind === claim.site.kind &&
    other.isExact === claim.isExact &&
    other.actual.length === claim.actual.length &&
    other.actual.every((one) => claim.actual.includes(one));
  return claims.has(claim) || (claim.site.kind !== "borrow" && [...claims].some(isAlike));
}
