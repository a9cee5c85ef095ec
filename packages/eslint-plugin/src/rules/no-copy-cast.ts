import { copyCast } from "@uncast/core/detect/copy-cast";
import { ALLOW_SCHEMA, type AllowOption, unlessAllowed } from "../allow.ts";
import { createRule, listen } from "../create-rule.ts";

export default createRule<[AllowOption], keyof typeof copyCast.messages>({
  name: copyCast.rule,
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow making an instance by copying another object onto a blank one",
      recommended: "strict",
    },
    hasSuggestions: true,
    schema: [{ type: "object", properties: { allow: ALLOW_SCHEMA }, additionalProperties: false }],
    defaultOptions: [{ allow: [] }],
    messages: copyCast.messages,
  },
  create: (context, [options]) => listen(context, copyCast, unlessAllowed(options)),
});
