// One way through a trap, for one key: what its variables hold, and what it has done so far.
import ts from "typescript";
import { argumentsObjectIn, parametersOf, writeTo } from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { descendants } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { type Binding, bindingOf, isConstant, isReference } from "../program/bindings.ts";
import { type Constant, constantOf, primitive, type Primitive } from "../value-flow/constants.ts";

/** The Proxy's target, or an expression that does not depend on the key. */
export type Owner =
  { readonly kind: "target" } | { readonly kind: "object"; readonly node: ts.Expression };

/** `owner[key]`. */
export interface OwnerMember {
  readonly kind: "member";
  readonly owner: Owner;
  /** A getter gets the Proxy as `this`. */
  readonly hasReceiver: boolean;
  /** A function is bound to the owner, or wrapped in one that calls it there. */
  readonly isBound: boolean;
}

export type TrapValue =
  | Owner
  | OwnerMember
  | Constant
  /** A key that is no known string: a well-known symbol, or any name that the trap does not test for. */
  | { readonly kind: "key"; readonly symbol: string | undefined }
  | { readonly kind: "receiver" }
  /** What a `set` trap is given. */
  | { readonly kind: "written" }
  | { readonly kind: "type"; readonly of: TrapValue }
  | { readonly kind: "function"; readonly node: ts.ArrowFunction | ts.FunctionExpression }
  | { readonly kind: "other"; readonly node: ts.Node };

/** A condition that the key alone does not settle. All but the last are about `owner[key]`. */
export type TrapTest =
  | {
      readonly kind: "in" | "own" | "callable" | "nullish" | "undefined" | "truthy";
      readonly owner: Owner;
    }
  | { readonly kind: "other"; readonly node: ts.Node };

export type TrapStep =
  /** A statement that does not depend on the key. */
  | { readonly kind: "prepare"; readonly node: ts.Statement }
  | { readonly kind: "declare"; readonly node: ts.VariableDeclaration; readonly value: TrapValue }
  /** Code that is not understood, and may have an effect. */
  | { readonly kind: "effect"; readonly node: ts.Node }
  | { readonly kind: "read"; readonly owner: Owner }
  | { readonly kind: "store"; readonly owner: Owner; readonly value: TrapValue };

export interface TrapQuery {
  /** `@@iterator` for a symbol, and `undefined` for any name that the trap does not test for. */
  readonly key: string | undefined;
  /** Settles what tests it can. The trap is run both ways for the others. */
  readonly knows?: (test: TrapTest) => boolean | undefined;
}

export function keyOfOwner(owner: Owner): string {
  return owner.kind === "target" ? "" : owner.node.getText().replace(/\s+/g, "");
}

export class Run {
  readonly project: Project;
  readonly trap: FunctionNode;
  /** The parameters, and the variables that depend on the key. */
  readonly variables = new Map<Binding, TrapValue>();
  readonly steps: TrapStep[] = [];
  readonly guesses = new Map<string, { readonly test: TrapTest; readonly holds: boolean }>();
  /** The way that each condition went. `undefined` where it has to be evaluated all the same. */
  readonly branches = new Map<ts.Node, boolean | undefined>();
  /** The statements that were reached. */
  readonly reached = new Set<ts.Node>();
  /** The names that an unknown key was compared with. */
  readonly comparedKeys = new Set<Primitive>();
  /** How often a guess was relied on. */
  guessCount = 0;
  readonly #question: TrapQuery;
  readonly #script: readonly boolean[];

  /** `script` gives the outcomes of the first undecided tests. Later ones are taken to hold. */
  constructor(
    trap: FunctionNode,
    isSetter: boolean,
    question: TrapQuery,
    script: readonly boolean[],
    project: Project,
  ) {
    this.project = project;
    this.trap = trap;
    this.#question = question;
    this.#script = script;
    const written: TrapValue[] = isSetter ? [{ kind: "written" }] : [];
    const values: TrapValue[] = [{ kind: "target" }, this.key, ...written, { kind: "receiver" }];
    for (const [index, parameter] of parametersOf(trap).entries())
      this.variables.set(parameter, values[index] ?? primitive(undefined));
  }

  get key(): TrapValue {
    const { key } = this.#question;
    return key === undefined || key.startsWith("@@")
      ? { kind: "key", symbol: key }
      : primitive(key);
  }

  isKey(value: TrapValue | undefined): boolean {
    if (value?.kind !== "primitive") return value?.kind === "key";
    return typeof value.value === "string" && value.value === this.#question.key;
  }

  decide(test: TrapTest): boolean {
    const known = this.#question.knows?.(test);
    if (known !== undefined) return known;
    this.guessCount++;
    const id = `${test.kind} ${test.kind === "other" ? `${test.node.pos}-${test.node.end}` : keyOfOwner(test.owner)}`;
    const holds = this.guesses.get(id)?.holds ?? this.#script[this.guesses.size] ?? true;
    this.guesses.set(id, { test, holds });
    return holds;
  }

  variableAt(name: ts.Identifier): TrapValue | undefined {
    const binding = bindingOf(name, this.project);
    return binding && this.variables.get(binding);
  }

  /** Whether the code names the key, the receiver or a written value, or what is made of them. */
  dependsOnKey(node: ts.Node): boolean {
    return descendants(node, ts.isIdentifier).some((name) => {
      if (name.text === "arguments") return argumentsObjectIn(this.trap) !== undefined;
      const binding = isReference(name) && bindingOf(name, this.project);
      return !!binding && this.variables.has(binding) && binding !== parametersOf(this.trap)[0];
    });
  }

  /** Whether the variable keeps its value once the trap has returned. */
  isSteady(name: ts.Identifier): boolean {
    const binding = bindingOf(name, this.project);
    return !!binding && isConstant(binding, this.project);
  }

  forgetWritesIn(node: ts.Node): void {
    for (const name of descendants(node, ts.isIdentifier)) {
      const binding = isReference(name) && writeTo(name) && bindingOf(name, this.project);
      if (binding && this.variables.has(binding))
        this.variables.set(binding, { kind: "other", node: name });
    }
  }

  constantAt(node: ts.Expression): Constant | undefined {
    return constantOf(node, this.project, (binding) => {
      const value = this.variables.get(binding);
      return value && (this.constantIn(value) ?? "unknown");
    });
  }

  constantIn(value: TrapValue): Constant | undefined {
    if (value.kind === "object") return this.constantAt(value.node);
    return value.kind === "primitive" || value.kind === "list" || value.kind === "pattern"
      ? value
      : undefined;
  }
}
