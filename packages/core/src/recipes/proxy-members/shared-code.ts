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
import { memberKey } from "../../edits/forwarding.ts";
import { styleOf } from "../../edits/style.ts";
import { printType } from "../../edits/types.ts";
import type { Code } from "../../model/change.ts";
import type { Draft } from "../draft.ts";
import { commentsAbove, gapAbove, quoteSteps } from "../proxy/trap-code.ts";
import type { Host } from "./builder.ts";
import { isPortable } from "./captures.ts";
import { typeOfProxy } from "./declared-members.ts";
import type { MemberForm } from "./forms.ts";
import { declareHelper, type Printed } from "./printed.ts";
import { isMadeOnce, type TrapPart } from "./trap-parts.ts";

export interface Printing {
  readonly proxied: Proxied;
  readonly host: Host;
  readonly draft: Draft;
}

export function keyArgument(name: string, at: ts.Node): string {
  return name.startsWith("@@") ? `Symbol.${name.slice(2)}` : styleOf(at).string(name);
}

/** The Proxy's type as the host can write it. None for a class that lists its own members. */
export function claimAt({ proxied, host }: Printing): string | undefined {
  const claim = proxied.target.kind === "self" ? undefined : writtenTypeOf(proxied)?.node;
  const isUsable =
    claim && claim.kind !== ts.SyntaxKind.AnyKeyword && isPortable(claim, host.at, proxied);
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
  host: Host,
  dropsResult = false,
): Code[] {
  const steps = quoteSteps(statements, host.edits);
  if (!result || dropsResult) return steps;
  const gap = exit && steps.length > 0 ? gapAbove(exit) : "";
  const value = isAssignment(asArgument(result)) ? result : asArgument(result);
  const last = code`return ${quote(value, host.edits)}${styleOf(host.at).semi}`;
  return [...steps, [gap, joined([...(exit ? commentsAbove(exit) : []), last], "\n")]];
}

function usedParameter(residue: ResidualTrap, index: number, { project }: Proxied) {
  const parameter = parametersOf(residue.trap)[index];
  const isUsed = (name: ts.Node) => residualCodeOf(residue).some((part) => contains(part, name));
  return parameter && referencesTo(parameter, project).some(isUsed) ? parameter : undefined;
}

function typeOfMember(name: string, printing: Printing): string | undefined {
  const { proxied, host, draft } = printing;
  if (!styleOf(host.at).typed) return undefined;
  const type = memberType(typeOfProxy(proxied), name, proxied.project);
  const claim = claimAt(printing);
  return (
    (type && printType(type, host.at, draft)) ??
    (claim && `${claim}[${styleOf(host.at).string(name)}]`)
  );
}

export function printReader(
  { residue, forms }: TrapPart & { kind: "read" | "write" },
  printing: Printing,
): Printed {
  const { proxied, host } = printing;
  const { at } = host;
  const { typed, semi } = styleOf(at);
  const { checker } = proxied.project;
  const made = new Set(
    host.isClass ? [] : forms.filter((form) => isMadeOnce(form, residue, proxied)),
  );
  const { name, callee } = host.helper(made.size === forms.length ? "make" : "read");

  // The trap's results are rarely of the members' types, and a signature then claims what the Proxy did.
  const type = typeOfProxy(proxied);
  const results = [
    ...residue.statements.flatMap((one) =>
      returnedBy(residue.trap).filter((value) => contains(one, value)),
    ),
    ...(residue.result ? [residue.result] : []),
  ];
  const fits = forms.every((form) => {
    const wanted = memberType(type, form.name, proxied.project);
    return (
      !isVague(type) &&
      (!wanted ||
        results.every((one) => checker.isTypeAssignableTo(checker.getTypeAtLocation(one), wanted)))
    );
  });
  const claim = typed && !fits ? claimAt(printing) : undefined;
  const isOpen = checker.getIndexInfosOfType(type).length > 0 || type.isTypeParameter();
  const key =
    usedParameter(residue, 1, proxied) ??
    (claim && !isOpen ? parametersOf(residue.trap)[1] : undefined);
  const keyName = key?.name.getText();
  const overload =
    claim && keyName && !isOpen
      ? `<Name extends keyof ${claim}>(${keyName}: Name): ${claim}[Name]`
      : undefined;
  const rest = `(${key ? parameterCode(key, forms, overload && !forms.some((form) => form.name.startsWith("@@")) ? "string" : undefined) : ""})${overload ? ": unknown" : ""}`;
  const helper = declareHelper(host, {
    name,
    rest,
    overload,
    body: bodyOf(residue, host),
    isAsync: isAsync(residue.trap),
  });

  const members = forms.map((form): [string, Code[]] => {
    const stated =
      typed && !fits && !overload && !type.isTypeParameter()
        ? typeOfMember(form.name, printing)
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
  return { members, helpers: [helper] };
}

export function printWriter(
  { residue, forms }: TrapPart & { kind: "read" | "write" },
  printing: Printing,
): Printed {
  const { proxied, host } = printing;
  const { at } = host;
  const { checker } = proxied.project;
  const { name, callee } = host.helper("write");
  const [key, value] = [1, 2].map((index) => usedParameter(residue, index, proxied));
  const types = new Set(forms.map((form) => typeOfMember(form.name, printing) ?? "unknown"));
  const valueType = types.size === 1 ? [...types].join() : "unknown";
  const parameters = [
    key && parameterCode(key, forms),
    value && parameterCode(value, forms, valueType),
  ];
  const isIdle =
    residue.result?.kind === ts.SyntaxKind.TrueKeyword &&
    !residue.statements.some((one) => descendants(one, ts.isReturnStatement)[0]);
  const helper = declareHelper(host, {
    name,
    rest: `(${parameters.filter(Boolean).join(", ")})`,
    body: bodyOf(residue, host, isIdle),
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
