// ESLint's comments that turn a rule off, which the codemod obeys too.
import { forEachComment } from "ts-api-utils";
import ts from "typescript";

/** From `start` on, the rules are off or on again. With none named, all are. */
interface Switch {
  readonly start: number;
  readonly end: number;
  readonly rules: readonly string[];
  readonly isOff: boolean;
}

/** One of these rules by name, or a directive that names none. */
const CLUE = /uncast\/|eslint-disable(?:-line|-next-line)?(?!-|[ \t]+[@\w])/;
const DIRECTIVE = /^\s*(eslint(?:-enable|-disable(?:-line|-next-line)?)?)(?:\s+([^]*))?$/;
const CONFIGURED_OFF = /(uncast\/[\w-]+)["']?\s*:\s*\[?\s*["']?(?:off|0)\b/g;

/** Tells whether a rule, named without the plugin's prefix, is off at an offset. */
export function suppressionsIn(file: ts.SourceFile): (rule: string, offset: number) => boolean {
  const blocks: Switch[] = [];
  // No `eslint-enable` ends these.
  const spans: Switch[] = [];
  if (CLUE.test(file.text)) {
    forEachComment(file, (text, comment) => {
      const isBlock = comment.kind === ts.SyntaxKind.MultiLineCommentTrivia;
      const [body = ""] = text
        .slice(comment.pos + 2, comment.end - (isBlock ? 2 : 0))
        .split(/\s-{2,}\s/);
      const [, directive, list = ""] = DIRECTIVE.exec(body) ?? [];
      const rules = list.match(/[^\s,"']+/g) ?? [];
      if (directive?.endsWith("-line")) {
        const line = file.getLineAndCharacterOfPosition(comment.end).line;
        const covered = directive.endsWith("-next-line") ? line + 1 : line;
        const { [covered]: start = Infinity, [covered + 1]: end = Infinity } = file.getLineStarts();
        spans.push({ start, end, rules, isOff: true });
      } else if (isBlock && directive === "eslint") {
        for (const [, rule = ""] of list.matchAll(CONFIGURED_OFF)) {
          spans.push({ start: 0, end: Infinity, rules: [rule], isOff: true });
        }
      } else if (isBlock && directive) {
        blocks.push({
          start: comment.pos,
          end: Infinity,
          rules,
          isOff: directive !== "eslint-enable",
        });
      }
    });
  }
  return (rule, offset) => {
    const applies = ({ start, end, rules }: Switch) =>
      start <= offset && offset < end && (rules.length === 0 || rules.includes(`uncast/${rule}`));
    return spans.some(applies) || (blocks.findLast(applies)?.isOff ?? false);
  };
}
