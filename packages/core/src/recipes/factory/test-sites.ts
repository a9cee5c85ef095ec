// A test may call a factory that production code needs, but adds none to that code.
import ts from "typescript";
import { type ClassNode, isForTestsOnly, isInTest, nameOfClass } from "../../analysis/index.ts";
import { memo } from "../../base/memo.ts";
import type { Editor } from "../../edits/editor.ts";
import type { Project } from "../../model/project.ts";
import { obstacle } from "../../model/reasons.ts";
import { addedBy, type FactoryKind } from "./methods.ts";

/** Across plans, which the planner makes for production code first. */
const neededInProduction = memo((_owner: ClassNode) => new Set<FactoryKind>());

export function mayAddFactory(
  kind: FactoryKind,
  owner: ClassNode,
  site: ts.Node,
  project: Project,
): boolean {
  return !isForTestsOnly(site, owner, project) || neededInProduction(owner).has(kind);
}

/** `from(data: object)` and `from(data: Partial<Stop>)` do the same, so a test takes the one that there will be. */
export function sharedKindOf(
  kind: FactoryKind,
  owner: ClassNode,
  data: ts.Type | undefined,
  site: ts.Node,
  project: Project,
): FactoryKind {
  const other = kind === "bare" ? "checked" : kind === "checked" ? "bare" : undefined;
  if (!other || mayAddFactory(kind, owner, site, project) || !neededInProduction(owner).has(other))
    return kind;
  return other === "bare" || (data && passesAsPartial(data, owner, project)) ? other : kind;
}

function passesAsPartial(data: ts.Type, owner: ClassNode, { checker }: Project): boolean {
  const instance = checker.getTypeAtLocation(owner);
  const shared = data.getProperties().flatMap((given) => {
    const member = instance.getProperty(given.name);
    return member ? [{ given, member }] : [];
  });
  const fits = ({ given, member }: (typeof shared)[number]) =>
    checker.isTypeAssignableTo(checker.getTypeOfSymbol(given), checker.getTypeOfSymbol(member));
  return !!(data.flags & ts.TypeFlags.Any) || (shared.length > 0 && shared.every(fits));
}

interface SiteWriter {
  readonly node: ts.Node;
  readonly write: () => void;
}

export function writeTestsLast(writers: readonly SiteWriter[], editor: Editor): void {
  const { project } = editor;
  const rank = ({ node }: SiteWriter) => Number(isInTest(node, project));
  for (const { node, write } of writers.toSorted((a, b) => rank(a) - rank(b))) {
    const known = addedBy(editor).length;
    write();
    for (const { owner, kind } of addedBy(editor).slice(known)) {
      const message = `\`${nameOfClass(owner)}\` would get a factory that only a test needs.`;
      if (!isInTest(node, project)) neededInProduction(owner).add(kind);
      else if (!mayAddFactory(kind, owner, node, project))
        editor.refuse(obstacle("test-only", node, message));
    }
  }
}
