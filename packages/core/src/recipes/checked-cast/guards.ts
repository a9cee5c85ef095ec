// `if (!(widget instanceof Slider)) throw ...`, once for all the casts of a variable below it.
import ts from "typescript";
import {
  type Binding,
  checksNull,
  exportedNameOf,
  isConstant,
  isImportBinding,
  namedBinding,
  referencesTo,
  statementAlwaysReaching,
} from "../../analysis/index.ts";
import { isFunction, statementsOf, unwrap, wrapped } from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import { addTo } from "../../base/collections.ts";
import { replaceWithPart } from "../../edits/casts.ts";
import { insertAfter, insertBefore, replace } from "../../edits/change.ts";
import { block, code, withParentheses } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { indentAt, spanOf } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code } from "../../model/change.ts";
import type { WrittenCastSite } from "../../model/site.ts";
import { type Expectation, testOf } from "./expectation.ts";

/** Prettier's own default is 80, and most projects allow more. */
const LINE_WIDTH = 100;

interface Guard {
  /** It narrows the variable from here to the end of the block. */
  readonly statement: ts.Statement;
  readonly test: string;
}

/** The guards of one plan. Give it the casts in the order of the text. */
export class Guards {
  readonly #editor: Editor;
  readonly #placed = new Map<Binding, Guard[]>();

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** False if no guard can stand in for the cast. */
  cover(site: WrittenCastSite, expectation: Expectation): boolean {
    const { absent, isWider, isList } = expectation;
    // Without `strictNullChecks`, a comparison with `null` narrows nothing.
    const staysWide =
      absent.length > 0 && styleOf(site.file).typed && !checksNull(site.file, this.#editor.project);
    if (isWider || isList || staysWide) return false;
    const isCovered = this.#guardOperand(site, expectation) || this.#guardResult(site, expectation);
    if (isCovered && !expectation.isGeneric)
      this.#editor.add(replaceWithPart(site.node, site.operand));
    return isCovered;
  }

  /** `(widget as Slider).value` */
  #guardOperand(site: WrittenCastSite, expectation: Expectation): boolean {
    const { project } = this.#editor;
    const binding = namedBinding(site.operand, project);
    if (!binding || isImportBinding(binding) || !isConstant(binding, project)) return false;
    const name = unwrap(site.operand).getText();
    const test = testOf(name, expectation).join();
    const isBelow = (guard: Guard) =>
      guard.test === test &&
      contains(guard.statement.parent, site.node) &&
      staysNarrow(site.node, guard.statement, binding);
    if (this.#placed.get(binding)?.findLast(isBelow)) return true;
    const statement = statementAlwaysReaching(site.node);
    if (
      !statement ||
      contains(statement, binding) ||
      this.#isCastOtherwise(binding, statement, site)
    )
      return false;
    addTo(this.#placed, binding, { statement, test });
    this.#editor.add(insertBefore(statement, this.#guard(name, site, statement, expectation)));
    return true;
  }

  /** `const slider = find(id) as Slider` */
  #guardResult(site: WrittenCastSite, expectation: Expectation): boolean {
    const { project } = this.#editor;
    const variable = wrapped(site.node).parent;
    if (!ts.isVariableDeclaration(variable) || variable.initializer !== withParentheses(site.node))
      return false;
    const statement = variable.parent.parent;
    if (!ts.isVariableStatement(statement) || !statementsOf(statement.parent)) return false;
    const isPlain =
      ts.isIdentifier(variable.name) &&
      (!variable.type || variable.type.getText() === site.type.getText()) &&
      variable.parent.flags & ts.NodeFlags.Const &&
      statement.declarationList.declarations.length === 1 &&
      exportedNameOf(variable) === undefined &&
      referencesTo(variable, project).every((name) => staysNarrow(name, statement, variable));
    if (!isPlain) return false;
    const guard = this.#guard(variable.name.getText(), site, statement, expectation);
    this.#editor.add(insertAfter(statement, guard));
    // The guard says what the annotation did.
    if (variable.type && !expectation.isGeneric)
      this.#editor.add(replace({ ...spanOf(variable.type), start: variable.name.end }, ""));
    return true;
  }

  /** Below a guard, the compiler would refuse a cast or an `instanceof` for another class. */
  #isCastOtherwise(binding: Binding, statement: ts.Statement, site: WrittenCastSite): boolean {
    const claimed = site.type.getText();
    return referencesTo(binding, this.#editor.project).some((name) => {
      if (name.pos < statement.pos || !contains(statement.parent, name)) return false;
      const [outer, { parent }] = [wrapped(name), name];
      const isOther =
        outer !== name && !outer.getFullText().includes(claimed) && !ts.isNonNullExpression(parent);
      return (
        isOther ||
        (ts.isBinaryExpression(parent) &&
          parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword)
      );
    });
  }

  #guard(name: string, site: WrittenCastSite, at: ts.Statement, expectation: Expectation): Code {
    const { checker } = this.#editor.project;
    const { braces, semi, string } = styleOf(at);
    const source = checker.getNonNullableType(checker.getTypeAtLocation(site.operand));
    const declared = (source.aliasSymbol ?? source.getSymbol())?.name ?? "__type";
    const subject = declared.startsWith("__") || declared === "default" ? name : `this ${declared}`;
    const text = `Expected ${subject} to be ${expectation.wanted.replaceAll("`", "")}`;
    const present = expectation.absent.map((one) => `${name} !== ${one} && `).join("");
    const head = `if (${present}!(${testOf(name, { ...expectation, absent: [] }).join(" || ")}))`;
    const failure = `throw new TypeError(${string(text)})${semi}`;
    const width = indentAt(site.file.text, at.getStart()).length + head.length + failure.length;
    return code`${head} ${width < LINE_WIDTH && !braces ? failure : block([failure])}`;
  }
}

/** Whether the compiler carries a guard beside `statement` to the node. */
function staysNarrow(node: ts.Node, statement: ts.Statement, binding: Binding): boolean {
  // Before TypeScript 5.4, only a constant stays narrow in a closure.
  const mayChange = !(ts.getCombinedNodeFlags(binding) & ts.NodeFlags.Const);
  const loses = (one: ts.Node) =>
    ts.isFunctionDeclaration(one) ||
    ts.isClassLike(one) ||
    ts.isExportSpecifier(one) ||
    (mayChange && isFunction(one));
  return (
    ts.findAncestor(node, (one) => one === statement.parent || loses(one)) === statement.parent
  );
}
