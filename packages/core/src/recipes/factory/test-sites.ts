// A test may call a factory that production code needs, but adds none to that code.
import type ts from "typescript";
import { type ClassNode, isForTestsOnly, isInTest, nameOfClass } from "../../analysis/index.ts";
import type { Editor } from "../../edits/editor.ts";
import { obstacle } from "../../model/reasons.ts";
import { fitsPartial, isAny } from "./data.ts";
import type { FactoryKind } from "./kinds.ts";
import { addedBy, isAdded } from "./methods.ts";

/** Production code is written first, so by a test's turn the plan has each factory that it will have. */
export function mayCallFactory(
  kind: FactoryKind,
  owner: ClassNode,
  site: ts.Node,
  editor: Editor,
): boolean {
  return !isForTestsOnly(site, owner, editor.project) || isAdded(kind, owner, editor);
}

/** `from(data: object)` and `from(data: Partial<Stop>)` do the same, so a test takes the one that there will be. */
export function sharedKindOf(
  kind: FactoryKind,
  owner: ClassNode,
  data: ts.Type | undefined,
  site: ts.Node,
  editor: Editor,
): FactoryKind {
  const other = kind === "bare" ? "checked" : kind === "checked" ? "bare" : undefined;
  if (!other || mayCallFactory(kind, owner, site, editor) || !isAdded(other, owner, editor))
    return kind;
  const { project } = editor;
  const instance = project.checker.getTypeAtLocation(owner);
  const fits = data && (isAny(data) || fitsPartial(data, instance, [], project));
  return other === "bare" || fits ? other : kind;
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
    for (const { owner } of addedBy(editor).slice(known)) {
      const message = `\`${nameOfClass(owner)}\` would get a factory that only a test needs.`;
      if (isForTestsOnly(node, owner, project)) editor.refuse(obstacle("test-only", node, message));
    }
  }
}
