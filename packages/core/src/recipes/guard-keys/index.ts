// An open Proxy stays, and stops answering the keys that the language asks every object for.
import ts from "typescript";
import {
  answerOfGet,
  constantOf,
  flowOf,
  isMemberUse,
  pathsOf,
  referencesTo,
} from "../../analysis/index.ts";
import { isDirective, parametersOf, unwrap, wrapped } from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import { insertAt, insertBefore, replace } from "../../edits/change.ts";
import { asArgument, block, code, joined } from "../../edits/code.ts";
import { freshName } from "../../edits/naming.ts";
import { startsLine } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { assumption, obstacle } from "../../model/reasons.ts";
import type { ProxySite } from "../../model/site.ts";
import { Draft, fromDraft } from "../draft.ts";

const NAMES = ["then", "toJSON"];

export const guardKeys = fromDraft((sites, project) => {
  const open = sites.filter((site) => site.kind === "proxy");
  if (
    open.length < sites.length ||
    !open.every(({ rules }) => rules.includes("no-unguarded-get-trap"))
  )
    return undefined;
  const draft = new Draft(project);
  for (const site of open) guard(site, draft);
  return draft.finish();
});

function guard(site: ProxySite, draft: Draft): void {
  const { project } = draft;
  const trap = site.traps.get("get");
  const isPlain = ({ name, dotDotDotToken }: ts.ParameterDeclaration) =>
    ts.isIdentifier(name) && !dotDotDotToken;
  const keyParameter = trap && parametersOf(trap)[1];
  if (
    !trap?.body ||
    (keyParameter && !isPlain(keyParameter)) ||
    trap.parameters.some((one) => one.dotDotDotToken)
  ) {
    draft.note(
      obstacle(
        "opaque-trap",
        site.handler,
        "The `get` trap has no one parameter that names its key.",
      ),
    );
    return;
  }
  const names = NAMES.filter(
    (name) => site.invented.includes(name) || invents(trap, name, project),
  );
  const hasSymbols = names.length === 0 || invents(trap, "@@unknown", project);
  const isGuarded = (name: string) =>
    names.includes(name) || (hasSymbols && name.startsWith("@@") && invents(trap, name, project));
  for (const use of flowOf([{ node: site.node }], project).uses.filter(isMemberUse)) {
    if (use.name !== undefined && use.kind !== "write" && isGuarded(use.name))
      draft.note(
        obstacle(
          "member-observed",
          use.node,
          `${quoted(use.node)} is used on purpose, and a guard would take it away.`,
        ),
      );
  }
  const list = names.map((name) => `\`${name}\``).join(" or ");
  const what = [list && `is named ${list}`, hasSymbols && "has a symbol for its key"]
    .filter(Boolean)
    .join(", or ");
  draft.note(
    assumption(
      "no-then-member",
      site.node,
      `Assumes that no real member behind the Proxy ${what}.`,
    ),
  );

  const [target, key] = parameterNames(trap, draft);
  const literal = unwrap(site.target);
  const isBlank =
    ts.isFunctionLike(literal) || /^(?:\{\s*\}|Object\.create\(null\))$/.test(literal.getText());
  const answer = isBlank || !target ? "undefined" : `Reflect.get(${target}, ${key})`;
  const tests = [
    ...(hasSymbols ? [symbolTest(trap, key, project)] : []),
    ...nameTests(trap, key, names, project),
  ];
  const { semi } = styleOf(trap);
  draft.add(prepend(trap.body, code`if (${joined(tests, " || ")}) return ${answer}${semi}`));
  const { type } = trap;
  if (
    type &&
    !project.checker.isTypeAssignableTo(
      project.checker.getUndefinedType(),
      project.checker.getTypeFromTypeNode(type),
    )
  )
    draft.add(
      replace(type, [ts.isFunctionTypeNode(type) ? code`(${type})` : type, " | undefined"]),
    );
}

