import { unsafeDowncast, unsafeOrUntypedDowncast } from "@uncast/core/detect/cast/checks";
import { ALLOW_SCHEMA, type AllowOption, unlessAllowed } from "../allow.ts";
import { listenToCasts } from "../components.ts";
import { createRule } from "../create-rule.ts";

interface Options extends AllowOption {
  readonly checkUntyped?: boolean;
}

export default createRule<[Options], keyof typeof unsafeDowncast.messages>({
  name: unsafeDowncast.rule,
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a cast to a class that no check proves",
      recommended: "recommended",
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          allow: ALLOW_SCHEMA,
          checkUntyped: {
            type: "boolean",
            description: "Whether to report casts from `any` and `unknown` too.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [], checkUntyped: false }],
    messages: unsafeDowncast.messages,
  },
  create(context, [options]) {
    const check = options?.checkUntyped ? unsafeOrUntypedDowncast : unsafeDowncast;
    return listenToCasts(context, check, unlessAllowed(options));
  },
});
