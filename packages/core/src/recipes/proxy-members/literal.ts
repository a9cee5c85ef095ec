// Lists the members in an object literal, which closes over whatever the trap did.
import ts from "typescript";
import {
  effectIn,
  enclosingClass,
  instanceMembersOf,
  isConstant,
  isVague,
  namedBinding,
  nameOfClass,
  writtenTypeOf,
} from "../../analysis/index.ts";
import {
  declaredName,
  isStatic,
  listedStatementOf,
  runnerOf,
  thisOwnerOf,
} from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { takesAnyExpression } from "../../edits/casts.ts";
import { addMember, insertAt, replace } from "../../edits/change.ts";
import { asArgument, block, code, joined, quote } from "../../edits/code.ts";
import { chooseName, isFreeIn, lowerFirst, upperFirst } from "../../edits/naming.ts";
import { withComments } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code, Edit } from "../../model/change.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";
import { declareAbove } from "../proxy/trap-code.ts";
import { type Host, nounOf, type Order, renameTo, targetWishes } from "./builder.ts";
import { namesLostAt } from "./captures.ts";
import { typeOfProxy } from "./declared-members.ts";
import { PrivateNames } from "./private-names.ts";

/** `isMadeOnce` says that no member is an accessor, so that all are made where `this` is as it was. */
export function literal(order: Order, keepsTarget: boolean, isMadeOnce: boolean): Host | Obstacle {
  const { proxied, needs, draft } = order;
  const { site, project, whole, target } = proxied;
  const { semi } = styleOf(whole);
  const lost = namesLostAt(whole, needs.outerNames, proxied)[0] ?? needs.handlerThis[0];
  if (lost)
    return obstacle(
      "opaque-trap",
      lost,
      `The trap's ${quoted(lost)} is out of reach where the Proxy is made.`,
    );

  const taken = new Set<string>();
  const take = (...wishes: string[]) => {
    const name = chooseName(wishes, (one) => !taken.has(one) && isFreeIn(site.file, one));
    taken.add(name);
    return name;
  };
  const constants: Code[] = [];
  const edits: Edit[] = [];
  const owner = enclosingClass(whole);
  const member = thisOwnerOf(whole);
  const isMovable =
    owner && member?.parent === owner && !isStatic(member) && isMadeOnce && !needs.needsTarget;
  const methods =
    isMovable && needs.outerThis[0] && !namesLostAt(owner, needs.outerNames, proxied)[0]
      ? new PrivateNames(order, instanceMembersOf(owner).keys())
      : undefined;
  if (needs.outerThis.length > 0 && !methods) {
    const name = take(...(owner ? [lowerFirst(nameOfClass(owner))] : []), "owner");
    constants.push(`const ${name} = this${semi}`);
    edits.push(...needs.outerThis.map(renameTo(name)));
  }
  let targetName = "";
  if (needs.needsTarget) {
    const binding = target.kind === "object" ? namedBinding(target.node, project) : undefined;
    const [given = ""] = targetWishes(proxied);
    const isShadowed = needs.targetNames.some(
      (name) =>
        name.text !== given &&
        namesLostAt(
          name,
          target.kind === "object" && ts.isIdentifier(target.node) ? [target.node] : [],
          proxied,
        )[0],
    );
    targetName =
      binding && isConstant(binding, project) && !isShadowed
        ? given
        : take(...targetWishes(proxied));
    const type = site.node.typeArguments?.[0];
    if (taken.has(targetName))
      constants.push(
        code`const ${targetName}${type ? [": ", type] : ""} = ${asArgument(site.target)}${semi}`,
      );
    edits.push(...needs.targetNames.map(renameTo(targetName)));
  }

  const noun = nounOf(proxied);
  const wishes = new Map([
    ["make", `${lowerFirst(noun)}Method`],
    ["object", `get${noun}`],
  ]);
  return {
    isClass: false,
    at: whole,
    edits,
    target: targetName,
    privateKeyword: methods?.keyword,
    helper(wish) {
      if (methods) return methods.helper(wishes.get(wish) ?? wish);
      const name = take(
        wishes.get(wish) ?? wish + upperFirst(noun),
        `${wishes.get(wish) ?? wish + upperFirst(noun)}Member`,
      );
      return { name, callee: name };
    },
    install(members, helpers) {
      const all = keepsTarget && target.kind === "literal" ? target.node.properties : [];
      // The trap's answer hid what the target has under the same name.
      const own = all.filter(
        (one) => !order.names.includes(declaredName(one.name) ?? "") || effectIn(one, project),
      );
      const items = [
        ...own.map((one) => [quote(withComments(one)), ","]),
        ...members.map((member) => [member, ","]),
      ];
      if (methods && owner) draft.add(addMember(owner, joined(helpers, "\n\n")));
      const declarations = [
        ...(constants.length > 0 ? [joined(constants, "\n")] : []),
        ...(methods ? [] : helpers),
      ];
      draft.add(placed(order, declarations, typedAs(order, block(items))));
    },
  };
}

/** The literal, and whatever gives it the Proxy's type. */
function typedAs({ proxied, roster, draft }: Order, object: Code): Code {
  const { whole, project } = proxied;
  const { parent } = whole;
  const claim = writtenTypeOf(proxied);
  const type = typeOfProxy(proxied);
  const isLoose =
    claim?.node.kind === ts.SyntaxKind.AnyKeyword ||
    project.checker.getIndexInfosOfType(type).length > 0;
  const fits = !type.isTypeParameter() && (isLoose || !!roster?.isSufficient);
  if (!claim || (claim.isAnnotation && fits)) return object;
  if (fits && ts.isVariableDeclaration(parent)) {
    draft.add(insertAt(whole.getSourceFile(), parent.name.end, `: ${claim.node.getText()}`));
    return object;
  }
  // A cast to a class would be as false as the Proxy was.
  return type.isClass() && !isVague(type) ? object : code`${object} as ${claim.node.getText()}`;
}

function placed(
  { proxied, needs, draft }: Order,
  declarations: readonly Code[],
  object: Code,
): Edit[] {
  const { whole, project } = proxied;
  const { parent } = whole;
  const { semi } = styleOf(whole);
  if (declarations.length > 0 && ts.isArrowFunction(parent)) {
    const span = { file: whole.getSourceFile(), start: whole.pos, end: whole.end };
    return [replace(span, [" ", block([...declarations, code`return ${object}${semi}`], "\n\n")])];
  }
  const edit = replace(whole, takesAnyExpression(whole) ? object : ["(", object, ")"]);
  const statement = listedStatementOf(whole);
  if (declarations.length === 0 || !statement) return [edit];
  const isSelfContained =
    !needs.needsTarget &&
    !needs.outerThis[0] &&
    !namesLostAt(statement.parent, needs.outerNames, proxied)[0];
  const isInReach =
    isSelfContained ||
    (runnerOf(statement) === runnerOf(whole) && !ts.isIterationStatement(statement, true));
  if (!isInReach)
    draft.note(
      obstacle(
        "opaque-trap",
        whole,
        "The trap's code needs a function of its own, and there is no statement to put one before.",
      ),
    );
  const isMoved =
    proxied.target.kind === "object" &&
    effectIn(proxied.target.node, project) &&
    !ts.isVariableDeclaration(parent) &&
    parent !== statement;
  if (isMoved)
    draft.note(
      obstacle(
        "order-dependent",
        whole,
        "The Proxy's target would be made before the rest of its statement.",
      ),
    );
  return [declareAbove(statement, joined(declarations, "\n\n")), edit];
}
