// The function that takes a lazy Proxy's place: the one that its trap calls, or one made of the trap.
import ts from "typescript";
import {
  type Binding,
  calleesOf,
  captureAt,
  constructorOf,
  effectIn,
  isConstant,
  isImportBinding,
  isVague,
  namedBinding,
  namesTarget,
  type Proxied,
  writtenTypeOf,
} from "../../analysis/index.ts";
import {
  isAssignment,
  listedStatementOf,
  receiversIn,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { isNullable } from "../../edits/casts.ts";
import { insertAt, insertBefore, remove, replace } from "../../edits/change.ts";
import { asReceiver, block, code, copyOf, joined } from "../../edits/code.ts";
import { addExport } from "../../edits/exporting.ts";
import { commentsIn } from "../../edits/landmarks.ts";
import { freshName, pascalCase } from "../../edits/naming.ts";
import { spanOf, withComments } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { Draft } from "../draft.ts";
import { quoteSteps } from "../proxy/trap-code.ts";
import type { Holder } from "./holder.ts";

export interface Getter {
  readonly name: string;
  /** Where the function exists already. */
  readonly binding: Binding | undefined;
  /** Puts it in the Proxy's place. */
  declare(isExported: boolean, draft: Draft): Edit[];
}

/** `undefined` where the trap's code needs the handler or the target, and so is no function. */
export function getterFor(
  proxied: Proxied,
  holder: Holder,
  steps: readonly ts.Statement[],
  object: ts.Expression,
): Getter | undefined {
  const { get, handlerClass, project } = proxied;
  const parts = [...steps, object];
  const needsProxy = (node: ts.Node): node is ts.Node =>
    (ts.isIdentifier(node) && namesTarget(proxied, node)) ||
    (node.kind === ts.SyntaxKind.ThisKeyword &&
      (ts.isArrowFunction(get) || receiversIn(get).some((one) => one === node)));
  const hasState =
    handlerClass &&
    (constructorOf(handlerClass) ??
      handlerClass.members.some(
        (one) => ts.isPropertyDeclaration(one) && effectIn(one.initializer ?? one, project),
      ));
  if (hasState || parts.some((part) => descendants(part, needsProxy).length > 0)) return undefined;
  return (
    (steps.length === 0 ? existingGetter(proxied, holder, object) : undefined) ??
    newGetter(proxied, holder, steps, object)
  );
}

function existingGetter(
  proxied: Proxied,
  holder: Holder,
  object: ts.Expression,
): Getter | undefined {
  const { project } = proxied;
  const { statement } = holder;
  const isPlainCall =
    ts.isCallExpression(object) && object.arguments.length === 0 && !object.typeArguments;
  const binding = isPlainCall ? namedBinding(object.expression, project) : undefined;
  const home = binding && listedStatementOf(binding);
  if (!binding?.name || home?.parent !== statement.parent || !isConstant(binding, project))
    return undefined;
  if (!isPlainCall || !hasClaimedType(proxied, object)) return undefined;
  const name = binding.name.getText();
  return {
    name,
    binding,
    declare(isExported, draft) {
      if (holder.kind === "export" && !isExported) return [];
      if (isImportBinding(binding) && isExported && holder.kind === "variable")
        return [replace(statement, `export { ${name} }${styleOf(statement).semi}`)];
      const first = project.checker.getSymbolAtLocation(binding.name ?? binding)?.declarations?.[0];
      const above = (first && listedStatementOf(first)) ?? home;
      const exporting = isExported && addExport(binding, name, project);
      return [
        ...(holder.kind === "variable" ? [remove(statement)] : []),
        ...(isImportBinding(binding) ? [] : moveComments(statement, above)),
        ...(exporting ? [exporting] : []),
      ];
    },
  };
}

/** What was said of the Proxy is mostly why the client is lazy. Tags were about the Proxy alone. */
function moveComments(from: ts.Statement, to: ts.Statement): Edit[] {
  const above = { ...withComments(from), end: spanOf(from).start };
  const kept = commentsIn(above).filter(
    ({ file, start, end }) => !ABOUT_THE_DECLARATION.test(file.text.slice(start, end)),
  );
  if (above.start === above.end) return [];
  const cut = { ...replace(above, ""), dropsComments: true };
  return kept.length > 0 ? [cut, insertBefore(to, joined(kept.map(copyOf), "\n"))] : [cut];
}

const ABOUT_THE_DECLARATION =
  /^\/\*\*[^]*@(?:deprecated|type)\b|eslint-disable-next-line|biome-ignore|@ts-/;

/** Whether the Proxy's users would see the same type in the function's result. */
function hasClaimedType(proxied: Proxied, call: ts.CallExpression): boolean {
  const { project } = proxied;
  const { checker } = project;
  const claim = writtenTypeOf(proxied)?.node;
  if (!claim) return true;
  const [claimed, actual] = [checker.getTypeFromTypeNode(claim), checker.getTypeAtLocation(call)];
  if (!isVague(claimed) && !isVague(actual)) return checker.isTypeAssignableTo(actual, claimed);
  // The types come from a package that is not installed, so their text has to do.
  const declared = calleesOf(call.expression, project).functions[0]?.type?.getText();
  const names = [declared, `ReturnType<typeof ${call.expression.getText()}>`];
  if (declared === undefined)
    return claim.kind !== ts.SyntaxKind.AnyKeyword && !ts.isNonNullExpression(call.parent);
  return names.includes(claim.getText());
}

function newGetter(
  proxied: Proxied,
  holder: Holder,
  steps: readonly ts.Statement[],
  object: ts.Expression,
): Getter {
  const { get, project } = proxied;
  const { statement } = holder;
  const base = `get${pascalCase(proxied.name)}`;
  const name = freshName(statement.parent, base, `${base}Client`, `${base}Instance`);
  return {
    name,
    binding: undefined,
    declare(isExported, draft) {
      for (const part of [...steps, object]) draft.note(captureAt(statement, part, get, project));
      const claim = writtenTypeOf(proxied)?.node;
      const result = code`return ${resultOf(proxied, claim, steps, object)}${styleOf(statement).semi}`;
      const head = code`${isExported ? "export " : ""}function ${name}()${claim ? [": ", claim] : ""}`;
      const declaration = code`${head} ${block([...quoteSteps(steps), result])}`;
      if (holder.kind === "variable") return [replace(statement, declaration)];
      // `export default new Proxy(...)` is gone, and any other export names the function.
      const { file, start } = spanOf(statement);
      return [
        isExported
          ? insertAt(file, start, declaration)
          : insertBefore(statement, declaration, "\n\n"),
      ];
    },
  };
}

/** The object, with as little of a cast as makes it the claimed type. */
function resultOf(
  { project: { checker }, get }: Proxied,
  claim: ts.TypeNode | undefined,
  steps: readonly ts.Statement[],
  object: ts.Expression,
): Code {
  const plain = isAssignment(object) ? code`(${object})` : object;
  if (!claim) return plain;
  const [claimed, actual] = [checker.getTypeFromTypeNode(claim), checker.getTypeAtLocation(object)];
  const cast = code`${asReceiver(object)} as ${claim}`;
  const sure = code`${asReceiver(object)}!`;
  if (isVague(claimed) || isVague(actual)) {
    if (ts.isNonNullExpression(object.parent)) return sure;
    const isNarrowed = steps.some(
      (step) => contains(get, step) && step.getText().includes(object.getText()),
    );
    const wasCast = descendants(wrapped(object), ts.isAssertionExpression).some((one) =>
      contains(one, object),
    );
    const isAny = claim.kind === ts.SyntaxKind.AnyKeyword;
    return wasCast && !isNarrowed && !isAny && !ts.isBinaryExpression(object) ? cast : plain;
  }
  if (checker.isTypeAssignableTo(actual, claimed)) return plain;
  return isNullable(actual) &&
    checker.isTypeAssignableTo(checker.getNonNullableType(actual), claimed)
    ? sure
    : cast;
}
