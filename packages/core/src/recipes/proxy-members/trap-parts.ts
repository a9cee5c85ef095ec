// Sorts the trap's code into the functions that the listed members will share.
import ts from "typescript";
import {
  bindingOf,
  type ForwardSource,
  isConstant,
  isConstantOn,
  isFixedSource,
  keyOfSource,
  mayPrecede,
  outerNamesIn,
  OWN,
  type Proxied,
  referencesTo,
  residualCodeOf,
  type ResidualTrap,
  residualTrapOf,
  variablesOf,
} from "../../analysis/index.ts";
import { argumentsObjectIn, parametersOf, unwrap } from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import { groupBy } from "../../base/collections.ts";
import type { MemberForm } from "./forms.ts";

export type Closure = ts.ArrowFunction | ts.FunctionExpression;

export type TrapPart = { readonly forms: readonly MemberForm[] } &
  /** Gets the object that members forward to. */
  (
    | { readonly kind: "source"; readonly source: ForwardSource }
    /** The function that the trap returns, as a method that takes what the key fixes as arguments. */
    | {
        readonly kind: "call";
        readonly residue: ResidualTrap;
        readonly closure: Closure;
        readonly fixed: readonly (ts.VariableDeclaration | ts.ParameterDeclaration)[];
        readonly kept: readonly ts.Statement[];
      }
    /** The trap itself, as a function of the key. */
    | { readonly kind: "read" | "write"; readonly residue: ResidualTrap }
  );

export function trapPartsOf(
  proxied: Proxied,
  forms: readonly MemberForm[],
  isClass: boolean,
): TrapPart[] {
  const { get, site, project } = proxied;
  const pieces: TrapPart[] = [];
  const forwarded = forms.filter((form) => form.kind === "forward");
  for (const some of groupBy(forwarded, ({ source }) => keyOfSource(source)).values())
    if (some[0]) pieces.push({ kind: "source", source: some[0].source, forms: some });

  const read: MemberForm[] = [];
  const coded = forms.filter(({ kind }) => kind === "code");
  for (const [closure, some] of groupBy(coded, (form) =>
    isClass ? closureCalled(form, proxied) : undefined,
  )) {
    const call = closure && callPiece(proxied, closure, some);
    if (call) pieces.push(call);
    else read.push(...some);
  }
  if (read.length > 0)
    pieces.push({
      kind: "read",
      forms: read,
      residue: residualTrapOf(
        get,
        read.flatMap(({ paths }) => paths),
        project,
      ),
    });

  const set = site.traps.get("set");
  const written = forms.filter(({ setter }) => typeof setter === "object");
  const paths = written.flatMap(({ setter }) => (typeof setter === "object" ? setter : []));
  if (set && paths.length > 0)
    pieces.push({ kind: "write", forms: written, residue: residualTrapOf(set, paths, project) });
  return pieces;
}

/** The code of the piece that is moved. */
export function codeOf(piece: TrapPart): ts.Node[] {
  if (piece.kind === "call")
    return [...piece.kept, ...piece.closure.parameters, piece.closure.body];
  if (piece.kind !== "source") return residualCodeOf(piece.residue);
  const { steps, owner } = piece.source;
  return owner.kind === "object" ? [...steps, owner.node] : [...steps];
}

/** The one function that the trap returns for a member, if nothing before it depends on the moment. */
function closureCalled(
  { paths, isOnlyCalled, setter }: MemberForm,
  proxied: Proxied,
): Closure | undefined {
  const [path, other] = paths;
  if (!isOnlyCalled || setter || other || path?.end.kind !== "function") return undefined;
  const isTimeless = path.run.steps.every(
    (step) =>
      step.kind === "declare" ||
      (step.kind === "read" && isFixedSource({ ...OWN.source, owner: step.owner }, proxied)),
  );
  return isTimeless ? path.end.node : undefined;
}

function callPiece(
  { get, project }: Proxied,
  closure: Closure,
  forms: readonly MemberForm[],
): TrapPart | undefined {
  const paths = forms.flatMap((form) => form.paths);
  const residue = residualTrapOf(get, paths, project);
  const { statements, result } = residue;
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
    ? { kind: "call", forms, residue, closure, fixed, kept }
    : undefined;
}

/** Whether the member can be made once, along with the object: the key alone decides its function. */
export function isMadeOnce(
  { paths, setter, name }: MemberForm,
  residue: ResidualTrap,
  { site, get, project }: Proxied,
): boolean {
  const isTimeless = paths.every(
    ({ run, end }) =>
      end.kind === "function" &&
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
    isTimeless &&
    !setter &&
    name !== "__proto__" &&
    residualCodeOf(residue)
      .flatMap((part) => outerNamesIn(part, get, project))
      .every(isReady)
  );
}
