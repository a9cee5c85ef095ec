// `asSlider(value)`, one function in each file for the casts that no guard can stand in for.
import ts from "typescript";
import { checksNull, lookUp } from "../../analysis/index.ts";
import { listedStatementOf, statementsOf } from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import { insertAfter, replace } from "../../edits/change.ts";
import { asArgument, block, code, ifThen, withParentheses } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { chooseName, isFreeIn } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import type { WrittenCastSite } from "../../model/site.ts";
import { type Expectation, testOf } from "./expectation.ts";

export function callChecker(site: WrittenCastSite, expectation: Expectation, editor: Editor): void {
  const checker = checkerFor(site, expectation, editor);
  replaceCast(site, expectation, code`${checker}(${asArgument(site.operand)})`, editor);
}

/** `checkedCast(value, Slider, "null")`, and `checkedCast(values, [Slider])` for a list. */
export function callCastHelper(
  site: WrittenCastSite,
  expectation: Expectation,
  helper: ts.FunctionDeclaration,
  editor: Editor,
): void {
  const { names, absent, isList } = expectation;
  const callee = editor.refer(helper, site.node);
  const classes = isList ? `[${names.join(", ")}]` : names.join(", ");
  const expected = [classes, ...absent.map((one) => styleOf(site.node).string(one))].join(", ");
  replaceCast(site, expectation, code`${callee}(${asArgument(site.operand)}, ${expected})`, editor);
}

function replaceCast(
  { node, operand }: WrittenCastSite,
  expectation: Expectation,
  call: Code,
  editor: Editor,
): void {
  if (expectation.isGeneric) editor.add(replace(operand, call));
  else if (expectation.isWider && !styleOf(node).typed) editor.add(replace(operand, call));
  else editor.add(replace(withParentheses(node), [call, expectation.isWider ? "!" : ""]));
}

/** Plans that are made one by one must agree on each function's name. */
const namesGivenIn = memo((_scope: ts.Node) => new Map<string, string>());

function checkerFor(site: WrittenCastSite, expectation: Expectation, editor: Editor): string {
  const { classes, names, absent } = expectation;
  // A class that is declared in a function can only be named there.
  const scope =
    classes
      .flatMap((one) => listedStatementOf(one)?.parent ?? [])
      .filter((one) => contains(one, site.node))
      .sort((a, b) => b.pos - a.pos)[0] ?? site.file;
  const subject =
    names.map((name) => name.replace(/.*\./, "")).join("Or") + (expectation.isList ? "Array" : "");
  const [only, second] = absent;
  const candidate = second
    ? `asOptional${subject}`
    : `as${subject}${only === "null" ? "OrNull" : only ? "OrUndefined" : ""}`;

  const last = statementsOf(scope)?.at(-1) ?? site.node;
  const passes = passingStatements(expectation, site, editor.project);
  const key = passes.map(({ test }) => test).join("\n");
  const given = namesGivenIn(scope);
  const known = checkersIn(scope).get(key);
  if (known !== undefined && lookUp(known, site.node, editor.project)?.parent === scope)
    return known;
  const isFree = (name: string) =>
    isFreeIn(scope, name) &&
    !lookUp(name, last, editor.project) &&
    ![...given.values()].includes(name);
  const name = given.get(key) ?? chooseName([candidate], isFree);
  given.set(key, name);
  editor.add(insertAfter(last, declaration(name, passes, expectation, last), "\n\n"));
  return name;
}

/** `if (test) return result` */
interface Pass {
  readonly test: string;
  readonly result: string;
}

/** Without `strictNullChecks`, a comparison with `null` narrows nothing. */
function passingStatements(
  expectation: Expectation,
  { file }: WrittenCastSite,
  project: Project,
): Pass[] {
  const apart = styleOf(file).typed && !checksNull(file, project) ? expectation.absent : [];
  const rest = { ...expectation, absent: expectation.absent.slice(apart.length) };
  return [
    ...apart.map((one) => ({ test: `value === ${one}`, result: one })),
    { test: testOf("value", rest).join(" || "), result: "value" },
  ];
}

/** Those that an earlier run wrote, by their tests. */
const checkersIn = memo((scope: ts.Node) => {
  const names = new Map<string, string>();
  for (const { name, body } of statementsOf(scope)?.filter(ts.isFunctionDeclaration) ?? []) {
    const last = body?.statements.at(-1);
    const tests =
      body?.statements.filter(ts.isIfStatement).map((one) => one.expression.getText()) ?? [];
    if (name && last && ts.isThrowStatement(last)) names.set(tests.join("\n"), name.text);
  }
  return names;
});

function declaration(
  name: string,
  passes: readonly Pass[],
  expectation: Expectation,
  at: ts.Node,
): Code {
  const { typed, semi } = styleOf(at);
  const { names, absent, wanted, isGeneric, isList } = expectation;
  const union = names.join(" | ");
  const list = names.length > 1 ? `(${union})[]` : `${union}[]`;
  const result = [isList ? list : union, ...absent].join(" | ");
  const isItem = testOf("item", { ...expectation, absent: [], isList: false }).join(" || ");
  const culprit = `Array.isArray(value) ? value.filter((item) => !(${isItem}))[0] : value`;
  const got = isList ? "other" : "value";
  const body = block([
    ...passes.map(({ test, result: passed }) => ifThen(test, `return ${passed}`, at)),
    ...(isList ? [`const other${typed ? ": unknown" : ""} = ${culprit}${semi}`] : []),
    `const actual = ${got} instanceof Object ? ${got}.constructor.name : String(${got})${semi}`,
    `throw new TypeError(\`Expected ${wanted.replaceAll("`", "")}, but got \${actual}\`)${semi}`,
  ]);
  if (typed) return code`function ${name}(value: unknown)${isGeneric ? "" : `: ${result}`} ${body}`;
  return code`/** @param {unknown} value */\nfunction ${name}(value) ${body}`;
}
