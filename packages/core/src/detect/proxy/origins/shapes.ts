// The members that a literal, a class or an instance is given in its own file.
import {
  argumentsOfCall,
  type ParsedSource,
  referencedVariable,
  resolveAlias,
  resolveKey,
} from "../../../ast/estree/scopes.ts";
import {
  AST,
  descendantsOf,
  type ESClass,
  isESClass,
  isESFunction,
  lastNameOf,
  type Node,
  objectOfMember,
  outermostWrapper,
  skipWrappers,
  staticKeyOf,
  thisBinderOf,
  type TSESTree,
} from "../../../ast/estree/tree.ts";
import { EXTENDING_FUNCTIONS } from "../../../platform/prototype-functions.ts";
import type { LocalOrigins } from "./origins.ts";

export interface ObjectShape {
  /** The values of each member. An accessor or a bare field stands for its own value. */
  readonly members: ReadonlyMap<string, readonly Node[]>;
  /** Whether the object is known to start with no other members. */
  readonly isComplete: boolean;
}

type Entry = readonly [name: string | undefined, value: Node];

const UNKNOWN: ObjectShape = { members: new Map(), isComplete: false };
const EMPTY: ObjectShape = { members: new Map(), isComplete: true };

const shapesByOrigins = new WeakMap<LocalOrigins, Map<Node, ObjectShape>>();

/** For a name, only what is assigned through it: its value has a shape of its own. */
export function shapeOf(node: Node, origins: LocalOrigins): ObjectShape {
  const shapes = shapesByOrigins.get(origins) ?? new Map<Node, ObjectShape>();
  shapesByOrigins.set(origins, shapes);
  let shape = shapes.get(node);
  if (!shape) {
    shapes.set(node, UNKNOWN);
    shape = readShape(node, origins);
    shapes.set(node, shape);
  }
  return shape;
}

function readShape(node: Node, origins: LocalOrigins): ObjectShape {
  const { source } = origins;
  switch (node.type) {
    case AST.ObjectExpression:
      return overlay(
        node.properties.map((property) =>
          property.type === AST.SpreadElement
            ? shapeOfValue(property.argument, origins)
            : shapeFrom([
                [
                  resolveKey(property, source),
                  property.kind === "init" ? property.value : property,
                ],
              ]),
        ),
      );
    case AST.Identifier:
      return { ...shapeFrom(assignedThrough(usesOf(node, source))), isComplete: false };
    case AST.ThisExpression: {
      const holder = holderOfThis(node, source);
      if (!holder) return UNKNOWN;
      const isItself = holder.type === AST.ObjectExpression || isInStaticMember(node);
      return isItself ? origins.shapeOf(holder) : instanceShapeOf(holder, origins);
    }
    case AST.NewExpression:
      return instanceShapeOf(resolveAlias(node.callee, source), origins);
    case AST.ClassDeclaration:
    case AST.ClassExpression:
      return shapeFrom(declaredIn(node, true));
    case AST.CallExpression: {
      const parts = argumentsOfCall(node, ["Object.assign", "Object.create"], source);
      return parts ? overlay(parts.map((part) => shapeOfValue(part, origins))) : UNKNOWN;
    }
    case AST.Literal:
      return node.value === null ? EMPTY : UNKNOWN;
    default:
      return UNKNOWN;
  }
}

/** All that an expression may have, whichever of its origins it holds. */
function shapeOfValue(value: Node, origins: LocalOrigins): ObjectShape {
  const trail = origins.trailOf(value);
  const ends = origins.endsOf(trail);
  const entries = trail.flatMap((node) =>
    [...origins.shapeOf(node).members].flatMap(([name, values]) =>
      values.map((member): Entry => [name, member]),
    ),
  );
  const isComplete = ends.length > 0 && ends.every((end) => origins.shapeOf(end).isComplete);
  return { ...shapeFrom(entries), isComplete };
}

function shapeFrom(entries: readonly Entry[]): ObjectShape {
  const members = new Map<string, Node[]>();
  for (const [name, value] of entries) {
    if (name === undefined) continue;
    const values = members.get(name) ?? [];
    if (!values.includes(value)) values.push(value);
    members.set(name, values);
  }
  return { members, isComplete: entries.every(([name]) => name !== undefined) };
}

/** Later members replace earlier ones. */
function overlay(shapes: readonly ObjectShape[]): ObjectShape {
  return {
    members: new Map(shapes.flatMap(({ members }) => [...members])),
    isComplete: shapes.every(({ isComplete }) => isComplete),
  };
}

function usesOf(name: Node | null, source: ParsedSource): Node[] {
  return (
    (name && referencedVariable(name, source)?.references.map(({ identifier }) => identifier)) ?? []
  );
}

