// What changes when plain data, which only passed for a class, becomes an instance.
import ts from "typescript";
import {
  type ClassNode,
  type Escape,
  findMember,
  type Flow,
  goesOutOfSight,
  hasEnumerableMembers,
  inheritedNamesOf,
  isAbstractClass,
  isInheritedByAll,
  isMemberUse,
  isOnlyTested,
  isPatchedOn,
  lineageOf,
  type MemberUse,
  nameOfClass,
  storedNamesOf,
  subclassesOf,
} from "../analysis/index.ts";
import { declaredName, isDecorated, isInTry, isStatic } from "../ast/ts/bound-syntax.ts";
import { quoted } from "../ast/ts/tree.ts";
import type { Project } from "../model/project.ts";
import { assumption, obstacle, type Obstacle, type Reason, REPAIR } from "../model/reasons.ts";
import { DATA_CLASSES } from "../platform/ordinary-classes.ts";
import { checkUses } from "./check-uses.ts";
import { iteratorTriedFirst, mayTestFor, memberAskedFor } from "./observations.ts";
import { everyEscape } from "./uniform.ts";

/** `flow` is that of the data as an instance. `own` are the names that it is sure to have itself. */
export function checkGainedClass(
  flow: Flow,
  owner: ClassNode,
  own: ReadonlySet<string>,
  project: Project,
): Reason[] {
  // The class's own code never ran on this data.
  const uses = flow.uses.filter(
    ({ node }) => !ts.findAncestor(node, (one) => flow.entered.has(one)),
  );
  const name = nameOfClass(owner);
  const stored = storedNamesOf(owner, project).filter((one) => !own.has(one));
  const gained = [...inheritedNamesOf(owner, project).filter((one) => !own.has(one)), ...stored];
  const gains = (member: string | undefined) =>
    member === undefined
      ? gained.length > 0
      : gained.includes(member) || (!own.has(member) && isPatchedOn(owner, member, project));
  const differsIf = (condition: boolean) => (condition ? "differs" : "same");
  // One example says what is assumed.
  const example = uses.find(goesOutOfSight);
  // A decorator may add a `toJSON` or the like, which no one who reads the class would think of.
  const isDecoratedClass = lineageOf(owner, project).some(isDecorated);
  const decorated = lineageOf(owner, project)
    .flatMap((one) => [one, ...one.members.filter(ts.isPropertyDeclaration)])
    .find(isDecorated);
  const unseen = (use: Escape) => {
    if (use !== example) return "same";
    if (isDecoratedClass) return "refuse";
    // Code that cannot be read calls it without naming it, whenever it saves or sends the data.
    const message = `The data ${use.how}, and would be serialised there by \`${name}.toJSON\`.`;
    return gains("toJSON")
      ? obstacle("member-observed", use.place ?? use.node, message)
      : "member-starts-working";
  };
  const reasons = checkUses(
    { uses },
    {
      subject: "the data",
      change: `becomes a real \`${name}\``,
      aspects: {
        class: (use) =>
          differsIf(
            !DATA_CLASSES.test(use.operand?.getText() ?? "") &&
              mayTestFor(use, lineageOf(owner, project), project),
          ),
        keys: ({ node }) =>
          differsIf(ts.isForInStatement(node.parent) && hasEnumerableMembers(owner, project)),
        has: (use) => differsIf(gains(memberAskedFor(use))),
        reshaped: ({ node }) => {
          const accessor = (is: (member: ts.Node) => boolean) =>
            gained.find((one) => findMember(owner, one, project).some(is));
          const [setter, getter] = [accessor(ts.isSetAccessor), accessor(ts.isGetAccessor)];
          const found = `${quoted(node)} would start to find \`${name}.${setter ?? ""}\`.`;
          const unwritten = `Assumes that ${quoted(node)} writes no \`${getter ?? ""}\`, for which \`${name}\` has only a getter.`;
          if (setter !== undefined) return obstacle("member-observed", node, found);
          return getter === undefined
            ? "same"
            : assumption("member-starts-working", node, unwritten);
        },
        printed: ({ node }) =>
          assumption(
            "cast-is-true",
            node,
            `Assumes that ${quoted(node)} may start to print the name \`${name}\`.`,
          ),
        identity: "same",
        instances: "same",
        frozen: "same",
        json: "same",
        coerced: "same",
        awaited: "same",
        iterated: "same",
        typeof: "same",
      },
      implicit(member, use) {
        const couldOnlyThrow = iteratorTriedFirst(use)?.isRequired && !isInTry(use.node);
        if (gains(member)) return couldOnlyThrow ? REPAIR : "differs";
        if (!decorated || member !== "toJSON") return "same";
        const message = `A decorator may give \`${name}\` a \`toJSON\`, which ${quoted(use.node)} would start to call.`;
        return obstacle("member-observed", use.node, message);
      },
      member(use) {
        if (use.name === undefined || !stored.includes(use.name))
          return gains(use.name) ? memberStartsWorking(use, name) : "same";
        const message = `${quoted(use.node)} would go through an accessor, which throws unless the constructor of \`${name}\` has run.`;
        return obstacle("has-state", use.node, message);
      },
      operations: { invoke: "same", extend: "same", swap: "same" },
      escapes: { ...everyEscape(unseen), mock: "same" },
    },
  );
  const assumed = `Assumes that no decorator gives \`${name}\` a member that the data would start to use.`;
  return decorated
    ? [...reasons, assumption("member-starts-working", decorated, assumed)]
    : reasons;
}

