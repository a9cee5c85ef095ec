import type ts from "typescript";
import type { DataPath, PlaceKind, SourceKind } from "./plain-data.ts";

/** A place that the rules report, in terms of the program's own nodes. */
export type Site =
  SwapSite | CastSite | ProxySite | BorrowSite | CopySite | PatchSite | PinnedSite | StandInSite;

interface Reported {
  readonly file: ts.SourceFile;
  /** What the rules underline, as offsets into `file.text`. */
  readonly anchor: { readonly start: number; readonly end: number };
  /** Without the plugin's prefix. */
  readonly rules: readonly string[];
  readonly message: string;
}

/** `Object.setPrototypeOf(object, prototype)`, or `object.__proto__ = prototype`. */
export interface SwapSite extends Reported {
  readonly kind: "swap";
  readonly node: ts.CallExpression | ts.BinaryExpression;
  readonly object: ts.Expression;
  readonly prototype: ts.Expression;
}

/** `operand as Class` in any spelling, or plain data that some other place types as a class. */
export interface CastSite extends Reported {
  readonly kind: "cast";
  readonly proof: "false" | "unproven";
  readonly place: PlaceKind;
  /** What makes a false cast's value. It may lie outside `operand`, behind a constant or a callback. */
  readonly source: { readonly kind: SourceKind; readonly node: ts.Node } | undefined;
  /** The outermost cast. It is `operand` itself at any other place. */
  readonly node: ts.Expression;
  /** What holds the data, inside the casts through `unknown` and `any` and their parentheses. */
  readonly operand: ts.Expression;
  /** As written in this file. An argument and a copy's inferred type have none. */
  readonly type: ts.TypeNode | undefined;
  /** From `operand` to the instances: awaited, then `data`, then an item for `axios.get<User[]>()`. */
  readonly pathToClass: DataPath;
  /** More than one for a union. None for a `Date` deeper in a shape. */
  readonly classes: readonly ts.ClassLikeDeclaration[];
  /** The type names a shape, and the class is that of a part whose method is read. */
  readonly isNested: boolean;
  /** The path is one item: `JSON.parse(text) as User[]`. */
  readonly isArray: boolean;
}

/** A site whose type is written, as that of every unproven cast is. */
export type WrittenCastSite = CastSite & { readonly type: ts.TypeNode };

export function isWrittenCast(site: Site): site is WrittenCastSite {
  return site.kind === "cast" && site.type !== undefined;
}

/** `new Proxy(target, handler)`, or `Proxy.revocable(target, handler)`. */
export interface ProxySite extends Reported {
  readonly kind: "proxy";
  readonly node: ts.NewExpression | ts.CallExpression;
  readonly target: ts.Expression;
  readonly handler: ts.Expression;
  /** Each trap that the handler has, with its function where that can be seen. */
  readonly traps: ReadonlyMap<string, ts.FunctionLikeDeclaration | undefined>;
  /** The names that `no-unguarded-get-trap` reports it for. */
  readonly invented: readonly string[];
}

/** `Class.prototype.method.call(object)`, also with `apply` and `bind`. */
export interface BorrowSite extends Reported {
  readonly kind: "borrow";
  readonly node: ts.CallExpression;
  readonly how: "call" | "apply" | "bind";
  /** `Class.prototype.method`. */
  readonly method: ts.Expression;
  readonly object: ts.Expression;
}

/** `Object.assign(blank, ...sources)`, on `new Class()` or `Object.create(Class.prototype)`. */
export interface CopySite extends Reported {
  readonly kind: "copy";
  readonly node: ts.CallExpression;
  readonly blank: ts.NewExpression | ts.CallExpression;
  readonly sources: readonly ts.Expression[];
}

/** `object.name = method`. */
export interface PatchSite extends Reported {
  readonly kind: "patch";
  readonly node: ts.BinaryExpression;
  readonly object: ts.Expression;
  readonly name: string;
  readonly method: ts.Expression;
}

/** `Object.setPrototypeOf(this, Named.prototype)` in a constructor. */
export interface PinnedSite extends Reported {
  readonly kind: "pinned";
  readonly node: ts.Expression;
}

/** `reactive(instance)` or `Object.create(instance)`, where the instance has private state. */
export interface StandInSite extends Reported {
  readonly kind: "stand-in";
  readonly node: ts.Expression;
}
