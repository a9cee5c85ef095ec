// Prints the function that a trap returns as one private method, and the methods that call it.
import { isUnionType } from "ts-api-utils";
import ts from "typescript";
import { memberType } from "../../analysis/index.ts";
import { isAsync, variablesOf } from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { replace } from "../../edits/change.ts";
import { asArgument, asReceiver, block, code, quote } from "../../edits/code.ts";
import { memberKey } from "../../edits/forwarding.ts";
import { isVariableName } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import { printSignature } from "../../edits/types.ts";
import type { Code, Edit } from "../../model/change.ts";
import { commentsAbove, quoteSteps } from "../proxy/trap-code.ts";
import { typeOfProxy } from "./declared-members.ts";
import type { MemberForm } from "./forms.ts";
import { declareHelper, type Printed } from "./printed.ts";
import { claimedTypeAt, keyArgument, parameterCode, type PrintContext } from "./shared-code.ts";
import type { TrapPart } from "./trap-parts.ts";

export function printCalls(part: TrapPart & { kind: "call" }, context: PrintContext): Printed {
  const { proxied, builder, editor } = context;
  const { closure, fixed, kept, residual, forms } = part;
  const { at } = builder;
  const { typed, semi, string } = styleOf(at);
  const { checker } = proxied.project;
  const { name, callee } = builder.helper(prefixOf(part) ?? "call");
  const [first] = closure.parameters;
  const isVariadic = closure.parameters.some((one) => one.dotDotDotToken);
  // `...args` alone is passed on as the array that it is.
  const whole = first?.dotDotDotToken ? first : undefined;
  const valueOf = (form: MemberForm, variable: (typeof fixed)[number]) => {
    const value = form.paths[0]?.run.variables.get(variable);
    return value?.kind === "primitive" ? value.value : undefined;
  };
  const parameters = [
    ...fixed.map((one) =>
      ts.isParameter(one)
        ? parameterCode(one, forms)
        : one.name.getText() +
          (typed
            ? `: ${[...new Set(forms.map((form) => typeof valueOf(form, one)))].join(" | ")}`
            : ""),
    ),
    ...closure.parameters.map((one) => one.getText().replace(one === whole ? /^\.\.\./ : /^/, "")),
  ];
  const { body } = closure;
  const retyped = typed
    ? kept.flatMap(variablesOf).flatMap((one) => asFunction(one, part, context))
    : [];
  const dropped = [
    ...residual.statements.filter((one) => !kept.includes(one)),
    ...(residual.exit ? [residual.exit] : []),
  ];
  const statements = [
    ...dropped.flatMap(commentsAbove),
    ...quoteSteps(kept, [...builder.edits, ...retyped]),
    ...quoteSteps(ts.isBlock(body) ? body.statements : [], builder.edits),
    ...(ts.isBlock(body) ? [] : [code`return ${quote(asArgument(body), builder.edits)}${semi}`]),
  ];
  const rest = `(${parameters.join(", ")})${closure.type ? `: ${closure.type.getText()}` : ""}`;
  const helper = declareHelper(builder, {
    name,
    rest,
    body: statements,
    isAsync: isAsync(closure),
    isGenerator: !!closure.asteriskToken,
  });

  const actual = checker.getSignatureFromDeclaration(closure)?.getReturnType();
  const claim = claimedTypeAt(context);
  const members = forms.map((form): [string, Code[]] => {
    const [signature, overload] =
      memberType(typeOfProxy(proxied), form.name, proxied.project)?.getCallSignatures() ?? [];
    const printed =
      typed && signature && !overload ? printSignature(signature, at, editor) : undefined;
    const member = typed && claim ? `${claim}[${string(form.name)}]` : undefined;
    const declared = printed?.parameters.map((one, index) => {
      const local = one.name ?? `argument${index + 1}`;
      return {
        ...one,
        passed: (one.isRest ? "..." : "") + local,
        text: `${one.isRest ? "..." : ""}${local}${one.isOptional ? "?" : ""}: ${one.type}`,
      };
    });
    let head = closure.parameters.map((one) => one.getText()).join(", ");
    let passed = closure.parameters.map(
      (one) => (one.dotDotDotToken && one !== whole ? "..." : "") + one.name.getText(),
    );
    // A function that takes `...args` sees how many it is given.
    const isMiscounted = form.uses.some(
      (use) => use.kind === "call" && use.call.arguments.length !== declared?.length,
    );
    const isExact = declared?.at(-1)?.isRest === true || !isMiscounted;
    if (declared && (!isVariadic || (isExact && !declared.some(({ isOptional }) => isOptional)))) {
      head = declared.map(({ text }) => text).join(", ");
      const list = declared.map((one) => one.passed);
      const missing = closure.parameters
        .slice(list.length)
        .filter((one) => !one.dotDotDotToken && !one.questionToken)
        .map(() => "undefined");
      passed = whole
        ? [`[${list.join(", ")}]`]
        : [...(isVariadic ? list : list.slice(0, passed.length)), ...missing];
    } else if (declared ?? member) {
      head = `...args: ${member ? `Parameters<${member}>` : `[${(declared ?? []).map(({ text }) => text).join(", ")}]`}`;
      passed = [whole ? "args" : "...args"];
    }
    const result = printed?.result ?? (member && `ReturnType<${member}>`);
    const fits =
      retyped.length === 0 &&
      !!actual &&
      !!signature &&
      checker.isTypeAssignableTo(actual, signature.getReturnType());
    const constants = fixed.map((one) => {
      const value = valueOf(form, one);
      return typeof value === "string"
        ? string(value)
        : ts.isParameter(one)
          ? keyArgument(form.name, at)
          : String(value);
    });
    const isVoid = result === "void";
    const call = `${callee}(${[...constants, ...passed].join(", ")})${result && !fits && !isVoid ? ` as ${result}` : ""}`;
    const line = `${memberKey(form.name, at)}${printed?.typeParameters ?? ""}(${head})${result && !(isVoid && !fits) ? `: ${result}` : ""} `;
    return [form.name, [[line, block([`return ${call}${semi}`])]]];
  });
  return { members, helpers: [helper] };
}

/** The test that narrowed the member to a function is gone, so a cast says it. */
function asFunction(
  variable: ts.VariableDeclaration,
  { forms }: TrapPart,
  { proxied }: PrintContext,
): Edit[] {
  const { name, initializer } = variable;
  const isMember = forms[0]?.paths[0]?.run.variables.get(variable)?.kind === "member";
  const type = proxied.project.checker.getTypeAtLocation(name);
  const isCallable =
    type.flags & ts.TypeFlags.Any || (!isUnionType(type) && type.getCallSignatures().length > 0);
  if (!initializer || !isMember || isCallable) return [];
  return [
    replace(variable, [
      name,
      " = ",
      asReceiver(initializer),
      " as (...args: unknown[]) => unknown",
    ]),
  ];
}

/** `findBy`, where the trap tests for it and each name starts so. */
function prefixOf({ forms }: TrapPart): string | undefined {
  const conditions = [...(forms[0]?.paths[0]?.run.branches.keys() ?? [])];
  return conditions
    .flatMap((condition) =>
      descendants(
        condition,
        (node) => ts.isStringLiteral(node) || ts.isRegularExpressionLiteral(node),
      ),
    )
    .map(({ text }) => /^(?:\/\^)?(\w*)/.exec(text)?.[1] ?? "")
    .find(
      (text) =>
        isVariableName(text) && forms.every(({ name }) => name !== text && name.startsWith(text)),
    );
}
