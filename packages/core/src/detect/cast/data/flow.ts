// Follows plain data forwards through its file, and tells an observer what is done with it.
import type ts from "typescript";
import { castAt } from "../../../ast/ts/casts.ts";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import { annotationOf, declarationOf, globalNameOf, nameOf } from "../../../ast/ts/declarations.ts";
import type { Access, Invocation } from "../../../ast/ts/expressions.ts";
import type { FunctionNode } from "../../../ast/ts/functions.ts";
import { descendants } from "../../../ast/ts/tree.ts";
import { AWAITED, EMITTED, field, isReadBy, ITEM, MAX_DEPTH } from "../../../model/path.ts";
import type { DataPath, DataStep, PlaceKind } from "../../../model/plain-data.ts";
import {
  CARRIERS,
  KEEPS_ITEMS,
  KEEPS_VALUES,
  PICKS_ITEM,
  VISITS_ITEMS,
  VISITS_VALUES,
} from "../../../platform/data-sources.ts";
import { streamFunctionOf } from "./callees.ts";
import { readsAfter, referencesInScope } from "./references.ts";

/** An expression that is the data, or holds it. */
export interface Held<Tag> {
  readonly node: ts.Expression;
  /** From `node` to the data. */
  readonly path: DataPath;
  /** `node`, less the parentheses, casts and other alternatives that the data has passed through. */
  readonly operand: ts.Expression;
  /** The fields and items that were read off the data to get here. */
  readonly trail: DataPath;
  /** What the observer made of the last place. */
  readonly tag: Tag | undefined;
}

export interface TypedPlace {
  readonly kind: PlaceKind;
  /** The cast, the declaration, or the expression that the context gives a type. */
  readonly node: ts.Node;
  readonly written: ts.TypeNode | undefined;
  /** From the place's type to the data. */
  readonly path: DataPath;
  /** An async function's result, whose `Promise` the path leaves out. */
  readonly isAwaited?: boolean;
}

export interface DataObserver<Tag> {
  /** Whether the fields and items of the data are plain data too. */
  readonly isDeep: boolean;
  /** Asked before any step that costs a look-up. */
  isWorthFollowing?(): boolean;
  place(value: Held<Tag>, place: TypedPlace): Tag | undefined;
  read?(value: Held<Tag>, access: Access): void;
  /** Given to a call, or to a callback or an operator whose code is elsewhere. */
  passed(value: Held<Tag>, to: ts.Expression): void;
  /** Written to, or tested with `instanceof` or `typeof`. */
  revised?(value: Held<Tag>): void;
  stored?(value: Held<Tag>, target: ts.Expression): void;
  returned?(value: Held<Tag>, from: FunctionNode): void;
}

export class DataFlow<Tag> {
  readonly #observer: DataObserver<Tag>;
  readonly #compiler: Compiler;
  readonly #pending: Held<Tag>[] = [];
  readonly #seen = new Map<ts.Node, Set<Tag | undefined>>();
  readonly #operators = new Set<ts.Node>();

  constructor(observer: DataObserver<Tag>, compiler: Compiler) {
    this.#observer = observer;
    this.#compiler = compiler;
  }

  /** Returns the expressions that the data reaches. */
  follow(
    start: ts.Expression | ts.ParameterDeclaration,
    path: DataPath,
    tag?: Tag,
  ): Iterable<ts.Node> {
    if (this.#compiler.ts.isParameter(start)) {
      // A parameter is no expression, but its name stands for the value as one would.
      const name = descendants(start, this.#compiler.ts.isIdentifier)[0];
      if (name) this.#declare({ node: name, operand: name, path, trail: [], tag }, start);
    } else this.#reach({ node: start, operand: start, path, trail: [], tag }, start);
    for (const value of this.#pending) this.#step(value);
    return this.#seen.keys();
  }

  #reach(
    value: Held<Tag> | undefined,
    node: ts.Expression,
    around: DataPath = [],
    operand = node,
  ): void {
    if (!value) return;
    const tags = this.#seen.get(node) ?? new Set();
    if (tags.has(value.tag)) return;
    this.#seen.set(node, tags.add(value.tag));
    this.#pending.push({ ...value, node, operand, path: [...around, ...value.path] });
  }

  /** The value one step inside, if that is the data or still holds it. */
  #inside(value: Held<Tag>, step: DataStep): Held<Tag> | undefined {
    const [first, ...path] = value.path;
    if (step.kind === "awaited") return first?.kind === "awaited" ? { ...value, path } : value;
    if (first) {
      const isSame =
        first.kind === step.kind &&
        (first.kind !== "field" || (step.kind === "field" && first.name === step.name));
      const isIndex = first.kind === "item" && step.kind === "field" && isReadBy(first, step.name);
      return isSame || isIndex ? { ...value, path } : undefined;
    }
    const isPart = this.#observer.isDeep && step.kind !== "emitted";
    return isPart ? { ...value, trail: [...value.trail, step].slice(0, MAX_DEPTH * 2) } : undefined;
  }

