// The members that a literal, a class or an instance is given in its own file.
import {
  argumentsOfCall,
  resolve,
  resolveKey,
  type Source,
  variableOf,
} from "../../ast/estree/scopes.ts";
import {
  AST,
  type ClassNode,
  descendantsOf,
  isClass,
  isFunction,
  keyOf,
  lastNameOf,
  type Node,
  objectOf,
  thisOwnerOf,
  type TSESTree,
  unwrap,
  wrapped,
} from "../../ast/estree/tree.ts";
import type { Origins } from "./origins.ts";

export interface Shape {
  /** The values of each member. An accessor or a bare field stands for its own value. */
  readonly members: ReadonlyMap<string, readonly Node[]>;
  /** Whether the object is known to start with no other members. */
  readonly isComplete: boolean;
}

type Entry = readonly [name: string | undefined, value: Node];

const UNKNOWN: Shape = { members: new Map(), isComplete: false };
const EMPTY: Shape = { members: new Map(), isComplete: true };

const shapesByOrigins = new WeakMap<Origins, Map<Node, Shape>>();

/** For a name, only what is assigned through it: its value has a shape of its own. */
export function shapeOf(node: Node, origins: Origins): Shape {
  const shapes = shapesByOrigins.get(origins) ?? new Map<Node, Shape>();
  shapesByOrigins.set(origins, shapes);
  let shape = shapes.get(node);
  if (!shape) {
    shapes.set(node, UNKNOWN);
    shape = readShape(node, origins);
    shapes.set(node, shape);
  }
  return shape;
}

function readShape(node: Node, origins: Origins): Shape {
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
      return instanceShapeOf(resolve(node.callee, source), origins);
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
function shapeOfValue(value: Node, origins: Origins): Shape {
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

function shapeFrom(entries: readonly Entry[]): Shape {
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
function overlay(shapes: readonly Shape[]): Shape {
  return {
    members: new Map(shapes.flatMap(({ members }) => [...members])),
    isComplete: shapes.every(({ isComplete }) => isComplete),
  };
}

function usesOf(name: Node | null, source: Source): Node[] {
  return (name && variableOf(name, source)?.references.map(({ identifier }) => identifier)) ?? [];
}

/** `handler[name] = ...`, or `Object.assign(handler, ...)`. */
export function isFilledUnseen(name: Node, source: Source): boolean {
  const uses = usesOf(name, source);
  const fillers = ["Object.assign", "Object.defineProperty", "Object.defineProperties"];
  return (
    assignedThrough(uses).some(([key]) => key === undefined) ||
    uses
      .map(wrapped)
      .some((use) => use.parent && argumentsOfCall(use.parent, fillers, source)?.[0] === use)
  );
}

/** Each `object.name = value`. */
function assignedThrough(objects: readonly Node[]): Entry[] {
  return objects.flatMap((object): Entry[] => {
    const member = wrapped(object).parent;
    if (member?.type !== AST.MemberExpression || member.object !== wrapped(object)) return [];
    const assignment = wrapped(member).parent;
    if (assignment?.type !== AST.AssignmentExpression) return [];
    if (unwrap(assignment.left) !== member) return [];
    return [[keyOf(member), assignment.operator === "=" ? assignment.right : assignment]];
  });
}

function declaredIn(declared: ClassNode, isStatic: boolean): Entry[] {
  return declared.body.body.flatMap((member): Entry[] => {
    if (!("key" in member) || member.static !== isStatic) return [];
    if (member.value?.type === AST.TSEmptyBodyFunctionExpression) return [];
    const name = keyOf(member);
    if (name === undefined) return [];
    const isAccessor = "kind" in member && (member.kind === "get" || member.kind === "set");
    if (member.value) return [[name, isAccessor ? member : member.value]];
    return [];
  });
}

/** An instance of a class, or of a function with a `prototype`. */
function instanceShapeOf(maker: Node, origins: Origins, seen = new Set<Node>()): Shape {
  if (seen.has(maker)) return UNKNOWN;
  const { source } = origins;
  const own = ownShapeOf(maker, source);
  if (!isClass(maker) || !maker.superClass) return own;
  const base = resolve(maker.superClass, source);
  return overlay([instanceShapeOf(base, origins, seen.add(maker)), own]);
}

const ownShapes = new WeakMap<Node, Shape>();

function ownShapeOf(maker: Node, source: Source): Shape {
  if (!isClass(maker) && !isFunction(maker)) return UNKNOWN;
  let shape = ownShapes.get(maker);
  if (!shape) {
    const entries = isClass(maker) ? declaredIn(maker, false) : prototypeEntriesOf(maker, source);
    const uses: Node[] = [];
    for (const node of entries.flatMap(([, value]) => [...descendantsOf(value)])) {
      if (node.type === AST.ThisExpression && holderOfThis(node, source) === maker) uses.push(node);
      if (node.type === AST.TSParameterProperty) entries.push(...entriesOfParameter(node));
    }
    shape = shapeFrom([...entries, ...assignedThrough(uses)]);
    // A plain function's `prototype` can be filled in too many ways to be sure.
    if (!isClass(maker)) shape = { ...shape, isComplete: false };
    ownShapes.set(maker, shape);
  }
  return shape;
}

function entriesOfParameter({ parameter }: TSESTree.TSParameterProperty): Entry[] {
  const name = parameter.type === AST.AssignmentPattern ? parameter.left : parameter;
  return [[lastNameOf(name), name]];
}

function prototypeEntriesOf(maker: Node, source: Source): Entry[] {
  const holder = wrapped(maker).parent;
  const ownName = maker.type === AST.FunctionDeclaration ? maker.id : null;
  const name = holder?.type === AST.VariableDeclarator ? holder.id : ownName;
  const prototypes = usesOf(name, source).flatMap(({ parent }) =>
    parent && objectOf(parent, "prototype") ? [parent] : [],
  );
  return [["constructor", maker], ...assignedThrough(prototypes)];
}

function memberAround(node: Node): Node | undefined {
  const owner = thisOwnerOf(node);
  return owner && isFunction(owner) ? wrapped(owner).parent : owner;
}

function isInStaticMember(node: Node): boolean {
  const member = memberAround(node);
  return member !== undefined && "static" in member && member.static;
}

/** The class, constructor function or literal whose `this` a node sees. */
export function holderOfThis(node: Node, source: Source): Node | undefined {
  const member = memberAround(node);
  if (member?.parent?.type === AST.ClassBody) return member.parent.parent;
  if (member?.type === AST.Property) return member.parent;
  if (member?.type === AST.AssignmentExpression && member.left.type === AST.MemberExpression) {
    const maker = objectOf(member.left.object, "prototype");
    if (maker) return resolve(maker, source);
  }
  return thisOwnerOf(node);
}
