// A test may call a factory that production code needs, but adds none to that code.
import type ts from "typescript";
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
