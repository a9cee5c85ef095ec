// Members of a class that pass each use on to a wrapped object.
import ts from "typescript";
import {
  assignmentsOf,
  instanceMembersOf,
  membersNamed,
  mentionsOf,
  subclassesOf,
  writesOf,
} from "../analysis/index.ts";
import {
  argumentsObjectIn,
  callOf,
  isAccess,
  isAsync,
  isFunction,
  parametersOf,
  returnedBy,
  unwrap,
} from "../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../ast/ts/functions.ts";
import type { Code } from "../model/change.ts";
import { block, code, joined } from "./code.ts";
import type { Editor } from "./editor.ts";
import { chooseName, isMemberName } from "./naming.ts";
import { styleOf } from "./style.ts";
import { printSignature, printType, wantsDocTypes } from "./types.ts";

export interface Wrapped {
  /** How the new members reach it, such as `this.#cube`. */
  readonly object: Code;
  readonly type: ts.Type;
  /** Its type as it is written at `at`, for the members whose own type cannot be. */
  readonly typeText: Code | undefined;
  /** Where the new members go. */
  readonly at: ts.Node;
  /** What a method is declared to return, where that is not what the wrapped one does. */
  readonly result?: string;
}

/** `.name`, or `["not a name"]`. */
export function memberSuffix(name: string, at: ts.Node): string {
  return isMemberName(name) ? `.${name}` : `[${keyText(name, at)}]`;
}

/** The name as a class or a literal declares it. */
export function memberKey(name: string, at: ts.Node): string {
  if (name.startsWith("@@")) return `[${keyText(name, at)}]`;
  return isMemberName(name) ? name : keyText(name, at);
}

function keyText(name: string, at: ts.Node): string {
  return name.startsWith("@@") ? `Symbol.${name.slice(2)}` : styleOf(at).string(name);
}

function typeOfMember(name: string, { type, at }: Wrapped, { project: { checker } }: Editor) {
  const symbol = checker.getNonNullableType(checker.getApparentType(type)).getProperty(name);
  return symbol && checker.getTypeOfSymbolAtLocation(symbol, at);
}

function indexedType(name: string, { typeText, at }: Wrapped): Code | undefined {
  return typeText && code`${typeText}[${styleOf(at).string(name)}]`;
}

function annotation(type: Code | undefined): Code {
  return type ? code`: ${type}` : "";
}

/** A getter, and a setter if the member is written. */
export function forwardData(
  name: string,
  isWritten: boolean,
  wrapped: Wrapped,
  editor: Editor,
): Code[] {
  const { object, at } = wrapped;
  const { typed, semi } = styleOf(at);
  const type = typed ? typeOfMember(name, wrapped, editor) : undefined;
  const written = annotation(type && (printType(type, at, editor) ?? indexedType(name, wrapped)));
  const [key, member] = [memberKey(name, at), code`${object}${memberSuffix(name, at)}`];
  const getter = code`get ${key}()${written} ${block([code`return ${member}${semi}`])}`;
  const setter = code`set ${key}(value${written}) ${block([code`${member} = value${semi}`])}`;
  return isWritten ? [getter, setter] : [getter];
}

/** Makes the statements of a forwarding method from the call, and from the arguments that it passes. */
export type MethodBody = (call: Code, passed: readonly string[]) => Code[];

export function forwardMethod(
  name: string,
  wrapped: Wrapped,
  editor: Editor,
  body?: MethodBody,
): Code {
  const { object, at } = wrapped;
  const { typed, semi } = styleOf(at);
  const [key, member] = [memberKey(name, at), code`${object}${memberSuffix(name, at)}`];
  const type = typeOfMember(name, wrapped, editor);
  const signatures = type
    ? editor.project.checker.getNonNullableType(type).getCallSignatures()
    : [];
  const whole = indexedType(name, wrapped);
  // Only the member's own type keeps all of its overloads.
  if (typed && signatures.length > 1 && !body)
    return code`get ${key}()${annotation(whole)} ${block([code`return ${member}.bind(${object})${semi}`])}`;

  const { docs, head, passed, isDeclaredVoid } = headOf(name, signatures, whole, wrapped, editor);
  // What is declared `void` may still return a value, in an override too.
  const isVoid =
    isDeclaredVoid &&
    membersNamed(name, editor.project).every(
      (one) => isFunction(one) && !isAsync(one) && returnedBy(one).length === 0,
    );
  const call = code`${member}(${passed.join(", ")})`;
  const statements = body?.(call, passed) ?? [code`${isVoid ? "" : "return "}${call}${semi}`];
  return code`${docs}${key}${head} ${block(statements)}`;
}

