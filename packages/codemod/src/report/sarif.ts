import { stringify } from "./json.ts";
import type { Report, ShownSite } from "./report.ts";
import { RULE_DESCRIPTIONS } from "./rule-descriptions.ts";

/** SARIF 2.1.0, as code scanning services take it. */
export function asSarif({ sites, skipped }: Report, version: string): string {
  const open = sites.filter((site) => !site.written);
  const ruleIds = [...new Set(open.flatMap((site) => site.rules))].sort();
  const rules = ruleIds.map(ruleOf);
  const notifications = skipped.map(({ file, message }) => ({
    level: "note",
    message: { text: literal(message) },
    locations: [locationOf(file)],
  }));
  return stringify({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "uncast", version, rules } },
        columnKind: "utf16CodeUnits",
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
        results: open.map((site) => resultOf(site, ruleIds)),
      },
    ],
  });
}

function ruleOf(id: string) {
  const description = `${RULE_DESCRIPTIONS[id] ?? id}.`;
  const advice = "`npx uncast-codemod migrate --dry-run` shows the rewrites that are safe.";
  return {
    id,
    shortDescription: { text: `uncast/${id}` },
    fullDescription: { text: description },
    help: { text: `${description} ${advice} The package has its page, docs/rules/${id}.md.` },
  };
}

function resultOf(site: ShownSite, ruleIds: readonly string[]) {
  const { file, line, column, endLine, endColumn, rules, group, outcome, recipe, repairs, reason } =
    site;
  const [ruleId = ""] = rules;
  const verdict = recipe
    ? `The ${recipe} rewrite is ${outcome}.`
    : "It has to be rewritten by hand.";
  const text = [site.finding, verdict, reason?.message, reason?.advice].filter(Boolean).join(" ");
  const related = reason && {
    id: 1,
    ...locationOf(reason.file, { startLine: reason.line }),
    message: { text: literal(reason.message) },
  };
  return {
    ruleId,
    ruleIndex: ruleIds.indexOf(ruleId),
    level: "warning",
    message: { text: literal(text) },
    locations: [locationOf(file, { startLine: line, startColumn: column, endLine, endColumn })],
    ...(related && { relatedLocations: [related] }),
    properties: { rules, group, outcome, recipe, repairs, reason: reason?.code ?? null },
  };
}

function locationOf(file: string, region?: Readonly<Record<string, number>>) {
  const uri = file.split("/").map(encodeURIComponent).join("/");
  return { physicalLocation: { artifactLocation: { uri }, region } };
}

/** In a SARIF message, `[text](1)` is a link and `{0}` a placeholder. */
function literal(text: string): string {
  return text.replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]").replace(/\{\d+\}/g, "{$&}");
}
