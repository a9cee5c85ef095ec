// Prints what is left of a trap as one function, and the members that call it.
import ts from "typescript";
import {
  isVague,
  memberType,
  type Proxied,
  referencesTo,
  residualCodeOf,
  type ResidualTrap,
  writtenTypeOf,
} from "../../analysis/index.ts";
import { isAssignment, isAsync, parametersOf, returnedBy } from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { asArgument, block, code, joined, quote } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { memberKey, memberSuffix } from "../../edits/forwarding.ts";
import { styleOf } from "../../edits/style.ts";
import { printType } from "../../edits/types.ts";
import type { Code } from "../../model/change.ts";
import { commentsAbove, gapAbove, quoteSteps } from "../proxy/trap-code.ts";
import type { Builder } from "./builder.ts";
import { isPortable } from "./captures.ts";
import { typeOfProxy } from "./declared-members.ts";
import type { MemberForm } from "./forms.ts";
import { declareHelper, type Printed } from "./printed.ts";
import { tableReadOf } from "./table-reads.ts";
import { isMadeOnce, type TrapPart } from "./trap-parts.ts";

export interface PrintContext {
  readonly proxied: Proxied;
  readonly builder: Builder;
  readonly editor: Editor;
}

export function keyArgument(name: string, at: ts.Node): string {
  return name.startsWith("@@") ? `Symbol.${name.slice(2)}` : styleOf(at).string(name);
}

/** The Proxy's type as the new members can write it. None for a class that lists its own members. */
export function claimedTypeAt({ proxied, builder }: PrintContext): string | undefined {
  const claim = proxied.target.kind === "self" ? undefined : writtenTypeOf(proxied)?.node;
  const isUsable =
    claim && claim.kind !== ts.SyntaxKind.AnyKeyword && isPortable(claim, builder.at, proxied);
  if (!isUsable) return undefined;
  return ts.isTypeReferenceNode(claim) || ts.isTypeLiteralNode(claim)
    ? claim.getText()
    : `(${claim.getText()})`;
}

/** A parameter of the trap as the shared function declares it. */
export function parameterCode(
  parameter: ts.ParameterDeclaration,
  forms: readonly MemberForm[],
  otherwise?: string,
): string {
  const name = parameter.name.getText();
  if (!styleOf(parameter).typed) return name;
  const key = forms.some((form) => form.name.startsWith("@@")) ? "string | symbol" : "string";
  return `${name}: ${parameter.type?.getText() ?? otherwise ?? key}`;
}

function bodyOf(
  { statements, result, exit }: ResidualTrap,
  builder: Builder,
  dropsResult = false,
): Code[] {
  const steps = quoteSteps(statements, builder.edits);
  if (!result || dropsResult) return steps;
  const gap = exit && steps.length > 0 ? gapAbove(exit) : "";
  const value = isAssignment(asArgument(result)) ? result : asArgument(result);
  const last = code`return ${quote(value, builder.edits)}${styleOf(builder.at).semi}`;
  return [...steps, [gap, joined([...(exit ? commentsAbove(exit) : []), last], "\n")]];
}

function usedParameter(residual: ResidualTrap, index: number, { project }: Proxied) {
  const parameter = parametersOf(residual.trap)[index];
  const isUsed = (name: ts.Node) => residualCodeOf(residual).some((part) => contains(part, name));
  return parameter && referencesTo(parameter, project).some(isUsed) ? parameter : undefined;
}

function typeOfMember(name: string, context: PrintContext): string | undefined {
  const { proxied, builder, editor } = context;
  if (!styleOf(builder.at).typed) return undefined;
  const type = memberType(typeOfProxy(proxied), name, proxied.project);
  const claim = claimedTypeAt(context);
  return (
    (type && printType(type, builder.at, editor)) ??
    (claim && `${claim}[${styleOf(builder.at).string(name)}]`)
  );
}

