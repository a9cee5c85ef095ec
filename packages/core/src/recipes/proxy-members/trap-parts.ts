// Sorts the trap's code into the functions that the listed members will share.
import ts from "typescript";
import {
  bindingOf,
  type ForwardSource,
  isConstant,
  isConstantOn,
  isFixedSource,
  isVague,
  keyOfSource,
  mayBeKept,
  mayPrecede,
  memberType,
  outerNamesIn,
  OWN,
  type Owner,
  type Proxied,
  referencesTo,
  residualCodeOf,
  type ResidualTrap,
  residualTrapOf,
  typeOfOwner,
} from "../../analysis/index.ts";
import { argumentsObjectIn, parametersOf, unwrap, variablesOf } from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import { groupBy } from "../../base/collections.ts";
import { holdsCode } from "../proxy/trap-code.ts";
import type { MemberForm } from "./forms.ts";
import { argumentsRunCode, mayBeReplaced } from "./receivers.ts";

export type Closure = ts.ArrowFunction | ts.FunctionExpression;

export type TrapPart = { readonly forms: readonly MemberForm[] } &
  /** Gets the object that members forward to. */
  (
    | { readonly kind: "source"; readonly source: ForwardSource }
    /** The function that the trap returns, as a method that takes what the key fixes as arguments. */
    | {
        readonly kind: "call";
        readonly residual: ResidualTrap;
        readonly closure: Closure;
        readonly fixed: readonly (ts.VariableDeclaration | ts.ParameterDeclaration)[];
        readonly kept: readonly ts.Statement[];
      }
    /** The trap itself, as a function of the key. */
    | { readonly kind: "read" | "write"; readonly residual: ResidualTrap }
  );

export function trapPartsOf(
  proxied: Proxied,
  forms: readonly MemberForm[],
  isClass: boolean,
): TrapPart[] {
  const { get, site, project } = proxied;
  const parts: TrapPart[] = [];
  const forwarded = forms.filter((form) => form.kind === "forward");
  for (const some of groupBy(forwarded, ({ answer }) => keyOfSource(answer.source)).values())
    if (some[0]) parts.push({ kind: "source", source: some[0].answer.source, forms: some });

  const read: MemberForm[] = [];
  const coded = forms.filter(({ kind }) => kind === "code");
  for (const [closure, some] of groupBy(coded, (form) =>
    isClass ? closureCalled(form, proxied) : undefined,
  )) {
    const call = closure && callPartOf(proxied, closure, some);
    if (call) parts.push(call);
    else read.push(...some);
  }
  if (read.length > 0)
    parts.push({
      kind: "read",
      forms: read,
      residual: residualTrapOf(
        get,
        read.flatMap(({ paths }) => paths),
        project,
      ),
    });

  const set = site.traps.get("set");
  const written = forms.filter(({ setter }) => typeof setter === "object");
  const paths = written.flatMap(({ setter }) => (typeof setter === "object" ? setter : []));
  if (set && paths.length > 0)
    parts.push({ kind: "write", forms: written, residual: residualTrapOf(set, paths, project) });
  return parts;
}

/** The code of the part that is moved. */
export function codeOf(part: TrapPart): ts.Node[] {
  if (part.kind === "call") return [...part.kept, ...part.closure.parameters, part.closure.body];
  if (part.kind !== "source") return residualCodeOf(part.residual);
  const { steps, owner } = part.source;
  return owner.kind === "object" ? [...steps, owner.node] : [...steps];
}

/** The one function that the trap returns for a member, if it is the same whenever the trap runs. */
function closureCalled(
  { name, uses, paths, isOnlyCalled, setter }: MemberForm,
  proxied: Proxied,
): Closure | undefined {
  const [path, other] = paths;
  if (!isOnlyCalled || setter || other || path?.end.kind !== "function") return undefined;
  // The method will read the member after its arguments are evaluated.
  const { project } = proxied;
  const readsMember = path.run.steps.some(({ kind }) => kind === "read");
  if (readsMember && mayBeReplaced(name, project) && argumentsRunCode(uses, project))
    return undefined;
  const isInvariant = path.run.steps.every(
    (step) =>
      step.kind === "declare" ||
      (step.kind === "read" && isFixedSource({ ...OWN.source, owner: step.owner }, proxied)),
  );
  return isInvariant ? path.end.node : undefined;
}

