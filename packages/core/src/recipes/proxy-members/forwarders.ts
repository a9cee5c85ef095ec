// Prints the members that pass a use on to a wrapped object.
import ts from "typescript";
import {
  codeBehind,
  isOwnCode,
  isRepeatable,
  isVague,
  membersNamed,
  memberType,
  namedBinding,
  type Proxied,
  shapesOf,
  typeOfOwner,
  writtenTypeOf,
} from "../../analysis/index.ts";
import { argumentsObjectIn, parametersOf } from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { isNullable } from "../../edits/casts.ts";
import { block, code, quote } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import {
  forwardData,
  forwardMethod,
  memberKey,
  memberSuffix,
  type Wrapped,
} from "../../edits/forwarding.ts";
import { freshName } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import { printType } from "../../edits/types.ts";
import type { Code } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { quoteSteps } from "../proxy/trap-code.ts";
import { typeOfVariable } from "./builder.ts";
import { isPortable } from "./captures.ts";
import { typeOfProxy } from "./declared-members.ts";
import type { MemberForm } from "./forms.ts";
import { declareHelper, type Printed } from "./printed.ts";
import type { Forwarding } from "./receivers.ts";
import type { PrintContext } from "./shared-code.ts";
import { isOperation, needsHelper, reachesPastItsType, type TrapPart } from "./trap-parts.ts";

export function printForwarders(
  part: TrapPart & { kind: "source" },
  { proxied, builder, editor }: PrintContext,
): Printed {
  const { source, forms } = part;
  const { project } = proxied;
  const { at } = builder;
  const { typed, semi } = styleOf(at);
  const { owner, steps } = source;
  const node = owner.kind === "object" ? owner.node : undefined;

  const value = node ? quote(node, builder.edits) : builder.target;
  let object: Code = isOperation(owner) ? code`(${value})` : value;
  const helpers: Code[] = [];
  if (needsHelper(part)) {
    const { name, callee } = builder.helper("object");
    helpers.push(
      declareHelper(builder, {
        name,
        rest: "()",
        body: [...quoteSteps(steps, builder.edits), code`return ${object}${semi}`],
      }),
    );
    object = `${callee}()`;
  }

  // If the object's own type lacks a forwarded member, it is cast to the Proxy's type.
  const actual = typeOfOwner(proxied, owner);
  const claim = writtenTypeOf(proxied)?.node;
  const claimed = claim && isPortable(claim, at, proxied) ? claim.getText() : undefined;
  const isNarrower = reachesPastItsType(part, proxied);
  if (typed && isNarrower && claimed) object = code`(${object} as ${claimed})`;
  else if (typed && isNullable(actual)) object = code`${object}!`;
  const isClaimUsed =
    claim?.kind !== ts.SyntaxKind.AnyKeyword &&
    (isNarrower || isVague(actual)) &&
    (!!claimed || proxied.target.kind === "self");
  // In untyped code, the object's type is inferred from the class or literal that makes it.
  const [shape, another] = !typed && isVague(actual) ? (shapesOf(proxied, owner) ?? []) : [];
  const inferred = shape && !another ? project.checker.getTypeAtLocation(shape) : undefined;

  const wrapped: Wrapped = {
    object,
    at,
    type: isClaimUsed ? typeOfProxy(proxied) : (inferred ?? actual),
    // Printing a type imports it, and an import that nothing uses is dropped again.
    typeText: isClaimUsed ? claimed : typeTextOf(proxied, node, actual, at, editor),
  };
  const isPlain = helpers.length === 0 && (!node || isRepeatable(node, project));
  const names = new Set(
    node && helpers.length === 0
      ? descendants(node, ts.isIdentifier)
          .filter((one) => !builder.edits.some(({ start }) => start === one.getStart()))
          .map(({ text }) => text)
      : [],
  );

  const members = forms.map((form): [string, Code[]] => {
    if (form.kind !== "forward") return [form.name, []];
    const { name, how, setter } = form;
    const [getter = "", ...setters] = forwardData(name, setter === "forward", wrapped, editor);
    const method =
      how === "method" ? methodFor(proxied, form, wrapped, names, isPlain, editor) : undefined;

    return [
      name,
      [method ?? (how === "data" ? getter : boundGetter(name, how, wrapped, isPlain)), ...setters],
    ];
  });
  return { members, helpers };
}

