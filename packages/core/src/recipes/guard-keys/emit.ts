import ts from "typescript";
import { constantOf, referencesTo } from "../../analysis/index.ts";
import {
  allComparedWith,
  isAssignment,
  isDirective,
  parametersOf,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { unique } from "../../base/collections.ts";
import { insertAt, insertBefore, replace } from "../../edits/change.ts";
import { asArgument, block, code, ifThen, joined } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { freshName } from "../../edits/naming.ts";
import { startsLine } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import type { OpenTrap } from "./match.ts";

/** Starts the trap with `if (typeof key === "symbol" || key === "then") return undefined`. */
export function emitGuard(
  { site, trap, body, names, guardsSymbols }: OpenTrap,
  editor: Editor,
): void {
  const { project } = editor;
  const { checker } = project;
  const [target, key] = parameterNames(trap, editor);
  const literal = unwrap(site.target);
  const isBlank =
    ts.isFunctionLike(literal) || /^(?:\{\s*\}|Object\.create\(null\))$/.test(literal.getText());
  const answer = isBlank || !target ? "undefined" : `Reflect.get(${target}, ${key})`;
  const tests = [
    ...(guardsSymbols ? [symbolTest(trap, key, project)] : []),
    ...nameTests(trap, key, names, project),
  ];
  editor.add(prepend(body, ifThen(joined(tests, " || "), `return ${answer}`, trap)));

  const { type } = trap;
  if (
    type &&
    !checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getTypeFromTypeNode(type))
  )
    editor.add(
      replace(type, [ts.isFunctionTypeNode(type) ? code`(${type})` : type, " | undefined"]),
    );
}

/** The names of the target and the key, which are added if the trap ignored them. */
function parameterNames(trap: FunctionNode, editor: Editor): [string | undefined, string] {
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
    editor.add(
      insertAt(
        file,
        trap.parameters.end,
        `${targetName ?? ""}${isTyped ? ": object" : ""}, ${added}`,
      ),
    );
  else if (target.getStart() === trap.getStart())
    editor.add(replace(target, [`(${target.getText()}, ${added})`]));
  else editor.add(insertAt(file, target.end, `, ${added}`));
  return [targetName, keyName];
}

/** A symbol that the trap compares its key with is one of its own members. */
function symbolTest(trap: FunctionNode, key: string, project: Project): Code {
  const parameter = parametersOf(trap)[1];
  const compared = (parameter ? referencesTo(parameter, project) : []).flatMap(allComparedWith);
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
    // `return (cache[key] = value)` needs its parentheses to pass for intended.
    const value = isAssignment(asArgument(body)) ? body : asArgument(body);
    const result = block([statement, code`return ${value}${semi}`]);
    return replace({ file: body.getSourceFile(), start: body.pos, end: body.end }, [" ", result]);
  }
  const first = body.statements.find((one) => !isDirective(one)) ?? body;
  return startsLine(body.getSourceFile().text, first.getStart())
    ? insertBefore(first, statement)
    : insertBefore(first, statement, semi ? " " : "; ");
}
