import ts from "typescript";
import {
  calleesOf,
  type ClassNode,
  isOwnCode,
  mockOf,
  nameOfClass,
  reassignmentOf,
} from "../../analysis/index.ts";
import { fileNameOf } from "../../ast/ts/tree.ts";
import { styleOf } from "../../edits/style.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";

/** Why the class cannot be given a static method, if it cannot. */
export function obstacleToFactory(owner: ClassNode, project: Project): Obstacle | undefined {
  const [name, file] = [nameOfClass(owner), owner.getSourceFile()];
  const refuse = (why: string) => obstacle("not-editable", owner, `\`${name}\` ${why}.`);
  if (!isOwnCode(owner, project) || !project.isEditable(file))
    return refuse(`is declared in ${fileNameOf(file)}, which cannot be given a factory`);
  if (!owner.name && (styleOf(file).typed || name === "default"))
    return refuse("has no name of its own for a factory to use");
  if (name === "data") return refuse("has the name of a factory's parameter");
  if (reassignmentOf(owner, project)) return refuse("is a variable that is given another class");
  const mock = mockOf(file, project);
  if (mock)
    return obstacle(
      "mocked",
      mock.node,
      `A test replaces \`${name}\`, and its mock has no factory.`,
    );
  const isReplaced = ts
    .getDecorators(owner)
    ?.some(({ expression }) =>
      calleesOf(expression, project).functions.some((one) => /\.prototype\s*=/.test(one.getText())),
    );
  return isReplaced ? refuse("has a decorator that may replace it") : undefined;
}
