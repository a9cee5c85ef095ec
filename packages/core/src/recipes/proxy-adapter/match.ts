import ts from "typescript";
import {
  askTrap,
  builtInName,
  fallbackOf,
  type Proxied,
  type TrapPath,
} from "../../analysis/index.ts";
import { callOf, unwrap, wrapped } from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { type MemberList, memberListOf } from "../proxy-members/match.ts";

export function matchWrappingProxy(proxied: Proxied): MemberList | undefined {
  return !fallbackOf(proxied) && wrapsAnObject(proxied)
    ? memberListOf(proxied, "class")
    : undefined;
}

/** Some names are forwarded, or run a method of the same name. Otherwise the trap makes its members up. */
function wrapsAnObject(proxied: Proxied): boolean {
  const isWrapped = proxied.target.kind === "object";
  const forwards = ({ end, run }: TrapPath) => {
    if (end.kind === "member") return end.owner.kind === "object" || isWrapped;
    if (end.kind !== "function") return false;
    const isKey = (node: ts.Expression | undefined) => {
      const bare = node && unwrap(node);
      return !!bare && ts.isIdentifier(bare) && run.isKey(run.variableAt(bare));
    };
    const isMethod = (node: ts.Node): node is ts.Node => {
      if (ts.isIdentifier(node)) return run.variableAt(node)?.kind === "member";
      if (ts.isCallExpression(node))
        return (
          builtInName(node.expression, run.project) === "Reflect.get" && isKey(node.arguments[1])
        );
      if (!ts.isElementAccessExpression(node) || !isKey(node.argumentExpression)) return false;
      return !!callOf(node) || /\b(?:apply|call)\b/.test(wrapped(node).parent.getText());
    };
    return descendants(end.node, isMethod).length > 0;
  };
  const { paths } = askTrap(proxied, "get", undefined, { isOnTarget: false });
  const invents = ({ end }: TrapPath) =>
    end.kind === "other" || (end.kind === "function" && !isWrapped);
  return (
    paths.some(forwards) &&
    !paths.some((path) => invents(path) && !forwards(path) && proxied.target.kind === "blank")
  );
}
