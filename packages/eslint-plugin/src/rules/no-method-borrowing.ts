import { methodBorrowing } from "@uncast/core/detect/method-borrowing";
import { ALLOW_SCHEMA, type AllowOption, unlessAllowed } from "../allow.ts";
import { createRule, listen } from "../create-rule.ts";

export default createRule<[AllowOption], keyof typeof methodBorrowing.messages>({
  name: methodBorrowing.rule,
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow running one class's method on an object of another",
      recommended: "strict",
    },
    hasSuggestions: true,
    schema: [{ type: "object", properties: { allow: ALLOW_SCHEMA }, additionalProperties: false }],
    defaultOptions: [{ allow: [] }],
    messages: methodBorrowing.messages,
  },
  create: (context, [options]) => listen(context, methodBorrowing, unlessAllowed(options)),
});
