// What else a member's name could find, where the class of the object is not certain.
import ts from "typescript";
import {
  assignmentsOf,
  builtInName,
  type ClassClaim,
  type ClassNode,
  enclosingClass,
  escapesOfClass,
  instanceMembersOf,
  instanceTypeOf,
  likelyNamesakes,
  lineageOf,
  mentionsOf,
  nameOfClass,
  prototypeReadsOf,
  subclassesOf,
  typeOfHolder,
} from "../../analysis/index.ts";
import {
  accessedName,
  accessOn,
  callOf,
  isAccess,
  isAssignment,
  isStatic,
  keyName,
  wrapped,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { firstOf } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";
import { escapeObstacle } from "../../safety/escapes.ts";

/** An override that an instance of `owner` may have, here or outside the project. */
export function overrideOf(owner: ClassNode, name: string, project: Project): Obstacle | undefined {
  const override = firstOf(
    subclassesOf(owner, project),
    (one) => instanceMembersOf(one).get(name)?.[0],
  );
  const home = override && enclosingClass(override);
  if (override && home)
    return obstacle(
      "overridden",
      override,
      `\`${nameOfClass(home)}\` overrides \`${name}\`, which a helper would pass by.`,
    );
  const escape = escapesOfClass(owner, project).find(
    ({ to }) => to === "published" || to === "unread",
  );
  return (
    escape &&
    escapeObstacle(`A subclass may override \`${name}\`, since \`${nameOfClass(owner)}\``, escape)
  );
}

/** A member of the same name that the object may have without being in the role. */
export function namesakeOf(
  name: string,
  targetClass: ClassNode,
  claim: ClassClaim,
  project: Project,
): Obstacle | undefined {
  const { commonBase, actual, isExact } = claim;
  const own = lineageOf(targetClass, project);
  const mayBe = (holder: ts.Node) => {
    if (ts.isClassLike(holder)) {
      if (own.includes(holder)) return false;
      if (actual.some((one) => lineageOf(one, project).includes(holder))) return true;
      if (isExact) return prototypeReadsOf(holder, project).length > 0;
      if (commonBase && lineageOf(holder, project).includes(commonBase)) return true;
    }
    if (isExact || !commonBase) return false;
    const type = typeOfHolder(holder, project);
    const wanted = instanceTypeOf(commonBase, project).getProperties();
    return wanted.every((one) => one.flags & ts.SymbolFlags.Optional || type.getProperty(one.name));
  };
  const namesake = likelyNamesakes(name, claim, project).find(
    (member) => !isStatic(member) && mayBe(member.parent),
  );
  return (
    namesake &&
    obstacle(
      "overridden",
      namesake,
      `${quoted(claim.object)} may have this other \`${name}\`, which would no longer run.`,
    )
  );
}

/** Code that may replace the method: an assignment, or something that is given the prototype. */
export function replacementOf(
  owner: ClassNode,
  name: string,
  patches: ReadonlySet<ts.Node>,
  project: Project,
): Obstacle | undefined {
  const isMethod = instanceMembersOf(owner).get(name)?.some(ts.isMethodDeclaration);
  const writes = isMethod ? assignmentsOf(owner, name, project) : [];
  const write = writes.find((one) => !patches.has(one.parent));
  if (write)
    return obstacle(
      "overridden",
      write,
      `${quoted(write.parent)} replaces \`${name}\`, which a helper would pass by.`,
    );
  const spy = spiesIn(project).get(name);
  if (spy)
    return obstacle(
      "mocked",
      spy,
      `${quoted(spy)} may replace \`${name}\`, which a helper would pass by.`,
    );
  const handed = handedPrototypeOf(owner, project);
  return (
    handed &&
    obstacle(
      "class-in-use",
      handed,
      `${quoted(handed.parent)} may change the methods of \`${nameOfClass(owner)}\`.`,
    )
  );
}

export const handedPrototypeOf = memo((owner: ClassNode, project: Project) =>
  prototypeReadsOf(owner, project)
    .map(wrapped)
    .find((node) => {
      const { parent } = node;
      const member = accessOn(node);
      if (member) return writeTo(member) !== undefined && accessedName(member) === undefined;
      if (isAssignment(parent))
        return !isAccess(parent.left) || accessedName(parent.left) !== "__proto__";
      if (!ts.isCallExpression(parent)) return false;
      const callee = builtInName(parent.expression, project) ?? "";
      return !(
        callee === "Object.create" ||
        (callee.endsWith(".setPrototypeOf") && parent.arguments[1] === node)
      );
    }),
);

/** `vi.spyOn(object, "name")`, `sinon.stub(object, "name")` or `mock.method(object, "name")`. */
const spiesIn = memo((project: Project) => {
  const calls = ["spyOn", "stub", "spy", "method"]
    .flatMap((name) => mentionsOf(name, project))
    .flatMap((one) => (isAccess(one) ? (callOf(one) ?? []) : []));
  return new Map(calls.map((call) => [call.arguments[1] && keyName(call.arguments[1]), call]));
});
