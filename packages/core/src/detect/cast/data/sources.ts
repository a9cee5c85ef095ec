// The expressions that make plain data.
import type ts from "typescript";
import { castAt } from "../../../ast/ts/casts.ts";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import {
  annotationOf,
  declarationOf,
  globalNameOf,
  nameOf,
  symbolOf,
} from "../../../ast/ts/declarations.ts";
import type { FunctionNode } from "../../../ast/ts/functions.ts";
import { descendants, forEachAround, walk } from "../../../ast/ts/tree.ts";
import { AWAITED, EMITTED, field } from "../../../model/path.ts";
import type { DataPath, SourceKind } from "../../../model/plain-data.ts";
import { PLATFORM_TYPINGS } from "../../../platform/built-in-classes.ts";
import {
  CALL,
  CARRIERS,
  DATA_SOURCES,
  HTTP_METHODS,
  MESSAGE_EVENT,
  REPLY_HOOKS,
  REPLY_OPTIONS,
} from "../../../platform/data-sources.ts";
import { valueBehind } from "../guards/uses.ts";
import { castTargetOf } from "../types/target.ts";
import { type Callee, calleeOf } from "./callees.ts";
import { changesClass, isOperator } from "./conversions.ts";
import { DataFlow } from "./flow.ts";
import { typeAlong } from "./place-types.ts";
import { referencesInScope } from "./references.ts";

export interface PlainSource {
  readonly kind: SourceKind;
  readonly node: ts.Expression | ts.ParameterDeclaration;
  /** From `node` to the data. */
  readonly path: DataPath;
  /** The type argument that types the data. */
  readonly written?: ts.TypeNode | undefined;
  /** Only the call's own type tells that of the data, as for a helper that returns `T[]`. */
  readonly isWrapped?: boolean;
}

type Yield = Pick<PlainSource, "kind" | "path" | "isWrapped"> & { readonly typeArgument?: number };

const MEMBERS = new Set(DATA_SOURCES.flatMap(({ members }) => members));
/** Helpers that take their type from an argument are looked up only where they are named for it. */
const COPIER = /[cC]lone|[cC]opy/;

/** Finds the sources in a file. `named` are the project's own, as `function` or `Class.method`. */
export class SourceFinder {
  readonly #named: ReadonlySet<string>;
  readonly #members: ReadonlySet<string>;
  readonly #prefilter: RegExp;
  /** Of the nodes that may be a source. The rest only lie on the way to one. */
  readonly #kinds: ReadonlySet<ts.SyntaxKind>;
  readonly #compiler: Compiler;
  readonly #files = new Map<ts.SourceFile, PlainSource[]>();
  readonly #helpers = new Map<FunctionNode, Yield | undefined>();

