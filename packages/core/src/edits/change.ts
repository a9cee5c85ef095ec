// What a plan asks for. Offsets are those of the original text, whatever else is changed.
import ts from "typescript";
import { statementsOf } from "../ast/ts/bound-syntax.ts";
import type { Code, Edit, Span } from "../model/change.ts";
import { indented } from "./code.ts";
import { endWithComment, spanOf, startsLine, withComments } from "./spans.ts";

export function replace(source: ts.Node | Span, code: Code): Edit {
  return { ...spanOf(source), kind: "edit", code };
}

/** At either end of a quotation, an insertion is outside it. */
export function insertAt(file: ts.SourceFile, offset: number, code: Code): Edit {
  return { kind: "edit", file, start: offset, end: offset, code };
}

/** Removes a statement or a member of a class, and the line if it is left empty. */
export function remove(node: ts.Statement | ts.ClassElement): Edit {
  return replace(node, ts.isStatement(node) && !statementsOf(node.parent) ? "{}" : "");
}

/** Removes items of one list, such as arguments or a literal's properties, with their commas. */
export function removeItems(list: readonly ts.Node[], items: readonly ts.Node[]): Edit[] {
  const gone = new Set(items);
  const lastKept = list.findLast((item) => !gone.has(item));
  return list.flatMap((item, index) => {
    if (!gone.has(item)) return [];
    const span = spanOf(item);
    const [previous, next] = [list[index - 1], list[index + 1]];
    if (lastKept && previous && lastKept.pos < item.pos)
      return replace({ ...span, start: previous.end }, "");
    const comma = /\s*,/y;
    comma.lastIndex = span.end;
    const end = next
      ? spanOf(next).start
      : span.end + (comma.exec(span.file.text)?.[0].length ?? 0);
    return replace({ ...span, end }, "");
  });
}

/** Puts lines above a statement or member, and above the comments that belong to it. */
export function insertBefore(node: ts.Node, code: Code, gap = "\n"): Edit {
  const { file, start } = withComments(node);
  return insertAt(file, start, [code, gap]);
}

/** Puts lines below a statement or member. */
export function insertAfter(node: ts.Node, code: Code, gap = "\n"): Edit {
  const { file, start } = spanOf(node);
  return { ...insertAt(file, endWithComment(node), [gap, code]), alignWith: start };
}

/** Adds a member to a class, below its fields and constructor and above its methods. */
export function addMember(owner: ts.ClassLikeDeclaration, member: Code): Edit {
  const file = owner.getSourceFile();
  const { members } = owner;
  const isState = (one: ts.Node) =>
    ts.isPropertyDeclaration(one) || ts.isConstructorDeclaration(one);
  const firstOther = members.findIndex((one) => !isState(one));
  const previous =
    members.findLast(ts.isConstructorDeclaration) ??
    (firstOther < 0 ? members.at(-1) : members[firstOther - 1]);
  const [first] = members;
  if (!first || !startsLine(file.text, first.getStart())) {
    const closing = file.text.slice(members.pos, owner.end).includes("\n") ? "" : "\n";
    return insertAt(file, members.pos, [indented(["\n", member]), closing]);
  }
  return previous ? insertAfter(previous, member, "\n\n") : insertBefore(first, member, "\n\n");
}