function callPartOf(
  { get, project }: Proxied,
  closure: Closure,
  forms: readonly MemberForm[],
): TrapPart | undefined {
  const paths = forms.flatMap((form) => form.paths);
  const residual = residualTrapOf(get, paths, project);
  const { statements, result } = residual;
  const isPlain = closure.parameters.every(
    ({ name, initializer }) => ts.isIdentifier(name) && !initializer,
  );
  const isSelfContained =
    !argumentsObjectIn(closure) &&
    !closure.typeParameters &&
    !(ts.isFunctionExpression(closure) && referencesTo(closure, project)[0]);
  if (
    !result ||
    unwrap(result) !== closure ||
    !isPlain ||
    !isSelfContained ||
    !statements.every(ts.isVariableStatement)
  )
    return undefined;

  const isFixed = (variable: ts.VariableDeclaration) =>
    isConstantOn(paths, variable) && isConstant(variable, project);
  const kept = statements.filter((one) => !variablesOf(one).every(isFixed));
  const candidates = [
    ...parametersOf(get).slice(1, 2),
    ...statements.filter((one) => !kept.includes(one)).flatMap(variablesOf),
  ];
  const fixed = candidates.filter((one) =>
    referencesTo(one, project).some((name) =>
      [...kept, closure].some((part) => contains(part, name)),
    ),
  );
  // They all end up in one scope.
  const own = ts.isBlock(closure.body) ? closure.body.statements : [];
  const names = [...fixed, ...closure.parameters, ...[...kept, ...own].flatMap(variablesOf)].map(
    ({ name }) => name.getText(),
  );
  return new Set(names).size === names.length &&
    parametersOf(closure).length === closure.parameters.length
    ? { kind: "call", forms, residual, closure, fixed, kept }
    : undefined;
}

/** Whether the member can be made once, along with the object: the key alone decides its function. */
export function isMadeOnce(
  { paths, setter, name, uses }: MemberForm,
  residual: ResidualTrap,
  { site, get, project }: Proxied,
): boolean {
  // Each read starts the trap's variables afresh.
  const isRenewed = (one: ts.Identifier) => {
    const binding = bindingOf(one, project);
    return !!binding && contains(get, binding) && !isConstant(binding, project);
  };
  const isInvariant = paths.every(
    ({ run, end }) =>
      end.kind === "function" &&
      !outerNamesIn(end.node, end.node, project).some(isRenewed) &&
      run.guessCount === 0 &&
      run.steps.every((step) => step.kind === "declare" && step.value.kind === "primitive"),
  );
  const isReady = (one: ts.Identifier) => {
    const binding = bindingOf(one, project);
    const isLater = ts.findAncestor(one, ts.isFunctionLike) !== get;
    return (
      isLater ||
      !binding ||
      !(binding.getSourceFile() === site.file && mayPrecede(site.node, binding, project))
    );
  };
  return (
    isInvariant &&
    !setter &&
    name !== "__proto__" &&
    !uses.some((use) => mayBeKept(use, project)) &&
    residualCodeOf(residual)
      .flatMap((part) => outerNamesIn(part, get, project))
      .every(isReady)
  );
}

/** Whether the members share a function, or each repeats the part's code. */
export function needsHelper(part: TrapPart): boolean {
  if (part.kind !== "source") return true;
  const { steps, owner } = part.source;
  const isLong = isOperation(owner) || (owner.kind === "object" && holdsCode(owner.node));
  return steps.length > 0 || (isLong && part.forms.length > 1);
}

/** `a ?? b` or `a?.b`, which needs parentheses before a `.`. */
export function isOperation(owner: Owner): boolean {
  return (
    owner.kind === "object" &&
    (!ts.isLeftHandSideExpression(owner.node) || ts.isOptionalChain(owner.node))
  );
}

/** Whether a member is forwarded that the wrapped object's own type does not have. */
export function reachesPastItsType(
  { source, forms }: TrapPart & { kind: "source" },
  proxied: Proxied,
): boolean {
  const type = typeOfOwner(proxied, source.owner);
  return !isVague(type) && forms.some(({ name }) => !memberType(type, name, proxied.project));
}