  constructor(named: readonly string[], compiler: Compiler) {
    this.#named = new Set(named);
    this.#members = new Set(named.map((name) => name.slice(name.lastIndexOf(".") + 1)));
    this.#compiler = compiler;
    const kinds = compiler.ts.SyntaxKind;
    this.#kinds = new Set([
      kinds.ObjectLiteralExpression,
      kinds.ImportDeclaration,
      kinds.VariableDeclaration,
      kinds.Parameter,
      kinds.BinaryExpression,
      kinds.CallExpression,
    ]);
    const members = [...MEMBERS, ...this.#members]
      .filter((name) => name !== CALL)
      .map((name) => name.replace(/\W/g, "\\$&"));
    this.#prefilter = new RegExp(
      [
        // Looking back from each bracket is faster than trying every name at every offset.
        String.raw`\((?<=(?:\b(?:${members.join("|")}|assign|axios)|(?:${COPIER.source})\w*)(?:\?\.)?\()`,
        // Type arguments and an object's spread, but no parameter list, and no spread that opens a list.
        String.raw`>\((?!\s*\w+\??: )|\.\.\.(?<![[(]\.\.\.)|\.json["']|MessageEvent|onmessage|["']message["']`,
        // const user: User = load(key)
        String.raw`:(?= [A-Z][\w.]*(?:\[\]| \| \w+)* = (?![[{"'\d]))`,
      ].join("|"),
      "g",
    );
  }

  sourcesIn(file: ts.SourceFile): PlainSource[] {
    const known = this.#files.get(file);
    if (known) return known;
    const sources = new Map<ts.Node, PlainSource>();
    forEachAround(file, this.#prefilter, (node) => {
      for (const source of this.#sourcesAt(node, false)) sources.set(source.node, source);
    });
    const sorted = [...sources.values()].sort((a, b) => a.node.end - b.node.end);
    this.#files.set(file, sorted);
    return sorted;
  }

  #sourcesAt(node: ts.Node, isInHelper: boolean): PlainSource[] {
    const compiler = this.#compiler;
    const { ts } = compiler;
    if (!this.#kinds.has(node.kind)) return [];
    if (ts.isObjectLiteralExpression(node)) {
      const isCopy = node.properties.some(ts.isSpreadAssignment) && !setsPrototype(node, compiler);
      return isCopy ? [{ kind: "copied", node, path: [] }] : [];
    }
    if (ts.isImportDeclaration(node)) return jsonImportsAt(node, compiler);
    if (ts.isVariableDeclaration(node) && !isInHelper) {
      const call = node.initializer && withoutAwait(node.initializer, compiler);
      const isTyped =
        node.type && call && ts.isCallExpression(call) && castTargetOf(node.type, compiler);
      return isTyped ? this.#callSource(call) : [];
    }
    const messages = messageSourcesAt(node, compiler);
    if (messages.length > 0 || !ts.isCallExpression(node)) return messages;
    // A result that is dropped reaches no place, unless the call itself names a type.
    if (ts.isExpressionStatement(node.parent) && !node.typeArguments) return [];
    const [first] = node.arguments;
    const name = nameOf(node.expression, compiler);
    const isImport = node.expression.kind === ts.SyntaxKind.ImportKeyword;
    if (isImport || name === "require") {
      return first && isJsonPath(first, compiler)
        ? [{ kind: "parsed", node, path: isImport ? [AWAITED] : [] }]
        : [];
    }
    if (name === "assign") {
      const isCopy =
        first &&
        ts.isObjectLiteralExpression(first) &&
        !setsPrototype(first, compiler) &&
        globalNameOf(node.expression, compiler) === "Object.assign";
      return isCopy ? [{ kind: "copied", node, path: [] }] : [];
    }
    const isCandidate =
      (node.typeArguments ?? []).some((type) => isInHelper || mayHoldClass(type, compiler)) ||
      this.#members.has(name) ||
      (COPIER.test(name) && node.arguments.length === 1) ||
      (isInHelper && isResult(node, compiler)) ||
      (HTTP_METHODS.includes(name) || name === "axios"
        ? isUsedAsynchronously(node, compiler)
        : fitsRow(node, name, compiler));
    return isCandidate ? this.#callSource(node) : [];
  }

  #callSource(call: ts.CallExpression): PlainSource[] {
    const { ts } = this.#compiler;
    const callee = calleeOf(call, this.#compiler);
    const found =
      callee &&
      (this.#namedYield(call, callee) ??
        rowYield(call, callee, this.#compiler) ??
        this.#helperYield(callee.body));
    if (!found) return [];
    // ky.get<User>(url).json()
    const request =
      callee.member === "json" && ts.isPropertyAccessExpression(call.expression)
        ? call.expression.expression
        : call;
    const types =
      call.typeArguments ??
      (ts.isCallExpression(request) && callee.package ? request.typeArguments : undefined);
    return [{ ...found, node: call, written: types?.[found.typeArgument ?? 0] }];
  }

  #namedYield(call: ts.CallExpression, { owner, member }: Callee): Yield | undefined {
    const name = member === CALL ? owner : member;
    if (!this.#named.has(owner && member !== CALL ? `${owner}.${member}` : name)) return undefined;
    const type = this.#compiler.checker.getTypeAtLocation(call);
    const path = type.getProperty("then")
      ? [AWAITED]
      : type.getProperty("subscribe")
        ? [EMITTED]
        : [];
    return { kind: "parsed", path, isWrapped: true };
  }

  #helperYield(helper: FunctionNode | undefined): Yield | undefined {
    if (!helper?.typeParameters) return undefined;
    if (!this.#helpers.has(helper)) {
      // A helper that calls itself adds no source.
      this.#helpers.set(helper, undefined);
      this.#helpers.set(helper, this.#resultOf(helper, helper.typeParameters));
    }
    return this.#helpers.get(helper);
  }

  /** What a generic function returns as one of its type parameters, unless it may convert that. */
  #resultOf(
    helper: FunctionNode,
    parameters: readonly ts.TypeParameterDeclaration[],
  ): Yield | undefined {
    const compiler = this.#compiler;
    const { ts, checker, syntax } = compiler;
    const indexIn = (text: string) =>
      parameters.findIndex(({ name }) => text.split(/\W+/).includes(name.text));
    if (helper.type && indexIn(helper.type.getText()) < 0) return undefined;
    const sources: PlainSource[] = [];
    walk(helper, (node) => void sources.push(...this.#sourcesAt(node, true)));
    const results: Yield[] = [];
    const mayConvert: ts.Expression[] = [];
    for (const { kind, node, path } of sources) {
      const isDeep = kind !== "copied";
      new DataFlow<never>(
        {
          isDeep,
          place: () => undefined,
          passed(_, to) {
            const callee = syntax.isInvocation(to) ? to.expression : to;
            const isCallback = declarationOf(callee, compiler)?.parent === helper;
            const isRaised =
              ts.isThrowStatement(to.parent) || nameOf(callee, compiler).endsWith("Error");
            const builds =
              (ts.isNewExpression(to) && !isRaised) ||
              (!isRaised && ts.isCallExpression(to) && isResult(to, compiler) && !isDeep);
            if (
              isCallback ||
              builds ||
              isOperator(to, compiler) ||
              changesClass(to, compiler) ||
              takesConstructor(helper, compiler)
            )
              mayConvert.push(to);
          },
          returned(value, from) {
            // One branch of a hand-written deep copy says nothing of the others.
            if (from === helper && (isDeep || syntax.returnedBy(helper).length === 1))
              results.push({ kind, path: value.path });
          },
        },
        compiler,
      ).follow(node, path);
    }
    const [result] = results;
    if (!result || mayConvert.length > 0) return undefined;
    const returned = checker.getSignatureFromDeclaration(helper)?.getReturnType();
    const data = returned && typeAlong(returned, result.path, compiler);
    const typeArgument = data ? indexIn(checker.typeToString(data)) : -1;
    // Without the package's types, only the annotation tells.
    if (!data && helper.type)
      return {
        ...result,
        typeArgument: indexIn(helper.type.getText()),
        isWrapped: /\[\]|Array</.test(helper.type.getText()),
      };
    if (!data || typeArgument < 0) return undefined;
    const members = data.isUnion() ? data.types : [data];
    return {
      ...result,
      typeArgument,
      isWrapped: members.some(({ flags }) => flags & ts.TypeFlags.Object),
    };
  }
}

/** `load<T>(key, type: new () => T)` */
function takesConstructor({ parameters }: FunctionNode, { checker }: Compiler): boolean {
  return parameters.some(
    (one) =>
      checker.getNonNullableType(checker.getTypeAtLocation(one)).getConstructSignatures().length >
      0,
  );
}

function fitsRow(call: ts.CallExpression, name: string, compiler: Compiler): boolean {
  const { ts } = compiler;
  if (name !== "parse") return MEMBERS.has(name) && call.arguments.length === 0;
  return (
    ts.isPropertyAccessExpression(call.expression) &&
    nameOf(call.expression.expression, compiler) === "JSON"
  );
}

function rowYield(call: ts.CallExpression, callee: Callee, compiler: Compiler): Yield | undefined {
  const { ts, checker, syntax } = compiler;
  // A global function that no typings declare is its own owner.
  const { owner, member } =
    callee.member === CALL && !callee.package ? { owner: "", member: callee.owner } : callee;
  const row =
    callee.isExternal &&
    DATA_SOURCES.find(
      (one) =>
        (callee.package ? one.packages?.includes(callee.package) : !one.packages) &&
        one.members.includes(member) &&
        one.owner.test(owner),
    );
  if (!row || (row.needsTypeArgument && !call.typeArguments)) return undefined;
  const extra = call.arguments.slice(row.arity ?? Infinity);
  if (!extra.every(syntax.isNullish) || call.arguments.some(ts.isSpreadElement)) return undefined;
  // axios.get<Body, Reply>() says that an interceptor makes the reply.
  if ((call.typeArguments?.length ?? 0) > 1) return undefined;
  if (row.result) {
    const type = checker.getNonNullableType(checker.getTypeAtLocation(call));
    if ((type.aliasSymbol ?? type.getSymbol())?.name !== row.result) return undefined;
  }
  const given = row.packages ? call.arguments.map((one) => valueBehind(one, compiler)) : [];
  const options = given
    .filter(ts.isObjectLiteralExpression)
    .flatMap(({ properties }) => properties);
  const isSet = (name: RegExp, usual: string) =>
    options.some(
      (option) =>
        name.test(syntax.declaredName(option.name) ?? "") &&
        !(ts.isPropertyAssignment(option) && syntax.keyName(option.initializer) === usual),
    );
  if (isSet(REPLY_OPTIONS, "json")) return undefined;
  const isObserved = row.observed && isSet(/^observe$/, "body");
  // get<HttpResponse<User>>(url, optionsOf(page)), whose options are out of sight, gives that reply.
  const [asked] = call.typeArguments ?? [];
  const isReply =
    asked &&
    ts.isTypeReferenceNode(asked) &&
    REPLY_HOOKS.some(({ replyClass }) => replyClass === asked.typeName.getText());
  const last = given.length > 1 ? call.arguments.at(-1) : undefined;
  if (isReply && last && !ts.isObjectLiteralExpression(last)) return undefined;
  return { kind: row.kind, path: isObserved ? row.observed : row.path };
}

/** A reply comes later, which tells most calls of a client's `get` from those of a `Map`'s. */
function isUsedAsynchronously(call: ts.CallExpression, compiler: Compiler): boolean {
  const { ts, syntax } = compiler;
  const outer = syntax.wrapped(call);
  const { parent } = outer;
  if (ts.isAwaitExpression(parent)) return true;
  if (ts.isPropertyAccessExpression(parent))
    return /^(?:then|catch|pipe|subscribe|toPromise)$/.test(parent.name.text);
  if (ts.isCallExpression(parent)) return CARRIERS.has(nameOf(parent.expression, compiler));
  const holder = isResult(call, compiler) ? syntax.enclosingFunction(call) : parent;
  const written = castAt(call.parent, compiler)?.type ?? (holder && annotationOf(holder, compiler));
  return !!written && /Promise|Observable/.test(written.getText());
}

function isResult(node: ts.Expression, { ts, syntax }: Compiler): boolean {
  const outer = syntax.wrapped(node).parent;
  const parent = ts.isAwaitExpression(outer) ? syntax.wrapped(outer).parent : outer;
  return ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
}

/** Whether a written type names a class or `Date`, itself or in the declarations that it refers to. */
function mayHoldClass(type: ts.TypeNode, compiler: Compiler): boolean {
  const { ts } = compiler;
  const reached = new Set<ts.Node>([type]);
  for (const node of reached) {
    const names: ts.Node[] = [];
    walk(node, (inner) => {
      if (ts.isTypeReferenceNode(inner)) names.push(inner.typeName);
      else if (ts.isExpressionWithTypeArguments(inner)) names.push(inner.expression);
      return !ts.isFunctionLike(inner) || ts.isIndexSignatureDeclaration(inner);
    });
    for (const symbol of names.map((name) => symbolOf(name, compiler))) {
      if (symbol && (symbol.flags & ts.SymbolFlags.Class || symbol.name === "Date")) return true;
      for (const one of symbol?.declarations ?? [])
        if (!PLATFORM_TYPINGS.test(one.getSourceFile().fileName)) reached.add(one);
    }
  }
  return false;
}

function withoutAwait(node: ts.Expression, { ts }: Compiler): ts.Expression {
  return ts.isAwaitExpression(node) ? node.expression : node;
}

export function setsPrototype(
  { properties }: ts.ObjectLiteralExpression,
  { ts, syntax }: Compiler,
): boolean {
  return properties.some(
    (member) => ts.isPropertyAssignment(member) && syntax.declaredName(member.name) === "__proto__",
  );
}

function isJsonPath(node: ts.Expression, { ts }: Compiler): boolean {
  return ts.isStringLiteralLike(node) && node.text.endsWith(".json");
}

function jsonImportsAt(
  { moduleSpecifier, importClause }: ts.ImportDeclaration,
  compiler: Compiler,
): PlainSource[] {
  if (!importClause || !isJsonPath(moduleSpecifier, compiler)) return [];
  return descendants(importClause, compiler.ts.isIdentifier)
    .flatMap((name) => referencesInScope(name, compiler))
    .map((node) => ({ kind: "parsed", node, path: [] }));
}

/** The parameter of a listener for messages. */
function messageSourcesAt(node: ts.Node, compiler: Compiler): PlainSource[] {
  const { ts, checker, syntax } = compiler;
  let listener: ts.Node | undefined;
  if (ts.isParameter(node))
    listener = node.type?.getText().includes("MessageEvent") ? node.parent : undefined;
  else if (syntax.isAssignment(node))
    listener = nameOf(node.left, compiler) === "onmessage" ? node.right : undefined;
  else if (
    ts.isCallExpression(node) &&
    node.arguments[0] &&
    syntax.keyName(node.arguments[0]) === "message"
  )
    listener = node.arguments[1];
  const [event] = listener && syntax.isFunction(listener) ? syntax.parametersOf(listener) : [];
  const symbol = event && checker.getTypeAtLocation(event).getSymbol();
  const isPlatform = symbol?.declarations?.some((one) =>
    PLATFORM_TYPINGS.test(one.getSourceFile().fileName),
  );
  return event && isPlatform && MESSAGE_EVENT.test(symbol?.name ?? "")
    ? [{ kind: "cloned", node: event, path: [field("data")] }]
    : [];
}
