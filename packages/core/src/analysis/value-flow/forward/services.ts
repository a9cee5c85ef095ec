// The private fields of a class that a framework constructs and injects.
import ts from "typescript";
import { isDecorated, isStatic, receiversIn } from "../../../ast/ts/bound-syntax.ts";
import { memo } from "../../../base/memo.ts";
import type { Project } from "../../../model/project.ts";
import type { Aspect } from "../../../platform/aspects.ts";
import { INJECTOR_PACKAGES } from "../../../platform/library-functions.ts";
import { type ClassNode, extendsClauseOf } from "../../program/classes.ts";
import { externalName } from "../../program/external-names.ts";
import { offBudget } from "../budget.ts";
import { flowOfClass, typeReferencesTo } from "../class-uses.ts";
import { isMemberUse } from "../use.ts";
import { flowOf } from "../uses.ts";

/** The looks at an object that show nothing of what its fields hold. */
const SHALLOW_ASPECTS: ReadonlySet<Aspect> = new Set([
  "identity",
  "class",
  "has",
  "awaited",
  "typeof",
]);

const inProgress = memo((_project: Project) => new Set<ClassNode>());

/**
 * Whether the class is an injected service whose instances are only ever used by the names of their
 * members. A private field of it is then reached by its name, and in no other way.
 */
export function isConfinedService(owner: ClassNode, project: Project): boolean {
  const open = inProgress(project);
  if (!isDecorated(owner) || open.has(owner)) return false;
  open.add(owner);
  try {
    return offBudget(project, () => isConfined(owner, project));
  } finally {
    open.delete(owner);
  }
}

const isConfined = memo((owner: ClassNode, project: Project): boolean => {
  const isInjectors = (node: ts.Node) => {
    const name = ts.isCallExpression(node) ? externalName(node.expression, project) : undefined;
    return INJECTOR_PACKAGES.has(name?.split(":")[0] ?? "");
  };
  const decorators = ts.getDecorators(owner) ?? [];
  if (extendsClauseOf(owner) ?? !decorators.every((one) => isInjectors(one.expression)))
    return false;

  // `new Service()`, `inject(Service)`, and whatever is declared with its type.
  const starts: ts.Node[] = owner.members.filter((one) => !isStatic(one)).flatMap(receiversIn);
  for (const use of flowOfClass(owner, project).uses) {
    if (use.kind === "invoke") starts.push(use.node);
    else if (use.kind === "extend") return false;
    else if (use.kind !== "escape" || use.node === owner) continue;
    else if (!isInjectors(use.node)) return false;
    else if (!ts.isDecorator(use.node.parent)) starts.push(use.node);
  }
  for (const { parent } of typeReferencesTo(owner, project)) {
    if (
      !ts.isParameter(parent) &&
      !ts.isPropertyDeclaration(parent) &&
      !ts.isVariableDeclaration(parent)
    )
      return false;
    starts.push(parent);
  }
  return flowOf(
    starts.map((node) => ({ node })),
    project,
  ).uses.every((use) =>
    isMemberUse(use)
      ? use.name !== undefined
      : use.kind === "observe" && SHALLOW_ASPECTS.has(use.aspect),
  );
});
