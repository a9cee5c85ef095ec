// The code that does for a copy what a swap did to the object.
import ts from "typescript";
import {
  type Binding,
  classNamedBy,
  type ClassNode,
  classOfType,
  flowOf,
  isTested,
  namedBinding,
  originsOf,
  referencesTo,
  subclassesOf,
  useSeeingKindOfParsed,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  enclosingFunction,
  isAccess,
  isStatic,
  isThis,
  prototypeOwner,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import { groupBy } from "../../base/collections.ts";
import { isNullable } from "../../edits/casts.ts";
import { asArgument, asReceiver, code, joined } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import type { SwapSite } from "../../model/site.ts";
import { functionFactoryAt } from "./constructor-functions.ts";
import { bareCopy, copyFunctionAt } from "./copies.ts";
import { obstacleToFactory } from "./eligibility.ts";
import { equivalentFactory } from "./equivalents.ts";
import type { FactoryKind } from "./kinds.ts";
import { constructorArgumentsIn, layeredKindOf, takesArguments } from "./layers.ts";
import { factoryOf, isAdded } from "./methods.ts";
import { mayCallFactory } from "./test-sites.ts";

/** A parameter may hold another class tomorrow. */
function namesOutright(node: ts.Expression, project: Project): boolean {
  const bare = unwrap(node);
  const binding = namedBinding(bare, project);
  return isAccess(bare)
    ? accessedName(bare) !== undefined && !isThis(bare.expression)
    : !!binding && !ts.isParameter(binding);
}

/** The class that the expression names outright. */
export function classAt(node: ts.Expression, project: Project): ClassNode | undefined {
  const owner = namesOutright(node, project) ? classNamedBy(unwrap(node), project) : undefined;
  const declared = classOfType(project.checker.getTypeAtLocation(node));
  return owner && (owner === declared || !styleOf(node).typed) ? owner : undefined;
}

/** `User` in `User.prototype`, or in a `new User()` that is the prototype. */
function classNameIn(prototype: ts.Expression): ts.Expression | undefined {
  const bare = unwrap(prototype);
  return ts.isNewExpression(bare) && !bare.typeArguments
    ? bare.expression
    : prototypeOwner(prototype);
}

export interface Conversion {
  /** The class, if the copy can be made by a factory of its own. */
  readonly owner: ClassNode | undefined;
  readonly instances?: readonly ts.Node[] | undefined;
  /** A swap yields `any`. Where the class would not do for the type `wanted`, so does the copy. */
  of(editor: Editor, data: Code, wanted: ts.Type | undefined | false): Code;
  /** Whether the copy is made by a factory that the plan adds, and so has the class for its type. */
  isTypedIn?(editor: Editor): boolean;
  fits(wanted: ts.Type | undefined): boolean;
  /** Whether the variable can take the class for its type: each use of a member still compiles. */
  suits(binding: Binding): boolean;
}

export class Copying implements Conversion {
  readonly owner: ClassNode | undefined;
  /** Each `new` of the class that may be the object. The swap leaves those as they are. */
  readonly instances: readonly ts.Node[];
  readonly #site: SwapSite;
  readonly #project: Project;

  constructor(site: SwapSite, project: Project, keepsInstances: boolean) {
    const named = classNameIn(site.prototype);
    const owner = named && classAt(named, project);
    const isOpen =
      owner &&
      !obstacleToFactory(owner, project) &&
      (constructorArgumentsIn(site.prototype).length === 0 || takesArguments(owner));
    this.owner = isOpen && !isFactoryItself(site, owner, project) ? owner : undefined;
    this.instances = this.owner && keepsInstances ? instancesAmong(site, this.owner, project) : [];
    this.#site = site;
    this.#project = project;
  }

  of(editor: Editor, data: Code, wanted: ts.Type | undefined | false): Code {
    const { object, prototype } = this.#site;
    const named = classNameIn(prototype);
    const maker = this.owner ? undefined : prototypeOwner(prototype);
    // In TypeScript the code may rely on the copy being `any`.
    const assigned =
      maker &&
      !styleOf(object).typed &&
      namesOutright(maker, this.#project) &&
      functionFactoryAt(maker, editor);
    if (assigned) return code`${asReceiver(maker)}.${assigned}(${data})`;
    const kind = this.owner && this.#kind(this.owner);
    const keepsKind = kind === "same-kind" || kind === "mixed";
    const type = this.#project.checker.getTypeAtLocation(unwrap(object));
    const isNew = !kind || equivalentFactory(kind, this.owner, type, this.#project) === undefined;
    const shared = isNew && !keepsKind && copyFunctionAt(object, editor);
    if (shared) return code`${shared}(${data}, ${asArgument(prototype)})`;
    if (!this.owner || !named || (!keepsKind && (wanted === false || !this.fits(wanted))))
      return bareCopy(asArgument(prototype), data);
    const mayStandHere = kind === "bare" || constructorArgumentsIn(prototype).length > 0;
    if (kind && mayStandHere && isNew && !mayCallFactory(kind, this.owner, object, editor))
      return bareCopy(asArgument(prototype), data);
    const list = [data, ...(kind === "layered-with" ? constructorArgumentsIn(prototype) : [])];
    return code`${asReceiver(named)}.${factoryOf(kind ?? "bare", this.owner, type, editor)}(${joined(list, ", ")})`;
  }

  isTypedIn(editor: Editor): boolean {
    const { owner } = this;
    return !!owner && styleOf(owner).typed && isAdded(this.#kind(owner), owner, editor);
  }

  #kind(owner: ClassNode): FactoryKind {
    const { object, node, prototype } = this.#site;
    if (!prototypeOwner(prototype)) return layeredKindOf(this.#site, owner, this.#project);
    if (this.instances.length > 0) return "mixed";
    return useSeeingKindOfParsed(object, node, this.#project) ? "same-kind" : "bare";
  }

  fits(wanted: ts.Type | undefined): boolean {
    const { checker } = this.#project;
    if (!wanted || !this.owner || this.owner.typeParameters || !styleOf(this.#site.node).typed)
      return true;
    const instance = checker.getTypeAtLocation(this.owner);
    const awaited = checker.getAwaitedType(wanted) ?? wanted;
    return [wanted, awaited].some((type) => checker.isTypeAssignableTo(instance, type));
  }

  suits(binding: Binding): boolean {
    const project = this.#project;
    if (!this.owner || !styleOf(binding).typed) return true;
    const instance = project.checker.getTypeAtLocation(this.owner);
    const accesses = referencesTo(binding, project).flatMap((name) => {
      const access = accessOn(name);
      return access?.expression === name ? [access] : [];
    });
    const isInside = contains(this.owner, binding);
    return [...groupBy(accesses, accessedName)].every(([name, uses]) => {
      const member =
        name === undefined ? undefined : project.checker.getPropertyOfType(instance, name);
      if (!member) return name === "__proto__";
      const flags = member.valueDeclaration
        ? ts.getCombinedModifierFlags(member.valueDeclaration)
        : 0;
      if (!isInside && flags & ts.ModifierFlags.NonPublicAccessibilityModifier) return false;
      if (flags & ts.ModifierFlags.Readonly && uses.some((one) => writeTo(one))) return false;
      const isDereferenced = uses.some((one) => accessOn(one)) && !uses.some(isTested);
      return !isDereferenced || !isNullable(project.checker.getTypeOfSymbol(member));
    });
  }
}

/** None unless `instanceof` tells exactly those objects that the swap would not change. */
function instancesAmong(site: SwapSite, owner: ClassNode, project: Project): ts.Node[] {
  const { node, object, prototype } = site;
  const instances = originsOf(object, project).filter(
    (one) =>
      one.kind === "made" &&
      ts.isNewExpression(one.node) &&
      classAt(one.node.expression, project) === owner,
  );
  if (
    instances.length === 0 ||
    !prototypeOwner(prototype) ||
    subclassesOf(owner, project).length > 0
  )
    return [];
  const isSwappedElsewhere = flowOf(instances, project).uses.some(
    (use) => use.kind === "swap" && !contains(node, use.node),
  );
  return isSwappedElsewhere || useSeeingKindOfParsed(object, node, project)
    ? []
    : instances.map((one) => one.node);
}

/** `static from(data) { return Object.setPrototypeOf(data, User.prototype); }` */
function isFactoryItself({ node, object }: SwapSite, owner: ClassNode, project: Project): boolean {
  const method = enclosingFunction(node);
  return (
    method?.parent === owner && isStatic(method) && namedBinding(object, project)?.parent === method
  );
}
