// Lists the members in a new class, whose fields are the variables that the trap closed over.
import ts from "typescript";
import {
  type Binding,
  isConstant,
  lookUp,
  makerOf,
  mayPrecede,
  mayRunBefore,
  type Proxied,
  writtenTypeOf,
} from "../../analysis/index.ts";
import { isDirective, parametersOf, unwrap } from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import { replace } from "../../edits/change.ts";
import { asArgument, block, code, joined } from "../../edits/code.ts";
import { chooseName, freshName, pascalCase } from "../../edits/naming.ts";
import { lastOpeningImportOf } from "../../edits/specifiers.ts";
import { styleOf } from "../../edits/style.ts";
import { printType, wantsDocTypes } from "../../edits/types.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { declareAbove } from "../proxy/trap-code.ts";
import {
  fieldDeclaration,
  type Host,
  nounOf,
  type Order,
  renameTo,
  targetWishes,
  typeOfVariable,
} from "./builder.ts";
import { capturesAt, isPortable } from "./captures.ts";
import { PrivateNames } from "./private-names.ts";

interface Field {
  readonly local: string;
  readonly type: Code | undefined;
  readonly value: Code;
  readonly uses: readonly ts.Node[];
  /** Fields are listed as their variables were. */
  readonly position: number;
}

/** `undefined` where the trap needs more of its surroundings than fields can hold. */
export function newClass(order: Order): Host | undefined {
  const { proxied, needs, draft } = order;
  const { site, project, whole } = proxied;
  const { file } = site;
  const { typed, semi } = styleOf(file);
  const claim = writtenTypeOf(proxied)?.node;
  const fields = fieldsOf(order);
  const isTyped = typed || wantsDocTypes(file, project);
  if (!fields || needs.outerThis.length + needs.handlerThis.length > 0) return undefined;
  if (fields.some(({ type, uses }) => (isTyped && !type) || !uses.every(needs.isNearThis)))
    return undefined;
  if (claim && !isPortable(claim, file, proxied)) return undefined;

  const names = new PrivateNames(order);
  const named = fields.map((field) => ({ ...field, name: names.take(field.local) }));
  return {
    isClass: true,
    at: file,
    edits: named.flatMap(({ uses, name }) => uses.map(renameTo(`this.${name}`))),
    target: `this.${named.find(({ uses }) => uses === needs.targetNames)?.name ?? ""}`,
    privateKeyword: names.keyword,
    helper: names.helper,
    install(members, helpers) {
      const name = className(proxied, claim, fields);
      const parameters = named.map(({ local, type }) =>
        typed && type ? code`${local}: ${type}` : local,
      );
      const tags = named.map(({ local, type = "" }) => code` * @param {${type}} ${local}\n`);
      const state = [
        joined(
          named.map((one) => [names.keyword, fieldDeclaration(one.name, one.type, file)]),
          "\n",
        ),
        [
          isTyped && !typed ? ["/**\n", tags, " */\n"] : "",
          code`constructor(${joined(parameters, ", ")}) `,
          block(named.map((one) => `this.${one.name} = ${one.local}${semi}`)),
        ],
      ];
      const all = [...(named.length > 0 ? state : []), ...members, ...helpers];
      const isImplemented =
        claim &&
        order.roster?.isSufficient &&
        ts.isTypeReferenceNode(claim) &&
        !promisesThis(claim, project);
      const heritage = isImplemented ? ` implements ${claim.getText()}` : "";
      draft.add(
        declareAbove(placeFor(proxied), code`class ${name}${heritage} ${block(all, "\n\n")}`),
        replace(
          whole,
          code`new ${name}(${joined(
            named.map(({ value }) => value),
            ", ",
          )})`,
        ),
        retypeAs(name, order),
      );
    },
  };
}

