// The methods and private fields of a class that a framework constructs and injects.
import ts from "typescript";
import {
  accessedName,
  callOf,
  declaredName,
  isDecorated,
  isInvocation,
  isStatic,
  isThis,
  receiversIn,
  unwrap,
  writeTo,
} from "../../../ast/ts/bound-syntax.ts";
import { descendants } from "../../../ast/ts/tree.ts";
import { memo } from "../../../base/memo.ts";
import type { Project } from "../../../model/project.ts";
import { type Aspect, IMPLICIT_NAMES } from "../../../platform/aspects.ts";
import {
  FRAMEWORK_HOOKS,
  INJECTOR_PACKAGES,
  PROVIDER_KEYS,
} from "../../../platform/library-functions.ts";
import { isOwnCode } from "../../program/bindings.ts";
import { type ClassNode, classOfType, extendsClauseOf } from "../../program/classes.ts";
import { externalName } from "../../program/external-names.ts";
import { isInTest } from "../../program/test-files.ts";
import { offBudget } from "../budget.ts";
import { escapesOfClass, flowOfClass, typeReferencesTo } from "../class-uses.ts";
import { classNamedBy, findMember, foreignBaseOf, lineageOf, subclassesOf } from "../hierarchy.ts";
import { namesUsedBy } from "../member-uses.ts";
import { possibleUsesOf } from "../members.ts";
import { indexByReceiver, isVague } from "../receiver-types.ts";
import { classesImplementedBy } from "../stand-ins.ts";
import { isMemberUse, type Use } from "../use.ts";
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
  return isDecorated(owner) && provenOnce(owner, project, () => isConfined(owner, project));
}

/** The walk of a class may come back to a question about it, to which the answer is then no. */
function provenOnce(owner: ClassNode, project: Project, prove: () => boolean): boolean {
  const open = inProgress(project);
  if (open.has(owner)) return false;
  open.add(owner);
  try {
    return offBudget(project, prove);
  } finally {
    open.delete(owner);
  }
}

function isInjectorCall(node: ts.Node, project: Project): boolean {
  const name = ts.isCallExpression(node) ? externalName(node.expression, project) : undefined;
  return INJECTOR_PACKAGES.has(name?.split(":")[0] ?? "");
}

function isInjected(owner: ClassNode, project: Project): boolean {
  const decorators = ts.getDecorators(owner) ?? [];
  return (
    decorators.length > 0 && decorators.every((one) => isInjectorCall(one.expression, project))
  );
}

/**
 * Whether only code that names it can call this method of an injected class. The framework has the
 * instances, but calls just its hooks, what is decorated, and what a dependency's type declares. The
 * project must not hand an instance to other code, itself or by a provider.
 */
export function isCalledOnlyByName(owner: ClassNode, name: string, project: Project): boolean {
  if (!isInjected(owner, project) || FRAMEWORK_HOOKS.test(name)) return false;
  if (IMPLICIT_NAMES.includes(name)) return false;
  const [method] = findMember(owner, name, project);
  if (!method || !ts.isMethodDeclaration(method)) return false;
  const family = [...lineageOf(owner, project), ...subclassesOf(owner, project)];
  const isAskedFor = (type: ts.ExpressionWithTypeArguments) => {
    const declared = project.checker.getTypeAtLocation(type);
    const members = declared.getProperty(name)?.declarations ?? [];
    return isVague(declared)
      ? !INJECTOR_PACKAGES.has(externalName(type.expression, project)?.split(":")[0] ?? "")
      : members.some((one) => !isOwnCode(one, project));
  };
  const isPlain = (one: ClassNode) =>
    (!isDecorated(one) || isInjected(one, project)) &&
    !(one.heritageClauses ?? []).some(({ types }) => types.some(isAskedFor)) &&
    findMember(one, name, project).every((member) => !isDecorated(member));
  return provenOnce(
    owner,
    project,
    () =>
      !foreignBaseOf(owner, project) &&
      family.every(isPlain) &&
      computedUsesByClass(project)(owner).length === 0 &&
      escapesOfClass(owner, project).every(({ to }) => to === "dependency" || to === "mock") &&
      !family.some((one) => isProvidedFor(one, name, project)) &&
      !usesOfInstances(owner, project).some((use) => mayCallUnseen(use, owner, name, project)),
  );
}

/** `{ provide: Loader, useClass: Service }`, where those who ask for a `Loader` may call the method. */
function isProvidedFor(owner: ClassNode, name: string, project: Project): boolean {
  const related = [...lineageOf(owner, project), ...classesImplementedBy(owner, project)];
  return tokensOf(owner, project).some((token) => {
    const asked = classNamedBy(token, project);
    if (asked) return !related.includes(asked) && findMember(asked, name, project).length > 0;
    const home = externalName(token, project)?.split(":")[0];
    return home !== undefined && !INJECTOR_PACKAGES.has(home);
  });
}

