// Keeps `this`, and the moment at which the object is found, for a member that is listed.
import ts from "typescript";
import {
  calleesOf,
  codeBehind,
  effectIn,
  Effects,
  type Forward,
  isFixedSource,
  isMethod,
  isMethodCall,
  isRepeatableSource,
  mayBeDetached,
  type MemberUse,
  OWN,
  ownerHasMember,
  type Proxied,
  type TrapPath,
} from "../../analysis/index.ts";
import { isAssignment, isFunction, receiversIn } from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { descendants, quoted } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { assumption, obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";
import { checkReceiver } from "../proxy/unbound.ts";
import type { MemberForm } from "./forms.ts";

export function forwardingOf(
  proxied: Proxied,
  answer: Forward,
  { name, uses, isOnlyCalled }: Pick<MemberForm, "name" | "uses" | "isOnlyCalled">,
  draft: Draft,
): "method" | "data" | "bound" | "optional" {
  const { project, label } = proxied;
  const { source, isBound } = answer;
  const calls = uses.filter(isMethodCall);
  const isCalled = isOnlyCalled || calls.length > 0;
  for (const one of checkReceiver(proxied, answer, name, uses)) draft.note(one);
  if (source.repeats && !isRepeatableSource(source, proxied))
    draft.note(
      assumption(
        "this-changes",
        proxied.get,
        `Assumes that ${label} reaches the same object each time that it asks.`,
      ),
    );

  // A method finds its object after the arguments are evaluated, where the trap found it before.
  const isSteady =
    source.steps.length === 0 &&
    isFixedSource(source, proxied) &&
    (source.owner.kind === "target" || !effectIn(source.owner.node, project));
  const mayInterfere = (use: MemberUse) =>
    use.kind === "call" && use.call.arguments.some((one) => runsOwnCode(one, project));
  if (isOnlyCalled && (isSteady || !uses.some(mayInterfere))) return "method";

  const isFunction =
    uses.some((use) => use.kind === "call" && !use.call.questionDotToken) ||
    isMethod(proxied, source.owner, name);
  const detached =
    isFunction === false ? undefined : uses.find((use) => mayBeDetached(use, project));
  const needsThis = !codeBehind(proxied, source, name, "call")?.every(
    (code) => receiversIn(code).length === 0,
  );
  if (!needsThis || (!isCalled && !(detached && isBound))) return "data";
  if (detached && !isBound)
    draft.note(
      obstacle(
        "detached-method",
        detached.node,
        `${quoted(detached.node)} is also used away from its object.`,
      ),
    );
  if (!isCalled && !isFunction && detached) {
    draft.note(
      assumption(
        "this-changes",
        detached.node,
        `Assumes that ${quoted(detached.node)} is no method, since nothing will bind it.`,
      ),
    );
    return "data";
  }
  const isSure =
    ownerHasMember(proxied, source.owner, name) === true ||
    uses.every((use) => use.kind === "call" && !use.call.questionDotToken);
  return isSure ? "bound" : "optional";
}

/** Whether the project's own code can run, or be waited for, while the expression is evaluated. */
function runsOwnCode(node: ts.Expression, project: Project): boolean {
  if (isFunction(node)) return false;
  const { code, openings } = new Effects([node], project);
  const assigns = descendants(node, isAssignment, (one) => !isFunction(one)).length > 0;
  return assigns || code.size > 1 || openings.has("unknown") || openings.has("suspension");
}

/** A function that the trap's code hands out will get an object with only the listed members as `this`. */
export function checkInvented(
  proxied: Proxied,
  name: string,
  { end }: TrapPath,
  at: ts.Node,
  draft: Draft,
): void {
  const { project } = proxied;
  let functions: readonly FunctionNode[] | undefined;
  if (end.kind === "member")
    functions = end.isBound
      ? []
      : codeBehind(proxied, { ...OWN.source, owner: end.owner }, name, "call");
  else if (end.kind === "function") functions = [end.node];
  else if ((end.kind === "object" || end.kind === "other") && ts.isExpression(end.node)) {
    const callees = calleesOf(end.node, project);
    functions = callees.unseen ? undefined : callees.functions;
  } else if (end.kind !== "lost" && end.kind !== "other") functions = [];

  const receiver = functions?.flatMap(receiversIn)[0];
  if (receiver)
    draft.note(
      obstacle("opaque-trap", receiver, `${quoted(at)} runs code that has the Proxy as \`this\`.`),
    );
  else if (!functions)
    draft.note(
      assumption(
        "this-changes",
        at,
        `Assumes that the functions which ${proxied.label} hands out do not use \`this\`.`,
      ),
    );
}
