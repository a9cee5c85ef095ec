/** The way out that most messages end with. */
export const MIGRATE = "`npx uncast-codemod migrate`";

const LONGEST_QUOTE = 40;
const MOST_NAMES = 3;

/** A chain or a call that was broken across lines is joined with no space. */
export function onOneLine(code: string): string {
  return code.replace(/(?<=[([])\s*\n\s*|,?\s*\n\s*(?=[)\]]|\??\.[^.])/g, "").replace(/\s+/g, " ");
}

/** Code in backticks, on one line and cut short. */
export function codeSpan(code: string): string {
  const line = onOneLine(code.slice(0, LONGEST_QUOTE * 4));
  const text = isQuotable(line) ? line : `${line.slice(0, LONGEST_QUOTE - 1)}…`;
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

/** Whether `codeSpan` leaves a line whole. */
export function isQuotable(line: string): boolean {
  return line.length <= LONGEST_QUOTE;
}

/** "`a`, `b` and `c`", or "`a`, `b`, `c` and 4 more". */
export function listOf(names: readonly string[], conjunction = "and"): string {
  const items = names.slice(0, MOST_NAMES).map(codeSpan);
  if (names.length > MOST_NAMES) items.push(`${names.length - MOST_NAMES} more`);
  const last = items.pop() ?? "";
  return items.length === 0 ? last : `${items.join(", ")} ${conjunction} ${last}`;
}

/** "a `Box`", "an `Order`", "a `User`". */
export function anInstanceOf(className: string): string {
  const startsWithVowel = /^(?:[AEIOaeio]|U(?:n(?!i|ary)|[pmlg])|[FHLMNRSX][A-Z\d]|Ht|Xml)/.test(
    className,
  );
  return `${startsWithVowel ? "an" : "a"} ${codeSpan(className)}`;
}

/** "a `Box`", "a `Box` or an `Order`", or "one of `A`, `B`, `C` and 4 more". */
export function anInstanceOfAny(classNames: readonly string[]): string {
  return classNames.length > 2
    ? `one of ${listOf(classNames)}`
    : classNames.map(anInstanceOf).join(" or ");
}
