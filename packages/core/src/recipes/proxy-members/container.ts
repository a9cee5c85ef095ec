// Chooses where the listed members go: a class that exists, a new one, or an object literal.
import ts from "typescript";
import {
  type Binding,
  type ClassNode,
  enclosingClass,
  isConstant,
  lookUp,
  makerOf,
  mayPrecede,
  namedBinding,
  type Proxied,
  writtenTypeOf,
} from "../../analysis/index.ts";
import { isStatic, parametersOf, thisOwnerOf, unwrap } from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import { asArgument } from "../../edits/code.ts";
import { Editor } from "../../edits/editor.ts";
import { chooseName, lowerFirst, pascalCase } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import { printType, wantsDocTypes } from "../../edits/types.ts";
import type { Code } from "../../model/change.ts";
import { typeOfVariable } from "./builder.ts";
import {
  type Captures,
  capturesOf,
  isPortable,
  namesLostAt,
  variablesCapturedAt,
} from "./captures.ts";
import type { MemberForm } from "./forms.ts";
import { isMadeOnce, type TrapPart, trapPartsOf } from "./trap-parts.ts";

export type Container =
  /** The class whose constructor returned the Proxy. */
  | {
      readonly kind: "own-class";
      readonly owner: ClassNode;
      readonly code: ts.ConstructorDeclaration;
      readonly fields: readonly CapturedVariable[];
    }
  /** The handler's class, which keeps what it forwards to. */
  | { readonly kind: "handler-class"; readonly owner: ClassNode }
  | { readonly kind: "new-class"; readonly fields: readonly NewField[] }
  | {
      readonly kind: "literal";
      /** The class around it, if the shared functions need its `this` and can be its methods. */
      readonly helperClass: ClassNode | undefined;
      /** The target gets a constant of its own. */
      readonly declaresTarget: boolean;
    };

/** A variable that the trap closed over, and that becomes a field. */
interface CapturedVariable {
  readonly binding: Binding | undefined;
  readonly uses: readonly ts.Identifier[];
}

/** With no `binding`, the Proxy's target. */
export interface NewField extends CapturedVariable {
  readonly local: string;
  /** The constructor's argument. */
  readonly value: Code;
}

export interface Layout {
  readonly container: Container;
  readonly parts: readonly TrapPart[];
  readonly captures: Captures;
}

export function layoutOf(
  proxied: Proxied,
  listed: readonly MemberForm[],
  prefersClass: boolean,
): Layout {
  if (prefersClass || proxied.target.kind === "self" || proxied.handlerClass) {
    const parts = trapPartsOf(proxied, listed, true);
    const captures = capturesOf(proxied, parts);
    const container = classFor(proxied, captures);
    if (container) return { container, parts, captures };
  }
  const parts = trapPartsOf(proxied, listed, false);
  const captures = capturesOf(proxied, parts);
  return { container: literalFor(proxied, parts, captures), parts, captures };
}

function classFor(proxied: Proxied, captures: Captures): Container | undefined {
  const { target, handlerClass } = proxied;
  if (target.kind === "self") {
    const fields = [...variablesCapturedAt(target.owner, captures, proxied)].map(
      ([binding, uses]) => ({ binding, uses }),
    );
    return { kind: "own-class", owner: target.owner, code: target.code, fields };
  }
  if (handlerClass && captures.handlerThis.length > 0)
    return { kind: "handler-class", owner: handlerClass };
  const fields = newFieldsOf(proxied, captures);
  return fields && { kind: "new-class", fields };
}