function typeTextOf(
  proxied: Proxied,
  node: ts.Expression | undefined,
  type: ts.Type,
  at: ts.Node,
  editor: Editor,
) {
  const binding = node && !isNullable(type) ? namedBinding(node, proxied.project) : undefined;
  const isDeclared = binding && proxied.project.checker.getTypeAtLocation(binding) === type;
  if (isVague(type)) return undefined;
  return isDeclared
    ? typeOfVariable(binding, at, proxied, editor)
    : printType(proxied.project.checker.getNonNullableType(type), at, editor);
}

/** `undefined` where a method could not pass on exactly the arguments that it gets. */
function methodFor(
  proxied: Proxied,
  { name, answer: { source } }: MemberForm & { kind: "forward" },
  wrapped: Wrapped,
  outerNames: ReadonlySet<string>,
  isPlain: boolean,
  editor: Editor,
): Code | undefined {
  const { project } = proxied;
  const { typed, semi } = styleOf(wrapped.at);
  const type = memberType(wrapped.type, name, project);
  const [signature, overload] = type?.getCallSignatures() ?? [];
  const declared =
    signature?.declaration &&
    ts.isFunctionLike(signature.declaration) &&
    !ts.isJSDocSignature(signature.declaration)
      ? parametersOf(signature.declaration)
      : [];
  if (["args", ...declared.map((one) => one.name.getText())].some((one) => outerNames.has(one)))
    return undefined;
  if (typed && overload)
    return isPlain && wrapped.typeText ? forwardMethod(name, wrapped, editor) : undefined;
  // A signature that cannot be seen may be generic or overloaded, which only its own type keeps.
  if (typed && !signature) return undefined;

  // An `undefined` in the place of an argument that was left out shows in a rest parameter.
  const counts = (method: ts.FunctionLikeDeclaration) =>
    argumentsObjectIn(method) !== undefined ||
    parametersOf(method).some(
      (one, index) => one.dotDotDotToken && !declared[index]?.dotDotDotToken,
    ) ||
    parametersOf(method).length > declared.length;
  const isOwnInterface = !!signature?.declaration && isOwnCode(signature.declaration, project);
  const methods =
    codeBehind(proxied, source, name, "call") ??
    (typed && isOwnInterface ? methodsNamed(name, project) : undefined);
  const mayCount = methods
    ? methods.some(counts)
    : !typed || declared.some((one) => one.questionToken ?? one.initializer);
  if (!mayCount) return forwardMethod(name, wrapped, editor);
  if (typed && (!wrapped.typeText || signature?.typeParameters)) return undefined;
  const result = typed && signature && printType(signature.getReturnType(), wrapped.at, editor);
  const open = { ...wrapped, type: project.checker.getAnyType(), ...(result && { result }) };
  return forwardMethod(name, open, editor, (call) => [code`return ${call}${semi}`]);
}

/** Every method of this name in the project, among which are those that implement its interfaces. */
function methodsNamed(name: string, project: Project): ts.FunctionLikeDeclaration[] | undefined {
  const members = membersNamed(name, project);
  return members.length > 0 && members.every(ts.isMethodDeclaration) ? [...members] : undefined;
}

function boundGetter(
  name: string,
  how: Forwarding["how"],
  { object, at, typeText }: Wrapped,
  isPlain: boolean,
): Code {
  const { typed, semi, string } = styleOf(at);
  const local = isPlain ? object : freshName(at.getSourceFile(), "object", "current");
  const member = code`${local}${memberSuffix(name, at)}`;
  const value = freshName(at.getSourceFile(), "value", "member");
  const result =
    how === "tested"
      ? [
          code`const ${value} = ${member}${semi}`,
          code`return typeof ${value} === ${string("function")} ? ${value}.bind(${local}) : ${value}${semi}`,
        ]
      : [code`return ${member}${how === "optional" ? "?" : ""}.bind(${local})${semi}`];
  const type =
    typed && typeText && !name.startsWith("@@") ? code`: ${typeText}[${string(name)}]` : "";
  const statements = isPlain ? result : [code`const ${local} = ${object}${semi}`, ...result];
  return code`get ${memberKey(name, at)}()${type} ${block(statements)}`;
}
