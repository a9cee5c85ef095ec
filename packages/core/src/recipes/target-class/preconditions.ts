// What must be known of an object and its target class before its uses can be analysed.
import ts from "typescript";
import {
  addsToBuiltIn,
  changesObject,
  type ClassClaim,
  describeTargetClass,
  isOwnCode,
  originsOf,
} from "../../analysis/index.ts";
import { prototypeOwner } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";

/** Without the code that the site gives the object, and the object's origins, there is no flow. */
export function unmetPreconditionOf(claim: ClassClaim, project: Project): Obstacle | undefined {
  return (
    unknownMethod(claim, project) ??
    unknownTargetClass(claim, project) ??
    foreignTargetClass(claim, project) ??
    unknownHolders(claim) ??
    unknownActualClass(claim, project)
  );
}

/** Whether the object is a plain `Map` or the like, to which each target class only adds members. */
export function isOnBuiltIn(
  { site, origins, targetClasses }: ClassClaim,
  project: Project,
): boolean {
  const isSwap = site.kind === "swap";
  return (
    targetClasses.length > 0 &&
    targetClasses.every((one) => addsToBuiltIn(one, origins, isSwap, project))
  );
}

/** `cube.paint = handlers[name]` */
function unknownMethod({ site, method }: ClassClaim, project: Project): Obstacle | undefined {
  if (method || (site.kind !== "borrow" && site.kind !== "patch")) return undefined;
  if (originsOf(site.method, project)[0]?.kind === "outside") return notOwnCode(site.method);
  const message = `The code that ${quoted(site.method)} runs cannot be found.`;
  return obstacle("unknown-class", site.method, message);
}

/** `Object.setPrototypeOf(cube, proto)` */
function unknownTargetClass(
  { site, origins, targetClasses }: ClassClaim,
  project: Project,
): Obstacle | undefined {
  if (site.kind !== "swap" || targetClasses.length > 0) return undefined;
  const { object, prototype } = site;
  const owner = prototypeOwner(prototype);
  const what = owner
    ? originsOf(owner, project).some(({ kind }) => kind === "function")
      ? `${quoted(owner)} is a constructor function, which any code may add to, and not a class`
      : `${quoted(owner)} is not a class declaration that can be found`
    : `${quoted(prototype)} cannot be traced to the prototype of a class`;
  const isShared = origins.some(({ kind }) => kind === "outside" || kind === "unknown");
  const holders = isShared
    ? ` ${quoted(object)} may be held by other code, which would see the change.`
    : "";
  const message = `${what}, so the members that it adds cannot be listed.${holders}`;
  return obstacle("unknown-class", prototype, message);
}

/** `declare class Box`, or one from a dependency. */
function foreignTargetClass(
  { site, targetClasses }: ClassClaim,
  project: Project,
): Obstacle | undefined {
  const foreign = targetClasses.find((one) => !isOwnCode(one, project));
  return (
    foreign &&
    notOwnCode(
      site.kind === "cast" ? (site.type ?? site.node) : (foreign.name ?? site.node),
      site.node,
    )
  );
}

function notOwnCode(name: ts.Node, at = name): Obstacle {
  const message = `${quoted(name)} is a dependency's, or is only declared, so it can get no helper.`;
  return obstacle("not-editable", at, message);
}

/** `Object.setPrototypeOf(this, ...)`: all who hold the object see a swap, so all must be found. */
function unknownHolders(claim: ClassClaim): Obstacle | undefined {
  const { object, origins } = claim;
  const lost = origins.find(
    (one) => one.kind !== "made" && (one.kind !== "outside" || one.isGlobal),
  );
  if (!lost || !changesObject(claim)) return undefined;
  const [subject, source] = [quoted(object), quoted(lost.node)];
  if (lost.kind === "instance") {
    const message = `${subject} may be any instance of its class, and all who hold it see the change.`;
    return obstacle("unknown-origin", object, message);
  }
  const why =
    subject === source ? "cannot be traced to where it is made" : `may come from ${source}`;
  const message = `${subject} ${why}, so its other holders cannot be found.`;
  return obstacle("unknown-origin", lost.node, message);
}

/** `value as Box` for a `value` of any class, or a swap of data that is only typed as a class. */
function unknownActualClass(claim: ClassClaim, project: Project): Obstacle | undefined {
  const { site, object, origins, commonBase, actual } = claim;
  if (isOnBuiltIn(claim, project)) return undefined;
  const [subject, target] = [quoted(object), describeTargetClass(claim)];
  if (site.kind === "cast" && !commonBase)
    return obstacle(
      "unknown-origin",
      object,
      `Nothing shows that ${subject} is of a class that ${target} extends.`,
    );
  const isData = origins.some(({ kind, node }) => kind === "made" && !ts.isNewExpression(node));
  return site.kind === "swap" && (actual.length === 0 || isData)
    ? obstacle(
        "unknown-origin",
        object,
        `Nothing shows which class ${subject} has before it becomes ${target}.`,
      )
    : undefined;
}
