/** Whether the built-in class's instances work with no internal slot, so that a copy will do. */
export function isOrdinaryClass(name: string): boolean {
  return /^(?:\w*Error|Object)$/.test(name);
}

/** What `instanceof` can say of data before it has any class of the project's. */
export const DATA_CLASSES = /^(?:Object|Array|Date|Map|Set|Promise|Function)$/;

/** Calls that a compiler turns into an accessor over a `#private` field: Svelte's runes. */
export const STORED_FIELD_CALLS = /^\$(?:state|derived)\b/;
