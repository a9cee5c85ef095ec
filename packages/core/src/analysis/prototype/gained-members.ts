// The members that an object gets from a class's prototype, with no constructor run.
import ts from "typescript";
import {
  accessedName,
  accessOn,
  declaredName,
  isAccess,
  isAssignment,
  isStatic,
  prototypeOwner,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { descendants, isJavaScript } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { STORED_FIELD_CALLS } from "../../platform/ordinary-classes.ts";
import type { ClassNode } from "../program/classes.ts";
import { writesOf } from "../program/names.ts";
import { prototypeReadsOf } from "../value-flow/class-uses.ts";
import { classNamedBy, lineageOf } from "../value-flow/hierarchy.ts";

/** The methods and accessors. Fields come from the constructor, which a factory does not run. */
export function inheritedNamesOf(owner: ClassNode, project: Project): string[] {
  return lineageOf(owner, project)
    .flatMap(({ members }) => members)
    .filter((one) => !isStatic(one) && (ts.isMethodDeclaration(one) || ts.isAccessor(one)))
    .flatMap(({ name }) => declaredName(name) ?? []);
}

/** Fields that compile to accessors over a `#private` one: `accessor count`, and Svelte's runes. */
export function storedNamesOf(owner: ClassNode, project: Project): string[] {
  const isRune = (value: ts.Expression | undefined) => {
    const call = value && unwrap(value);
    return (
      !!call && ts.isCallExpression(call) && STORED_FIELD_CALLS.test(call.expression.getText())
    );
  };
  return lineageOf(owner, project)
    .flatMap(({ members }) => members)
    .filter((member) => !isStatic(member))
    .flatMap((member) => {
      if (ts.isPropertyDeclaration(member)) {
        const isStored = ts.isAutoAccessorPropertyDeclaration(member) || isRune(member.initializer);
        return isStored ? (declaredName(member.name) ?? []) : [];
      }
      // this.count = $state(0)
      const writes = ts.isConstructorDeclaration(member) ? descendants(member, isAssignment) : [];
      return writes.flatMap(({ left, right }) =>
        isAccess(left) && isRune(right) ? (accessedName(left) ?? []) : [],
      );
    });
}

/** `User.prototype.greet = ...` */
export function isPatchedOn(owner: ClassNode, name: string, project: Project): boolean {
  return writesOf(name, project).some(({ expression }) => {
    const named = prototypeOwner(expression);
    const patched = named && classNamedBy(named, project);
    return !!patched && lineageOf(owner, project).includes(patched);
  });
}

/** Members that are assigned to a prototype are enumerable, as are all in ES5's classes. */
export function hasEnumerableMembers(owner: ClassNode, project: Project): boolean {
  const { target = ts.ScriptTarget.Latest } = project.optionsOf(owner.getSourceFile());
  const reads = lineageOf(owner, project).flatMap((one) => prototypeReadsOf(one, project));
  return (
    (target < ts.ScriptTarget.ES2015 && !isJavaScript(owner)) ||
    reads.map(accessOn).some((member) => member && writeTo(member))
  );
}
