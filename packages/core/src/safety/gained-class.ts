// What a program notices when plain data, which only passed for a class, becomes an instance.
import ts from "typescript";
import {
  classNamedBy,
  type ClassNode,
  findMember,
  type Flow,
  isMemberUse,
  isOnlyTested,
  lineageOf,
  type MemberUse,
  nameOfClass,
  type Observation,
  prototypeReadsOf,
  type Use,
  writesOf,
} from "../analysis/index.ts";
import {
  accessedName,
  accessOn,
  declaredName,
  isAccess,
  isAssignment,
  keyName,
  prototypeOwner,
  unwrap,
  writeTo,
} from "../ast/ts/expressions.ts";
import { isFunction, isInTry, isStatic } from "../ast/ts/functions.ts";
import { descendants, isJavaScript, quoted } from "../ast/ts/tree.ts";
import type { Project } from "../model/project.ts";
import { assumption, type Assumption, obstacle, type Obstacle } from "../model/reasons.ts";
import { IMPLICIT_MEMBERS } from "../platform/aspects.ts";

/** `repair`: a use that could only throw will work. */
export type Notice = Obstacle | Assumption | "repair";

/** `flow` is that of the data as an instance. `own` are the names that it is sure to have itself. */
export function noticesOfGain(
  flow: Flow,
  owner: ClassNode,
  own: ReadonlySet<string>,
  project: Project,
): Notice[] {
  const name = nameOfClass(owner);
  const stored = storedNamesOf(owner, project).filter((one) => !own.has(one));
  const gained = [...inheritedNamesOf(owner, project).filter((one) => !own.has(one)), ...stored];
  const gains = (member: string) =>
    gained.includes(member) || (!own.has(member) && isPatchedOn(owner, member, project));
  const isInOwnMethod = (use: Use) => !!ts.findAncestor(use.node, (one) => flow.entered.has(one));
  // One example says what is assumed.
  const escape = flow.uses
    .filter((use) => use.kind === "escape")
    .find((use) => use.to !== "mock" && !isInOwnMethod(use));
  return flow.uses.flatMap((use): Notice | [] => {
    // The class's own code never ran on this data.
    if (isInOwnMethod(use)) return [];
    if (use.kind === "observe") return noticeOfLook(use, owner, gained, project) ?? [];
    if (use === escape) {
      const example = gained[0] === undefined ? "" : `, with members such as \`${gained[0]}\``;
      const message = `Assumes that no code minds the data becoming a real \`${name}\`${example}: it ${escape.how}.`;
      return assumption("member-starts-working", escape.place ?? use.node, message);
    }
    if (!isMemberUse(use)) return [];
    if (use.name !== undefined && stored.includes(use.name)) {
      const message = `${quoted(use.node)} would go through an accessor, which throws unless the constructor of \`${name}\` has run.`;
      return obstacle("has-state", use.node, message);
    }
    if (use.name !== undefined) return gains(use.name) ? noticeOfMember(use, name) : [];
    if (gained.length === 0) return [];
    const message = `Assumes that ${quoted(use.node)} may find a member of \`${name}\`, where it found nothing.`;
    return assumption("member-starts-working", use.node, message);
  });
}

/** The methods and accessors. Fields come from the constructor, which a factory does not run. */
function inheritedNamesOf(owner: ClassNode, project: Project): string[] {
  return lineageOf(owner, project)
    .flatMap(({ members }) => members)
    .filter((one) => !isStatic(one) && (ts.isMethodDeclaration(one) || ts.isAccessor(one)))
    .flatMap(({ name }) => declaredName(name) ?? []);
}

