// The call of a factory on data that a type argument, a promise or an Observable gave its class.
import { isTypeReference } from "ts-api-utils";
import ts from "typescript";
import { classNamesIn, dataFieldsOf, lookUp } from "../../analysis/index.ts";
import { accessedName, accessOn, callOf } from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import { insertAt, replace } from "../../edits/change.ts";
import { code, indented, withParentheses } from "../../edits/code.ts";
import { dataTypeFor } from "../../edits/data-types.ts";
import type { Editor } from "../../edits/editor.ts";
import { freshName } from "../../edits/naming.ts";
import { spanOf, startsLine } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { STREAM_PACKAGE } from "../../platform/data-sources.ts";
import { COMPOSER, OPERATOR_MODULE } from "../../platform/rxjs-functions.ts";
import { isInReach } from "./boundary.ts";
import { type FactoryKind, isLenient } from "./kinds.ts";
import { lenientEditOf, lenientResultOf } from "./lenient-calls.ts";
import type { DataCast } from "./match.ts";
import { factoryOf } from "./methods.ts";

export function writeBoundaryCall(cast: DataCast, kind: FactoryKind, editor: Editor): void {
  const { site, owner, node, path } = cast;
  const { type } = site;
  const { project } = editor;
  const isList = path.at(-1)?.kind === "item";
  if (type && site.place === "type-argument") {
    const fields = dataFieldsOf(owner, project).map(({ name }) => name);
    const plain = takesAnyObject(cast, type, project)
      ? "object"
      : dataTypeFor(owner, fields, type, site.node, editor);
    editor.add(classNamesIn(type, owner, project).map((name) => replace(name, plain)));
  }
  const self = editor.refer(owner, node);
  const calleeOf = (which: FactoryKind) => `${self}.${factoryOf(which, owner, undefined, editor)}`;
  const delivered = deliveredTypeOf(cast, project);
  const call = isLenient(kind) && { kind, owner, isList, type: delivered, at: node, calleeOf };
  // The factory's result is typed as present, so a `null` that the type allows for is said again.
  const absent = unique(type?.getText().match(/\b(?:null|undefined)\b/g) ?? []);
  const made = isList ? `${self}[]` : self;
  const wider =
    absent.length > 0 && styleOf(node).typed ? [made, ...absent].join(" | ") : undefined;
  if (isInReach(path)) {
    editor.add(
      call
        ? lenientEditOf(call, node, wider, project)
        : replace(withParentheses(node), code`${calleeOf(kind)}(${node})`),
    );
    return;
  }
  const result = call ? lenientResultOf(call, "data", project) : `${calleeOf(kind)}(data)`;
  const isVague = delivered.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  const head = call && wider && isVague ? `(data): ${wider}` : styleOf(node).parameter("data");
  const callback = code`${head} => ${result}`;
  const { file, end } = spanOf(node);
  if (path[0]?.kind === "awaited") {
    editor.add(insertAt(file, end, code`.then(${callback})`));
    return;
  }
  const operator = code`${mapOperatorAt(node, editor)}(${callback})`;
  editor.add(pipedInto(node, operator, wider ?? made));
}

/** The type of the instance, or of the list of them, as `node` or what it delivers has it. */
function deliveredTypeOf({ node, path }: DataCast, { checker }: Project): ts.Type {
  const type = checker.getTypeAtLocation(node);
  if (isInReach(path)) return type;
  const [emitted] = isTypeReference(type) ? checker.getTypeArguments(type) : [];
  const delivered = path[0]?.kind === "awaited" ? checker.getAwaitedType(type) : emitted;
  return delivered ?? checker.getAnyType();
}

/** A request that ends beyond this column gets its pipe on a new line, however wide the file is. */
const FULL_LINE = 120;

/** The operator goes first in the pipe that `source` has, or else in a new one. */
function pipedInto(source: ts.Expression, operator: Code, result: string): Edit[] {
  const access = accessOn(source);
  const composed = access && accessedName(access) === COMPOSER ? callOf(access) : undefined;
  const [first] = composed?.arguments ?? [];
  const span = spanOf(source);
  const { file, end } = span;
  if (!first) {
    const link = code`.${COMPOSER}(${operator})`;
    const isFull = file.getLineAndCharacterOfPosition(end).character >= FULL_LINE;
    return [replace(span, [source, isFull ? indented(["\n", link]) : link])];
  }
  const gap = startsLine(file.text, first.getStart()) ? "\n" : " ";
  // `pipe<User>(tap(...))` has a type argument for the result of each operator.
  const [typed] = composed?.typeArguments ?? [];
  return [
    ...(typed ? [insertAt(file, typed.getStart(), `${result}, `)] : []),
    insertAt(file, first.getStart(), code`${operator},${gap}`),
  ];
}

/** Only the factory reads the data, so its fields need a name only where the callee asks for them. */
function takesAnyObject({ site, owner }: DataCast, type: ts.TypeNode, project: Project): boolean {
  const { checker } = project;
  const call = site.operand;
  if (!ts.isCallExpression(call)) return false;
  const callee = checker.getResolvedSignature(call)?.declaration;
  const parameter = callee?.typeParameters?.[call.typeArguments?.indexOf(type) ?? -1];
  if (!parameter || !ts.isTypeParameterDeclaration(parameter)) return false;
  const { name, constraint } = parameter;
  const isFree = !constraint || constraint.kind === ts.SyntaxKind.ObjectKeyword;
  const isTakenToo = callee.parameters.some((one) =>
    descendants(one, ts.isIdentifier).some(({ text }) => text === name.text),
  );
  // In `Page<User>`, the class may have to meet a constraint of `Page`.
  const isInGeneric = classNamesIn(type, owner, project).some((one) =>
    descendants(type, ts.isTypeReferenceNode).some(
      (outer) =>
        outer.typeArguments?.some((inner) => contains(inner, one)) &&
        outer.typeName.getText() !== "Array",
    ),
  );
  return isFree && !isTakenToo && !isInGeneric;
}

/** The name of RxJS's `map`. The client that makes the Observable has loaded the package already. */
function mapOperatorAt(at: ts.Node, editor: Editor): string {
  const file = at.getSourceFile();
  const imports = file.statements.filter(ts.isImportDeclaration);
  const from = (specifier: string) =>
    imports.filter(({ moduleSpecifier }) => moduleSpecifier.getText().slice(1, -1) === specifier);
  const { specifier: operators, inRootSince } = OPERATOR_MODULE;
  const known = [...from(STREAM_PACKAGE), ...from(operators)]
    .flatMap((one) => descendants(one, ts.isImportSpecifier))
    .find(
      (one) =>
        (one.propertyName ?? one.name).text === "map" &&
        lookUp(one.name.text, at, editor.project) === one,
    );
  if (known) return known.name.text;
  const { checker } = editor.project;
  const [root] = from(STREAM_PACKAGE);
  const module = root && checker.getSymbolAtLocation(root.moduleSpecifier);
  const isInRoot =
    from(operators).length === 0 &&
    !editor.project.allowsOlder(file, STREAM_PACKAGE, ...inRootSince) &&
    module &&
    checker.tryGetMemberInModuleExports("map", module);
  const local = freshName(file, "map", "mapValues");
  editor.add({
    kind: "import",
    file,
    specifier: isInRoot ? STREAM_PACKAGE : operators,
    name: "map",
    local,
    isType: false,
  });
  return local;
}
