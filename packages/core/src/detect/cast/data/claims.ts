// Joins each source of plain data to the places that type it as a class.
import type ts from "typescript";
import { isTopType } from "../../../ast/ts/casts.ts";
import { type Compiler, perNode } from "../../../ast/ts/compiler.ts";
import {
  annotationOf,
  constDeclarationOf,
  declarationOf,
  globalNameOf,
  nameOf,
} from "../../../ast/ts/declarations.ts";
import type { Access } from "../../../ast/ts/expressions.ts";
import { writtenSymbolOf } from "../../../ast/ts/written-members.ts";
import type { DataPath, DataStep } from "../../../model/plain-data.ts";
import { PLATFORM_TYPINGS } from "../../../platform/built-in-classes.ts";
import { type Class, classOf, isInstanceType, nonNullishTypesOf } from "../types/hierarchy.ts";
import { type CastTarget, mayStandForClass, targetOfType } from "../types/target.ts";
import { changesClass, converts, isOperator } from "./conversions.ts";
import { DataFlow, type DataObserver, type Held, type TypedPlace } from "./flow.ts";
import { dataTypeAt, isWrittenAsNoClass, typeAlong } from "./place-types.ts";
import { type PlainSource, SourceFinder } from "./sources.ts";

export interface DataOptions {
  readonly checkDataClasses?: boolean;
  /** More functions that return parsed data, as `function` or `Class.method`. */
  readonly sources?: readonly string[];
}

/** A method or accessor that is read from the data, or from a part of it. */
export interface BehaviourRead {
  readonly access: Access;
  readonly member: string;
  /** Nothing for a `Date`. */
  readonly owner: Class | undefined;
  /** From the claimed data to the receiver. */
  readonly trail: DataPath;
}

export interface DataClaim {
  readonly source: PlainSource;
  readonly place: TypedPlace;
  /** The expression that holds the data, and the path from it to the data. */
  readonly operand: ts.Expression;
  readonly path: DataPath;
  /** Nothing where the type is a shape that only has classes deeper inside. */
  readonly target: CastTarget | undefined;
  readonly reads: BehaviourRead[];
  /** How far into the source's data the claimed data lies. */
  readonly depth: number;
  isConverted: boolean;
}

export interface DataInFile {
  /** Also the claims that are harmless, since no other rule is to report them either. */
  readonly claims: readonly DataClaim[];
  /** The expressions that are plain data, or hold some. */
  readonly reached: ReadonlySet<ts.Node>;
  /** The casts that make a claim. */
  readonly casts: ReadonlySet<ts.Node>;
}

const findersOf = perNode((_: ts.TypeChecker) => new Map<string, SourceFinder>());

export function dataIn(
  file: ts.SourceFile,
  compiler: Compiler,
  { sources = [] }: DataOptions,
): DataInFile {
  return sources.length === 0 ? knownDataIn(file, compiler) : search(file, sources, compiler);
}

const knownDataIn = perNode((file: ts.SourceFile, compiler) => search(file, [], compiler));

function search(file: ts.SourceFile, named: readonly string[], compiler: Compiler): DataInFile {
  const finders = findersOf(compiler.checker, compiler);
  const finder = finders.get(named.join()) ?? new SourceFinder(named, compiler);
  finders.set(named.join(), finder);
  const reached = new Set<ts.Node>();
  const claims = finder
    .sourcesIn(file)
    .flatMap((source) => new ClaimSearch(source, compiler).run(reached));
  const casts = claims.filter(({ place }) => place.kind === "cast").map(({ place }) => place.node);
  return { claims, reached, casts: new Set(casts) };
}

class ClaimSearch implements DataObserver<DataClaim> {
  readonly isDeep: boolean;
  readonly #source: PlainSource;
  readonly #compiler: Compiler;
  readonly #claims: DataClaim[] = [];
  /** The fields that the code writes or tests, and so may have revived. */
  readonly #revised = new Set<string | undefined>();
  /** The lists and records that it writes or tests under a computed key, which may be any. */
  readonly #revisedHolders: DataPath[] = [];
  #inferred: DataClaim | undefined;
  /** Judged last, and only if there is a claim, since that needs the callee. */
  readonly #handedOn: [Held<DataClaim>, ts.Expression][] = [];
  #isWorthFollowing: boolean | undefined;
  #isSwapped = false;

  constructor(source: PlainSource, compiler: Compiler) {
    this.#source = source;
    this.#compiler = compiler;
    this.isDeep = source.kind !== "copied";
  }

  run(reached: Set<ts.Node>): DataClaim[] {
    const { node, path } = this.#source;
    for (const one of new DataFlow(this, this.#compiler).follow(
      node,
      path,
      this.#typeArgumentClaim(),
    ))
      reached.add(one);
    if (!this.#claims.some(({ target, reads }) => target ?? reads.length > 0)) return this.#claims;
    for (const [value, to] of this.#handedOn) this.#judgeUse(value, to);
    return this.#claims.map((claim) => ({
      ...claim,
      isConverted: claim.isConverted || this.#isSwapped,
      reads: this.#isSwapped
        ? []
        : claim.reads.filter(({ trail }) => !this.#isRevised(trail, claim.depth)),
    }));
  }

