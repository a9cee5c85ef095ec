// The objects with methods that a class's fields promise, and that parsed data has as plain values.
import ts from "typescript";
import {
  builtInName,
  type ClassNode,
  classOfType,
  flowOf,
  foreignBaseOf,
  inheritedNamesOf,
  instanceTypeOf,
  isAbstractClass,
  isInheritedByAll,
  isOwnCode,
  possibleUsesOf,
  type Use,
} from "../../analysis/index.ts";
import { accessedName, isAccess, unwrap, writeTo } from "../../ast/ts/bound-syntax.ts";
import { reachable } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import { field, ITEM, type Path } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { obstacleToFactory } from "./eligibility.ts";

export interface DataPart {
  readonly owner: ClassNode;
  /** From the instance: fields, and the items of lists. */
  readonly path: Path;
  /** `other` is a union of classes, or a class from outside the project such as `Map`. */
  readonly holds: ClassNode | "date" | "other";
  /** The fields on the path. */
  readonly fields: readonly ts.Symbol[];
}

/** A shape that is nested deeper than this is not looked into. */
const MAX_STEPS = 4;

export const partsOf = memo((owner: ClassNode, project: Project): DataPart[] => {
  const { checker } = project;
  const inFields = (type: ts.Type, path: Path, fields: readonly ts.Symbol[]) =>
    type
      .getProperties()
      .filter(({ flags, name }) => flags & ts.SymbolFlags.Property && !/^(?:#|__[#@])/.test(name))
      .flatMap((one) =>
        inValue(checker.getTypeOfSymbol(one), [...path, field(one.name)], [...fields, one]),
      );
  const inValue = (declared: ts.Type, path: Path, fields: readonly ts.Symbol[]): DataPart[] => {
    const type = checker.getNonNullableType(declared);
    if (path.length > MAX_STEPS) return [];
    if (type.isUnion()) {
      const parts = type.types.flatMap((one) => inValue(one, path, fields));
      return parts.map((part) => ({ ...part, holds: "other" }));
    }
    if (!(type.flags & ts.TypeFlags.Object) || type.getCallSignatures().length > 0) return [];
    const item = checker.isArrayLikeType(type) && type.getNumberIndexType();
    if (item) return inValue(item, [...path, ITEM], fields);
    const held = classOfType(type);
    if (held && isOwnCode(held, project)) return [{ owner, path, holds: held, fields }];
    const symbol = type.getSymbol();
    const isForeign = symbol?.declarations?.every((one) => !isOwnCode(one, project));
    if (isForeign && symbol?.valueDeclaration)
      return [{ owner, path, holds: symbol.name === "Date" ? "date" : "other", fields }];
    const entry = type.getStringIndexType();
    return entry
      ? inValue(entry, [...path, field(undefined)], fields)
      : inFields(type, path, fields);
  };
  return inFields(instanceTypeOf(owner, project), [], []);
});

/** The parts that the class's factory revives. They depend on no site, so that all share one factory. */
export const revivedPartsOf = memo((owner: ClassNode, project: Project): DataPart[] =>
  partsOf(owner, project).filter((part) => {
    const inner = ({ holds }: DataPart) =>
      typeof holds === "string" ? [] : partsOf(holds, project);
    const canRevive = (one: DataPart) => isRevivable(one, project);
    const within = reachable([part].filter(canRevive), (one) => inner(one).filter(canRevive));
    return [...within].some((one) => hasMethodsInUse(one, project));
  }),
);

function isRevivable({ path, holds }: DataPart, project: Project): boolean {
  if (holds === "other" || fieldNamesOn(path).length < path.length - Number(path.at(-1) === ITEM))
    return false;
  if (holds === "date") return true;
  return (
    !isAbstractClass(holds) && !(obstacleToFactory(holds, project) ?? foreignBaseOf(holds, project))
  );
}

/** A date stays a string unless a method of it is called somewhere, or the program parses it itself. */
function hasMethodsInUse({ owner, path, holds }: DataPart, project: Project): boolean {
  if (typeof holds !== "string") return inheritedNamesOf(holds, project).length > 0;
  const reads = possibleUsesOf(owner, fieldNamesOn(path)[0] ?? "", project);
  if (path.length === 1 && reads.some((one) => storesParsedDate(one, project))) return true;
  const starts = reads.map((node) => ({ node, path: path.slice(1) }));
  return flowOf(starts, project).uses.some(needsBuiltIn);
}

/** `this.joinedAt = new Date(data.joinedAt)` */
function storesParsedDate(mention: ts.Node, project: Project): boolean {
  const value = isAccess(mention) && writeTo(mention)?.value;
  if (!value || !ts.isNewExpression(value) || builtInName(value.expression, project) !== "Date")
    return false;
  const text = value.arguments?.[0] && unwrap(value.arguments[0]);
  return !!text && isAccess(text) && accessedName(text) === accessedName(mention);
}

/** A call that plain data is not known to answer. */
export function needsBuiltIn(use: Use): boolean {
  if (use.kind !== "call" || use.name === undefined || use.call.questionDotToken) return false;
  return !isInheritedByAll(use.name);
}

/** The names of the fields that the path starts with. */
export function fieldNamesOn([step, ...rest]: Path): string[] {
  return step?.kind === "field" && step.name !== undefined
    ? [step.name, ...fieldNamesOn(rest)]
    : [];
}
