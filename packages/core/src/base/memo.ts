/** Remembers one result per key, for as long as the key lives. Later arguments must not vary. */
export function memo<Key extends object, Rest extends unknown[], Result>(
  compute: (key: Key, ...rest: Rest) => Result,
): (key: Key, ...rest: Rest) => Result {
  const results = new WeakMap<Key, { result: Result }>();
  return (key, ...rest) => {
    let known = results.get(key);
    if (!known) results.set(key, (known = { result: compute(key, ...rest) }));
    return known.result;
  };
}
