// What a program could notice of one more import.
import ts from "typescript";
import {
  closesCycle,
  isCycleHarmless,
  type Link,
  loadedEarlier,
  loadsAtStart,
  mockOf,
  nodeModuleNewTo,
} from "../analysis/index.ts";
import { fileNameOf } from "../ast/ts/tree.ts";
import type { Project } from "../model/project.ts";
import { assumption, type Assumption, obstacle, type Obstacle } from "../model/reasons.ts";
import { lastOpeningImportOf } from "./specifiers.ts";

export function endOfImports(file: ts.SourceFile): number {
  return lastOpeningImportOf(file)?.end ?? 0;
}

/** What it means to load `target` at `link`, or without one below the file's imports. */
export function loadingRisks(
  link: Link | undefined,
  target: ts.SourceFile,
  at: ts.Node,
  project: Project,
): Assumption[] | Obstacle {
  const file = at.getSourceFile();
  const [here, there] = [fileNameOf(file), fileNameOf(target)];
  const mock = mockOf(target, project, file);
  if (mock)
    return obstacle(
      "mocked",
      mock.node,
      `A test replaces ${there}, and its mock lacks what ${here} would call.`,
    );
  const native = nodeModuleNewTo(file, target, project);
  if (native !== undefined) {
    const message = `${there} loads \`${native}\`, which ${here} cannot if it runs in a browser.`;
    return obstacle("import-order", link?.node ?? at, message);
  }
  if (closesCycle(file, target, project)) {
    // In a cycle that exists, an import has its value only once loading is over.
    const isLate = link && link.kind !== "require" && ts.findAncestor(at, ts.isFunctionLike);
    if (isLate && loadsAtStart(link, project)) return [];
    const message = `Assumes that ${here} and ${there} may import each other, and so load in either order.`;
    if (isCycleHarmless(at, target, project)) return [assumption("loads-earlier", at, message)];
    return obstacle(
      "import-order",
      link?.node ?? at,
      `${there} loads ${here}, so importing it there would close a cycle.`,
    );
  }
  if (link && loadsAtStart(link, project)) return [];
  const effect = loadedEarlier(file, link?.node.pos ?? endOfImports(file), target, project);
  if (effect === undefined) return [];
  const what = typeof effect === "string" ? `\`${effect}\`` : fileNameOf(effect.getSourceFile());
  const message = `Assumes that ${what} may load earlier, once ${here} imports ${there}.`;
  return [assumption("loads-earlier", typeof effect === "string" ? at : effect, message)];
}
