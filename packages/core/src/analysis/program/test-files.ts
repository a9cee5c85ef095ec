import ts from "typescript";
import type { Project } from "../../model/project.ts";
import { isTestFile } from "../../platform/test-files.ts";

/** Whether `changed` is production code, and `reason` stands in a test. */
export function isForTestsOnly(reason: ts.Node, changed: ts.Node, project: Project): boolean {
  return isInTest(reason, project) && !isInTest(changed, project);
}

export function isInTest(node: ts.Node, project: Project): boolean {
  const file = node.getSourceFile();
  return isTestFile(file.fileName, project.packageOf(file).folder);
}
