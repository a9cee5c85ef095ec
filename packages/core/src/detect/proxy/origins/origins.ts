// What an expression may be, as far as its own file tells.
import {
  argumentsOfCall,
  globalPathOf,
  isReassigned,
  type ParsedSource,
  referencedVariable,
  resolveKey,
  type ScopeVariable,
  valuesOf,
} from "../../../ast/estree/scopes.ts";
import {
  AST,
  descendantsOf,
  enclosingESFunction,
  type ESFunction,
  isESFunction,
  lastNameOf,
  type Node,
  objectOfMember,
  outermostWrapper,
  skipWrappers,
  textOf,
  type TSESTree,
} from "../../../ast/estree/tree.ts";
import { KEEP_NAME_HELPER } from "../../../platform/compiler-helpers.ts";
import { LOCKING_FUNCTIONS } from "../../../platform/prototype-functions.ts";
import { holderOfThis, type ObjectShape, shapeOf } from "./shapes.ts";

/** Longer and wider than the ways to a handler that people write. */
const MOST_STEPS = 24;
const MOST_ORIGINS = 32;

/** The parameters that receive arguments: all but TypeScript's `this`. */
export function valueParametersOf(fn: ESFunction): TSESTree.Parameter[] {
  return fn.params.filter((name) => name.type !== AST.Identifier || name.name !== "this");
}

export function returnsOf(fn: ESFunction): Node[] {
  if (fn.body.type !== AST.BlockStatement) return [fn.body];
  return [...descendantsOf(fn.body, (node) => !isESFunction(node))].flatMap((node) =>
    node.type === AST.ReturnStatement ? [node.argument ?? node] : [],
  );
}

/** `const original = api.send; api.send = value;` */
function isAssignedAfter(value: Node, read: Node): boolean {
  return (
    value.parent?.type === AST.AssignmentExpression &&
    value.range[1] >= read.range[1] &&
    enclosingESFunction(value) === enclosingESFunction(read)
  );
}

/** One for each Proxy, since a factory's parameters stand for the arguments that this Proxy gave. */
export class LocalOrigins {
  readonly source: ParsedSource;
  readonly #arguments = new Map<ScopeVariable, Node>();
  readonly #steps = new Map<Node, readonly Node[]>();
  #depth = 0;

  constructor(source: ParsedSource) {
    this.source = source;
  }

