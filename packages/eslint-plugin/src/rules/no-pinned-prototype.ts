import { pinnedPrototype } from "@uncast/core/detect/swap/pinned-prototype";
import { ALLOW_SCHEMA, type AllowOption, unlessAllowed } from "../allow.ts";
import { createRule, listen } from "../create-rule.ts";

export default createRule<[AllowOption], keyof typeof pinnedPrototype.messages>({
  name: pinnedPrototype.rule,
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a constructor that pins its objects to one named prototype",
      recommended: "strict",
    },
    hasSuggestions: true,
    schema: [{ type: "object", properties: { allow: ALLOW_SCHEMA }, additionalProperties: false }],
    defaultOptions: [{ allow: [] }],
    messages: pinnedPrototype.messages,
  },
  create: (context, [options]) => listen(context, pinnedPrototype, unlessAllowed(options)),
});