/** `handler[name] = ...`, or `Object.assign(handler, ...)`. */
export function isFilledUnseen(name: Node, source: ParsedSource): boolean {
  const uses = usesOf(name, source);
  return (
    assignedThrough(uses).some(([key]) => key === undefined) ||
    uses
      .map(outermostWrapper)
      .some(
        (use) =>
          use.parent && argumentsOfCall(use.parent, EXTENDING_FUNCTIONS, source)?.[0] === use,
      )
  );
}

/** Each `object.name = value`. */
function assignedThrough(objects: readonly Node[]): Entry[] {
  return objects.flatMap((object): Entry[] => {
    const member = outermostWrapper(object).parent;
    if (member?.type !== AST.MemberExpression || member.object !== outermostWrapper(object))
      return [];
    const assignment = outermostWrapper(member).parent;
    if (assignment?.type !== AST.AssignmentExpression) return [];
    if (skipWrappers(assignment.left) !== member) return [];
    return [[staticKeyOf(member), assignment.operator === "=" ? assignment.right : assignment]];
  });
}

function declaredIn(declared: ESClass, isStatic: boolean): Entry[] {
  return declared.body.body.flatMap((member): Entry[] => {
    if (!("key" in member) || member.static !== isStatic) return [];
    if (member.value?.type === AST.TSEmptyBodyFunctionExpression) return [];
    const name = staticKeyOf(member);
    if (name === undefined) return [];
    const isAccessor = "kind" in member && (member.kind === "get" || member.kind === "set");
    if (member.value) return [[name, isAccessor ? member : member.value]];
    return [];
  });
}

/** An instance of a class, or of a function with a `prototype`. */
function instanceShapeOf(maker: Node, origins: LocalOrigins, seen = new Set<Node>()): ObjectShape {
  if (seen.has(maker)) return UNKNOWN;
  const { source } = origins;
  const own = ownShapeOf(maker, source);
  if (!isESClass(maker) || !maker.superClass) return own;
  const base = resolveAlias(maker.superClass, source);
  return overlay([instanceShapeOf(base, origins, seen.add(maker)), own]);
}

const ownShapes = new WeakMap<Node, ObjectShape>();

function ownShapeOf(maker: Node, source: ParsedSource): ObjectShape {
  if (!isESClass(maker) && !isESFunction(maker)) return UNKNOWN;
  let shape = ownShapes.get(maker);
  if (!shape) {
    const entries = isESClass(maker) ? declaredIn(maker, false) : prototypeEntriesOf(maker, source);
    const uses: Node[] = [];
    for (const node of entries.flatMap(([, value]) => [...descendantsOf(value)])) {
      if (node.type === AST.ThisExpression && holderOfThis(node, source) === maker) uses.push(node);
      if (node.type === AST.TSParameterProperty) entries.push(...entriesOfParameter(node));
    }
    shape = shapeFrom([...entries, ...assignedThrough(uses)]);
    // A plain function's `prototype` can be filled in too many ways to be sure.
    if (!isESClass(maker)) shape = { ...shape, isComplete: false };
    ownShapes.set(maker, shape);
  }
  return shape;
}

function entriesOfParameter({ parameter }: TSESTree.TSParameterProperty): Entry[] {
  const name = parameter.type === AST.AssignmentPattern ? parameter.left : parameter;
  return [[lastNameOf(name), name]];
}

function prototypeEntriesOf(maker: Node, source: ParsedSource): Entry[] {
  const holder = outermostWrapper(maker).parent;
  const ownName = maker.type === AST.FunctionDeclaration ? maker.id : null;
  const name = holder?.type === AST.VariableDeclarator ? holder.id : ownName;
  const prototypes = usesOf(name, source).flatMap(({ parent }) =>
    parent && objectOfMember(parent, "prototype") ? [parent] : [],
  );
  return [["constructor", maker], ...assignedThrough(prototypes)];
}

function memberAround(node: Node): Node | undefined {
  const owner = thisBinderOf(node);
  return owner && isESFunction(owner) ? outermostWrapper(owner).parent : owner;
}

function isInStaticMember(node: Node): boolean {
  const member = memberAround(node);
  return member !== undefined && "static" in member && member.static;
}

/** The class, constructor function or literal whose `this` a node sees. */
export function holderOfThis(node: Node, source: ParsedSource): Node | undefined {
  const member = memberAround(node);
  if (member?.parent?.type === AST.ClassBody) return member.parent.parent;
  if (member?.type === AST.Property) return member.parent;
  if (member?.type === AST.AssignmentExpression && member.left.type === AST.MemberExpression) {
    const maker = objectOfMember(member.left.object, "prototype");
    if (maker) return resolveAlias(maker, source);
  }
  return thisBinderOf(node);
}
