import ts from "typescript";
import type { KnownError } from "./judge.ts";

// JavaScript that its owners never type-check is full of errors that mean nothing, and giving a
// value a class where it had `any` uncovers more. Only those that would also fail at run time count.

const FAILS_AT_RUN_TIME = new Set([
  ...[2304, 2552, 2662, 2663, 18004], // no such name
  ...[2300, 2323, 2393, 2440, 2451, 2528], // declared twice
  ...[2448, 2449], // used before its declaration
  ...[2305, 2306, 2307, 2459, 2460, 2613, 2614, 2724], // no such module or export
  ...[2364, 2588, 2629, 2632, 2779], // cannot be assigned to
  ...[2335, 2337, 2348, 2377, 2660, 17009], // `super` and `new`
  ...[2576, 18013, 18016], // a static or #private member, out of its reach
]);

const NO_SUCH_MEMBER = [2339, 2551];

export function failsAtRunTime({ code }: KnownError): boolean {
  // The 1000s are faults of grammar, and 8002 to 8017 are TypeScript's syntax in JavaScript.
  return code < 2000 || (8002 <= code && code <= 8017) || FAILS_AT_RUN_TIME.has(code);
}

export function isMissingMember({ code }: KnownError): boolean {
  return NO_SUCH_MEMBER.includes(code);
}

/** Whether the name at the offset is one of a declared method or accessor. */
export function namesMethod(file: ts.SourceFile, offset: number, checker: ts.TypeChecker): boolean {
  let node: ts.Node = file;
  for (let next: ts.Node | undefined = file; next;) {
    node = next;
    next = ts.forEachChild(node, (child) =>
      child.pos <= offset && offset < child.end ? child : undefined,
    );
  }
  if (!ts.isMemberName(node) || node.getStart() !== offset) return false;
  const flags = checker.getSymbolAtLocation(node)?.flags ?? ts.SymbolFlags.None;
  return (flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Accessor)) !== 0;
}
