import type ts from "typescript";

/** Why a site needs a person, and what that person could do. */
export const OBSTACLES = {
  escapes: "Keep the object where its uses can be seen, or rewrite this site by hand.",
  "unknown-origin": "Create the object with its class where it is first made.",
  "identity-observed": "Compare or store the underlying object, not its stand-in.",
  "class-observed": "Test a field or pass a flag in place of the class.",
  "keys-observed": "List the fields that are wanted, or read them from the underlying object.",
  "computed-member": "Name the members, for example in a `switch` or a table of functions.",
  "member-observed": "Call the member directly, or decide by a field whether to call it.",
  "detached-method": "Wrap the method in an arrow function that calls it.",
  "order-dependent": "Give the object its class when it is created.",
  "mixed-values": "Separate the values, so that each variable holds one kind of object.",
  "wider-place": "Cast to the type that the place takes, or declare the value with that type.",
  overridden: "Pass the varying behaviour in as a value, such as a strategy object.",
  "has-state": "Construct a real instance, or move the state to the base class.",
  "class-in-use": "Write a separate wrapper class, and leave this one to its other users.",
  "not-editable": "Wrap the object in a class or function of your own.",
  "unknown-class": "Name the class at this site, or construct the object with it.",
  "unknown-subclass":
    "Build the right subclass from a tag in the data, for example in a `switch` on its `type`.",
  "unmovable-member": "Rewrite that member as a function by hand, then migrate again.",
  "caught-failure": "Decide whether the call or its fallback is meant, and delete the other.",
  "import-order": "Move the class to a module that loads without a cycle or side effects.",
  "test-only":
    "Build the instance in the test, with the constructor or a helper of the test's own.",
  "name-taken": "Rename one of the two, then migrate again.",
  published: "Change it by hand in a major release, since callers outside the project see it.",
  mocked: "Change the mock together with the module, by hand.",
  "unread-caller": "Rewrite this site and that file by hand.",
  "opaque-trap": "Write the members out by hand, or keep the Proxy under a disable comment.",
  "split-state": "Decide which object the write is meant for, and write to that one.",
  "old-compiler": "Raise the version of TypeScript in `package.json`, then migrate again.",
  "type-error": "Rewrite this site by hand, or correct the types and migrate again.",
  "verify-failed": "Read the failing output, then correct the code or the test and migrate again.",
  overlap: "Migrate again once the other change is written.",
  "internal-error": "This is a bug in uncast. Please report it, with the code at this site.",
  "no-recipe": "Follow the advice in the rule's message.",
} as const;

/** What an unsafe plan takes on trust. */
export type AssumptionCode =
  | "no-outside-holder"
  | "this-changes"
  | "initialisers-run"
  | "member-starts-working"
  | "loads-earlier"
  | "cast-is-true"
  | "date-revived"
  | "settles-later"
  | "one-class"
  | "no-then-member";

export type ObstacleCode = keyof typeof OBSTACLES;

export interface Place {
  /** Absolute, with `/`. */
  readonly file: string;
  /** From 1. */
  readonly line: number;
}

export interface Obstacle extends Place {
  readonly kind: "obstacle";
  readonly code: ObstacleCode;
  /** What stands in the way, with this site's names. The way out is in {@link OBSTACLES}. */
  readonly message: string;
}

export interface Assumption extends Place {
  readonly kind: "assumption";
  readonly code: AssumptionCode;
  /** Starts with "Assumes", and uses this site's names. */
  readonly message: string;
}

/** Code that could only throw will run. */
export const REPAIR = { kind: "repair" } as const;

/** What a check of a rewrite finds. */
export type Reason = Obstacle | Assumption | typeof REPAIR;

/** What any one check may answer: nothing, a reason, or several. */
export type Reasons = Reason | undefined | readonly (Reason | undefined)[];

export function reasonsOf(...answers: readonly Reasons[]): Reason[] {
  return answers.flat().filter((one) => one !== undefined);
}

export function isObstacle(value: object): value is Obstacle {
  return "kind" in value && value.kind === "obstacle";
}

/** Without those that say the same of the same line. */
export function distinctReasons<Stated extends Obstacle | Assumption>(
  reasons: readonly Stated[],
): Stated[] {
  return [
    ...new Map(reasons.map((one) => [`${one.file}:${one.line} ${one.message}`, one])).values(),
  ];
}

export function obstacle(code: ObstacleCode, at: ts.Node | Place, message: string): Obstacle {
  // A message may start with a subject such as "the Proxy".
  return { kind: "obstacle", code, message: message.replace(/^the /, "The "), ...placeOf(at) };
}

export function assumption(code: AssumptionCode, at: ts.Node | Place, message: string): Assumption {
  return { kind: "assumption", code, message, ...placeOf(at) };
}

export function placeOf(at: ts.Node | Place): Place {
  if (!("getSourceFile" in at)) return { file: at.file, line: at.line };
  const file = at.getSourceFile();
  return { file: file.fileName, line: file.getLineAndCharacterOfPosition(at.getStart()).line + 1 };
}

/** The place of an offset in a text that begins at `start`. */
export function placeInText(start: Place, text: string, offset: number): Place {
  return { file: start.file, line: start.line + text.slice(0, offset).split("\n").length - 1 };
}
