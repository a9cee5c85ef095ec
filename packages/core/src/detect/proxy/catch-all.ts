import { isReassigned, variableOf } from "../../ast/estree/scopes.ts";
import { AST, textOf } from "../../ast/estree/tree.ts";
import { MIGRATE, quote } from "../../model/wording.ts";
import type { Finding } from "../finding.ts";
import type { Thing } from "./estimate/values.ts";
import { subjectOf } from "./naming.ts";
import { isCallable, type Opening, openingsOf } from "./openings.ts";
import { proxyCheck, type Reading } from "./reading.ts";

const messages = {
  forward: `{{proxy}} forwards any name to {{owner}}, so nothing lists its members, and a typo or a removed member passes unnoticed. Write an adapter that names what it forwards: ${MIGRATE}.`,
  lazy: `{{proxy}} passes for {{owner}} but is another object, so \`instanceof\` and identity fail, and any read, even by \`await\`, creates the real one. Export a function that returns it: ${MIGRATE}.`,
  lookup: `{{proxy}} answers any name with {{lookup}}, so nothing lists its members, and a typo cannot be told from a missing entry. List the members, or take the name as an argument: ${MIGRATE}.`,
  callable: `{{proxy}} makes a function for names that nothing declares, so a misspelt method exists, and fails late or never. List the methods, or take the name as an argument: ${MIGRATE}.`,
  computed: `{{proxy}} makes a value for names that nothing declares, so a typo gives a wrong value instead of an error. List the members, or take the name as an argument: ${MIGRATE}.`,
  default: `{{proxy}} answers every missing name with {{value}}, so a typo looks like real data. Use a plain object, and give the default where it is read: ${MIGRATE}.`,
};

type Words = Pick<Finding<keyof typeof messages>, "messageId" | "data">;

/** A trap with several openings is described by the one that says most. */
const RANK: readonly Opening["kind"][] = ["forward", "callable", "lookup", "computed", "default"];

export const catchAllProxy = proxyCheck(
  { rule: "no-catch-all-proxy", messages },
  (handler, proxy) => {
    const [opening] = openingsOf(handler, proxy).toSorted(
      (a, b) => RANK.indexOf(a.kind) - RANK.indexOf(b.kind),
    );
    if (!opening) return [];
    const { messageId, data } = describe(opening, proxy);
    return [{ range: proxy.anchor, messageId, data: { ...data, proxy: subjectOf(proxy) } }];
  },
);

function describe(opening: Opening, proxy: Reading): Words {
  const { source } = proxy.origins;
  switch (opening.kind) {
    case "forward": {
      const { owner } = opening.member;
      const data = { owner: quote(textOf(owner.node, source)) };
      return { messageId: isLazy(owner, proxy) ? "lazy" : "forward", data };
    }
    case "lookup":
      return { messageId: "lookup", data: { lookup: quote(textOf(opening.member.node, source)) } };
    case "default": {
      const { value } = opening;
      if (isCallable(value, proxy)) return { messageId: "callable", data: {} };
      if ("node" in value) {
        return { messageId: "default", data: { value: quote(textOf(value.node, source)) } };
      }
      const given = value.kind === "constant" ? value.value : undefined;
      const text = typeof given === "string" ? JSON.stringify(given) : String(given);
      return { messageId: "default", data: { value: quote(text) } };
    }
    default:
      return { messageId: opening.kind, data: {} };
  }
}

/** `instance ??= create()`, in the trap or in a function that it calls. */
function isLazy({ trail }: Thing, { origins }: Reading): boolean {
  return trail.some((node) => {
    const variable = variableOf(node, origins.source);
    const declaration = variable?.defs[0]?.node;
    if (!variable || declaration?.type !== AST.VariableDeclarator) return false;
    const startsEmpty = !declaration.init || declaration.init.type === AST.Literal;
    const isFilled = declaration.init ? isReassigned(variable) : true;
    const isBuilt = trail.some(
      ({ type }) => type === AST.NewExpression || type === AST.CallExpression,
    );
    return (
      startsEmpty && isFilled && isBuilt && declaration.parent.parent.type !== AST.ForOfStatement
    );
  });
}