/** `undefined` where the trap needs more of its surroundings than a top-level class can hold. */
function newFieldsOf(proxied: Proxied, captures: Captures): NewField[] | undefined {
  const { site, project } = proxied;
  const { file } = site;
  const claim = writtenTypeOf(proxied)?.node;
  if (
    captures.outerThis.length + captures.handlerThis.length > 0 ||
    (claim && !isPortable(claim, file, proxied))
  )
    return undefined;

  const fields: NewField[] = [];
  for (const [binding, uses] of variablesCapturedAt(file, captures, proxied)) {
    const value =
      binding && isConstant(binding, project) ? valueAtSite(binding, proxied) : undefined;
    if (!binding || value === undefined) return undefined;
    fields.push({ binding, uses, value, local: binding.name?.getText() ?? "" });
  }
  if (captures.needsTarget) {
    const local = chooseName(targetNameCandidates(proxied), (name) =>
      fields.every((one) => one.local !== name),
    );
    fields.push({
      binding: undefined,
      uses: captures.targetNames,
      value: asArgument(site.target),
      local,
    });
  }
  const needsTypes = styleOf(file).typed || wantsDocTypes(file, project);
  // Printing a type may add an import, which goes to an editor that is thrown away.
  const canHold = (field: NewField) =>
    field.uses.every(captures.isNearThis) &&
    (!needsTypes || !!typeOfField(field, proxied, new Editor(project)));
  return fields.every(canHold)
    ? fields.sort((a, b) => (a.binding?.pos ?? 0) - (b.binding?.pos ?? 0))
    : undefined;
}

export function typeOfField(
  { binding }: NewField,
  proxied: Proxied,
  editor: Editor,
): Code | undefined {
  const { site, project } = proxied;
  return binding
    ? typeOfVariable(binding, site.file, proxied, editor)
    : printType(project.checker.getTypeAtLocation(site.node), site.file, editor);
}

/** The variable itself, or the argument for it where a function makes the handler. */
function valueAtSite(binding: Binding, { site, project }: Proxied): Code | undefined {
  const name = binding.name?.getText() ?? "";
  const maker = makerOf(site.handler, project);
  const call = unwrap(site.handler);
  if (maker && ts.isCallExpression(call) && contains(maker, binding)) {
    const isPlain = ts.isParameter(binding) && !binding.initializer && !binding.dotDotDotToken;
    return isPlain && !call.arguments.some(ts.isSpreadElement)
      ? call.arguments[parametersOf(maker).indexOf(binding)]
      : undefined;
  }
  const isReady = !contains(binding, site.node) && !mayPrecede(site.node, binding, project);
  return isReady && lookUp(name, site.node, project) === binding ? name : undefined;
}

function literalFor(proxied: Proxied, parts: readonly TrapPart[], captures: Captures): Container {
  const { project, whole, target } = proxied;
  const owner = enclosingClass(whole);
  const member = thisOwnerOf(whole);
  // With no accessor, every member is made where `this` is still the instance.
  const hasNoAccessor = () =>
    parts.every(
      (part) =>
        part.kind === "read" &&
        part.forms.every((form) => isMadeOnce(form, part.residual, proxied)),
    );
  const canBeMethods =
    owner &&
    member?.parent === owner &&
    !isStatic(member) &&
    captures.outerThis.length > 0 &&
    !captures.needsTarget &&
    hasNoAccessor() &&
    namesLostAt(owner, captures.outerNames, proxied).length === 0;

  const given = target.kind === "object" && ts.isIdentifier(target.node) ? target.node : undefined;
  const binding = given && namedBinding(given, project);
  const hasName =
    !!binding &&
    isConstant(binding, project) &&
    captures.targetNames.every(
      (name) => name.text === given.text || namesLostAt(name, [given], proxied).length === 0,
    );
  return {
    kind: "literal",
    helperClass: canBeMethods ? owner : undefined,
    declaresTarget: captures.needsTarget && !hasName,
  };
}

/** `Client` for `client`, for `createClient` and for `clientOf`. */
export function nounOf({ name }: Proxied): string {
  const noun = name
    .replace(/^(?:create|make|build|get|with|wrap|new|to|as)(?=\p{Lu}|$)/u, "")
    .replace(/(?<=\p{Ll})(?:Of|For|From|With)$/u, "");
  return pascalCase(noun) || "Wrapper";
}

export function targetNameCandidates(proxied: Proxied): string[] {
  const { target } = proxied;
  const given = target.kind === "object" && ts.isIdentifier(target.node) ? [target.node.text] : [];
  return [...given, `${lowerFirst(nounOf(proxied))}Target`];
}
