import { falseCast } from "@uncast/core/detect/cast/checks";
import { ALLOW_SCHEMA, type AllowOption, unlessAllowed } from "../allow.ts";
import { listenToCasts } from "../components.ts";
import { createRule } from "../create-rule.ts";

export default createRule<[AllowOption], keyof typeof falseCast.messages>({
  name: falseCast.rule,
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a cast to a class of a value that cannot be an instance",
      recommended: "recommended",
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [{ type: "object", properties: { allow: ALLOW_SCHEMA }, additionalProperties: false }],
    defaultOptions: [{ allow: [] }],
    messages: falseCast.messages,
  },
  create: (context, [options]) => listenToCasts(context, falseCast, unlessAllowed(options)),
});
