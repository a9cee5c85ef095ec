import path from "node:path";
import { pathToFileURL } from "node:url";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Check, Finding } from "@uncast/core/detect/finding";
import type { ParsedSource } from "@uncast/core/ast/estree/scopes";
import { memo } from "@uncast/core/base/memo";
import { typesOf } from "./typed.ts";

export interface RuleDocs {
  /** The mildest config that turns the rule on. */
  readonly recommended: "recommended" | "strict";
  readonly requiresTypeChecking?: boolean;
}

interface Rule<Options extends readonly unknown[], Id extends string> {
  readonly name: string;
  readonly meta: TSESLint.RuleMetaData<Id, RuleDocs, Options> & {
    readonly docs: RuleDocs & TSESLint.RuleMetaDataDocs;
  };
  /** ESLint applies `meta.defaultOptions` only from 9.15 on, so any option may be absent. */
  readonly create: (context: Context<Id>, options: Partial<Options>) => TSESLint.RuleListener;
}

/** typescript-eslint's `RuleCreator` would clone the default options for each rule and file. */
export function createRule<Options extends readonly unknown[], Id extends string>({
  name,
  meta,
  create,
}: Rule<Options, Id>): TSESLint.RuleModule<Id, Options, RuleDocs> {
  const url = pathToFileURL(path.join(import.meta.dirname, `../docs/rules/${name}.md`)).href;
  return {
    meta: { ...meta, docs: { ...meta.docs, url } },
    create: (context) => create(context, context.options),
  };
}

export type Context<Id extends string> = Readonly<TSESLint.RuleContext<Id, readonly unknown[]>>;

/** The listeners that report what a check finds, less what `keep` rejects. */
export function listen<F extends Finding>(
  context: Context<F["messageId"]>,
  check: Check<F>,
  keep: (finding: F) => boolean = () => true,
): TSESLint.RuleListener {
  const { text, scopeManager } = context.sourceCode;
  const types = check.typed ? typesOf(context) : undefined;
  if (!scopeManager || !mayMatch(context.sourceCode, check.prefilter)) return {};
  const source: ParsedSource = { text, scopeManager, types };
  const visit = (node: TSESTree.Node) => {
    for (const finding of check.judge(node, source)) if (keep(finding)) report(context, finding);
  };
  return Object.fromEntries(check.on.map((type) => [type, visit]));
}

const matchesIn = memo((_: TSESLint.SourceCode) => new Map<RegExp, boolean>());

/** Rules share prefilters, so each is tried once on a file. */
function mayMatch(sourceCode: TSESLint.SourceCode, prefilter: RegExp): boolean {
  const matches = matchesIn(sourceCode);
  const isMatch = matches.get(prefilter) ?? prefilter.test(sourceCode.text);
  matches.set(prefilter, isMatch);
  return isMatch;
}

export function report<Id extends string>(context: Context<Id>, finding: Finding<Id>): void {
  const { sourceCode } = context;
  const [start, end] = finding.range;
  context.report({
    loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
    messageId: finding.messageId,
    data: finding.data,
    suggest: (finding.suggest?.() ?? []).map(({ messageId, data, edits }) => ({
      messageId,
      data,
      fix: (fixer) => edits.map(({ range, text }) => fixer.replaceTextRange(range, text)),
    })),
  });
}