/** Fields that compile to accessors over a `#private` one: `accessor count`, and Svelte's runes. */
function storedNamesOf(owner: ClassNode, project: Project): string[] {
  const isRune = (value: ts.Expression | undefined) => {
    const call = value && unwrap(value);
    return (
      !!call &&
      ts.isCallExpression(call) &&
      /^\$(?:state|derived)\b/.test(call.expression.getText())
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
function isPatchedOn(owner: ClassNode, name: string, project: Project): boolean {
  return writesOf(name, project).some(({ expression }) => {
    const named = prototypeOwner(expression);
    const patched = named && classNamedBy(named, project);
    return !!patched && lineageOf(owner, project).includes(patched);
  });
}

/** Members that are assigned to a prototype are enumerable, as are all in ES5's classes. */
function hasEnumerableMembers(owner: ClassNode, project: Project): boolean {
  const { target = ts.ScriptTarget.Latest } = project.optionsOf(owner.getSourceFile());
  const reads = lineageOf(owner, project).flatMap((one) => prototypeReadsOf(one, project));
  return (
    (target < ts.ScriptTarget.ES2015 && !isJavaScript(owner)) ||
    reads.map(accessOn).some((member) => member && writeTo(member))
  );
}

const ON_EVERY_OBJECT = /^(?:toString|toLocaleString|valueOf)$/;

function noticeOfMember(use: MemberUse, className: string): Notice {
  const [at, member] = [use.node, `\`${className}.${use.name ?? ""}\``];
  if (use.kind === "write") {
    const message = `Assumes that ${quoted(use.write.node)} may go through ${member}, where it set a plain field.`;
    return assumption("member-starts-working", at, message);
  }
  const isProbe =
    use.kind === "call" ? !!use.call.questionDotToken : ts.isExpression(at) && isOnlyTested(at);
  if (isProbe)
    return obstacle("member-observed", at, `${quoted(at)} tests for a member that the data lacks.`);
  if (use.kind === "read" || ON_EVERY_OBJECT.test(use.name ?? "")) {
    const was = use.kind === "read" ? "read as `undefined`" : "was that of a plain object";
    const message = `Assumes that ${quoted(at)}, which ${was}, may start to be ${member}.`;
    return assumption("member-starts-working", at, message);
  }
  if (!isInTry(at)) return "repair";
  return obstacle("caught-failure", at, `${quoted(at)} throws today, and a \`try\` catches that.`);
}

function noticeOfLook(
  { node, aspect, operand }: Observation,
  owner: ClassNode,
  gained: readonly string[],
  project: Project,
): Notice | undefined {
  const name = nameOfClass(owner);
  if (aspect === "class") {
    const tested = operand && classNamedBy(operand, project);
    const isOther = tested
      ? !lineageOf(owner, project).includes(tested)
      : !!operand && /^(?:Object|Array|Date|Map|Set|Promise|Function)$/.test(operand.getText());
    const message = `${quoted(node)} can tell that the data is no \`${name}\`.`;
    return isOther ? undefined : obstacle("class-observed", node, message);
  }
  if (aspect === "keys" && ts.isForInStatement(node.parent) && hasEnumerableMembers(owner, project))
    return obstacle(
      "keys-observed",
      node,
      `\`for...in\` would start to list members of \`${name}\`.`,
    );
  if (aspect === "printed") {
    const message = `Assumes that ${quoted(node)} may start to print the name \`${name}\`.`;
    return assumption("cast-is-true", node, message);
  }
  if (aspect === "iterated" && gained.includes("@@iterator")) return "repair";
  const key = operand && keyName(operand);
  const isAsked = (one: string) => {
    if (aspect === "reshaped") return findMember(owner, one, project).some(ts.isAccessor);
    if (aspect === "has") return key === undefined || key === one;
    return IMPLICIT_MEMBERS[aspect]?.includes(one);
  };
  const member = gained.find(isAsked);
  if (member === undefined) return undefined;
  return obstacle(
    "member-observed",
    node,
    `${quoted(node)} would start to find \`${name}.${member}\`.`,
  );
}

/** A use of what only the constructor provides: a `#private` member, or a function in a field. */
export function missingStateIn(
  flow: Flow,
  owner: ClassNode,
  project: Project,
): Obstacle | undefined {
  const isFunctionField = (member: ts.Node) =>
    ts.isPropertyDeclaration(member) &&
    !!member.initializer &&
    isFunction(unwrap(member.initializer));
  const use = flow.uses
    .filter(isMemberUse)
    .find(
      ({ kind, name = "" }) =>
        name.startsWith("#") ||
        (kind === "call" && findMember(owner, name, project).some(isFunctionField)),
    );
  const message = `needs the constructor of \`${nameOfClass(owner)}\` to have run.`;
  return use && obstacle("has-state", use.node, `${quoted(use.node)} ${message}`);
}
