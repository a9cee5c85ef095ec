// What else a member's name could find, where the class of the object is not certain.
import ts from "typescript";
import { firstOf } from "../../collections.ts";
import { escapesOfClass, prototypeReadsOf } from "../../flow/class-uses.ts";
import {
  enclosingClass,
  instanceMembersOf,
  lineageOf,
  nameOfClass,
  subclassesOf,
  type ClassNode,
} from "../../flow/classes.ts";
import { builtInName } from "../../flow/builtins.ts";
import { assignmentsOf } from "../../flow/members.ts";
import { mentionsOf } from "../../flow/names.ts";
import { memo } from "../../memo.ts";
import { obstacle, type Obstacle } from "../../plan/reasons.ts";
import type { Project } from "../../project.ts";
import {
  accessOn,
  isAssignment,
  wrapped,
  writeTo,
  accessedName,
  callOf,
  keyName,
  isAccess,
} from "../../syntax/expressions.ts";
import { isStatic } from "../../syntax/functions.ts";
import { quoted } from "../../syntax/tree.ts";
import { instanceTypeOf, type Claim } from "./claims.ts";
import { likelyNamesakes, typeOfHolder } from "./namesakes.ts";
import { escapeObstacle } from "./witnesses.ts";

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
  role: ClassNode,
  claim: Claim,
  project: Project,
): Obstacle | undefined {
  const { floor, actual, isExact } = claim;
  const own = lineageOf(role, project);
  const mayBe = (holder: ts.Node) => {
    if (ts.isClassLike(holder)) {
      if (own.includes(holder)) return false;
      if (actual.some((one) => lineageOf(one, project).includes(holder))) return true;
      if (isExact) return prototypeReadsOf(holder, project).length > 0;
      if (floor && lineageOf(holder, project).includes(floor)) return true;
    }
    if (isExact || !floor) return false;
    const type = typeOfHolder(holder, project);
    const wanted = instanceTypeOf(floor, project).getProperties();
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
