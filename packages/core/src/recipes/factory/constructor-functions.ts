// The factory of a constructor function, which is a property assigned below it.
import ts from "typescript";
import {
  closesCycle,
  effectIn,
  flowOf,
  isCommonJs,
  isConstant,
  isForTestsOnly,
  isMemberUse,
  mayRunBefore,
  mentionsOf,
  mockOf,
  originsOf,
  referencesTo,
  type Use,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  enclosingFunction,
  isAccess,
  isAssignment,
  keyName,
  listedStatementOf,
  variablesOf,
} from "../../ast/ts/bound-syntax.ts";
import { isJavaScript } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import { insertAfter } from "../../edits/change.ts";
import { block, code } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { chooseName } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Project } from "../../model/project.ts";
import { bareCopy } from "./copies.ts";
import { isBareFactory } from "./equivalents.ts";
import { bareDocsOf } from "./methods.ts";
import { CANDIDATE_NAMES } from "./names.ts";

/** `function Round() {}` or `var Round = function () {}`, at the top of a JavaScript file. */
interface ConstructorFunction {
  readonly name: string;
  readonly binding: ts.FunctionDeclaration | ts.VariableDeclaration;
  readonly statement: ts.Statement;
  readonly uses: readonly Use[];
}

/** The name of the factory of the function that `named` means, where code there can call one. */
export function functionFactoryAt(named: ts.Expression, editor: Editor): string | undefined {
  const { project } = editor;
  const [origin, other] = originsOf(named, project);
  const owner = origin?.kind === "function" && !other && constructorAt(origin.node, project);
  if (!owner) return undefined;
  const { name: self, statement, uses } = owner;
  const writes = uses.filter((use) => use.kind === "write");
  if (writes.some(({ write }) => write.value && write.value === enclosingFunction(named)))
    return undefined;

  const known = writes.find(
    ({ name, write: { node, value } }) =>
      value &&
      isAssignment(node) &&
      node.parent.parent === statement.parent &&
      isBareFactory(value, self) &&
      writes.filter((one) => one.name === name).length === 1,
  );
  if (known) {
    const assigned = listedStatementOf(known.node) ?? statement;
    return mayRunEarly(named, owner, assigned, project) ? undefined : known.name;
  }
  if (!isOpen(owner, named, project) || mayRunEarly(named, owner, statement, project))
    return undefined;

  const asked = [...uses, ...usesOfAnyConstructor(project)].map((use) =>
    isMemberUse(use) ? use.name : use.kind === "observe" && use.operand && keyName(use.operand),
  );
  const name = chooseName(CANDIDATE_NAMES.bare, (one) => !asked.includes(one));
  const { semi } = styleOf(statement);
  const body = block([code`return ${bareCopy(`${self}.prototype`, "data")}${semi}`]);
  const factory = code`${bareDocsOf(self, statement, project)}\n${self}.${name} = function (data) ${body}${semi}`;
  editor.add(insertAfter(statement, factory, "\n\n"));
  return name;
}

const constructorAt = memo((node: ts.Node, project: Project): ConstructorFunction | undefined => {
  const binding = ts.isFunctionExpression(node) ? node.parent : node;
  if (!ts.isFunctionDeclaration(binding) && !ts.isVariableDeclaration(binding)) return undefined;
  const statement = listedStatementOf(binding);
  const name = binding.name?.getText();
  if (!name || !statement || !ts.isSourceFile(statement.parent)) return undefined;
  // The rest of a `var` would run before the factory is there, and its parameter would hide the name.
  if (variablesOf(statement).length > 1 || name === "data") return undefined;
  return isJavaScript(node) && isConstant(binding, project)
    ? { name, binding, statement, uses: flowOf([{ node }], project).uses }
    : undefined;
});

/** `this.constructor` may be the function, and its flow does not lead there. */
const usesOfAnyConstructor = memo((project: Project): readonly Use[] => {
  const starts = mentionsOf("constructor", project)
    .filter(isAccess)
    .map((node) => ({ node }));
  return flowOf(starts, project).uses;
});

/** Unlike a static method, the property is enumerable, so whatever lists the keys would see it. */
function seesKeys(use: Use): boolean {
  return use.kind === "observe"
    ? ["keys", "printed", "reshaped"].includes(use.aspect)
    : isMemberUse(use) && use.name === undefined;
}

function isOpen({ statement, uses }: ConstructorFunction, at: ts.Node, project: Project): boolean {
  const file = statement.getSourceFile();
  const mayNotice = (use: Use) =>
    // A function that is given a prototype inherits statics, which the factory could hide.
    use.kind === "escape" ? use.to !== "published" : use.kind === "swap" || seesKeys(use);
  return (
    project.isEditable(file) &&
    !mockOf(file, project) &&
    !isForTestsOnly(at, file, project) &&
    !uses.some(mayNotice) &&
    !usesOfAnyConstructor(project).some(seesKeys)
  );
}

/** The function is hoisted, and the factory exists only once `statement` has run. */
function mayRunEarly(
  at: ts.Node,
  { binding }: ConstructorFunction,
  statement: ts.Statement,
  project: Project,
): boolean {
  const [file, home] = [at.getSourceFile(), statement.getSourceFile()];
  if (file === home) return mayRunBefore(at, statement, project);
  if (ts.isExternalModule(home)) return closesCycle(file, home, project);
  if (!isCommonJs(home))
    return home.statements.some((one) => one.pos <= statement.pos && effectIn(one, project));
  const isHandedOut = (name: ts.Identifier) => {
    const access = accessOn(name);
    return (
      !(access && accessedName(access) === "prototype") && mayRunBefore(name, statement, project)
    );
  };
  return closesCycle(file, home, project) && referencesTo(binding, project).some(isHandedOut);
}
