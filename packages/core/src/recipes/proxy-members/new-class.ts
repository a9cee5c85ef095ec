// Lists the members in a new class, whose fields are the variables that the trap closed over.
import ts from "typescript";
import { mayRunBefore, type Proxied, writtenTypeOf } from "../../analysis/index.ts";
import { isDirective } from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import { replace } from "../../edits/change.ts";
import { block, code, joined } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { freshName, pascalCase } from "../../edits/naming.ts";
import { lastOpeningImportOf } from "../../edits/specifiers.ts";
import { styleOf } from "../../edits/style.ts";
import { wantsDocTypes } from "../../edits/types.ts";
import type { Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { declareAbove } from "../proxy/trap-code.ts";
import { type Builder, fieldDeclaration, renameTo } from "./builder.ts";
import { type NewField, nounOf, typeOfField } from "./container.ts";
import type { MemberList } from "./match.ts";
import { PrivateNames } from "./private-names.ts";

export function newClassBuilder(
  fields: readonly NewField[],
  list: MemberList,
  editor: Editor,
): Builder {
  const { proxied } = list;
  const { site, project, whole } = proxied;
  const { file } = site;
  const { typed, semi } = styleOf(file);
  const claim = writtenTypeOf(proxied)?.node;
  const isTyped = typed || wantsDocTypes(file, project);
  const names = new PrivateNames(list);
  const named = fields.map((field) => ({
    ...field,
    name: names.take(field.local),
    type: typeOfField(field, proxied, editor),
  }));
  return {
    isClass: true,
    at: file,
    edits: named.flatMap(({ uses, name }) => uses.map(renameTo(`this.${name}`))),
    target: `this.${named.find(({ binding }) => !binding)?.name ?? ""}`,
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
        list.implemented?.isSufficient &&
        ts.isTypeReferenceNode(claim) &&
        !promisesThis(claim, project);
      const heritage = isImplemented ? ` implements ${claim.getText()}` : "";
      editor.add(
        declareAbove(placeFor(proxied), code`class ${name}${heritage} ${block(all, "\n\n")}`),
        replace(
          whole,
          code`new ${name}(${joined(
            named.map(({ value }) => value),
            ", ",
          )})`,
        ),
        retypeAs(name, list),
      );
    },
  };
}

function className(
  proxied: Proxied,
  claim: ts.TypeNode | undefined,
  fields: readonly NewField[],
): string {
  const noun = nounOf(proxied);
  const isNamed = claim && ts.isTypeReferenceNode(claim) && !claim.typeArguments;
  const subject = pascalCase(
    isNamed ? claim.getText().replace(/.*\./, "") : (fields[0]?.local ?? ""),
  );
  const candidates = [`${noun}Adapter`];
  if (noun === "Wrapper") candidates.unshift(`${subject}Wrapper`);
  // `withLogging` of a `Client` becomes `LoggingClient`.
  else if (/(?:ing|ed|y)$/.test(noun) && subject && subject !== noun)
    candidates.unshift(noun + subject);
  else if (/^\p{Lu}\p{Ll}+\p{Lu}/u.test(noun)) candidates.unshift(noun);
  else if (isNamed && subject.length > noun.length) candidates.unshift(`${subject}Adapter`);
  return freshName(proxied.site.file, ...candidates);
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

/** Replaces an annotation by the class, if its type has members that are not listed. */
export function retypeAs(name: string, { proxied, implemented }: MemberList): Edit[] {
  const claim = writtenTypeOf(proxied);
  const isStale =
    claim?.isAnnotation &&
    !implemented?.isSufficient &&
    claim.node.kind !== ts.SyntaxKind.AnyKeyword;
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