/** Whether other code, which may take more arguments, can run in place of the member `name`. */
function isReplaceable(own: FunctionNode, name: string, { project }: Editor): boolean {
  const { parent } = own;
  const takesMore = (other: ts.Node) =>
    other !== own &&
    isFunction(other) &&
    (parametersOf(other).length > parametersOf(own).length ||
      parametersOf(other).some((one) => one.dotDotDotToken) ||
      !!argumentsObjectIn(other));
  const codeOf = (member: ts.Node) =>
    (ts.isPropertyAssignment(member) || ts.isPropertyDeclaration(member)) && member.initializer
      ? unwrap(member.initializer)
      : member;
  if (membersNamed(name, project).map(codeOf).some(takesMore)) return true;
  if (ts.isClassLike(parent))
    return (
      assignmentsOf(parent, name, project).length > 0 ||
      subclassesOf(parent, project).some((one) => instanceMembersOf(one).has(name))
    );
  // `this.onDone = () => {}` and `{ onDone() {} }` often hold the place of a callback.
  return writesOf(name, project).some((write) => write.parent !== parent);
}

/** Whether some call by this name passes more than the function declares, and so expects other code. */
function isGivenMore(own: FunctionNode, name: string, { project }: Editor): boolean {
  const parameters = parametersOf(own);
  if (parameters.some((one) => one.dotDotDotToken)) return false;
  return mentionsOf(name, project)
    .filter(isAccess)
    .some((access) => {
      const passed = callOf(access)?.arguments;
      return !!passed && (passed.length > parameters.length || passed.some(ts.isSpreadElement));
    });
}

/** From the type parameters to the result's type. */
function headOf(
  member: string,
  signatures: readonly ts.Signature[],
  whole: Code | undefined,
  { at, result }: Wrapped,
  editor: Editor,
) {
  const { typed } = styleOf(at);
  const [signature, overload] = signatures;
  const declaration = overload ? undefined : signature?.declaration;
  const own = declaration && isFunction(declaration) && declaration.body ? declaration : undefined;
  const hasDocs = wantsDocTypes(at, editor.project);
  // Passing `undefined` for an argument that was left out shows in `arguments`.
  const isOpen =
    own &&
    (!!argumentsObjectIn(own) ||
      (!typed && (isReplaceable(own, member, editor) || isGivenMore(own, member, editor))));
  const isListable = signature && !overload && !isOpen;
  const printed =
    isListable && (typed || hasDocs) ? printSignature(signature, at, editor) : undefined;
  const plain =
    isListable && own && !typed && !hasDocs
      ? parametersOf(own).map(({ name, dotDotDotToken }) => ({
          name: ts.isIdentifier(name) ? name.text : undefined,
          isRest: !!dotDotDotToken,
          isOptional: false,
          type: "",
        }))
      : undefined;
  const listed = printed?.parameters ?? plain;
  if (!listed) {
    const types = typed && whole;
    const head = types
      ? code`(...args: Parameters<${whole}>): ${result ?? code`ReturnType<${whole}>`}`
      : typed
        ? "(...args: unknown[])"
        : "(...args)";
    const docs = hasDocs
      ? code`/** @param {${whole ? code`Parameters<${whole}>` : "unknown[]"}} args */\n`
      : "";
    return { docs, head, passed: ["...args"], isDeclaredVoid: false };
  }

  const taken = new Set(listed.map(({ name }) => name));
  const parameters = listed.map((one) => {
    const name = one.name ?? chooseName(["options"], (wish) => !taken.has(wish));
    taken.add(name);
    return { ...one, name, passed: (one.isRest ? "..." : "") + name };
  });
  const list = parameters.map((one) =>
    typed ? `${one.passed}${one.isOptional ? "?" : ""}: ${one.type}` : one.passed,
  );
  const tags = parameters.map(
    ({ name, type, isOptional }) => ` * @param {${type}} ${isOptional ? `[${name}]` : name}\n`,
  );
  return {
    docs: hasDocs && tags.length > 0 ? `/**\n${tags.join("")} */\n` : "",
    head:
      typed && printed
        ? code`${printed.typeParameters}(${joined(list, ", ")}): ${result ?? printed.result}`
        : `(${list.join(", ")})`,
    passed: parameters.map(({ passed }) => passed),
    isDeclaredVoid: printed?.result === "void" && own !== undefined,
  };
}
