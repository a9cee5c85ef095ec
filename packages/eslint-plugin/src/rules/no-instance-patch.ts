import { instancePatch } from "@uncast/core/detect/instance-patch";
import { ALLOW_SCHEMA, type AllowOption, unlessAllowed } from "../allow.ts";
import { createRule, listen } from "../create-rule.ts";

export default createRule<[AllowOption], keyof typeof instancePatch.messages>({
  name: instancePatch.rule,
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow giving a method to one instance of a class",
      recommended: "strict",
    },
    schema: [{ type: "object", properties: { allow: ALLOW_SCHEMA }, additionalProperties: false }],
    defaultOptions: [{ allow: [] }],
    messages: instancePatch.messages,
  },
  create: (context, [options]) => listen(context, instancePatch, unlessAllowed(options)),
});
