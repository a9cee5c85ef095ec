import type ts from "typescript";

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

/** `operand as Class` in any spelling, or parsed data given to a variable or return typed so. */
export interface CastSite extends Reported {
  readonly kind: "cast";
  /** The outermost cast. It is `operand` itself where only an annotation makes the claim. */
  readonly node: ts.Expression;
  /** What is left inside the casts through `unknown` and `any`, and their parentheses. */
  readonly operand: ts.Expression;
  readonly type: ts.TypeNode;
  /** More than one for a union. */
  readonly classes: readonly ts.ClassLikeDeclaration[];
  /** The claim is about each item: `JSON.parse(text) as User[]`. */
  readonly isArray: boolean;
  readonly proof: "false" | "unproven";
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