export function printReader(
  part: TrapPart & { kind: "read" | "write" },
  context: PrintContext,
): Printed {
  const { residual, forms } = part;
  const { proxied, builder } = context;
  const { at } = builder;
  const { typed, semi } = styleOf(at);
  const { checker } = proxied.project;
  const made = new Set(
    builder.isClass ? [] : forms.filter((form) => isMadeOnce(form, residual, proxied)),
  );

  // Where the trap's results are not of the members' types, an overload asserts those types.
  const type = typeOfProxy(proxied);
  const results = [
    ...residual.statements.flatMap((one) =>
      returnedBy(residual.trap).filter((value) => contains(one, value)),
    ),
    ...(residual.result ? [residual.result] : []),
  ];
  const fits = forms.every((form) => {
    const wanted = memberType(type, form.name, proxied.project);
    return (
      !isVague(type) &&
      (!wanted ||
        results.every((one) => checker.isTypeAssignableTo(checker.getTypeAtLocation(one), wanted)))
    );
  });
  const entry = builder.isClass || (typed && !fits) ? undefined : tableReadOf(part, proxied);
  if (entry) {
    const valueOf = (key: string) => [
      entry.table.text,
      ...[key, ...entry.names].map((one) => memberSuffix(one, at)),
    ];
    return {
      members: forms.map((form) => [
        form.name,
        [[memberKey(form.name, at), ": ", valueOf(form.name)]],
      ]),
      helpers: [],
    };
  }

  const { name, callee } = builder.helper(made.size === forms.length ? "make" : "read");
  const claim = typed && !fits ? claimedTypeAt(context) : undefined;
  const isOpen = checker.getIndexInfosOfType(type).length > 0 || type.isTypeParameter();
  const key =
    usedParameter(residual, 1, proxied) ??
    (claim && !isOpen ? parametersOf(residual.trap)[1] : undefined);
  const keyName = key?.name.getText();
  const overload =
    claim && keyName && !isOpen
      ? `<Name extends keyof ${claim}>(${keyName}: Name): ${claim}[Name]`
      : undefined;
  const rest = `(${key ? parameterCode(key, forms, overload && !forms.some((form) => form.name.startsWith("@@")) ? "string" : undefined) : ""})${overload ? ": unknown" : ""}`;
  const helper = declareHelper(builder, {
    name,
    rest,
    overload,
    body: bodyOf(residual, builder),
    isAsync: isAsync(residual.trap),
  });

  const members = forms.map((form): [string, Code[]] => {
    const stated =
      typed && !fits && !overload && !type.isTypeParameter()
        ? typeOfMember(form.name, context)
        : undefined;
    const call = `${callee}(${key ? keyArgument(form.name, at) : ""})${stated ? ` as ${stated}` : ""}`;
    const member = memberKey(form.name, at);
    return [
      form.name,
      [
        made.has(form)
          ? `${member}: ${call}`
          : code`get ${member}() ${block([`return ${call}${semi}`])}`,
      ],
    ];
  });
  const isUniform = key && made.size === forms.length && (fits || overload);
  if (!isUniform) return { members, helpers: [helper] };
  const { statements, result, exit, trap } = residual;
  const isOneValue =
    result && statements.length === 0 && !isAsync(trap) && !(exit && commentsAbove(exit).length);
  const whole = isOneValue
    ? { key: key.name.getText(), value: quote(asArgument(result), builder.edits) }
    : undefined;
  return { members, helpers: [helper], maker: { callee, whole } };
}

export function printWriter(
  { residual, forms }: TrapPart & { kind: "read" | "write" },
  context: PrintContext,
): Printed {
  const { proxied, builder } = context;
  const { at } = builder;
  const { checker } = proxied.project;
  const { name, callee } = builder.helper("write");
  const [key, value] = [1, 2].map((index) => usedParameter(residual, index, proxied));
  const types = new Set(forms.map((form) => typeOfMember(form.name, context) ?? "unknown"));
  const valueType = types.size === 1 ? [...types].join() : "unknown";
  const parameters = [
    key && parameterCode(key, forms),
    value && parameterCode(value, forms, valueType),
  ];
  const isIdle =
    residual.result?.kind === ts.SyntaxKind.TrueKeyword &&
    !residual.statements.some((one) => descendants(one, ts.isReturnStatement)[0]);
  const helper = declareHelper(builder, {
    name,
    rest: `(${parameters.filter(Boolean).join(", ")})`,
    body: bodyOf(residual, builder, isIdle),
  });
  const members = forms.map((form): [string, Code[]] => {
    const given = memberType(typeOfProxy(proxied), form.name, proxied.project);
    const taken = value?.type && checker.getTypeFromTypeNode(value.type);
    const isNarrower = given && taken && !checker.isTypeAssignableTo(given, taken);
    const passed = isNarrower ? `value as ${value.type.getText()}` : "value";
    const list = [key && keyArgument(form.name, at), value && passed].filter(Boolean).join(", ");
    const parameter = value ? "value" : "_value";
    const body = block([`${callee}(${list})${styleOf(at).semi}`]);
    return [form.name, [code`set ${memberKey(form.name, at)}(${parameter}) ${body}`]];
  });
  return { members, helpers: [helper] };
}
