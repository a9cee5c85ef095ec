// What the factories differ in.

/** For data that need not be an object. */
export type LenientKind =
  /** As `bare`, but `null`, `undefined` and a primitive stay what they are. */
  | "parsed"
  /** The same, and the classes and dates inside the data are revived too. */
  | "revived"
  /** As `parsed`, but an array stays what it is too. */
  | "guarded";

/** A factory that calls the one whose kind it starts with. */
export type WrappingKind =
  /** For each item of an array. Anything else stays what it is. */
  | `${LenientKind}-list`
  /** For data whose type has `null` or `undefined`, which the result's type then has too. */
  | `${LenientKind}${"" | "-list"}-optional`;

/** As `layered`, and the constructor gets these fields of the data: `"layered:rank,name"`. */
export type FieldsKind = `layered:${string}`;

export type FactoryKind =
  /** What a swap leaves: the data's own properties, and no constructor. */
  | "bare"
  /** The same, with a parameter that checks the fields of a literal. */
  | "checked"
  /** The same, but an instance stays what it is. */
  | "mixed"
  /** The data's own properties over a new instance, which is their prototype. */
  | "layered"
  /** The same, with arguments for the constructor. */
  | "layered-with"
  | FieldsKind
  /** As `bare`, but `null` stays `null`. */
  | "nullable"
  /** What a swap leaves of any value: a primitive as it is, and an array as an array of the class. */
  | "same-kind"
  | LenientKind
  | WrappingKind
  /** `Object.assign(new Class(), data)`. */
  | "constructed"
  /** The same with several sources. */
  | "merged"
  /** The same with one source, and arguments for the constructor. */
  | "configured"
  /** `Object.assign(Object.create(Class.prototype), ...sources)`. */
  | "assigned";

const LENIENT_KINDS: readonly LenientKind[] = ["parsed", "revived", "guarded"];

const CALLED_KINDS = new Map<FactoryKind, FactoryKind>([
  ["nullable", "bare"],
  ...LENIENT_KINDS.flatMap((kind): [FactoryKind, FactoryKind][] => [
    [`${kind}-list`, kind],
    [`${kind}-optional`, kind],
    [`${kind}-list-optional`, `${kind}-list`],
  ]),
]);

/** The factory that a factory calls. */
export function calledKindOf(kind: FactoryKind): FactoryKind | undefined {
  return CALLED_KINDS.get(kind);
}

export function passesFields(kind: FactoryKind): kind is FieldsKind {
  return kind.startsWith("layered:");
}

export function fieldsPassedBy(kind: FieldsKind): string[] {
  return kind.slice("layered:".length).split(",");
}

export function isLenient(kind: FactoryKind): kind is LenientKind {
  return LENIENT_KINDS.some((one) => one === kind);
}

export function isWrapping(kind: FactoryKind): kind is WrappingKind {
  return kind.endsWith("-list") || kind.endsWith("-optional");
}
