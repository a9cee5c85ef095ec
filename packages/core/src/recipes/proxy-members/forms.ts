// Chooses how each member is written out, and checks that its uses do the same with that.
import ts from "typescript";
import {
  askTrap,
  findMember,
  type Forward,
  type ForwardSource,
  forwardsTo,
  instanceMembersOf,
  isCallableType,
  isInheritedByAll,
  isMethodCall,
  isOwn,
  memberType,
  type MemberUse,
  OWN,
  ownerHasMember,
  type Proxied,
  reportsSuccess,
  startsWithMember,
  subclassesOf,
  type TrapPath,
  type TrapResult,
} from "../../analysis/index.ts";
import { descendants, quoted } from "../../ast/ts/tree.ts";
import { obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";
import { obstacleAt, splitBy } from "../proxy/obstacles.ts";
import { typeOfProxy } from "./declared-members.ts";
import { checkInvented, forwardingOf } from "./receivers.ts";

export type MemberForm = {
  readonly name: string;
  readonly uses: readonly MemberUse[];
  /** Every use calls it there and then. */
  readonly isOnlyCalled: boolean;
  readonly paths: readonly TrapPath[];
  /** A setter that forwards, one that runs these paths of the `set` trap, or none. */
  readonly setter: "forward" | readonly TrapPath[] | undefined;
} &
  /** The target has it, and so will the object that takes the Proxy's place. */
  (
    | { readonly kind: "own"; readonly answer: Forward }
    /** `bound` is a getter that binds a method, and `optional` one that allows for there being none. */
    | {
        readonly kind: "forward";
        readonly source: ForwardSource;
        readonly how: "method" | "data" | "bound" | "optional";
      }
    /** The trap's code has to run. */
    | { readonly kind: "code" }
  );

/** `undefined` for a name that reads as `undefined`. `keepsTarget` says where own members end up. */
export function formOf(
  proxied: Proxied,
  name: string,
  uses: readonly MemberUse[],
  keepsTarget: boolean,
  draft: Draft,
): MemberForm | undefined {
  const isPlainCall = (use: MemberUse) => use.kind === "call" && !use.call.questionDotToken;
  const type = memberType(typeOfProxy(proxied), name, proxied.project);
  const isImplicit = name.startsWith("@@") || /^(?:then|toJSON|toString|valueOf)$/.test(name);
  const isOnlyCalled =
    uses.length > 0
      ? uses.every(isPlainCall)
      : isImplicit || (!!type && isCallableType(type) === true);
  const isCalled = isOnlyCalled || uses.some(isPlainCall);
  const write = uses.find((use) => use.kind === "write");
  const setting = write && askTrap(proxied, "set", name);
  let answer = askTrap(proxied, "get", name, { isCalled });
  const isInSubclass = isOnlyInSubclass(proxied, name);
  if (
    keepsTarget &&
    (isInSubclass || (setting && isOwn(setting))) &&
    isLateField(proxied, name, answer)
  )
    answer = { ...OWN, paths: [] };
  else if (isInSubclass) answer = askTrap(proxied, "get", name, { isCalled, isOnTarget: false });

  const base = { name, uses, isOnlyCalled, paths: answer.paths };
  const isUntouched = isOwn(answer) && (keepsTarget || proxied.target.kind === "blank");
  if (answer.kind === "absent" || isUntouched) {
    const deletes = uses.some(
      (use) => use.kind === "write" && ts.isDeleteExpression(use.write.node),
    );
    const isTrapped =
      !setting || !isOwn(setting) || (deletes && proxied.site.traps.has("deleteProperty"));
    if (write && (isTrapped || !isUntouched)) draft.note(splitBy(write, proxied));
    // The inherited `toString` asks the Proxy for its tag.
    const isTagged =
      name === "toString" && askTrap(proxied, "get", "@@toStringTag").kind === "code";
    if (
      isTagged &&
      uses[0] &&
      proxied.target.kind === "self" &&
      !findMember(proxied.target.owner, name, proxied.project)[0]
    )
      draft.note(obstacleAt(uses[0], proxied));
    const [asker] = /^(?:hasOwnProperty|propertyIsEnumerable)$/.test(name) ? uses : [];
    if (asker && proxied.target.kind !== "self")
      draft.note(
        obstacle(
          "keys-observed",
          asker.node,
          `${quoted(asker.node)} would find the listed members.`,
        ),
      );
    if (
      answer.kind === "absent" &&
      (isInheritedByAll(name) || ownerHasMember(proxied, { kind: "target" }, name) !== false)
    )
      draft.note(
        obstacle(
          "opaque-trap",
          uses[0]?.node ?? proxied.get,
          `The trap hides \`${name}\`, which the object itself has.`,
        ),
      );
    return answer.kind === "forward"
      ? { ...base, kind: "own", answer, setter: undefined }
      : undefined;
  }

  const setter = setting && setterOf(proxied, answer, setting, uses, draft);
  if (answer.kind === "code") {
    const call = uses.find(isMethodCall);
    for (const path of call ? answer.paths : [])
      checkInvented(proxied, name, path, call?.node ?? proxied.get, draft);
    return { ...base, kind: "code", setter };
  }
  const how = forwardingOf(proxied, answer, base, draft);
  return { ...base, kind: "forward", source: answer.source, how, setter };
}

/** A subclass's method came before the trap's answer, and will override a listed one just so. */
function isOnlyInSubclass(proxied: Proxied, name: string): boolean {
  const { target, project } = proxied;
  if (target.kind !== "self" || startsWithMember(target.owner, name, project) !== false)
    return false;
  const members = subclassesOf(target.owner, project).flatMap(
    (one) => instanceMembersOf(one).get(name) ?? [],
  );
  return (
    members.length > 0 &&
    (members.every(ts.isFunctionLike) || isLateField(proxied, name, { kind: "code", paths: [] })) &&
    isOwn(askTrap(proxied, "get", name, { isOnTarget: true }))
  );
}

/** A member that not every instance has at all times, and that reads as `undefined` otherwise. */
function isLateField(proxied: Proxied, name: string, answer: TrapResult): boolean {
  if (isOwn(answer) || !isOwn(askTrap(proxied, "get", name, { isOnTarget: true }))) return false;
  const before = askTrap(proxied, "get", name, { isOnTarget: false });
  return (
    before.kind === "absent" ||
    (before.kind === "forward" &&
      before.source.steps.length === 0 &&
      ownerHasMember(proxied, before.source.owner, name) === false)
  );
}

function setterOf(
  proxied: Proxied,
  answer: TrapResult,
  setting: TrapResult,
  uses: readonly MemberUse[],
  draft: Draft,
): MemberForm["setter"] {
  const writes = uses.filter((use) => use.kind === "write");
  const [first] = writes;
  const deletion = writes.find(({ write }) => ts.isDeleteExpression(write.node));
  if (deletion)
    draft.note(
      obstacle(
        "keys-observed",
        deletion.node,
        `${quoted(deletion.write.node)} has no accessor to stand for it.`,
      ),
    );
  if (answer.kind === "forward" && forwardsTo(setting, answer.source)) return "forward";
  const { paths } = setting;
  const isComplete =
    paths.length > 0 && paths.every((path) => path.end.kind === "throw" || reportsSuccess(path));
  // What is stored on the target changes what `key in target` says, and so where reads go.
  const redirects =
    answer.kind === "forward" &&
    answer.source.owner.kind === "object" &&
    paths.some(({ run }) =>
      run.steps.some((step) =>
        step.kind === "effect"
          ? mentionsTarget(step.node, run)
          : step.kind === "store" && step.owner.kind === "target",
      ),
    );
  if (first && (!isComplete || redirects)) draft.note(splitBy(first, proxied));
  return paths;
}

function mentionsTarget(node: ts.Node, run: TrapPath["run"]): boolean {
  return descendants(node, ts.isIdentifier).some((name) => run.variableAt(name)?.kind === "target");
}
