// Finds the row of `platform/` that describes a call.
import ts from "typescript";
import {
  accessedName,
  isAccess,
  isFunction,
  isNullish,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import type { Access, Invocation } from "../../ast/ts/expressions.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import {
  BUILT_IN_METHODS,
  CONTAINER_TYPES,
  DISTINCTIVE_METHODS,
  TYPE_ALIASES,
} from "../../platform/built-in-methods.ts";
import {
  coversPosition,
  type FunctionModel,
  type Slot,
  slotsOf,
} from "../../platform/function-model.ts";
import { GLOBAL_FUNCTIONS } from "../../platform/global-functions.ts";
import { LIBRARY_FUNCTIONS } from "../../platform/library-functions.ts";
import { bindingOf, isConstant } from "./bindings.ts";
import { externalName } from "./external-names.ts";
import { membersNamed } from "./names.ts";

const ROWS = new Map(
  Object.entries({ ...GLOBAL_FUNCTIONS, ...BUILT_IN_METHODS, ...LIBRARY_FUNCTIONS }),
);

/** Spares asking the checker about a method that no type has a row for. */
const METHOD_NAMES = new Set([...ROWS.keys()].flatMap((key) => key.split("#").slice(1)));

/** `undefined` for the project's own functions, and for those about which nothing is known. */
export function modelOf(call: Invocation, project: Project): FunctionModel | undefined {
  const model = rowOf(call, project);
  return model?.isOpen ? undefined : model;
}

/** The same, with the rows that only say where a value goes. */
export function rowOf(call: Invocation, project: Project): FunctionModel | undefined {
  return modelsOf(project)(call);
}

const modelsOf = memo((project: Project) =>
  memo((call: Invocation) => {
    const callee = unwrap(call.expression);
    const name = externalName(callee, project);
    const byName =
      name && (modelNamed(name, call) ?? modelNamed(name.replace(/\.\w+$/, ".*"), call));
    if (byName) return byName;
    const method = isAccess(callee) ? (accessedName(callee) ?? "") : "";
    const type = isAccess(callee) && METHOD_NAMES.has(method) && declaringTypeOf(callee, project);
    return type ? modelNamed(`${type}#${method}`, call, project) : undefined;
  }),
);

/** The row with this key, such as `"Array#map"`, for the arguments of `call` if there is one. */
export function modelNamed(
  key: string,
  call?: Invocation,
  project?: Project,
): FunctionModel | undefined {
  const found = ROWS.get(key);
  const list: readonly ts.Expression[] = call?.arguments ?? [];
  const row = typeof found === "function" ? found(list.length, textOf(list[0], project)) : found;
  if (!row) return undefined;
  const isOverloaded = "argument" in row;
  const decisive = isOverloaded ? list[row.argument] : undefined;
  const model = isOverloaded ? (decisive && !isNullish(decisive) ? row.given : row.omitted) : row;

  // After a spread, no argument is known to be at its position.
  const spread = list.findIndex(ts.isSpreadElement);
  if (spread < 0) return model;
  const { calls = [], callsLater = [], mutates = [] } = model;
  const operands = [...slotsOf(model).map(([base]) => base), ...calls, ...callsLater, ...mutates];
  const isShifted = (one: Slot[0]) =>
    typeof one === "number" ? one >= spread : parseInt(one) > spread;
  return operands.some(isShifted) || (isOverloaded && isShifted(row.argument)) ? undefined : model;
}

/** A string that is written out, or is an enum's member or a constant by its type. */
function textOf(node: ts.Expression | undefined, project: Project | undefined): string | undefined {
  const type = node && project?.checker.getTypeAtLocation(unwrap(node));
  return type?.isStringLiteral() ? type.value : undefined;
}

/** The expressions that an operand stands for. One for several arguments may include a spread. */
export function operandsOf(call: Invocation, operand: Slot[0]): ts.Expression[] {
  if (operand === "result") return [call];
  if (operand !== "this")
    return (call.arguments ?? []).filter((_, index) => coversPosition(operand, index));
  const callee = unwrap(call.expression);
  return isAccess(callee) ? [callee.expression] : [];
}

/** The type outside the project that declares a method: `"Array"`, `"events:EventEmitter"`. */
export function declaringTypeOf(access: Access, project: Project): string | undefined {
  const { checker } = project;
  const name = accessedName(access);
  if (name === undefined) return undefined;
  const type = checker.getApparentType(checker.getTypeAtLocation(access.expression));
  const declared = checker.getNonNullableType(type).getProperty(name)?.declarations ?? [];
  // Queue | Item[]: the project's own method may be the one that runs.
  if (declared.some((one) => isFunction(one) && one.body)) return undefined;
  const owner = declared[0]?.parent;
  if (!owner) {
    const imported = importedClassOf(access.expression, project);
    if (imported) return TYPE_ALIASES.get(imported) ?? imported;
    const [guess] =
      Object.entries(DISTINCTIVE_METHODS).find(([, names]) => names.includes(name)) ?? [];
    return guess && !membersNamed(name, project).some(ts.isMethodDeclaration) ? guess : undefined;
  }
  const isType = ts.isInterfaceDeclaration(owner) || ts.isClassDeclaration(owner);
  if (!isType || !owner.name || !owner.getSourceFile().isDeclarationFile) return undefined;
  const key = packagePrefixOf(owner) + owner.name.text;
  return TYPE_ALIASES.get(key) ?? key;
}

/** `"rxjs:Subject"` for what is declared as `new Subject()`, where the package's types are missing. */
function importedClassOf(receiver: ts.Expression, project: Project): string | undefined {
  const bare = unwrap(receiver);
  const declared = ts.isIdentifier(bare)
    ? bindingOf(bare, project)
    : project.checker.getSymbolAtLocation(bare)?.valueDeclaration;
  const isField = !!declared && ts.isPropertyDeclaration(declared);
  const isFixed = declared && ts.isVariableDeclaration(declared) && isConstant(declared, project);
  const value = (isField || isFixed) && declared.initializer;
  const name =
    value && ts.isNewExpression(value) ? externalName(value.expression, project) : undefined;
  return name?.includes(":") && ROWS.has(name) ? name : undefined;
}

/** Whether `access` names a member of an array, a Set, a Map or a promise. */
export function isContainerMember(access: Access, project: Project): boolean {
  const type = declaringTypeOf(access, project) ?? "";
  return Object.values(CONTAINER_TYPES).some((types) => types.includes(type));
}

/** `"rxjs:"` for a declaration of that package, and `""` for a global one. */
function packagePrefixOf(declaration: ts.Node): string {
  const isModule = (one: ts.Node): one is ts.ModuleDeclaration =>
    ts.isModuleDeclaration(one) && (ts.isStringLiteral(one.name) || one.name.text === "global");
  const ambient = ts.findAncestor(declaration, isModule)?.name;
  if (ambient) return ts.isStringLiteral(ambient) ? `${ambient.text.replace(/^node:/, "")}:` : "";
  const file = declaration.getSourceFile();
  if (!ts.isExternalModule(file) && ts.isSourceFile(declaration.parent)) return "";
  return `${/.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(file.fileName)?.[1] ?? ""}:`;
}
