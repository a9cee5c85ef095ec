// The call of a factory on data that a type argument, a promise or an Observable gave its class.
import ts from "typescript";
import { classNamesIn, dataFieldsOf, lookUp } from "../../analysis/index.ts";
import { accessedName, accessOn, callOf } from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import { replaceWithOperation } from "../../edits/casts.ts";
import { insertAt, replace } from "../../edits/change.ts";
import { code, withParentheses } from "../../edits/code.ts";
import { dataTypeFor } from "../../edits/data-types.ts";
import type { Editor } from "../../edits/editor.ts";
import { freshName } from "../../edits/naming.ts";
import { spanOf, startsLine } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import type { Project } from "../../model/project.ts";
import { STREAM_PACKAGE } from "../../platform/data-sources.ts";
import { COMPOSER, OPERATOR_MODULE } from "../../platform/rxjs-functions.ts";
import { isInReach } from "./boundary.ts";
import type { DataCast } from "./match.ts";
import { type FactoryKind, factoryOf } from "./methods.ts";

export function writeBoundaryCall(cast: DataCast, kind: FactoryKind, editor: Editor): void {
  const { site, owner, node, path } = cast;
  const { type } = site;
  const { project } = editor;
  const list = kind === "revived" ? "revived-list" : "parsed-list";
  const isList = path.at(-1)?.kind === "item";
  const callee = `${editor.refer(owner, node)}.${factoryOf(isList ? list : kind, owner, undefined, editor)}`;
  if (type && site.place === "type-argument") {
    const fields = dataFieldsOf(owner, project).map(({ name }) => name);
    const plain = takesAnyObject(cast, type, project)
      ? "object"
      : dataTypeFor(owner, fields, type, site.node, editor);
    editor.add(classNamesIn(type, owner, project).map((name) => replace(name, plain)));
  }
  // The factory's result is typed as present, so a `null` that the type allows for is said again.
  const absent =
    kind === "nullable" ? [] : unique(type?.getText().match(/\b(?:null|undefined)\b/g) ?? []);
  const self = editor.refer(owner, node);
  const wider =
    absent.length > 0 && styleOf(node).typed
      ? [isList ? `${self}[]` : self, ...absent].join(" | ")
      : "";
  const { file, start, end } = spanOf(node);
  if (isInReach(path)) {
    const call = code`${callee}(${node})`;
    editor.add(
      wider
        ? replaceWithOperation(node, code`${call} as ${wider}`)
        : replace(withParentheses(node), call),
    );
    return;
  }
  const callback = `${wider ? `(data): ${wider}` : styleOf(node).parameter("data")} => ${callee}(data)`;
  if (path[0]?.kind === "awaited") {
    editor.add(insertAt(file, end, `.then(${callback})`));
    return;
  }
  const operator = `${mapOperatorAt(node, editor)}(${callback})`;
  const access = accessOn(node);
  const composed = access && accessedName(access) === COMPOSER ? callOf(access) : undefined;
  // `pipe<User>(tap(...))` has a type argument for each operator.
  const [first] = composed && !composed.typeArguments ? composed.arguments : [];
  if (!first) editor.add(replace({ file, start, end }, code`${node}.${COMPOSER}(${operator})`));
  else {
    const gap = startsLine(file.text, first.getStart()) ? "\n" : " ";
    editor.add(insertAt(file, first.getStart(), `${operator},${gap}`));
  }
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
