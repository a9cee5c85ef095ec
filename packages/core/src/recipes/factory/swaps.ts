// A swap becomes a copy, which is written to each place where the original is read again.
import ts from "typescript";
import {
  builtInName,
  type ClassNode,
  classOfType,
  effectIn,
  flowOf,
  foreignBaseOf,
  isForeignObject,
  lineageOf,
  namedBinding,
  nameOfClass,
  targetClassesOf,
} from "../../analysis/index.ts";
import { isAccess, prototypeOwner, unwrap } from "../../ast/ts/expressions.ts";
import { descendants, quoted } from "../../ast/ts/tree.ts";
import { firstOf } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";
import type { SwapSite } from "../../model/site.ts";
import { missingStateIn } from "../../safety/gained-class.ts";
import type { Draft } from "../draft.ts";
import { bestForm } from "./choice.ts";
import { Copying } from "./conversion.ts";
import { type DataSwap, isDropped, type SwapForm } from "./form.ts";

export function planSwap(site: SwapSite, draft: Draft): void {
  const { project } = draft;
  const swap: DataSwap = {
    site,
    object: unwrap(site.object),
    isDropped: isDropped(site.node),
    conversion: new Copying(site, draft),
    draft,
  };
  const form = bestForm(swap);
  const { obstacle: held, assumptions } = form.holders;
  draft.note(held ?? obstacleAtSite(swap, project) ?? obstacleInObject(site, form, project));
  for (const one of assumptions) draft.note(one);
  if (!draft.isRefused) form.write();
}

function obstacleAtSite({ site, conversion, isDropped }: DataSwap, project: Project) {
  const { node, object, prototype } = site;
  const isCall = ts.isCallExpression(node);
  if (!isDropped && (!isCall || builtInName(node.expression, project) !== "Object.setPrototypeOf"))
    return obstacle(
      "no-recipe",
      node,
      `The result of ${quoted(node)} is used, and is not the object.`,
    );
  // `__proto__` passes over what is no object, and `Object.create` throws.
  if (!isCall && !prototypeOwner(prototype) && !ts.isNewExpression(unwrap(prototype)))
    return obstacle("unknown-class", prototype, `${quoted(prototype)} may be no prototype at all.`);
  const isIndependent = (one: ts.Expression, other: ts.Expression) =>
    !effectIn(one, project) || !descendants(other, isAccess).some((part) => !prototypeOwner(part));
  if (
    conversion.owner ||
    (isIndependent(prototype, object) &&
      (isIndependent(object, prototype) || isBuiltInCall(object, project)))
  )
    return undefined;
  const message = `A copy would evaluate ${quoted(prototype)} before ${quoted(object)}.`;
  return obstacle("order-dependent", node, message);
}

function isBuiltInCall(node: ts.Expression, project: Project): boolean {
  return descendants(node, ts.isCallOrNewExpression).every(({ expression }) =>
    builtInName(expression, project),
  );
}

/** A copy has the own properties, and nothing that a constructor hid in the original. */
function obstacleInObject(
  site: SwapSite,
  { holders }: SwapForm,
  project: Project,
): Obstacle | undefined {
  const { object, prototype } = site;
  const targetClasses = targetClassesOf(site, project);
  const isOutside = holders.assumptions.length > 0;
  const declared = classOfType(project.checker.getTypeAtLocation(unwrap(object)));
  const mayBeInstance =
    (declared !== undefined && !targetClasses.includes(declared)) ||
    isForeignObject(unwrap(object), project) ||
    (holders.lenders.length > 0 && targetClasses.length === 0 && !prototypeOwner(prototype));
  const needsSlots = (targetClass: ClassNode) => {
    const base = foreignBaseOf(targetClass, project);
    return base && (base.isBuiltIn ? !/(?:Error|Object)$/.test(base.node.getText()) : isOutside);
  };
  if ((isOutside && mayBeInstance) || targetClasses.some(needsSlots)) {
    const message = `${quoted(object)} may be more than plain data, and then cannot be copied.`;
    return obstacle("unknown-origin", object, message);
  }
  return firstOf(
    targetClasses.filter((targetClass) => hasPrivateNames(targetClass, project)),
    (targetClass) => {
      if (
        isOutside &&
        lineageOf(targetClass, project)
          .slice(1)
          .some((one) => hasPrivateNames(one, project))
      )
        return obstacle(
          "has-state",
          targetClass,
          `A copy would lack the private members of \`${nameOfClass(targetClass)}\`.`,
        );
      const starts = [site.node, namedBinding(object, project) ?? object].map((node) => ({ node }));
      return missingStateIn(flowOf(starts, project, [targetClass]), targetClass, project);
    },
  );
}

function hasPrivateNames(owner: ClassNode, project: Project): boolean {
  return lineageOf(owner, project).some(({ members }) =>
    members.some(({ name }) => name && ts.isPrivateIdentifier(name)),
  );
}
