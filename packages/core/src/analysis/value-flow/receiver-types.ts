// Which classes the type of a receiver allows it to be, or to be an instance of.
import { intersectionConstituents, isTypeFlagSet, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { addTo, unique } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { type ClassNode, classOfType } from "../program/classes.ts";
import { lineageOf, subclassesOf } from "./hierarchy.ts";
import { classesImplementedBy } from "./stand-ins.ts";

const familyOf = memo(
  (owner: ClassNode, project: Project) =>
    new Set([
      ...lineageOf(owner, project),
      ...subclassesOf(owner, project),
      ...classesImplementedBy(owner, project),
    ]),
);

function typesOf(receiver: ts.Node, { checker }: Project): ts.Type[] {
  const type = checker.getApparentType(checker.getTypeAtLocation(receiver));
  return unionConstituents(type).flatMap(intersectionConstituents);
}

function mayHold(type: ts.Type, owner: ClassNode, project: Project): boolean {
  if (isTypeFlagSet(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return true;
  const declared = classOfType(type);
  if (declared) return familyOf(owner, project).has(declared);
  return project.checker.isTypeAssignableTo(project.checker.getTypeAtLocation(owner), type);
}

export function mayBelongTo(owner: ClassNode, receiver: ts.Node, project: Project): boolean {
  return typesOf(receiver, project).some((type) => mayHold(type, owner, project));
}

/** Filters by {@link mayBelongTo}, without looking at every item for every class. */
export function indexByReceiver<Item>(
  items: readonly Item[],
  project: Project,
  receiversOf: (item: Item) => readonly ts.Node[],
): (owner: ClassNode) => readonly Item[] {
  const byClass = new Map<ClassNode, [number, Item][]>();
  const byType = new Map<ts.Type, [number, Item][]>();
  for (const entry of items.entries()) {
    for (const type of receiversOf(entry[1]).flatMap((receiver) => typesOf(receiver, project))) {
      const declared = classOfType(type);
      if (declared) addTo(byClass, declared, entry);
      else addTo(byType, type, entry);
    }
  }
  return memo((owner: ClassNode) =>
    unique([
      ...[...familyOf(owner, project)].flatMap((one) => byClass.get(one) ?? []),
      ...[...byType].flatMap(([type, entries]) => (mayHold(type, owner, project) ? entries : [])),
    ])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item),
  );
}

/** `any`, `unknown`, or a type from a package that is not installed. */
export function isVague({ flags }: ts.Type): boolean {
  return (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}
