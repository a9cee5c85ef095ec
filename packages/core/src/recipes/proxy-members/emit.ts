import { listedStatementOf } from "../../ast/ts/bound-syntax.ts";
import { addTo } from "../../base/collections.ts";
import type { Editor } from "../../edits/editor.ts";
import type { Code } from "../../model/change.ts";
import { restateComments } from "../proxy/comments.ts";
import type { Builder } from "./builder.ts";
import { printCalls } from "./calls.ts";
import { printForwarders } from "./forwarders.ts";
import { handlerClassBuilder } from "./handler-class.ts";
import { literalBuilder } from "./literal.ts";
import type { MemberList } from "./match.ts";
import { newClassBuilder } from "./new-class.ts";
import { ownClassBuilder } from "./own-class.ts";
import { printReader, printWriter } from "./shared-code.ts";

export function emitMemberList(list: MemberList, editor: Editor): void {
  const { proxied, parts, listed } = list;
  const builder = builderFor(list, editor);
  const context = { proxied, builder, editor };
  const printed = parts.map((part) => {
    if (part.kind === "source") return printForwarders(part, context);
    if (part.kind === "call") return printCalls(part, context);
    return (part.kind === "read" ? printReader : printWriter)(part, context);
  });
  const byName = new Map<string, Code[]>();
  for (const [name, members] of printed.flatMap((one) => one.members))
    for (const member of members) addTo(byName, name, member);

  // In a class, data comes before methods.
  const ordered = builder.isClass
    ? listed.toSorted((a, b) => Number(a.isOnlyCalled) - Number(b.isOnlyCalled))
    : listed;
  const noun = list.container.kind === "new-class" ? "adapter" : "object";
  // In a constructor, the statement goes.
  if (proxied.target.kind !== "self")
    editor.add(restateComments(listedStatementOf(proxied.whole), noun));
  builder.install(
    ordered.flatMap(({ name }) => byName.get(name) ?? []),
    printed.flatMap(({ helpers }) => helpers),
    printed.length === 1 ? printed[0]?.maker : undefined,
  );
}

function builderFor(list: MemberList, editor: Editor): Builder {
  const { container } = list;
  switch (container.kind) {
    case "own-class":
      return ownClassBuilder(container, list, editor);
    case "handler-class":
      return handlerClassBuilder(container.owner, list, editor);
    case "new-class":
      return newClassBuilder(container.fields, list, editor);
    case "literal":
      return literalBuilder(container, list, editor);
  }
}
