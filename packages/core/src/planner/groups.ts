// Which sites belong together.
import ts from "typescript";
import {
  classNamedBy,
  type ClassNode,
  lineageOf,
  nameOfClass,
  objectOf,
  originsOf,
  targetClassesOf,
} from "../analysis/index.ts";
import { declaredName, prototypeOwner } from "../ast/ts/bound-syntax.ts";
import { connected, unique } from "../base/collections.ts";
import { keyOf } from "../model/path.ts";
import type { Group } from "../model/plan.ts";
import type { Project } from "../model/project.ts";
import type { Site } from "../model/site.ts";

/** Sites that share a class or an object. */
export function groupSites(sites: readonly Site[], project: Project): Group[] {
  const objectKeys = objectKeysOf(sites, project);
  return connected(sites, (site) => [
    ...classKeys(site, project),
    ...trapKeys(site),
    ...objectKeys(site),
  ]).map((some) => groupOf(some, project));
}

/** The parts of a group that share no object, and so can be written one without the other. */
export function splitByObject(sites: readonly Site[], project: Project): Site[][] {
  return connected(sites, objectKeysOf(sites, project));
}

export function groupOf(sites: readonly Site[], project: Project): Group {
  const [first] = sites;
  const [targetClass] = unique(sites.flatMap((site) => targetClassesOf(site, project)));
  return { name: targetClass ? nameOfClass(targetClass) : first ? nameAt(first) : "", sites };
}

/** The group's own name, and that of each class that one of its sites names. */
export function namesOfGroup({ name, sites }: Group, project: Project): string[] {
  return unique([
    name,
    ...sites.flatMap((site) => targetClassesOf(site, project)).map(nameOfClass),
  ]);
}

function nameAt(site: Site): string {
  if (site.kind === "swap")
    return (prototypeOwner(site.prototype) ?? site.prototype).getText().slice(0, 40);
  const isNamed = (node: ts.Node) =>
    ts.isVariableDeclaration(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isMethodDeclaration(node) ||
    ts.isClassDeclaration(node);
  const holder = ts.findAncestor(site.node, isNamed);
  return (
    declaredName(holder?.name) ??
    (site.kind === "proxy" ? "Proxy" : objectOf(site).getText().slice(0, 40))
  );
}

function idOf(node: ts.Node): string {
  return `${node.getSourceFile().fileName}:${node.pos}:${node.end}:${node.kind}`;
}

/** A downcast to `Folder | Link` changes neither class, so it does not join their groups. */
function classKeys(site: Site, project: Project): string[] {
  const keys = targetClassesOf(site, project).map(idOf);
  const isUnion = site.kind === "cast" && site.proof === "unproven" && keys.length > 1;
  return isUnion ? [keys.sort().join(" | ")] : keys;
}

/** A handler can go only with the last Proxy that uses it. */
function trapKeys(site: Site): string[] {
  const trap = site.kind === "proxy" && site.traps.get("get");
  return trap ? [idOf(trap)] : [];
}

/** A cast changes no object, so it shares one only with a site that does, or with an equal cast. */
function objectKeysOf(sites: readonly Site[], project: Project): (site: Site) => string[] {
  const objectsOf = (site: Site) =>
    originsOf(objectOf(site), project)
      .filter(({ kind }) => kind !== "primitive")
      .map((origin) => `object ${idOf(origin.node)}${"path" in origin ? keyOf(origin.path) : ""}`);
  const changes = (site: Site) => site.kind === "swap" || site.kind === "patch";
  const changers = sites.filter(changes);
  const changed = new Set(changers.flatMap(objectsOf));
  // Origins are dear, and a cast to a class of another family has nothing to do with a swap.
  const familyOf = (classes: readonly ClassNode[]) =>
    classes.flatMap((one) => lineageOf(one, project));
  const makersOf = (site: Site) =>
    originsOf(objectOf(site), project).flatMap(({ node }) =>
      ts.isNewExpression(node) ? (classNamedBy(node.expression, project) ?? []) : [],
    );
  const families = new Set(
    changers.flatMap((site) => familyOf([...targetClassesOf(site, project), ...makersOf(site)])),
  );
  return (site) => {
    if (changes(site)) return objectsOf(site);
    if (site.kind !== "cast") return [];
    const holder = ts.findAncestor(site.node, ts.isFunctionLike) ?? site.file;
    const own = `cast ${idOf(holder)} ${site.operand.getText()} ${site.type?.getText() ?? ""}`;
    const isRelated = familyOf(site.classes).some((one) => families.has(one));
    return isRelated ? [own, ...objectsOf(site).filter((key) => changed.has(key))] : [own];
  };
}