function fieldsOf({ proxied, needs, draft }: Order): Field[] | undefined {
  const { site, project } = proxied;
  const { file } = site;
  const fields: Field[] = [];
  for (const [binding, uses] of capturesAt(file, needs, proxied)) {
    const value =
      binding && isConstant(binding, project) ? valueAtSite(binding, proxied) : undefined;
    if (!binding || value === undefined) return undefined;
    const local = binding.name?.getText() ?? "";
    fields.push({
      local,
      value,
      uses,
      type: typeOfVariable(binding, file, proxied, draft),
      position: binding.pos,
    });
  }
  if (needs.needsTarget) {
    const local = chooseName(targetWishes(proxied), (name) =>
      fields.every((one) => one.local !== name),
    );
    const type = printType(project.checker.getTypeAtLocation(site.node), file, draft);
    fields.push({
      local,
      value: asArgument(site.target),
      uses: needs.targetNames,
      type,
      position: 0,
    });
  }
  return fields.sort((a, b) => a.position - b.position);
}

/** The variable itself, or the argument for it where a function makes the handler. */
function valueAtSite(binding: Binding, { site, project }: Proxied): Code | undefined {
  const name = binding.name?.getText() ?? "";
  const maker = makerOf(site.handler, project);
  const call = unwrap(site.handler);
  if (maker && ts.isCallExpression(call) && contains(maker, binding)) {
    const isPlain = ts.isParameter(binding) && !binding.initializer && !binding.dotDotDotToken;
    return isPlain && !call.arguments.some(ts.isSpreadElement)
      ? call.arguments[parametersOf(maker).indexOf(binding)]
      : undefined;
  }
  const isReady = !contains(binding, site.node) && !mayPrecede(site.node, binding, project);
  return isReady && lookUp(name, site.node, project) === binding ? name : undefined;
}

function className(
  proxied: Proxied,
  claim: ts.TypeNode | undefined,
  fields: readonly Field[],
): string {
  const noun = nounOf(proxied);
  const isNamed = claim && ts.isTypeReferenceNode(claim) && !claim.typeArguments;
  const subject = pascalCase(
    isNamed ? claim.getText().replace(/.*\./, "") : (fields[0]?.local ?? ""),
  );
  const wishes = [`${noun}Adapter`];
  if (noun === "Wrapper") wishes.unshift(`${subject}Wrapper`);
  // `withLogging` and `logged` say how, and the type says what.
  else if (/(?:ing|ed|y)$/.test(noun) && subject && subject !== noun)
    wishes.unshift(noun + subject);
  else if (/^\p{Lu}\p{Ll}+\p{Lu}/u.test(noun)) wishes.unshift(noun);
  else if (isNamed && subject.length > noun.length) wishes.unshift(`${subject}Adapter`);
  return freshName(proxied.site.file, ...wishes);
}

/** Above the code that makes the Proxy, or at the top if that can run early, since a class is not hoisted. */
function placeFor({ site, project }: Proxied): ts.Statement {
  const { statements } = site.file;
  const home = statements.find((one) => contains(one, site.node));
  const start = lastOpeningImportOf(site.file)?.end ?? 0;
  const top = statements.find((one) => one.pos >= start && !isDirective(one));
  const place = home && !mayRunBefore(site.node, home, project) ? home : top;
  if (!place) throw new Error("A Proxy stands in no statement.");
  return place;
}

/** An annotation that claims more than is listed gives way to the class. */
export function retypeAs(name: string, { proxied, roster }: Order): Edit[] {
  const claim = writtenTypeOf(proxied);
  const isStale =
    claim?.isAnnotation && !roster?.isSufficient && claim.node.kind !== ts.SyntaxKind.AnyKeyword;
  return isStale ? [replace(claim.node, name)] : [];
}

/** A forwarder returns the wrapped object, where `implements` would ask for the adapter. */
function promisesThis(claim: ts.TypeNode, { checker }: Project): boolean {
  const members = checker.getTypeFromTypeNode(claim).getProperties();
  return members.some(({ declarations = [] }) =>
    declarations.filter(ts.isFunctionLike).some((method) => {
      const result = checker.getSignatureFromDeclaration(method)?.getReturnType();
      return result?.isTypeParameter() && checker.typeToString(result) === "this";
    }),
  );
}
