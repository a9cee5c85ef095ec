// Turns a subclass into a class that holds an object of its base.
import ts from "typescript";
import {
  type ClassNode,
  constructorOf,
  extendsClauseOf,
  findMember,
  hasMember,
  instanceMembersOf,
  nameOfClass,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  alwaysReturnsThis,
  declaredName,
  hasModifier,
  isDecorated,
  isFunction,
  isStatic,
  isSuper,
  isThis,
  receiversIn,
  returnedBy,
  runnerOf,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import { isJavaScript, quoted } from "../../ast/ts/tree.ts";
import { addMember, insertAfter, insertAt, insertBefore, replace } from "../../edits/change.ts";
import { block, code, indented, joined } from "../../edits/code.ts";
import { forwardData, forwardMethod, type Wrapped } from "../../edits/forwarding.ts";
import { chooseName, freshName, lowerFirst } from "../../edits/naming.ts";
import { spanOf, startsLine } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import { wantsDocTypes } from "../../edits/types.ts";
import type { Code } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { assumption, obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";
import { dropExtends, dropOverride } from "../target-class/retire.ts";
import { whySuperStays } from "../target-class/supers.ts";

export type Forwarded = ReadonlyMap<string, "method" | "getter" | "accessors">;

export function instanceReceiversOf(targetClass: ClassNode) {
  return targetClass.members.filter((member) => !isStatic(member)).flatMap(receiversIn);
}

/** Whether the base's method of this name returns its own object. */
export function isFluent(base: ClassNode, name: string, project: Project): boolean {
  const method = findMember(base, name, project).findLast(ts.isMethodDeclaration);
  return !!method && returnedBy(method).some((one) => isThis(unwrap(one)));
}

/** `kept` are the `this` that go on meaning the adapter. The others become the object that it holds. */
export function makeAdapter(
  targetClass: ClassNode,
  base: ClassNode,
  forwarded: Forwarded,
  kept: ReadonlySet<ts.Node>,
  draft: Draft,
): void {
  const { project } = draft;
  const { typed, semi } = styleOf(targetClass);
  const clause = extendsClauseOf(targetClass);
  if (!clause) return;
  const parameter = freshName(targetClass, lowerFirst(nameOfClass(base)), "inner");
  const field = `#${chooseName([lowerFirst(nameOfClass(base)), "inner"], (name) => !instanceMembersOf(targetClass).has(`#${name}`))}`;
  const typeText = (ts.getJSDocAugmentsTag(targetClass)?.class ?? clause).getText();
  const wrapped: Wrapped = {
    object: `this.${field}`,
    type: project.checker.getTypeAtLocation(clause),
    typeText,
    at: targetClass,
  };

  checkMembers(targetClass, base, draft);
  draft.add(dropExtends(targetClass), targetClass.members.flatMap(dropOverride));
  for (const receiver of instanceReceiversOf(targetClass)) {
    if (!kept.has(receiver)) draft.add(replace(receiver, wrapped.object));
  }
  const fields = targetClass.members
    .filter(ts.isPropertyDeclaration)
    .filter((one) => !isStatic(one));
  const docs = wantsDocTypes(targetClass, project)
    ? `/** @param {${typeText}} ${parameter} */\n`
    : "";
  const body = [`this.${field} = ${parameter}${semi}`, ...lateInitialisers(fields, draft)];
  const members = [
    code`${docs}constructor(${parameter}${typed ? `: ${typeText}` : ""}) ${block(body)}`,
    ...[...forwarded].flatMap(([name, how]): Code[] => {
      if (how !== "method") return forwardData(name, how === "accessors", wrapped, draft);
      return [
        isFluent(base, name, project)
          ? forwardFluent(name, wrapped, base, draft)
          : forwardMethod(name, wrapped, draft),
      ];
    }),
  ];
  const holder = typed ? `readonly ${field}: ${typeText}${semi}` : field + semi;
  const [first] = targetClass.members;
  const last = fields.at(-1);
  if (first && last && startsLine(targetClass.getSourceFile().text, first.getStart()))
    draft.add(insertBefore(first, holder), insertAfter(last, joined(members, "\n\n"), "\n\n"));
  else if (last)
    draft.add(
      insertAt(
        targetClass.getSourceFile(),
        targetClass.members.pos,
        indented(["\n", joined([holder, ...members], "\n\n")]),
      ),
    );
  else draft.add(addMember(targetClass, joined([holder, ...members], "\n\n")));
}

function checkMembers(targetClass: ClassNode, base: ClassNode, draft: Draft): void {
  const name = nameOfClass(targetClass);
  const constructor = constructorOf(targetClass);
  if (constructor)
    draft.note(
      obstacle(
        "has-state",
        constructor,
        `\`${name}\` has a constructor, which never ran and would need its arguments.`,
      ),
    );
  for (const member of targetClass.members)
    if (!isStatic(member) && member !== constructor)
      draft.note(whySuperStays(member, base, draft.project));
  const hidden = targetClass.members.find((member) => {
    const own = isStatic(member) || !isFunction(member) ? undefined : declaredName(member.name);
    return (
      own !== undefined && findMember(base, own, draft.project).some((one) => !isFunction(one))
    );
  });
  if (hidden?.name)
    draft.note(
      obstacle(
        "overridden",
        hidden,
        `The object's own field hides ${quoted(hidden.name)}, which in an adapter would start to run.`,
      ),
    );
  const decorated = [targetClass, ...targetClass.members].find(isDecorated);
  if (decorated ?? hasModifier(targetClass, ts.SyntaxKind.AbstractKeyword))
    draft.note(
      obstacle(
        "unmovable-member",
        decorated ?? targetClass,
        `\`${name}\` ${decorated ? "has a decorator, which would see the adapter" : "is abstract"}.`,
      ),
    );

  const fields = targetClass.members
    .filter(ts.isPropertyDeclaration)
    .filter((one) => !isStatic(one));
  if (fields[0]) {
    const list = fields.map((one) => quoted(one.name)).join(", ");
    draft.note(
      assumption(
        "initialisers-run",
        fields[0],
        `Assumes that each \`${name}\` may start with its own ${list}, which nothing initialises now.`,
      ),
    );
  }
  for (const [member, [own]] of instanceMembersOf(targetClass)) {
    if (member === undefined || !own || !hasMember(base, member, draft.project)) continue;
    if (!isFunction(own) || !findMember(base, member, draft.project).some(ts.isFunctionLike))
      draft.note(
        obstacle(
          "has-state",
          own,
          `\`${member}\` is a field of the object, and the adapter would have a second one.`,
        ),
      );
  }
  for (const receiver of isJavaScript(targetClass) ? [] : instanceReceiversOf(targetClass)) {
    const access = accessOn(receiver);
    const member = access && accessedName(access);
    const isOwn = !isSuper(receiver) && instanceMembersOf(targetClass).has(member);
    const [inherited] =
      member === undefined || isOwn ? [] : findMember(base, member, draft.project);
    if (access && inherited && hasModifier(inherited, ts.SyntaxKind.ProtectedKeyword))
      draft.note(
        obstacle(
          "unmovable-member",
          access,
          `${quoted(access)} is protected, so only a subclass may use it.`,
        ),
      );
  }
}

/** Initialisers run before the constructor has the object, so those from its first use on move there. */
function lateInitialisers(fields: readonly ts.PropertyDeclaration[], draft: Draft): Code[] {
  const first = fields.findIndex((field) =>
    receiversIn(field).some((one) => runnerOf(one) === field),
  );
  return (first < 0 ? [] : fields.slice(first)).flatMap((field): Code[] => {
    const { initializer, name, type } = field;
    if (!initializer || isFunction(initializer)) return [];
    draft.add(
      replace({ ...spanOf(initializer), start: (type ?? field.questionToken ?? name).end }, ""),
    );
    const member = ts.isMemberName(name)
      ? code`.${name}`
      : ts.isComputedPropertyName(name)
        ? name
        : code`[${name}]`;
    return [code`this${member} = ${initializer}${styleOf(field).semi}`];
  });
}

/** The next call in the chain may be one of the role's, so the adapter returns itself. */
function forwardFluent(name: string, wrapped: Wrapped, base: ClassNode, draft: Draft): Code {
  const { semi } = styleOf(wrapped.at);
  const method = findMember(base, name, draft.project).findLast(ts.isMethodDeclaration);
  if (method && !alwaysReturnsThis(method))
    draft.note(
      obstacle(
        "identity-observed",
        method,
        `\`${name}\` sometimes returns the object itself, where the adapter would be expected.`,
      ),
    );
  return forwardMethod(name, { ...wrapped, result: "this" }, draft, (call) => [
    [call, semi],
    `return this${semi}`,
  ]);
}
