// `asSlider(value)`, one function in each file for the casts that no guard can stand in for.
import ts from "typescript";
import { lookUp, nameOfClass } from "../../analysis/index.ts";
import { listedStatementOf, statementsOf } from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import { insertAfter, replace } from "../../edits/change.ts";
import { asArgument, block, code, withParentheses } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { chooseName, isFreeIn } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code } from "../../model/change.ts";
import type { WrittenCastSite } from "../../model/site.ts";
import { type Expectation, testOf } from "./expectation.ts";

export function callChecker(site: WrittenCastSite, expectation: Expectation, editor: Editor): void {
  const { node, operand } = site;
  const call = code`${checkerFor(site, expectation, editor)}(${asArgument(operand)})`;
  if (expectation.isGeneric) editor.add(replace(operand, call));
  else if (expectation.isWider && !styleOf(node).typed) editor.add(replace(operand, call));
  else editor.add(replace(withParentheses(node), [call, expectation.isWider ? "!" : ""]));
}

/** Plans that are made one by one must agree on each function's name. */
const namesGivenIn = memo((_scope: ts.Node) => new Map<string, string>());

function checkerFor(site: WrittenCastSite, expectation: Expectation, editor: Editor): string {
  const { classes, absent } = expectation;
  // A class that is declared in a function can only be named there.
  const scope =
    classes
      .flatMap((one) => listedStatementOf(one)?.parent ?? [])
      .filter((one) => contains(one, site.node))
      .sort((a, b) => b.pos - a.pos)[0] ?? site.file;
  const subject = classes.map(nameOfClass).join("Or");
  const [only, second] = absent;
  const candidate = second
    ? `asOptional${subject}`
    : `as${subject}${only === "null" ? "OrNull" : only ? "OrUndefined" : ""}`;

  const last = statementsOf(scope)?.at(-1) ?? site.node;
  const key = testOf("value", expectation).join(" || ");
  const given = namesGivenIn(scope);
  const known = existingChecker(scope, key);
  if (known !== undefined && lookUp(known, site.node, editor.project)?.parent === scope)
    return known;
  const isFree = (name: string) =>
    isFreeIn(scope, name) &&
    !lookUp(name, last, editor.project) &&
    ![...given.values()].includes(name);
  const name = given.get(key) ?? chooseName([candidate], isFree);
  given.set(key, name);
  editor.add(insertAfter(last, declaration(name, key, expectation, last), "\n\n"));
  return name;
}

/** One that an earlier run wrote. */
function existingChecker(scope: ts.Node, test: string): string | undefined {
  return checkersIn(scope).get(`if (${test}) return value`);
}

const checkersIn = memo((scope: ts.Node) => {
  const names = new Map<string, string>();
  for (const { name, body, parameters } of statementsOf(scope)?.filter(ts.isFunctionDeclaration) ??
    []) {
    const [first, last] = [body?.statements[0], body?.statements.at(-1)];
    if (
      name &&
      first &&
      last &&
      ts.isThrowStatement(last) &&
      parameters[0]?.name.getText() === "value"
    )
      names.set(first.getText().replace(/;$/, ""), name.text);
  }
  return names;
});

function declaration(name: string, test: string, expectation: Expectation, at: ts.Node): Code {
  const { typed, semi } = styleOf(at);
  const { names, absent, wanted, isGeneric } = expectation;
  const result = [...names, ...absent].join(" | ");
  const body = block([
    `if (${test}) return value${semi}`,
    `const actual = value instanceof Object ? value.constructor.name : String(value)${semi}`,
    `throw new TypeError(\`Expected ${wanted.replaceAll("`", "")}, but got \${actual}\`)${semi}`,
  ]);
  if (typed) return code`function ${name}(value: unknown)${isGeneric ? "" : `: ${result}`} ${body}`;
  return code`/** @param {unknown} value */\nfunction ${name}(value) ${body}`;
}
