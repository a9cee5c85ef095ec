import picomatch from "picomatch";

/**
 * A test of relative paths against the globs of a manifest. One that matches a folder matches all
 * that is in it, and the last to match decides, so that one with `!` takes paths out again.
 */
export function matcherOf(globs: readonly string[]): (path: string) => boolean {
  const rules = globs.flatMap((glob) => {
    const [, mark, pattern] = /^(!(?!\())?(?:\.?\/)?(.*?)\/?$/.exec(glob) ?? [];
    if (!pattern) return [];
    const patterns = pattern === "." ? "**" : [pattern, `${pattern}/**`];
    return { isNegated: mark !== undefined, matches: picomatch(patterns, { dot: true }) };
  });
  return (path) => rules.findLast(({ matches }) => matches(path))?.isNegated === false;
}
