// Checks that a name finds the member of the target class, and no other code.
import ts from "typescript";
import {
  type ClassClaim,
  type ClassNode,
  enclosingClass,
  escapesOfClass,
  handedPrototypeOf,
  nameOfClass,
  namesakeOf,
  overrideOf,
  ownMemberOf,
  reassignmentOf,
  replacementsOf,
  spyOnMember,
  wrapperOfClass,
  wrapperOfInstance,
} from "../../analysis/index.ts";
import { quoted } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle, type Reason, reasonsOf } from "../../model/reasons.ts";
import { escapeObstacle } from "../../safety/escapes.ts";

/** `class Crate extends Box { paint() {} }`, here or in code that cannot be read. */
export function checkOverrides(owner: ClassNode, name: string, project: Project): Reason[] {
  const override = overrideOf(owner, name, project);
  const home = override && enclosingClass(override);
  const escape = escapesOfClass(owner, project).find(
    ({ to }) => to === "published" || to === "unread",
  );
  return reasonsOf(
    home &&
      obstacle(
        "overridden",
        override,
        `\`${nameOfClass(home)}\` overrides \`${name}\`, which a helper would pass by.`,
      ),
    escape &&
      escapeObstacle(
        `A subclass may override \`${name}\`, since \`${nameOfClass(owner)}\``,
        escape,
      ),
  );
}

/** `(shape as Box).paint()`, where `shape` may be a `Ball` with a `paint` of its own. */
export function checkNamesakes(
  name: string,
  targetClass: ClassNode,
  claim: ClassClaim,
  project: Project,
): Obstacle | undefined {
  const namesake =
    namesakeOf(name, targetClass, claim, project) ?? ownMemberOf(name, claim, project);
  return (
    namesake &&
    obstacle(
      "overridden",
      namesake,
      `${quoted(claim.object)} may have this other \`${name}\`, which would no longer run.`,
    )
  );
}

/** `box.paint = ...` other than at `sites`, a spy on `paint`, or `mixInto(Box.prototype)`. */
export function checkReplacements(
  owner: ClassNode,
  name: string,
  sites: ReadonlySet<ts.Node>,
  project: Project,
): Reason[] {
  const passedBy = `\`${name}\`, which a helper would pass by.`;
  const spy = spyOnMember(owner, name, project);
  const reassignment = reassignmentOf(owner, project);
  const decorator = ts.getDecorators(owner)?.[0];
  const handed = handedPrototypeOf(owner, project);
  return reasonsOf(
    replacementsOf(owner, name, project)
      .filter(({ parent }) => !sites.has(parent))
      .map((write) =>
        obstacle("overridden", write, `${quoted(write.parent)} replaces ${passedBy}`),
      ),
    spy && obstacle("mocked", spy, `${quoted(spy)} may replace ${passedBy}`),
    reassignment &&
      obstacle(
        "unknown-class",
        reassignment,
        `${quoted(reassignment)} puts another class under this name.`,
      ),
    decorator &&
      obstacle("class-in-use", decorator, `${quoted(decorator)} may replace ${passedBy}`),
    handed &&
      obstacle(
        "class-in-use",
        handed,
        `${quoted(handed.parent)} may change the methods of \`${nameOfClass(owner)}\`.`,
      ),
  );
}

/** `this.paint()` in a helper also runs on real instances, whose `paint` a library may have wrapped. */
export function checkNotWrapped(
  owner: ClassNode,
  name: string,
  project: Project,
): Obstacle | undefined {
  const wrapper = wrapperOfClass(owner, project) ?? wrapperOfInstance(owner, name, project);
  const message = `Code that cannot be followed may replace \`${nameOfClass(owner)}.${name}\` here, which a helper would pass by.`;
  return wrapper && obstacle("overridden", wrapper, message);
}
