// Lists the members in an object literal, which closes over whatever the trap did.
import ts from "typescript";
import {
  effectIn,
  enclosingClass,
  instanceMembersOf,
  isVague,
  nameOfClass,
  writtenTypeOf,
} from "../../analysis/index.ts";
import { declaredName, listedStatementOf, unwrap } from "../../ast/ts/bound-syntax.ts";
import { takesAnyExpression } from "../../edits/casts.ts";
import { addMember, insertAt, replace } from "../../edits/change.ts";
import { asArgument, block, code, joined, quote } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { chooseName, isFreeIn, lowerFirst, upperFirst } from "../../edits/naming.ts";
import { withComments } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code, Edit } from "../../model/change.ts";
import { declareAbove } from "../proxy/trap-code.ts";
import { type Builder, renameTo } from "./builder.ts";
import { type Container, nounOf, targetNameCandidates } from "./container.ts";
import { typeOfProxy } from "./declared-members.ts";
import { derivedFromNames, derivedFromTable } from "./derived.ts";
import type { MemberList } from "./match.ts";
import { PrivateNames } from "./private-names.ts";

export function literalBuilder(
  { helperClass, declaresTarget }: Container & { kind: "literal" },
  list: MemberList,
  editor: Editor,
): Builder {
  const { proxied, captures, keepsTarget, listed } = list;
  const { site, project, whole, target } = proxied;
  const { semi } = styleOf(whole);

  const taken = new Set<string>();
  const take = (...candidates: string[]) => {
    const name = chooseName(candidates, (one) => !taken.has(one) && isFreeIn(site.file, one));
    taken.add(name);
    return name;
  };
  const constants: Code[] = [];
  const edits: Edit[] = [];
  const owner = enclosingClass(whole);
  const methods = helperClass && new PrivateNames(list, instanceMembersOf(helperClass).keys());
  if (captures.outerThis.length > 0 && !methods) {
    const name = take(...(owner ? [lowerFirst(nameOfClass(owner))] : []), "owner");
    constants.push(`const ${name} = this${semi}`);
    edits.push(...captures.outerThis.map(renameTo(name)));
  }
  const targetName = declaresTarget
    ? take(...targetNameCandidates(proxied))
    : unwrap(site.target).getText();
  if (declaresTarget) {
    const type = site.node.typeArguments?.[0];
    constants.push(
      code`const ${targetName}${type ? [": ", type] : ""} = ${asArgument(site.target)}${semi}`,
    );
  }
  edits.push(...captures.targetNames.map(renameTo(targetName)));

  const noun = nounOf(proxied);
  const candidates = new Map([
    ["make", makerNameFor(noun)],
    ["object", `get${noun}`],
  ]);
  return {
    isClass: false,
    at: whole,
    edits,
    target: targetName,
    privateKeyword: methods?.keyword,
    helper(candidate) {
      if (methods) return methods.helper(candidates.get(candidate) ?? candidate);
      const name = take(
        candidates.get(candidate) ?? candidate + upperFirst(noun),
        `${candidates.get(candidate) ?? candidate + upperFirst(noun)}Member`,
      );
      return { name, callee: name };
    },
    install(members, helpers, maker) {
      const all = keepsTarget && target.kind === "literal" ? target.node.properties : [];
      // The trap's answer hid what the target has under the same name.
      const own = all.filter(
        (one) =>
          !listed.some(({ name }) => name === declaredName(one.name)) || effectIn(one, project),
      );
      const items = [
        ...own.map((one) => [quote(withComments(one)), ","]),
        ...members.map((member) => [member, ","]),
      ];
      if (helperClass) editor.add(addMember(helperClass, joined(helpers, "\n\n")));
      const named =
        maker && own.length === 0 && !methods
          ? derivedFromNames(list, maker, take(`${maker.callee}sNamed`))
          : undefined;
      const declarations = [
        ...(constants.length > 0 ? [joined(constants, "\n")] : []),
        ...(methods || named?.callsMaker === false ? [] : helpers),
        ...(named ? [named.helper] : []),
      ];
      const derived = own.length + declarations.length === 0 ? derivedFromTable(list) : undefined;
      const object = derived ?? typedAs(list, named?.object ?? block(items), editor);
      editor.add(placed(whole, declarations, object));
    },
  };
}

/** `jobsMethod` makes a member of `jobs`, and `electronMethod` one of `electronMethods`. */
function makerNameFor(noun: string): string {
  const isPlural = /.(?:Method|Function|Action|Command|Handler|Call)s$/.test(noun);
  if (isPlural) return lowerFirst(noun.slice(0, -1));
  return /^(?:Method|Function)s?$|Method$/.test(noun)
    ? `make${noun.replace(/s$/, "")}`
    : `${lowerFirst(noun)}Method`;
}

/** The literal, and whatever gives it the Proxy's type. */
function typedAs({ proxied, implemented }: MemberList, object: Code, editor: Editor): Code {
  const { whole, project } = proxied;
  const { parent } = whole;
  const claim = writtenTypeOf(proxied);
  const type = typeOfProxy(proxied);
  const isLoose =
    claim?.node.kind === ts.SyntaxKind.AnyKeyword ||
    project.checker.getIndexInfosOfType(type).length > 0;
  const fits = !type.isTypeParameter() && (isLoose || !!implemented?.isSufficient);
  if (!claim || (claim.isAnnotation && fits)) return object;
  if (fits && ts.isVariableDeclaration(parent)) {
    editor.add(insertAt(whole.getSourceFile(), parent.name.end, `: ${claim.node.getText()}`));
    return object;
  }
  // A literal is no instance, so it is not cast to a class.
  return type.isClass() && !isVague(type) ? object : code`${object} as ${claim.node.getText()}`;
}

/** Puts the literal in the place of `whole`, and the declarations before it. */
function placed(whole: ts.Expression, declarations: readonly Code[], object: Code): Edit[] {
  const { parent } = whole;
  const { semi } = styleOf(whole);
  if (declarations.length > 0 && ts.isArrowFunction(parent)) {
    const span = { file: whole.getSourceFile(), start: whole.pos, end: whole.end };
    return [replace(span, [" ", block([...declarations, code`return ${object}${semi}`], "\n\n")])];
  }
  const edit = replace(whole, takesAnyExpression(whole) ? object : ["(", object, ")"]);
  const statement = listedStatementOf(whole);
  if (declarations.length === 0 || !statement) return [edit];

  return [declareAbove(statement, joined(declarations, "\n\n")), edit];
}
