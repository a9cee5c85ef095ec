// Prints the members that pass a use on to a wrapped object.
import ts from "typescript";
import {
  codeBehind,
  type ForwardSource,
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
import { obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";
import { quoteSteps } from "../proxy/trap-code.ts";
import { type Host, typeOfVariable } from "./builder.ts";
import { isPortable } from "./captures.ts";
import { typeOfProxy } from "./declared-members.ts";
import type { MemberForm } from "./forms.ts";
import { declareHelper, type Printed } from "./printed.ts";

export function printForwarders(
  proxied: Proxied,
  source: ForwardSource,
  forms: readonly MemberForm[],
  host: Host,
  draft: Draft,
): Printed {
  const { project } = proxied;
  const { at } = host;
  const { typed, semi } = styleOf(at);
  const { owner, steps } = source;
  const node = owner.kind === "object" ? owner.node : undefined;
  const isOperation = !!node && (!ts.isLeftHandSideExpression(node) || ts.isOptionalChain(node));
  const value = node ? quote(node, host.edits) : host.target;
  let object: Code = isOperation ? code`(${value})` : value;
  const helpers: Code[] = [];
  if (steps.length > 0 || (isOperation && forms.length > 1)) {
    const { name, callee } = host.helper("object");
    helpers.push(
      declareHelper(host, {
        name,
        rest: "()",
        body: [...quoteSteps(steps, host.edits), code`return ${object}${semi}`],
      }),
    );
    object = `${callee}()`;
  }

  // The trap may have reached past the object's own type, which then the Proxy's has to stand for.
  const actual = typeOfOwner(proxied, owner);
  const claim = writtenTypeOf(proxied)?.node;
  const claimed = claim && isPortable(claim, at, proxied) ? claim.getText() : undefined;
  const isNarrower =
    !isVague(actual) && forms.some(({ name }) => !memberType(actual, name, project));
  if (typed && isNarrower && claimed) object = code`(${object} as ${claimed})`;
  else if (typed && isNullable(actual)) object = code`${object}!`;
  const isClaimUsed =
    claim?.kind !== ts.SyntaxKind.AnyKeyword &&
    (isNarrower || isVague(actual)) &&
    (!!claimed || proxied.target.kind === "self");
  // Untyped code says what the object is by what it is made from.
  const [shape, another] = !typed && isVague(actual) ? (shapesOf(proxied, owner) ?? []) : [];
  const inferred = shape && !another ? project.checker.getTypeAtLocation(shape) : undefined;
  if (typed && isNarrower && typeOfProxy(proxied).isTypeParameter())
    draft.note(
      obstacle(
        "unknown-class",
        node ?? at,
        `What ${proxied.label} wraps is of a type parameter, which has no members to forward.`,
      ),
    );
  const wrapped: Wrapped = {
    object,
    at,
    type: isClaimUsed ? typeOfProxy(proxied) : (inferred ?? actual),
    // Printing a type imports it, and an import that nothing uses is dropped again.
    typeText: isClaimUsed ? claimed : typeTextOf(proxied, node, actual, at, draft),
  };
  const isPlain = helpers.length === 0 && (!node || isRepeatable(node, project));
  const names = new Set(
    node && helpers.length === 0
      ? descendants(node, ts.isIdentifier)
          .filter((one) => !host.edits.some(({ start }) => start === one.getStart()))
          .map(({ text }) => text)
      : [],
  );

  const members = forms.map((form): [string, Code[]] => {
    if (form.kind !== "forward") return [form.name, []];
    const { name, how, setter } = form;
    const [getter = "", ...setters] = forwardData(name, setter === "forward", wrapped, draft);
    const method =
      how === "method" ? methodFor(proxied, form, wrapped, names, isPlain, draft) : undefined;
    if (names.has("value") && setters.length > 0)
      draft.note(
        obstacle(
          "name-taken",
          node ?? at,
          "A setter's `value` would hide the variable that it writes to.",
        ),
      );
    return [
      name,
      [
        method ??
          (how === "data" ? getter : boundGetter(name, how === "optional", wrapped, isPlain)),
        ...setters,
      ],
    ];
  });
  return { members, helpers };
}

function typeTextOf(
  proxied: Proxied,
  node: ts.Expression | undefined,
  type: ts.Type,
  at: ts.Node,
  draft: Draft,
) {
  const binding = node && !isNullable(type) ? namedBinding(node, proxied.project) : undefined;
  const isDeclared = binding && proxied.project.checker.getTypeAtLocation(binding) === type;
  if (isVague(type)) return undefined;
  return isDeclared
    ? typeOfVariable(binding, at, proxied, draft)
    : printType(proxied.project.checker.getNonNullableType(type), at, draft);
}

/** `undefined` where a method could not pass on exactly the arguments that it gets. */
function methodFor(
  proxied: Proxied,
  { name, source }: MemberForm & { kind: "forward" },
  wrapped: Wrapped,
  outerNames: ReadonlySet<string>,
  isPlain: boolean,
  draft: Draft,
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
    return isPlain && wrapped.typeText ? forwardMethod(name, wrapped, draft) : undefined;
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
    (typed && isOwnInterface ? namesakesOf(name, project) : undefined);
  const mayCount = methods
    ? methods.some(counts)
    : !typed || declared.some((one) => one.questionToken ?? one.initializer);
  if (!mayCount) return forwardMethod(name, wrapped, draft);
  if (typed && (!wrapped.typeText || signature?.typeParameters)) return undefined;
  const result = typed && signature && printType(signature.getReturnType(), wrapped.at, draft);
  const open = { ...wrapped, type: project.checker.getAnyType(), ...(result && { result }) };
  return forwardMethod(name, open, draft, (call) => [code`return ${call}${semi}`]);
}

/** Every method of this name in the project, among which are those that implement its interfaces. */
function namesakesOf(name: string, project: Project): ts.FunctionLikeDeclaration[] | undefined {
  const members = membersNamed(name, project);
  return members.length > 0 && members.every(ts.isMethodDeclaration) ? [...members] : undefined;
}

function boundGetter(
  name: string,
  isOptional: boolean,
  { object, at, typeText }: Wrapped,
  isPlain: boolean,
): Code {
  const { typed, semi, string } = styleOf(at);
  const local = isPlain ? object : freshName(at.getSourceFile(), "object", "current");
  const result = code`return ${local}${memberSuffix(name, at)}${isOptional ? "?" : ""}.bind(${local})${semi}`;
  const type =
    typed && typeText && !name.startsWith("@@") ? code`: ${typeText}[${string(name)}]` : "";
  const statements = isPlain ? [result] : [code`const ${local} = ${object}${semi}`, result];
  return code`get ${memberKey(name, at)}()${type} ${block(statements)}`;
}
