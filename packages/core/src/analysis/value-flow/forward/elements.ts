// Follows a value through JSX: into a component's props, a context, and the element that holds it.
import ts from "typescript";
import { accessedName, isAccess } from "../../../ast/ts/bound-syntax.ts";
import { isIntrinsicTag, jsxChildrenOf } from "../../../ast/ts/jsx.ts";
import { quoted } from "../../../ast/ts/tree.ts";
import { EMITTED, field, isIterated, ITEM, type Path, RENDERED } from "../../../model/path.ts";
import type { Project } from "../../../model/project.ts";
import {
  CONTEXT,
  RESERVED_PROPS,
  TRANSPARENT_COMPONENTS,
} from "../../../platform/react-functions.ts";
import { externalName } from "../../program/external-names.ts";
import type { Origin } from "../origin.ts";
import { originsOf } from "../origins.ts";
import type { Escape } from "../use.ts";
import type { Walker } from "../walker.ts";
import { enterParameter } from "./calls.ts";
import { followInto } from "./stores.ts";

/** `node` is a child of an element, or what an attribute is set to or spread from. */
export function followIntoElement(walker: Walker, node: ts.Expression, path: Path): void {
  const holder = ts.isJsxExpression(node.parent) ? node.parent.parent : node.parent;
  if (ts.isJsxSpreadAttribute(holder)) {
    if (path.length === 0) walker.observe(holder, "keys");
    else walker.follow(holder.parent, path);
  } else if (ts.isJsxAttribute(holder))
    walker.follow(holder.parent, [field(holder.name.getText()), ...path]);
  else if (ts.isJsxElement(holder)) {
    const { attributes } = holder.openingElement;
    const isAlone = jsxChildrenOf(holder).length === 1;
    walker.follow(attributes, [field("children"), ...(isAlone ? [] : [ITEM]), ...path]);
  } else if (ts.isJsxFragment(holder)) followChild(walker, holder, path);
}

/** The props that `attributes` make hold the value. */
export function followProps(walker: Walker, attributes: ts.JsxAttributes, path: Path): void {
  const { project } = walker;
  const { tagName: tag } = attributes.parent;
  const element = ts.isJsxOpeningElement(attributes.parent)
    ? attributes.parent.parent
    : attributes.parent;
  const [step, ...rest] = path;
  const name = step?.kind === "field" ? step.name : undefined;
  const escape = (to: Escape["to"]) => {
    walker.escape(tag, to, `is a prop of ${quoted(tag)}`, rest);
  };
  const context = contextProvidedBy(tag, project);
  const isHost = isIntrinsicTag(tag);

  if (name === RESERVED_PROPS.key) {
    if (rest.every(isIterated)) walker.observe(attributes, "coerced");
  } else if (ts.isJsxNamespacedName(tag)) escape("unknown");
  else if (isHost || context || TRANSPARENT_COMPONENTS.has(externalName(tag, project) ?? "")) {
    if (name === "children") followChild(walker, element, rest);
    else if (context && name === CONTEXT.prop) {
      if (rest.length === 0) walker.observe(attributes, "identity");
      followInto(walker, context, [EMITTED, ...rest]);
      holdIn(walker, element, rest);
    } else {
      // A custom element may be the project's own.
      escape(isHost && !tag.getText().includes("-") ? "dependency" : "unknown");
    }
  } else {
    const origins = originsOf(tag, project);
    const components = origins.flatMap((one) => (one.kind === "function" ? [one.node] : []));
    // A class is also given its props in `this.props`, and in the methods of its life cycle.
    if (components.length < origins.length || name === RESERVED_PROPS.ref) escape("unknown");
    if (step && name === undefined && rest.every(isIterated)) walker.observe(attributes, "coerced");
    for (const code of components) enterParameter(walker, code, 0, false, path);
    holdIn(walker, element, rest);
  }
}

/** The element's tag holds the value. React renders what a component returns, and keeps it to itself. */
export function followTag(walker: Walker, tag: ts.Expression, path: Path): void {
  const [step, ...rest] = path;
  const isRendered = step?.kind === "result" && elementPathIn(rest);
  if (ts.isJsxClosingElement(tag.parent) || isRendered || step?.kind === "emitted") return;
  walker.escape(tag, "unknown", `is rendered as ${quoted(tag)}`, path);
}

/** A child that is rendered as it is: an element, or a list of them. */
function followChild(walker: Walker, parent: ts.Expression, path: Path): void {
  const held = elementPathIn(path);
  if (held) walker.follow(parent, held);
  else walker.escape(parent, "unknown", "is rendered as a child", path);
}

/** The path from an element on, where lists and promises are all that is around it. */
function elementPathIn(path: Path): Path | undefined {
  const start = path.findIndex((step) => !isIterated(step) && step.kind !== "awaited");
  return path[start]?.kind === "rendered" ? path.slice(start) : undefined;
}

/** An element keeps its props, unless its factory renders it to a string at once. */
function holdIn(walker: Walker, element: ts.Expression, path: Path): void {
  const { flags } = walker.project.checker.getTypeAtLocation(element);
  if (!(flags & ts.TypeFlags.StringLike))
    walker.follow(element, elementPathIn(path) ?? [RENDERED, ...path]);
}

function contextProvidedBy(tag: ts.JsxTagNameExpression, project: Project) {
  if (ts.isJsxNamespacedName(tag) || isIntrinsicTag(tag)) return undefined;
  const context = isAccess(tag) && accessedName(tag) === CONTEXT.provider ? tag.expression : tag;
  const isContext = ({ kind, node }: Origin) =>
    kind === "made" &&
    ts.isCallExpression(node) &&
    externalName(node.expression, project) === CONTEXT.maker;
  const origins = originsOf(context, project);
  return origins.length > 0 && origins.every(isContext) ? context : undefined;
}
