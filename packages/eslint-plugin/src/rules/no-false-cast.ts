import { falseCast } from "@uncast/core/detect/cast/checks";
import type { DataOptions } from "@uncast/core/detect/cast/data/claims";
import { FALSE_CAST_MESSAGES } from "@uncast/core/detect/cast/false-cast-findings";
import { isTestFile } from "@uncast/core/platform/test-files";
import { ALLOW_SCHEMA, type AllowOption, unlessAllowed } from "../allow.ts";
import { listenToCasts } from "../components.ts";
import { createRule } from "../create-rule.ts";

interface Options extends AllowOption, DataOptions {
  readonly checkTests?: boolean;
}

export default createRule<[Options], keyof typeof FALSE_CAST_MESSAGES>({
  name: "no-false-cast",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow giving a class's type to a value that cannot be an instance",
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
            description: "Whether to report classes that have only fields too.",
          },
          checkTests: {
            type: "boolean",
            description: "Whether to report literals in test files too.",
          },
          sources: {
            type: "array",
            description: "More functions that return parsed data, as `function` or `Class.method`.",
            items: { type: "string", pattern: "^[^.\\s]+(\\.[^.\\s]+)?$" },
            uniqueItems: true,
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [], checkDataClasses: false, checkTests: false, sources: [] }],
    messages: FALSE_CAST_MESSAGES,
  },
  create(context, [options = {}]) {
    const allowsDoubles = !options.checkTests && isTestFile(context.filename, context.cwd);
    return listenToCasts(context, falseCast({ ...options, allowsDoubles }), unlessAllowed(options));
  },
});