const tokensOf = memo((owner: ClassNode, project: Project): ts.Expression[] =>
  [...flowOfClass(owner, project).values].flatMap((value) => {
    const property = ts.findAncestor(value, ts.isPropertyAssignment);
    if (!property || !PROVIDER_KEYS.classes.has(declaredName(property.name) ?? "")) return [];
    return property.parent.properties
      .filter(ts.isPropertyAssignment)
      .filter(({ name }) => declaredName(name) === PROVIDER_KEYS.token)
      .map(({ initializer }) => initializer);
  }),
);

/**
 * What the project does with the instances that it has in hand. A field that holds one is followed by
 * its name, and the object that has the field is not.
 */
const usesOfInstances = memo((owner: ClassNode, project: Project): readonly Use[] => {
  const { checker } = project;
  const family = [...lineageOf(owner, project), ...subclassesOf(owner, project)];
  const isInstance = (node: ts.Node) => {
    const held = classOfType(checker.getTypeAtLocation(node).getNonNullableType());
    return !!held && family.includes(held);
  };
  const starts = family.flatMap((one): ts.Node[] => [
    ...one.members
      .filter((member) => !isStatic(member))
      .flatMap(receiversIn)
      .filter(isThis),
    // new Service(), inject(Service), app.get(Service)
    ...flowOfClass(one, project)
      .uses.map(({ node }) => node)
      .filter((node) => isInvocation(node) && isInstance(node)),
    ...typeReferencesTo(one, project)
      .map(({ parent }) => (ts.isUnionTypeNode(parent) ? parent.parent : parent))
      .filter(isHolder),
  ]);
  return flowOf(
    starts.map((node) => ({ node })),
    project,
    [],
    (node, [step]) =>
      !step || !(isThis(node) || (step.kind === "result" && classNamedBy(node, project))),
  ).uses;
});

/**
 * `service[key]`, `events.subscribe(this)`, and `port.name()` where `port` is typed as an unrelated
 * class of the same shape. A test's `expect(service)` calls nothing.
 */
function mayCallUnseen(use: Use, owner: ClassNode, name: string, project: Project): boolean {
  if (isMemberUse(use) && use.kind !== "write")
    return (
      (namesUsedBy(use, project)?.includes(name) ?? true) &&
      !possibleUsesOf(owner, name, project).includes(use.node)
    );
  if (use.kind !== "escape") return false;
  const isToFramework = ts.isClassLike(use.node) || isDecorated(use.node);
  return use.to === "dependency"
    ? !isToFramework && !isInTest(use.node, project)
    : use.to === "unknown";
}

function isHolder(node: ts.Node): boolean {
  return ts.isParameter(node) || ts.isPropertyDeclaration(node) || ts.isVariableDeclaration(node);
}

/** `service[name]()`, and `service[name]` where the receiver has a type. */
const computedUsesByClass = memo((project: Project) => {
  const { checker } = project;
  const mayBeMethod = (access: ts.ElementAccessExpression) =>
    accessedName(access) === undefined &&
    !writeTo(access) &&
    (!!callOf(access) || !!classOfType(checker.getTypeAtLocation(unwrap(access.expression))));
  const accesses = project.files
    .filter((file) => isOwnCode(file, project))
    .flatMap((file) => descendants(file, ts.isElementAccessExpression))
    .filter(({ argumentExpression: key }) => !ts.isNumericLiteral(key))
    .filter(mayBeMethod);
  return indexByReceiver(accesses, project, ({ expression }) => [unwrap(expression)]);
});

const isConfined = memo((owner: ClassNode, project: Project): boolean => {
  if (extendsClauseOf(owner) ?? !isInjected(owner, project)) return false;

  // `new Service()`, `inject(Service)`, and whatever is declared with its type.
  const starts: ts.Node[] = owner.members.filter((one) => !isStatic(one)).flatMap(receiversIn);
  for (const use of flowOfClass(owner, project).uses) {
    if (use.kind === "invoke") starts.push(use.node);
    else if (use.kind === "extend") return false;
    else if (use.kind !== "escape" || use.node === owner) continue;
    else if (!isInjectorCall(use.node, project)) return false;
    else if (!ts.isDecorator(use.node.parent)) starts.push(use.node);
  }
  for (const { parent } of typeReferencesTo(owner, project)) {
    if (!isHolder(parent)) return false;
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
