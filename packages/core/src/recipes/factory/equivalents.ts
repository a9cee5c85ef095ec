// Finds a static method that already does what a new factory would.
import ts from "typescript";
import { type ClassNode, nameOfClass, writesOf } from "../../analysis/index.ts";
import {
  isAccess,
  isAssignment,
  isAsync,
  isDecorated,
  isStatic,
  parametersOf,
  unwrap,
  variablesOf,
} from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import {
  calledKindOf,
  type FactoryKind,
  fieldsPassedBy,
  isWrapping,
  passesFields,
} from "./kinds.ts";
import { fieldNamesOn, revivedPartsOf } from "./parts.ts";

const LIST = /^Array\.isArray\(data\)\?data\.map\(item=>C\.(\w+)\(item\)\):data$/;
const OPTIONAL = /^data\?C\.(\w+)\(data\):data$/;

/** Each kind's value, with `C` for the class and `data` for the parameter. */
const SHAPES: Partial<Record<FactoryKind, RegExp>> = {
  bare: /^Object\.create\(C\.prototype,Object\.getOwnPropertyDescriptors\(data\)\)$/,
  mixed:
    /^if\(datainstanceofC\)data;Object\.create\(C\.prototype,Object\.getOwnPropertyDescriptors\(data\)\)$/,
  layered: layered(""),
  "layered-with": layered(String.raw`\.\.\.args`),
  nullable: /^data&&C\.(\w+)\(data\)$/,
  parsed:
    /^(?:if\(!data\|\||if\(data===null\)null;if\()typeof data!==object\)data;Object\.create\(C\.prototype,Object\.getOwnPropertyDescriptors\(data\)\)$/,
  guarded:
    /^if\(!data\|\|typeof data!==object\|\|Array\.isArray\(data\)\)data;Object\.create\(C\.prototype,Object\.getOwnPropertyDescriptors\(data\)\)$/,
  "same-kind":
    /^if\(data!==undefined&&typeof data!==object\)data;const blank=Array\.isArray\(data\)\?Reflect\.construct\(Array,\[\],C\):Object\.create\(C\.prototype\);Object\.defineProperties\(blank,Object\.getOwnPropertyDescriptors\(data\)\)$/,
  constructed: /^Object\.assign\(new C\(\),data\)$/,
  merged: /^Object\.assign\(new C\(\),\.\.\.data\)$/,
  configured: /^Object\.assign\(new C\(\.\.\.args\),data\)$/,
  assigned: /^Object\.assign\(Object\.create\(C\.prototype\),\.\.\.data\)$/,
};

function layered(list: string): RegExp {
  return new RegExp(
    String.raw`^Object\.create\(new C\(${list}\),Object\.getOwnPropertyDescriptors\(data\)\)$`,
  );
}

function patternOf(kind: FactoryKind): RegExp | undefined {
  if (isWrapping(kind)) return kind.endsWith("-list") ? LIST : OPTIONAL;
  if (passesFields(kind)) {
    const list = fieldsPassedBy(kind).map((name) => `data\\.${name.replaceAll("$", "\\$")}`);
    return layered(list.join());
  }
  return SHAPES[kind === "checked" ? "bare" : kind];
}

/** `data` is the type that it must accept; without one, that is any object. */
export function equivalentFactory(
  kind: FactoryKind,
  owner: ClassNode,
  data: ts.Type | undefined,
  project: Project,
): string | undefined {
  const { checker } = project;
  const found = owner.members.filter(ts.isMethodDeclaration).find((method) => {
    const [parameter, ...others] = parametersOf(method);
    if (!parameter || others.length !== Number(kind === "configured" || kind === "layered-with"))
      return false;
    if (!isPlainStatic(method, project) || parameter.initializer) return false;
    if (kind === "revived") return revivesEachPart(method, owner, project);
    const statements = [...(method.body?.statements ?? [])];
    const last = statements.pop();
    const result = last && ts.isReturnStatement(last) ? last.expression : undefined;
    const shape = result && shapeOfBody(method, nameOfClass(owner), statements, result);
    const match = patternOf(kind)?.exec(shape ?? "");
    if (
      !match ||
      (match[1] &&
        match[1] !== equivalentFactory(calledKindOf(kind) ?? "bare", owner, data, project))
    )
      return false;
    const accepted = checker.getTypeAtLocation(parameter);
    return (
      !!parameter.dotDotDotToken === (kind === "merged" || kind === "assigned") &&
      (!!parameter.dotDotDotToken ||
        isWrapping(kind) ||
        [checker.getNonPrimitiveType(), data].some(
          (type) => type && checker.isTypeAssignableTo(type, accepted),
        ))
    );
  });
  return found?.name.getText();
}

/** The function that an earlier run assigned to the constructor function `self`. */
export function isBareFactory(value: ts.Expression, self: string): boolean {
  if (!ts.isFunctionExpression(value) || isAsync(value) || value.asteriskToken) return false;
  const [first] = value.body.statements;
  const result = first && ts.isReturnStatement(first) && first.expression;
  const isPlain = value.parameters.every((one) => !one.initializer && !one.dotDotDotToken);
  return isPlain && !!result && !!SHAPES.bare?.test(shapeOfBody(value, self, [], result) ?? "");
}

/** The reviving factory of an earlier run: the guard of `parsed`, a copy, and an assignment to each part. */
function revivesEachPart(
  method: ts.MethodDeclaration,
  owner: ClassNode,
  project: Project,
): boolean {
  const statements = [...(method.body?.statements ?? [])];
  const guards = statements.splice(0, statements.findIndex(ts.isVariableStatement));
  const [copy, ...others] = statements;
  const last = others.pop();
  const [instance] = variablesOf(copy);
  const name = instance?.name.getText();
  if (!instance?.initializer || !last || !ts.isReturnStatement(last)) return false;
  const shape = shapeOfBody(method, nameOfClass(owner), guards, instance.initializer);
  const assigned = others.map((statement) => {
    const [assignment, other] = descendants(statement, isAssignment);
    return ts.isIfStatement(statement) && !other ? assignment?.left.getText() : undefined;
  });
  const parts = revivedPartsOf(owner, project).map(({ path }) =>
    [name, ...fieldNamesOn(path)].join("."),
  );
  return (
    !!SHAPES.parsed?.test(shape ?? "") &&
    last.expression?.getText() === name &&
    assigned.join() === parts.join()
  );
}

function isPlainStatic(method: ts.MethodDeclaration, project: Project): boolean {
  const isHidden =
    ts.getCombinedModifierFlags(method) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  const isCode = !isAsync(method) && !method.asteriskToken && !isDecorated(method);
  if (!isStatic(method) || isHidden || !isCode || !ts.isIdentifier(method.name)) return false;
  const owner = project.checker.getTypeAtLocation(method.parent).getSymbol();
  return !writesOf(method.name.text, project).some(
    ({ expression }) =>
      project.checker.getTypeAtLocation(unwrap(expression)).getSymbol() === owner &&
      project.checker.getTypeAtLocation(unwrap(expression)).getConstructSignatures().length > 0,
  );
}

/** The statements and the value after them, without types, spaces or the method's own names. */
function shapeOfBody(
  method: ts.MethodDeclaration | ts.FunctionExpression,
  self: string,
  statements: readonly ts.Statement[],
  value: ts.Expression,
): string | undefined {
  const [data, args] = parametersOf(method).map(({ name }) => name.getText());
  const names = new Map([
    [self, "C"],
    ["this", "C"],
    ["Object", "Object"],
    ["Array", "Array"],
    ["Reflect", "Reflect"],
    ["undefined", "undefined"],
    ["null", "null"],
    ["[]", "[]"],
    [data, "data"],
    [args, "args"],
  ]);
  const shapeOf = (outer: ts.Expression): string => {
    const node = unwrap(outer);
    if (ts.isStringLiteral(node)) return node.text === "object" ? node.text : "?";
    if (ts.isTypeOfExpression(node)) return `typeof ${shapeOf(node.expression)}`;
    if (ts.isPrefixUnaryExpression(node))
      return `${ts.tokenToString(node.operator) ?? "?"}${shapeOf(node.operand)}`;
    if (ts.isArrowFunction(node) && !ts.isBlock(node.body) && node.parameters.length === 1) {
      names.set(node.parameters[0]?.name.getText(), "item");
      return `item=>${shapeOf(node.body)}`;
    }
    if (ts.isConditionalExpression(node))
      return `${shapeOf(node.condition)}?${shapeOf(node.whenTrue)}:${shapeOf(node.whenFalse)}`;
    if (ts.isSpreadElement(node)) return `...${shapeOf(node.expression)}`;
    if (ts.isBinaryExpression(node))
      return shapeOf(node.left) + node.operatorToken.getText() + shapeOf(node.right);
    if (ts.isCallOrNewExpression(node)) {
      const list = (node.arguments ?? []).map(shapeOf).join();
      return `${ts.isNewExpression(node) ? "new " : ""}${shapeOf(node.expression)}(${list})`;
    }
    if (isAccess(node) && "name" in node) return `${shapeOf(node.expression)}.${node.name.text}`;
    return names.get(node.getText()) ?? "?";
  };

  const [first, second, third] = statements;
  if (!first) return shapeOf(value);
  if (ts.isIfStatement(first)) {
    const steps = statements.map((statement) => {
      const [local, other] = variablesOf(statement);
      if (local?.initializer && !other) {
        const setup = `const blank=${shapeOf(local.initializer)};`;
        names.set(local.name.getText(), "blank");
        return setup;
      }
      if (!ts.isIfStatement(statement) || statement.elseStatement) return "?";
      const { expression: test, thenStatement: then } = statement;
      const exit = ts.isBlock(then) ? then.statements[0] : then;
      const result = exit && ts.isReturnStatement(exit) && exit.expression;
      return result ? `if(${shapeOf(test)})${shapeOf(result)};` : "?";
    });
    return steps.join("") + shapeOf(value);
  }
  // const user = new User(); Object.assign(user, data); return user;
  const [made, other] = variablesOf(first);
  if (!made?.initializer || other || third) return undefined;
  const blank = shapeOf(made.initializer);
  names.set(made.name.getText(), blank);
  if (!second) return shapeOf(value);
  const isReturned = unwrap(value).getText() === made.name.getText();
  const [target] =
    ts.isExpressionStatement(second) && ts.isCallExpression(second.expression)
      ? second.expression.arguments
      : [];
  return isReturned && target?.getText() === made.name.getText() && ts.isExpression(target.parent)
    ? shapeOf(target.parent)
    : undefined;
}
