// Whether the uses of one member do the same once it is written out.
import ts from "typescript";
import {
  askTrap,
  functionsHandedOut,
  isInheritedByAll,
  isMethodCall,
  isOwn,
  isOwnCode,
  isRepeatableSource,
  type MemberWrite,
  ownerHasMember,
  type Proxied,
  reportsSuccess,
  type TrapPath,
  typeOfOwner,
} from "../../analysis/index.ts";
import { receiversIn } from "../../ast/ts/bound-syntax.ts";
import { descendants, quoted } from "../../ast/ts/tree.ts";
import {
  assumption,
  obstacle,
  type Obstacle,
  type Reason,
  type Reasons,
  reasonsOf,
} from "../../model/reasons.ts";
import { OWN_KEY_TESTS } from "../../platform/proxies.ts";
import { assumeNoMethod, splitBy } from "../proxy/obstacles.ts";
import { checkReceiver } from "../proxy/unbound.ts";
import type { MemberForm } from "./forms.ts";

export function checkForm(form: MemberForm, proxied: Proxied): Reason[] {
  switch (form.kind) {
    case "absent":
      return reasonsOf(checkUnlisted(form, proxied), checkNotHidden(form, proxied));
    case "own":
      return checkUnlisted(form, proxied);
    case "forward":
      return reasonsOf(checkSetter(form, proxied), checkForwarder(form, proxied));
    case "code":
      return reasonsOf(checkSetter(form, proxied), checkMadeUpFunctions(form, proxied));
  }
}

function writesAmong({ uses }: MemberForm): MemberWrite[] {
  return uses.filter((use) => use.kind === "write");
}

function isDeletion({ write }: MemberWrite): boolean {
  return ts.isDeleteExpression(write.node);
}

/** No code is written for the member, so its uses must not need a trap. */
function checkUnlisted(form: MemberForm, proxied: Proxied): Reason[] {
  const { kind, name, uses } = form;
  const { site, target, label } = proxied;
  const isTrapped = (write: MemberWrite) =>
    kind === "absent" ||
    !isOwn(askTrap(proxied, "set", name)) ||
    (isDeletion(write) && site.traps.has("deleteProperty"));
  // The inherited `toString` asks the Proxy for its tag.
  const readsTag =
    name === "toString" &&
    askTrap(proxied, "get", "@@toStringTag").kind === "code" &&
    !declaresMember(proxied, name);
  const testsOwnKey = OWN_KEY_TESTS.has(name) && target.kind !== "self";
  return [
    ...writesAmong(form)
      .filter(isTrapped)
      .map((write) => splitBy(write, proxied)),
    ...(readsTag ? uses : []).map(({ node }) =>
      obstacle("opaque-trap", node, `${quoted(node)} gets its tag from the trap of ${label}.`),
    ),
    ...(testsOwnKey ? uses : []).map(({ node }) =>
      obstacle("keys-observed", node, `${quoted(node)} would find the listed members.`),
    ),
  ];
}

/** Whether the project's own code gives the target a member `name`. */
function declaresMember(proxied: Proxied, name: string): boolean {
  const member = typeOfOwner(proxied, { kind: "target" }).getProperty(name);
  return member?.declarations?.some((one) => isOwnCode(one, proxied.project)) ?? false;
}

function checkNotHidden({ name, uses }: MemberForm, proxied: Proxied): Obstacle | undefined {
  if (!isInheritedByAll(name) && ownerHasMember(proxied, { kind: "target" }, name) === false)
    return undefined;
  return obstacle(
    "opaque-trap",
    uses[0]?.node ?? proxied.get,
    `The trap hides \`${name}\`, which the object itself has.`,
  );
}

function checkSetter(form: MemberForm, proxied: Proxied): Obstacle[] {
  const writes = writesAmong(form);
  return [
    ...writes
      .filter(isDeletion)
      .map(({ node, write }) =>
        obstacle("keys-observed", node, `${quoted(write.node)} has no accessor to stand for it.`),
      ),
    ...(canRunSetTrap(form) ? [] : writes).map((write) => splitBy(write, proxied)),
  ];
}

/** Whether a setter can do what the `set` trap did, with reads going where they went. */
function canRunSetTrap(form: MemberForm): boolean {
  const { setter: paths } = form;
  if (typeof paths !== "object") return true;
  const isComplete =
    paths.length > 0 && paths.every((path) => path.end.kind === "throw" || reportsSuccess(path));
  // What is stored on the target changes what `key in target` says, and so where reads go.
  const redirects =
    form.kind === "forward" &&
    form.answer.source.owner.kind === "object" &&
    paths.some(({ run }) =>
      run.steps.some((step) =>
        step.kind === "effect"
          ? mentionsTarget(step.node, run)
          : step.kind === "store" && step.owner.kind === "target",
      ),
    );
  return isComplete && !redirects;
}

function mentionsTarget(node: ts.Node, run: TrapPath["run"]): boolean {
  return descendants(node, ts.isIdentifier).some((name) => run.variableAt(name)?.kind === "target");
}

function checkForwarder(
  { name, uses, answer, how, detached }: MemberForm & { kind: "forward" },
  proxied: Proxied,
): Reason[] {
  const { source, isBound } = answer;
  return reasonsOf(
    checkReceiver(proxied, answer, name, uses),
    // current()[key].bind(current())
    source.repeats && !isRepeatableSource(source, proxied)
      ? assumption(
          "this-changes",
          proxied.get,
          `Assumes that ${proxied.label} reaches the same object each time that it asks.`,
        )
      : undefined,
    // The getter will bind it for the calls, and the trap did not.
    (isBound ? [] : detached).map(({ node }) =>
      obstacle("detached-method", node, `${quoted(node)} is also used away from its object.`),
    ),
    (how === "data" ? detached : []).map(({ node }) => assumeNoMethod(node)),
  );
}

/** A function that the trap's code hands out will get an object with only the listed members as `this`. */
function checkMadeUpFunctions({ name, uses, paths }: MemberForm, proxied: Proxied): Reasons {
  const at = uses.find(isMethodCall)?.node;
  return (
    at &&
    paths.map((path) => {
      const functions = functionsHandedOut(proxied, name, path);
      if (!functions)
        return assumption(
          "this-changes",
          at,
          `Assumes that the functions which ${proxied.label} hands out do not use \`this\`.`,
        );
      const [receiver] = functions.flatMap(receiversIn);
      return (
        receiver &&
        obstacle("opaque-trap", receiver, `${quoted(at)} runs code that has the Proxy as \`this\`.`)
      );
    })
  );
}