function memberStartsWorking(use: MemberUse, className: string): Reason {
  const { node, name } = use;
  const assume = (what: string) =>
    assumption("member-starts-working", node, `Assumes that ${what}.`);
  if (name === undefined)
    return assume(`${quoted(node)} may find a member of \`${className}\`, where it found nothing`);
  const member = `\`${className}.${name}\``;
  if (use.kind === "write")
    return assume(`${quoted(use.write.node)} may go through ${member}, where it set a plain field`);
  const isProbe =
    use.kind === "call" ? !!use.call.questionDotToken : ts.isExpression(node) && isOnlyTested(node);
  if (isProbe)
    return obstacle(
      "member-observed",
      node,
      `${quoted(node)} tests for a member that the data lacks.`,
    );
  if (use.kind === "read" || isInheritedByAll(name)) {
    const was = use.kind === "read" ? "read as `undefined`" : "was that of a plain object";
    return assume(`${quoted(node)}, which ${was}, may start to be ${member}`);
  }
  if (!isInTry(node)) return REPAIR;
  return obstacle(
    "caught-failure",
    node,
    `${quoted(node)} throws today, and a \`try\` catches that.`,
  );
}

/** No object is of an abstract class alone, so its prototype would not make `subject` what it is said to be. */
export function abstractClassAt(
  node: ts.Node,
  subject: string,
  owner: ClassNode,
): Obstacle | undefined {
  if (!isAbstractClass(owner)) return undefined;
  const message = `\`${nameOfClass(owner)}\` is abstract, and a factory cannot tell which of its subclasses ${subject} is meant as.`;
  return obstacle("unknown-subclass", node, message);
}

/** A member in use that a subclass has its own version of. */
export function overriddenMemberIn(
  { uses }: Flow,
  owner: ClassNode,
  project: Project,
): Obstacle | undefined {
  const isCode = (member: ts.Node) => ts.isMethodDeclaration(member) || ts.isAccessor(member);
  const overrides = subclassesOf(owner, project)
    .flatMap(({ members }) => members)
    .filter((one) => isCode(one) && !isStatic(one));
  const type = project.checker.getTypeAtLocation(owner);
  const use = uses.filter(isMemberUse).find(({ name }) => {
    const member = name === undefined ? undefined : type.getProperty(name)?.valueDeclaration;
    return !!member && isCode(member) && overrides.some((one) => declaredName(one.name) === name);
  });
  return (
    use &&
    obstacle(
      "unknown-subclass",
      use.node,
      `${quoted(use.node)} depends on which subclass of \`${nameOfClass(owner)}\` is meant, and a factory cannot tell that from the data.`,
    )
  );
}
