import ts from "typescript";
import type { Project } from "../../model/project.ts";
import { isTestFile } from "../../platform/test-files.ts";

/** Whether `changed` is production code, and `reason` stands in a test. */
export function isForTestsOnly(reason: ts.Node, changed: ts.Node, project: Project): boolean {
  const isTest = (node: ts.Node) =>
    isTestFile(node.getSourceFile().fileName, project.packageOf(node.getSourceFile()).folder);
  return isTest(reason) && !isTest(changed);
}
