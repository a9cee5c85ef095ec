import { unsafeDowncast } from "@uncast/core/detect/cast/checks";
import {
  DOWNCAST_MESSAGES,
  type DowncastOptions,
} from "@uncast/core/detect/cast/downcast-findings";
import { isTestFile } from "@uncast/core/platform/test-files";
import { ALLOW_SCHEMA, type AllowOption, unlessAllowed } from "../allow.ts";
import { listenToCasts } from "../components.ts";
import { createRule } from "../create-rule.ts";

export default createRule<[AllowOption & DowncastOptions], keyof typeof DOWNCAST_MESSAGES>({
  name: "no-unsafe-downcast",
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
          checkDataClasses: {
            type: "boolean",
            description: "Whether to report casts to classes that have only fields too.",
          },
          checkUntyped: {
            type: "boolean",
            description: "Whether to report casts from `any` and `unknown` too.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [], checkDataClasses: false, checkUntyped: false }],
    messages: DOWNCAST_MESSAGES,
  },
  create(context, [options = {}]) {
    const allowsDoubles = isTestFile(context.filename, context.cwd);
    return listenToCasts(
      context,
      unsafeDowncast({ ...options, allowsDoubles }),
      unlessAllowed(options),
    );
  },
});
