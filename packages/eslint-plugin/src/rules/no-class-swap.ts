import { classSwap } from "@uncast/core/detect/swap/class-swap";
import { ALLOW_SCHEMA, type AllowOption, unlessAllowed } from "../allow.ts";
import { createRule, listen } from "../create-rule.ts";

export default createRule<[AllowOption], keyof typeof classSwap.messages>({
  name: classSwap.rule,
  meta: {
    type: "problem",
    docs: {
      description: "Disallow changing the class of an object that already exists",
      recommended: "recommended",
    },
    schema: [{ type: "object", properties: { allow: ALLOW_SCHEMA }, additionalProperties: false }],
    defaultOptions: [{ allow: [] }],
    messages: classSwap.messages,
  },
  create: (context, [options]) => listen(context, classSwap, unlessAllowed(options)),
});