/** Whether the trap makes something up for the key, and has no branch for it. */
function invents(trap: FunctionNode, key: string, project: Project): boolean {
  const paths = pathsOf(trap, "get", { key }, project);
  const isForwarded = paths.some(({ end }) => end.kind === "member" && end.owner.kind === "object");
  const isScreened = paths.every(({ end }) => end.kind === "member" || end.kind === "throw");
  return (
    answerOfGet(paths, project).kind === "code" &&
    !isForwarded &&
    !isScreened &&
    !paths.some(({ run }) => run.comparedKeys.has(key))
  );
}

/** The names of the target and the key, which are added if the trap ignored them. */
function parameterNames(trap: FunctionNode, draft: Draft): [string | undefined, string] {
  const [target, key] = parametersOf(trap);
  const targetName = target
    ? ts.isIdentifier(target.name)
      ? target.name.text
      : undefined
    : freshName(trap, "_target");
  if (key) return [targetName, key.name.getText()];
  const keyName = freshName(trap, "key", "name");
  const isTyped =
    styleOf(trap).typed &&
    (!!target?.type ||
      !ts.isObjectLiteralElement(ts.isMethodDeclaration(trap) ? trap : trap.parent));
  const added = `${keyName}${isTyped ? ": string | symbol" : ""}`;
  const file = trap.getSourceFile();
  if (!target)
    draft.add(
      insertAt(
        file,
        trap.parameters.end,
        `${targetName ?? ""}${isTyped ? ": object" : ""}, ${added}`,
      ),
    );
  else if (target.getStart() === trap.getStart())
    draft.add(replace(target, [`(${target.getText()}, ${added})`]));
  else draft.add(insertAt(file, target.end, `, ${added}`));
  return [targetName, keyName];
}

/** A symbol that the trap compares its key with is one of its own members. */
function symbolTest(trap: FunctionNode, key: string, project: Project): Code {
  const parameter = parametersOf(trap)[1];
  const compared = (parameter ? referencesTo(parameter, project) : []).flatMap(
    (name): readonly ts.Expression[] => {
      const outer = wrapped(name);
      const { parent } = outer;
      if (ts.isSwitchStatement(parent))
        return parent.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression);
      const isComparison =
        ts.isBinaryExpression(parent) && /^[=!]==?$/.test(parent.operatorToken.getText());
      return isComparison ? [parent.left === outer ? parent.right : parent.left] : [];
    },
  );
  const symbols = unique(
    compared.filter((one) => !constantOf(one, project)).map((one) => one.getText()),
  );
  const test = `typeof ${key} === ${styleOf(trap).string("symbol")}`;
  return symbols.length > 0
    ? `(${[test, ...symbols.map((one) => `${key} !== ${one}`)].join(" && ")})`
    : test;
}

function nameTests(
  trap: FunctionNode,
  key: string,
  names: readonly string[],
  { checker }: Project,
): string[] {
  const literals = names.map(styleOf(trap).string);
  const declared = parametersOf(trap)[1]?.type;
  // TypeScript rejects `key === "then"` where the key is a `keyof`.
  const isNarrow =
    declared &&
    !checker.isTypeAssignableTo(checker.getStringType(), checker.getTypeFromTypeNode(declared));
  return literals.map((literal) => `${isNarrow ? `String(${key})` : key} === ${literal}`);
}

function prepend(body: ts.ConciseBody, statement: Code): Edit {
  const { semi } = styleOf(body);
  if (!ts.isBlock(body)) {
    const result = block([statement, code`return ${asArgument(body)}${semi}`]);
    return replace({ file: body.getSourceFile(), start: body.pos, end: body.end }, [" ", result]);
  }
  const first = body.statements.find((one) => !isDirective(one)) ?? body;
  return startsLine(body.getSourceFile().text, first.getStart())
    ? insertBefore(first, statement)
    : insertBefore(first, statement, semi ? " " : "; ");
}
