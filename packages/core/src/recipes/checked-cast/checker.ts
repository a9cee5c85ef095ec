// `asSlider(value)`, a function that checks a cast where it stands.
import ts from "typescript";
import {
  filesNaming,
  isForTestsOnly,
  isModuleSyntax,
  isOwnCode,
  type Link,
  linksIn,
  lookUp,
  mayHaveExportsListed,
  mockOf,
  nameOfClass,
  targetOf,
} from "../../analysis/index.ts";
import { accessOn, isAsync, listedStatementOf, statementsOf } from "../../ast/ts/bound-syntax.ts";
import { contains, isJavaScript } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import { insertAfter, replace } from "../../edits/change.ts";
import { asArgument, block, code, ifThen, withParentheses } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { exportOf } from "../../edits/exporting.ts";
import { chooseName, globalName, isFreeIn } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { type Expectation, expectationAt, isInstance, testOf } from "./expectation.ts";
import type { Downcast } from "./match.ts";
import { gapIn } from "./spacing.ts";

export function callChecker(downcast: Downcast, editor: Editor): void {
  const { site, classes } = downcast;
  // A class that is declared in a function can only be named there.
  const scope =
    classes
      .flatMap((one) => listedStatementOf(one)?.parent ?? [])
      .filter((one) => contains(one, site.node))
      .sort((a, b) => b.pos - a.pos)[0] ?? site.file;
  const expectation = expectationAt(site.node, forChecker(downcast, editor.project), editor);
  const name = checkerIn(scope, site.node, expectation, editor);
  replaceCast(downcast, code`${name}(${asArgument(site.operand)})`, editor);
}

/** A function that calls a predicate has to name the class that declares it. */
function forChecker(downcast: Downcast, project: Project): Downcast {
  const { site, predicates } = downcast;
  const owner = predicates?.owner;
  const isUsable =
    owner && styleOf(site.node).typed && (owner.parent === site.file || exportOf(owner, project));
  return isUsable ? downcast : { ...downcast, predicates: undefined };
}

/** The module of the classes, if the cast's file imports from it and it can export a function too. */
export function homeOfChecker({ site, classes }: Downcast, project: Project) {
  const [home, other] = unique(classes.map((one) => one.getSourceFile()));
  if (!home || other || !isOwnCode(home, project) || !project.isEditable(home)) return undefined;
  const isOpen =
    classes.every((one) => one.parent === home && one.name && exportOf(one, project)) &&
    home.statements.some(isModuleSyntax) &&
    !home.statements.some((one) => ts.isExportAssignment(one) && one.isExportEquals) &&
    project.optionsOf(home) === project.optionsOf(site.file) &&
    isJavaScript(home) === isJavaScript(site.file) &&
    !isForTestsOnly(site.node, home, project) &&
    !mockOf(home, project) &&
    !mayHaveExportsListed(home, project);
  const isLinked = (link: Link) => link.kind === "import" && targetOf(link, project) === home;
  return isOpen && (site.file === home || linksIn(site.file).some(isLinked)) ? home : undefined;
}

/** One function for the casts of several files, which is exported beside the class. */
export function callSharedChecker(downcast: Downcast, home: ts.SourceFile, editor: Editor): void {
  const { site, classes } = downcast;
  const expectation = { ...forChecker(downcast, editor.project), names: classes.map(nameOfClass) };
  const name = checkerIn(home, home.endOfFileToken, expectation, editor, true);
  const local =
    site.file === home ? name : editor.referToNew({ file: home, name, local: name }, site.node);
  replaceCast(downcast, code`${local}(${asArgument(site.operand)})`, editor);
}

/** `checkedCast(value, Slider, "null")`, and `checkedCast(values, [Slider])` for a list. */
export function callCastHelper(
  downcast: Downcast,
  helper: ts.FunctionDeclaration,
  editor: Editor,
): void {
  const { site, names, absent, isList } = expectationAt(
    downcast.site.node,
    { ...downcast, predicates: undefined },
    editor,
  );
  const callee = editor.refer(helper, site.node);
  const classes = isList ? `[${names.join(", ")}]` : names.join(", ");
  const expected = [classes, ...absent.map((one) => styleOf(site.node).string(one))].join(", ");
  replaceCast(downcast, code`${callee}(${asArgument(site.operand)}, ${expected})`, editor);
}

function replaceCast({ site, isGeneric, isWider }: Downcast, call: Code, editor: Editor): void {
  const { node, operand } = site;
  const { typed } = styleOf(node);
  // Linters reject `value!?.name`, so there the cast stays to say the same.
  if (isGeneric || (isWider && (!typed || accessOn(node)?.questionDotToken)))
    editor.add(replace(typed ? withParentheses(operand) : operand, call));
  else editor.add(replace(withParentheses(node), [call, isWider ? "!" : ""]));
}

/** Plans that are made one by one must agree on each function's name. */
const namesGivenIn = memo((_scope: ts.Node) => new Map<string, string>());