  #awaited(value: Held<Tag>): Held<Tag> {
    return this.#inside(value, AWAITED) ?? value;
  }

  #typed(
    value: Held<Tag>,
    kind: PlaceKind,
    node: ts.Node,
    written?: ts.TypeNode,
    isAwaited = false,
  ): Held<Tag> {
    const { path } = isAwaited ? this.#awaited(value) : value;
    return { ...value, tag: this.#observer.place(value, { kind, node, written, path, isAwaited }) };
  }

  #step(value: Held<Tag>): void {
    const { ts, syntax } = this.#compiler;
    const { node } = value;
    const { parent } = node;
    const cast = castAt(parent, this.#compiler);
    if (cast && ts.isExpression(parent)) {
      this.#reach(this.#typed(value, "cast", parent, cast.type), parent, [], value.operand);
    } else if (syntax.isAssignment(parent) && parent.right === node) this.#assign(value, parent);
    else if (ts.isExpression(parent) && syntax.alternativesOf(parent).includes(node)) {
      this.#reach(value, parent, [], value.operand);
    } else if (ts.isAwaitExpression(parent)) this.#reach(this.#awaited(value), parent);
    else if (
      ts.isVariableDeclaration(parent) ||
      ts.isParameter(parent) ||
      ts.isPropertyDeclaration(parent)
    ) {
      if (parent.initializer === node) this.#declare(value, parent, "annotation");
    } else if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) this.#return(value);
    else if (ts.isArrayLiteralExpression(parent)) this.#reach(value, parent, [ITEM]);
    else if (this.#observer.isWorthFollowing?.() ?? true) this.#use(value);
  }

  #use(value: Held<Tag>): void {
    const { ts, syntax } = this.#compiler;
    const { node } = value;
    const { parent } = node;
    if (syntax.isAccess(parent) && parent.expression === node) this.#access(value, parent);
    else if (syntax.isInvocation(parent) && parent.expression !== node) this.#pass(value, parent);
    else if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
      const item = this.#inside(value, ITEM);
      for (const one of parent.initializer.declarations) if (item) this.#bind(item, one.name);
    } else if (ts.isSpreadElement(parent)) {
      const item = this.#inside(value, ITEM);
      if (ts.isArrayLiteralExpression(parent.parent)) this.#reach(item, parent.parent, [ITEM]);
      else if (item) this.#pass({ ...item, node: parent }, parent.parent);
    } else if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
      const name = syntax.declaredName(parent.name);
      if (name !== undefined) this.#reach(value, parent.parent, [field(name)]);
    } else if (ts.isSpreadAssignment(parent)) {
      // The copy is a source of its own, but what is made of it tells whether the data is converted.
      if (value.tag) this.#reach(value, parent.parent);
    } else if (ts.isJsxExpression(parent)) {
      if (!isInlineStyle(parent, this.#compiler)) this.#typed(value, "argument", node);
    } else if (
      ts.isTypeOfExpression(parent) ||
      syntax.writeTo(node) ||
      (ts.isBinaryExpression(parent) &&
        parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword)
    ) {
      this.#observer.revised?.(value);
    }
  }

  #declare(
    value: Held<Tag>,
    declaration: ts.VariableDeclaration | ts.ParameterDeclaration | ts.PropertyDeclaration,
    kind: PlaceKind = "parameter",
    typed = value,
  ): void {
    const written = annotationOf(declaration, this.#compiler);
    const place = { kind, node: declaration, written, path: value.path };
    const held = written ? { ...value, tag: this.#observer.place(typed, place) } : value;
    // A default value is only one of those that a parameter can have.
    const isDefault = kind === "annotation" && this.#compiler.ts.isParameter(declaration);
    if (isDefault || this.#compiler.ts.isPropertyDeclaration(declaration)) return;
    if (this.#observer.isWorthFollowing?.() ?? true) this.#bind(held, declaration.name);
  }

  #bind(value: Held<Tag>, name: ts.BindingName): void {
    const { ts, syntax } = this.#compiler;
    if (ts.isIdentifier(name)) {
      const references = referencesInScope(name, this.#compiler);
      const isReassigned = references.some((one) => syntax.writeTo(one));
      if (isReassigned && !value.tag) return;
      for (const read of isReassigned ? readsAfter(name, name.parent, this.#compiler) : references)
        this.#reach(value, read);
      return;
    }
    name.elements.forEach((element, index) => {
      if (!ts.isBindingElement(element) || element.dotDotDotToken) return;
      const key = ts.isArrayBindingPattern(name)
        ? String(index)
        : syntax.declaredName(element.propertyName ?? element.name);
      const part = this.#inside(value, field(key));
      if (part) this.#bind(part, element.name);
    });
  }

  #assign(value: Held<Tag>, assignment: ts.BinaryExpression): void {
    if (!(this.#observer.isWorthFollowing?.() ?? true)) return;
    const held = this.#typed(value, "assignment", assignment);
    this.#observer.stored?.(held, assignment.left);
    this.#reach(held, assignment, [], value.operand);
    if (!held.tag) return;
    for (const read of readsAfter(assignment.left, assignment, this.#compiler))
      this.#reach(held, read);
  }

  #return(value: Held<Tag>): void {
    const { ts, syntax } = this.#compiler;
    const owner = syntax.enclosingFunction(value.node);
    if (!owner || owner.asteriskToken) return;
    const isAsync = syntax.isAsync(owner);
    const written = annotationOf(owner, this.#compiler);
    const typed = written ? this.#typed(value, "return", owner, written, isAsync) : value;
    const result = isAsync ? { ...typed, path: [AWAITED, ...this.#awaited(typed).path] } : typed;
    this.#observer.returned?.(result, owner);
    const call = owner.parent;
    if (!ts.isCallExpression(call) || call.expression === owner) return;
    const method = ts.isPropertyAccessExpression(call.expression) ? call.expression.name.text : "";
    if (method === "then" || method === "catch")
      this.#reach(this.#awaited(result), call, [AWAITED]);
    else if (method === "map")
      this.#reach(result, call, [this.#operators.has(call) ? EMITTED : ITEM]);
    else if (
      ts.isCallExpression(call.parent) &&
      nameOf(call.parent.expression, this.#compiler) === "pipe"
    ) {
      const operator = streamFunctionOf(call, this.#compiler) ?? "";
      const inner = operator.endsWith("Map")
        ? (this.#inside(result, EMITTED) ?? this.#awaited(result))
        : result;
      if (/^map$|Map$/.test(operator))
        this.#pipe(
          { ...inner, path: [EMITTED, ...inner.path] },
          call.parent,
          call.parent.arguments.indexOf(call) + 1,
        );
    }
  }

  #access(value: Held<Tag>, access: Access): void {
    const { syntax } = this.#compiler;
    const name = syntax.accessedName(access);
    const call = syntax.callOf(access);
    if (value.path.length === 0) this.#observer.read?.(value, access);
    if (!call) {
      this.#reach(this.#inside(value, field(name)), access);
      return;
    }
    const [callback] = call.arguments;
    switch (value.path[0]?.kind) {
      case "awaited":
        if (name === "then") this.#callBack(value, AWAITED, callback);
        else if (name === "catch" || name === "finally") this.#reach(value, call);
        return;
      case "emitted":
        if (name === "pipe") this.#pipe(value, call, 0);
        else if (name === "toPromise") this.#reach(this.#inside(value, EMITTED), call, [AWAITED]);
        else if (name === "subscribe" || name === "forEach")
          this.#callBack(value, EMITTED, callback);
        else if (this.#operate(value, name ?? "", call)) this.#reach(value, call);
        return;
      default: {
        const item = this.#inside(value, ITEM);
        if (!item || name === undefined) return;
        if (VISITS_ITEMS.test(name)) this.#callBack(value, ITEM, callback);
        if (KEEPS_ITEMS.test(name)) this.#reach(value, call);
        if (PICKS_ITEM.test(name)) this.#reach(item, call);
      }
    }
  }

  #pipe(value: Held<Tag>, pipe: ts.CallExpression, from: number): void {
    for (const operator of pipe.arguments.slice(from)) {
      const name = streamFunctionOf(operator, this.#compiler);
      if (name === undefined || !this.#compiler.ts.isCallExpression(operator)) {
        this.#observer.passed(value, operator);
        return;
      }
      if (!this.#operate(value, name, operator)) return;
    }
    this.#reach(value, pipe);
  }

  /** An operator in a `pipe`, or as a method of the stream. Returns whether it emits what it gets. */
  #operate(value: Held<Tag>, name: string, operator: ts.CallExpression): boolean {
    this.#operators.add(operator);
    if (VISITS_VALUES.test(name)) this.#callBack(value, EMITTED, operator.arguments[0]);
    return KEEPS_VALUES.test(name);
  }

  #callBack(holder: Held<Tag>, step: DataStep, callback: ts.Node | undefined): void {
    const { ts, syntax } = this.#compiler;
    const value = this.#inside(holder, step);
    if (!value || !callback) return;
    if (ts.isObjectLiteralExpression(callback)) {
      // subscribe({ next: (user) => ... })
      const next = callback.properties.find(({ name }) => syntax.declaredName(name) === "next");
      this.#callBack(holder, step, next && ts.isPropertyAssignment(next) ? next.initializer : next);
    } else if (syntax.isFunction(callback)) {
      const [parameter] = syntax.parametersOf(callback);
      if (parameter && !parameter.dotDotDotToken)
        this.#declare(value, parameter, "parameter", {
          ...holder,
          trail: value.trail,
          path: [step, ...value.path],
        });
    } else if (ts.isExpression(callback)) this.#observer.passed(value, callback);
  }

  #pass(value: Held<Tag>, call: Invocation): void {
    const { ts } = this.#compiler;
    const carrier = call.arguments?.[0] === value.node && CARRIERS.get(this.#carrierNameOf(call));
    if (carrier) {
      const inner = carrier.from ? this.#inside(value, carrier.from) : this.#awaited(value);
      this.#reach(inner, call, carrier.to);
      return;
    }
    const held = this.#typed(value, "argument", value.node);
    // new Promise((resolve) => resolve(data))
    const parameter = declarationOf(call.expression, this.#compiler);
    const executor = parameter && ts.isParameter(parameter) ? parameter.parent : undefined;
    const promise = executor?.parameters[0] === parameter ? executor?.parent : undefined;
    if (
      promise &&
      ts.isNewExpression(promise) &&
      nameOf(promise.expression, this.#compiler) === "Promise"
    )
      this.#reach(this.#awaited(held), promise, [AWAITED]);
    else this.#observer.passed(held, call);
  }

  #carrierNameOf(call: Invocation): string {
    const { ts, syntax } = this.#compiler;
    const callee = syntax.unwrap(call.expression);
    if (!ts.isPropertyAccessExpression(callee)) return streamFunctionOf(call, this.#compiler) ?? "";
    const spelled = `${nameOf(callee.expression, this.#compiler)}.${callee.name.text}`;
    return (CARRIERS.has(spelled) ? globalNameOf(callee, this.#compiler) : undefined) ?? "";
  }
}

/** `<div style={...}>` takes no class, and the attributes of a built-in element are slow to resolve. */
function isInlineStyle({ parent }: ts.JsxExpression, { ts }: Compiler): boolean {
  if (!ts.isJsxAttribute(parent) || parent.name.getText() !== "style") return false;
  const element = parent.parent.parent;
  return /^[a-z]\w*$/.test(element.tagName.getText());
}