  /** An expression and all that it may stand for: through names, members, choices and calls. */
  trailOf(node: Node): Node[] {
    const trail = new Set([skipWrappers(node)]);
    for (const next of trail) {
      if (trail.size > MOST_ORIGINS) break;
      for (const step of this.#stepsFrom(next)) trail.add(step);
    }
    return [...trail];
  }

  /** Where a trail ends: at literals, functions and classes, or at what cannot be followed. */
  endsOf(trail: readonly Node[]): Node[] {
    return trail.filter((node) => this.#stepsFrom(node).length === 0);
  }

  /** What the member `name` may be, of the object with this trail. */
  memberOf(trail: readonly Node[], name: string): Node[] {
    const values = trail.flatMap((node) => this.shapeOf(node).members.get(name) ?? []);
    return [...new Set(values)].slice(0, MOST_ORIGINS);
  }

  shapeOf(node: Node): ObjectShape {
    return this.#nested(() => shapeOf(node, this)) ?? { members: new Map(), isComplete: false };
  }

  /** Lets the parameters of a handler's factory or class stand for the arguments of `call`. */
  bindArguments(call: Node): void {
    if (call.type !== AST.CallExpression && call.type !== AST.NewExpression) return;
    const callees =
      call.type === AST.NewExpression
        ? this.memberOf([call], "constructor")
        : this.trailOf(call.callee);
    for (const callee of callees.filter(isESFunction)) {
      for (const [index, parameter] of valueParametersOf(callee).entries()) {
        const declared =
          parameter.type === AST.TSParameterProperty ? parameter.parameter : parameter;
        const name = declared.type === AST.AssignmentPattern ? declared.left : declared;
        const variable = referencedVariable(name, this.source);
        const argument = call.arguments[index];
        if (variable && argument && !isReassigned(variable))
          this.#arguments.set(variable, argument);
      }
    }
    this.#steps.clear();
  }

  /** A name that two expressions share when they mean the same object. */
  placeOf(expression: Node): string {
    return (
      this.#nested(() => this.#placeOf(skipWrappers(expression))) ?? `@${expression.range.join()}`
    );
  }

  #placeOf(node: Node): string {
    const [alias, ...others] = node.type === AST.CallExpression ? [] : this.#stepsFrom(node);
    if (alias && others.length === 0) return this.placeOf(alias);
    switch (node.type) {
      case AST.Identifier: {
        const declared = referencedVariable(node, this.source)?.defs[0]?.name;
        return declared ? `${node.name}@${declared.range[0]}` : node.name;
      }
      case AST.ThisExpression:
        return `this@${holderOfThis(node, this.source)?.range[0] ?? ""}`;
      case AST.MemberExpression: {
        const key = resolveKey(node, this.source) ?? `[${textOf(node.property, this.source)}]`;
        return `${this.placeOf(node.object)}.${key}`;
      }
      case AST.CallExpression:
        return `${this.placeOf(node.callee)}()`;
      default:
        return `@${node.range.join()}`;
    }
  }

  #nested<T>(compute: () => T): T | undefined {
    if (this.#depth > MOST_STEPS) return undefined;
    this.#depth += 1;
    const result = compute();
    this.#depth -= 1;
    return result;
  }

  #stepsFrom(node: Node): readonly Node[] {
    let steps = this.#steps.get(node);
    if (!steps) {
      // A definition that leads back to itself ends here.
      this.#steps.set(node, []);
      steps = (this.#nested(() => this.#definitionsOf(node)) ?? []).map(skipWrappers);
      this.#steps.set(node, steps);
    }
    return steps;
  }

  #definitionsOf(node: Node): readonly Node[] {
    switch (node.type) {
      case AST.Identifier: {
        const variable = referencedVariable(node, this.source);
        if (!variable) return [];
        const argument = this.#arguments.get(variable);
        return argument ? [argument] : (valuesOf(variable) ?? []);
      }
      case AST.MemberExpression: {
        const name = resolveKey(node, this.source);
        const values = name === undefined ? [] : this.memberOf(this.trailOf(node.object), name);
        return values.some((value) => isAssignedAfter(value, node)) ? [] : values;
      }
      case AST.ConditionalExpression:
        return [node.consequent, node.alternate];
      case AST.LogicalExpression:
        return node.operator === "&&" ? [node.right] : [node.left, node.right];
      case AST.AssignmentExpression:
        return node.operator === "=" ? [node.right] : [node.left, node.right];
      case AST.CallExpression:
        return this.#resultsOf(node);
      default:
        return [];
    }
  }

  #resultsOf(call: TSESTree.CallExpression): readonly Node[] {
    const frozen = argumentsOfCall(call, LOCKING_FUNCTIONS, this.source);
    if (frozen) return frozen.slice(0, 1);
    if (lastNameOf(call.callee) === KEEP_NAME_HELPER) return call.arguments.slice(0, 1);
    const unbound = objectOfMember(call.callee, "bind");
    if (unbound) return call.arguments.length === 1 ? [unbound] : [];
    const callees = this.endsOf(this.trailOf(call.callee)).filter(isESFunction);
    if (callees.length > 0) return callees.filter((fn) => !fn.async).flatMap(returnsOf);
    const cache = objectOfMember(call.callee, "get");
    return cache ? this.#valuesStoredIn(cache) : [];
  }

  /** The `value` of each `cache.set(key, value)`, for a Map or WeakMap made in this file. */
  #valuesStoredIn(cache: Node): Node[] {
    const isMap = this.trailOf(cache).some(
      (node) =>
        node.type === AST.NewExpression &&
        /^(?:Weak)?Map$/.test(globalPathOf(node.callee, this.source) ?? ""),
    );
    const references = isMap ? (referencedVariable(cache, this.source)?.references ?? []) : [];
    return references.flatMap(({ identifier }) => {
      const member = outermostWrapper(identifier).parent;
      const call =
        member && objectOfMember(member, "set") ? outermostWrapper(member).parent : undefined;
      return call?.type === AST.CallExpression ? call.arguments.slice(1, 2) : [];
    });
  }
}