/** The name of the function in `scope` that checks so, which is added unless `at` sees one. */
function checkerIn(
  scope: ts.Node,
  at: ts.Node,
  expectation: Expectation,
  editor: Editor,
  isExported = false,
): string {
  const { project } = editor;
  const { names, absent } = expectation;
  const subject =
    names.map((name) => name.replace(/.*\./, "")).join("Or") + (expectation.isList ? "Array" : "");
  const [only, second] = absent;
  const candidate = second
    ? `asOptional${subject}`
    : `as${subject}${only === "null" ? "OrNull" : only ? "OrUndefined" : ""}`;

  const passes = passingStatements(expectation);
  const tests = passes.map(({ test, result }) => `${test} return ${result}`).join("\n");
  const known = checkersIn(scope).get(tests);
  if (known?.name && lookUp(known.name.text, at, project) === known) {
    if (isExported && !exportOf(known, project)) editor.export(known, known.name.text);
    return known.name.text;
  }
  const last = statementsOf(scope)?.at(-1) ?? at;
  const given = namesGivenIn(scope);
  const isFree = (name: string) =>
    isFreeIn(scope, name) &&
    !lookUp(name, last, project) &&
    ![...given.values()].includes(name) &&
    // A barrel may pass it on, beside another of the same name.
    !(isExported && filesNaming(name, project).length > 0);
  const keyword = isExported ? "export " : "";
  const name = given.get(keyword + tests) ?? chooseName([candidate], isFree);
  given.set(keyword + tests, name);
  editor.add(
    insertAfter(last, declaration(keyword, name, passes, expectation, last, editor), "\n\n"),
  );
  return name;
}

/** `if (test) return result` */
interface Pass {
  readonly test: string;
  readonly result: string;
}

function passingStatements(expectation: Expectation): Pass[] {
  const apart = expectation.narrowsAbsence ? [] : expectation.absent;
  const rest = { ...expectation, absent: expectation.absent.slice(apart.length) };
  return [
    ...apart.map((one) => ({ test: `value === ${one}`, result: one })),
    { test: testOf("value", rest).join(" || "), result: "value" },
  ];
}

/** Those that an earlier run wrote, by their tests and results. All that follows these is the failure. */
const checkersIn = memo((scope: ts.Node) => {
  const checkers = new Map<string, ts.FunctionDeclaration>();
  for (const checker of statementsOf(scope)?.filter(ts.isFunctionDeclaration) ?? []) {
    const statements: readonly ts.Statement[] = checker.body?.statements ?? [];
    const passes = statements.filter(ts.isIfStatement);
    const failure = statements.slice(passes.length);
    const last = failure.pop();
    const isPlain =
      checker.parameters.map(({ name }) => name.getText()).join() === "value" &&
      !isAsync(checker) &&
      !checker.asteriskToken &&
      passes.every(({ elseStatement }) => !elseStatement) &&
      failure.every(ts.isVariableStatement);
    if (!isPlain || !last || !ts.isThrowStatement(last)) continue;
    const tests = passes.map(
      ({ expression, thenStatement }) =>
        `${expression.getText()} ${thenStatement.getText().replace(/^[\s{]+|[\s;}]+$/g, "")}`,
    );
    checkers.set(tests.join("\n"), checker);
  }
  return checkers;
});

function declaration(
  keyword: string,
  name: string,
  passes: readonly Pass[],
  expectation: Expectation,
  at: ts.Node,
  editor: Editor,
): Code {
  const { project } = editor;
  const { typed, semi } = styleOf(at);
  const { names, absent, wanted, isGeneric, isList, predicates } = expectation;
  const union = names.join(" | ");
  const list = names.length > 1 ? `(${union})[]` : `${union}[]`;
  const result = [isList ? list : union, ...absent].join(" | ");
  const isItem = isInstance("item", names);
  const culprit = `Array.isArray(value) ? value.filter((item) => !(${isItem}))[0] : value`;
  const got = isList ? "other" : "value";
  const actual = `${got} instanceof Object ? ${got}.constructor.name : ${globalName("String", at, project)}(${got})`;
  const missing = expectation.mayFailAsMissing ? ["null", "undefined"] : absent;
  const taken = predicates ? [editor.referToType(predicates.owner, at), ...missing] : ["unknown"];
  const named = predicates
    ? `value${expectation.mayFailAsMissing ? "?." : "."}constructor.name`
    : "actual";
  const body = block(
    [
      ...passes.map(({ test, result: passed }) => ifThen(test, `return ${passed}`, at)),
      ...(isList ? [`const other${typed ? ": unknown" : ""} = ${culprit}${semi}`] : []),
      ...(predicates ? [] : [`const actual = ${actual}${semi}`]),
      `throw new ${globalName("TypeError", at, project)}(\`Expected ${wanted.replaceAll("`", "")}, but got \${${named}}\`)${semi}`,
    ],
    gapIn(at.getSourceFile()),
  );
  if (typed)
    return code`${keyword}function ${name}(value: ${taken.join(" | ")})${isGeneric ? "" : `: ${result}`} ${body}`;
  return code`/** @param {unknown} value */\n${keyword}function ${name}(value) ${body}`;
}
