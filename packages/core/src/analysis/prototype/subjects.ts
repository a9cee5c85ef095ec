// The object that a site is about, and the classes that it makes the object pass for.
import ts from "typescript";
import { prototypeOwner } from "../../ast/ts/bound-syntax.ts";
import { unique } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import type { Site } from "../../model/site.ts";
import { type ClassNode, classOfType } from "../program/classes.ts";
import { classNamedBy } from "../value-flow/hierarchy.ts";
import { originsOf } from "../value-flow/origins.ts";

export function objectOf(site: Site): ts.Expression {
  switch (site.kind) {
    case "swap":
    case "borrow":
    case "patch":
      return site.object;
    case "cast":
      return site.operand;
    default:
      return site.node;
  }
}

/** Empty unless every class that the site may mean is known. */
export const targetClassesOf = memo((site: Site, project: Project): readonly ClassNode[] => {
  switch (site.kind) {
    case "cast":
      return site.classes;
    case "swap":
      return classesWithPrototype(site.prototype, project);
    case "copy": {
      const { blank } = site;
      const [prototype] = blank.arguments ?? [];
      if (ts.isNewExpression(blank)) return classesMeantBy(blank.expression, project);
      return prototype ? classesWithPrototype(prototype, project) : [];
    }
    case "borrow":
    case "patch": {
      const owners = originsOf(site.method, project).map(({ node }) => node.parent);
      return owners.every(ts.isClassLike) ? unique(owners) : [];
    }
    default:
      return [];
  }
});

function classesMeantBy(node: ts.Expression, project: Project): ClassNode[] {
  const only = classNamedBy(node, project);
  return only ? [only] : classesAmong(node, "class", project);
}

function classesWithPrototype(node: ts.Expression, project: Project): ClassNode[] {
  const owner = prototypeOwner(node);
  return owner ? classesMeantBy(owner, project) : classesAmong(node, "prototype", project);
}

function classesAmong(node: ts.Expression, kind: "class" | "prototype", project: Project) {
  const origins = originsOf(node, project).filter((origin) => origin.kind !== "primitive");
  const classes = origins.flatMap((origin) => (origin.kind === kind ? [origin.node] : []));
  return classes.length === origins.length ? unique(classes.filter(ts.isClassLike)) : [];
}

/** Whether the object is parsed or literal data, and so no instance of any class. */
export function isAboutData(site: Site, project: Project): boolean {
  if (site.kind === "copy") return true;
  if (site.kind === "cast") return !!site.source && site.source.kind !== "built";
  if (site.kind !== "swap") return false;
  // An object that is given the very class that it is typed as has lost it, as stored data does.
  const declared = classOfType(project.checker.getTypeAtLocation(site.object));
  if (declared && targetClassesOf(site, project).includes(declared)) return true;
  return originsOf(objectOf(site), project).some(
    (origin) =>
      origin.kind === "made" && (origin.isParsed || ts.isObjectLiteralExpression(origin.node)),
  );
}