  /** `trail` starts `depth` steps into the source's data. */
  #isRevised(trail: DataPath, depth: number): boolean {
    const names = trail.map(fieldNameOf);
    return (
      names.some((name) => name !== undefined && this.#revised.has(name)) ||
      this.#revisedHolders.some(
        (holder) =>
          holder.length < depth + trail.length &&
          holder.length >= depth &&
          holder
            .slice(depth)
            .map(fieldNameOf)
            .every((name, index) => name === undefined || name === names[index]),
      )
    );
  }

  /** Copies are many. Beyond a type written on the spot, only that of an instance is followed. */
  isWorthFollowing(): boolean {
    if (this.isDeep) return true;
    return (this.#isWorthFollowing ??= originalsOf(this.#source.node, this.#compiler).some((one) =>
      mayPassForInstance(one, this.#compiler),
    ));
  }

  #typeArgumentClaim(): DataClaim | undefined {
    const { ts, checker } = this.#compiler;
    const { node, path, written, isWrapped } = this.#source;
    if (!written || ts.isParameter(node) || isTopType(written, this.#compiler)) return undefined;
    const type = isWrapped
      ? typeAlong(checker.getTypeAtLocation(node), path, this.#compiler)
      : checker.getTypeFromTypeNode(written);
    return this.#claim(
      { operand: node, path, trail: [] },
      { kind: "type-argument", node, written, path: [] },
      type,
    );
  }

  #claim(
    { operand, path, trail }: Pick<Held<DataClaim>, "operand" | "path" | "trail">,
    place: TypedPlace,
    type: ts.Type | undefined,
  ): DataClaim {
    const found = type && targetOfType(type, this.#compiler);
    const target = found && this.#cannotBe(found) ? found : undefined;
    const claim = {
      source: this.#source,
      place,
      operand,
      path,
      target,
      reads: [],
      depth: trail.length,
      isConverted: false,
    };
    this.#claims.push(claim);
    return claim;
  }

  #cannotBe({ classes, containers }: CastTarget): boolean {
    if (containers.includes("set") || containers.includes("map")) return false;
    // The items of a shallow copy are those of its original.
    if (!this.isDeep) return containers.every((one) => one === "promise");
    return !classes.some((one) => this.#survives(one));
  }

  /** The platform's classes survive a structured clone, and a database makes its own. */
  #survives({ declaration }: Class): boolean {
    const { fileName, isDeclarationFile } = declaration.getSourceFile();
    const { kind } = this.#source;
    return kind === "cloned"
      ? PLATFORM_TYPINGS.test(fileName)
      : kind === "document" && isDeclarationFile;
  }

  place(value: Held<DataClaim>, place: TypedPlace): DataClaim | undefined {
    const { ts, checker } = this.#compiler;
    const { tag, node } = value;
    if (tag?.target) return tag;
    if (place.written && isTopType(place.written, this.#compiler)) return undefined;
    if (!this.isDeep && isWrittenAsNoClass(place, this.#compiler)) return tag;
    const isTop = (type: ts.Type | undefined) =>
      !type || type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
    // A shape has typed its parts already, and passing one on claims nothing new.
    if (
      tag &&
      place.kind !== "cast" &&
      (value.trail.length === tag.depth ||
        !isTop(typeAlong(checker.getTypeAtLocation(node), value.path, this.#compiler)))
    )
      return tag;
    const type = dataTypeAt(place, this.#compiler);
    return isTop(type) ? tag : this.#claim(value, place, type);
  }

  read({ node, tag, trail }: Held<DataClaim>, access: Access): void {
    const { ts, checker, syntax } = this.#compiler;
    const member = syntax.accessedName(access);
    if (member === undefined || member in Object.prototype || syntax.writeTo(access)) return;
    // Most of what is read is an interface's field.
    const declared = writtenSymbolOf(access, this.#compiler)?.valueDeclaration;
    if (declared && ts.isPropertySignature(declared)) return;
    const type = checker.getNonNullableType(checker.getTypeAtLocation(node));
    const owner = nonNullishTypesOf(type, this.#compiler)
      .flatMap((one) => (one.isIntersection() ? one.types : one))
      .map((one) => classOf(one, this.#compiler))
      .find(Boolean);
    const isDate = !owner && this.#source.kind === "parsed" && type.getSymbol()?.name === "Date";
    if (owner ? this.#survives(owner) : !isDate) return;
    const symbol = type.getProperty(member) ?? owner?.type.getProperty(member);
    if (!symbol || !(symbol.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Accessor))) return;
    // An array that is typed as a subclass of `Array` has those methods.
    if (owner && !symbol.declarations?.some(({ parent }) => ts.isClassLike(parent))) return;
    if (suppliedBy(this.#source.node, this.#compiler).has(member)) return;
    const claim = tag ?? this.#inferredClaim();
    claim?.reads.push({ access, member, owner, trail: trail.slice(claim.depth) });
  }

  #inferredClaim(): DataClaim | undefined {
    const { node, path } = this.#source;
    if (this.#compiler.ts.isParameter(node)) return undefined;
    const place = { kind: "inferred", node, written: undefined, path } as const;
    return (this.#inferred ??= this.#claim({ operand: node, path, trail: [] }, place, undefined));
  }

  passed(value: Held<DataClaim>, to: ts.Expression): void {
    this.#handedOn.push([value, to]);
  }

  #judgeUse({ node, tag, trail }: Held<DataClaim>, to: ts.Expression): void {
    for (const name of fieldsWrittenBy(to, node, this.#compiler)) this.#revised.add(name);
    if (changesClass(to, this.#compiler)) {
      const name = trail.findLast((step) => step.kind === "field")?.name;
      // The swap of a field leaves the object around it plain.
      if (name !== undefined && trail.length > (tag?.depth ?? 0)) this.#revised.add(name);
      else this.#isSwapped = true;
    } else if (tag?.target && !tag.isConverted) {
      tag.isConverted =
        isOperator(to, this.#compiler) || converts(to, node, tag.target.classes, this.#compiler);
    }
  }

  revised({ trail }: Held<DataClaim>): void {
    const last = trail.at(-1);
    if (last?.kind !== "field") return;
    if (last.name === "__proto__") this.#isSwapped = true;
    if (last.name === undefined) this.#revisedHolders.push(trail.slice(0, -1));
    else this.#revised.add(last.name);
  }

  /** `user.name = data.name` fills an instance, unless that is the caller's and only gets updated. */
  stored({ tag, trail }: Held<DataClaim>, target: ts.Expression): void {
    const { ts, checker, syntax } = this.#compiler;
    if (!tag?.target || tag.isConverted || trail.length <= tag.depth || !syntax.isAccess(target))
      return;
    const holder = declarationOf(target.expression, this.#compiler);
    if (holder && ts.isParameter(holder)) return;
    tag.isConverted = isInstanceType(
      checker.getTypeAtLocation(target.expression),
      tag.target.classes,
      this.#compiler,
    );
  }
}

/**
 * Declared as a class, `any` or a type parameter. The compiler rejects the copy of anything else.
 * Only written types are read, since inferring those of all that is spread is slow. So a member
 * that they do not lead to may be anything.
 */
function mayPassForInstance(node: ts.Expression, compiler: Compiler, isFirst = true): boolean {
  const { ts, syntax } = compiler;
  const value = syntax.unwrap(node);
  if (syntax.isThis(value) || ts.isNewExpression(value)) return true;
  const named = ts.isCallExpression(value) ? value.expression : value;
  if (!ts.isIdentifier(named) && !ts.isPropertyAccessExpression(named)) return false;
  const declaration = writtenSymbolOf(named, compiler)?.valueDeclaration;
  if (!declaration) return true;
  const written = annotationOf(declaration, compiler);
  if (written) return isTopType(written, compiler) || mayStandForClass(written, compiler);
  const held =
    isFirst && ts.isVariableDeclaration(declaration)
      ? constDeclarationOf(node, compiler)
      : undefined;
  return !!held && mayPassForInstance(held.initializer, compiler, false);
}

function fieldNameOf(step: DataStep): string | undefined {
  return step.kind === "field" ? step.name : undefined;
}

/** `Object.assign(loan, { book })` and `Reflect.set(loan, "book", book)` write as `loan.book =` does. */
function fieldsWrittenBy(
  call: ts.Expression,
  holder: ts.Expression,
  compiler: Compiler,
): Iterable<string | undefined> {
  if (!compiler.ts.isCallExpression(call) || call.arguments[0] !== holder) return [];
  const name = globalNameOf(call.expression, compiler) ?? "";
  if (name === "Object.assign") return suppliedBy(call, compiler);
  const [, key] = call.arguments;
  return key && /^Reflect\.set$|\.defineProperty$/.test(name) ? [compiler.syntax.keyName(key)] : [];
}

/** What a literal spreads, or a call such as `structuredClone` is given. */
export function originalsOf(copy: ts.Node, { ts }: Compiler): readonly ts.Expression[] {
  if (ts.isCallExpression(copy)) return copy.arguments;
  return ts.isObjectLiteralExpression(copy)
    ? copy.properties.filter(ts.isSpreadAssignment).map(({ expression }) => expression)
    : [];
}

/** The members that a literal writes out. */
export function suppliedBy(node: ts.Node, compiler: Compiler): Set<string | undefined> {
  const { ts, syntax } = compiler;
  const literals = (
    ts.isCallExpression(node) && nameOf(node.expression, compiler) === "assign"
      ? node.arguments
      : [node]
  ).filter(ts.isObjectLiteralExpression);
  return new Set(
    literals.flatMap(({ properties }) => properties.map(({ name }) => syntax.declaredName(name))),
  );
}
