// What the other readers of a place do with the object: before the copy they may only borrow it,
// and afterwards they must find the copy or leave it alone.
import ts from "typescript";
import {
  accessedName,
  accessOn,
  callOf,
  isAccess,
  isAssignment,
  isAsync,
  isFunction,
  isThis,
  receiversIn,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { contains, quoted } from "../../ast/ts/tree.ts";
import { keyOf, type Path } from "../../model/path.ts";
import type { Interval } from "../effects/interval.ts";
import { accessorsOf, assignmentBefore, loopsSteering } from "../effects/places.ts";
import { frameOf } from "../effects/sequence.ts";
import { bindingOf } from "../program/bindings.ts";
import { membersNamed, mentionsOf } from "../program/names.ts";
import { isOnlyTested } from "../value-flow/nullness.ts";
import { flowOf, type Start } from "../value-flow/uses.ts";
import { type CopyClaim, handedOver, leftBehind } from "./claim.ts";
import type { Inquiry } from "./inquiry.ts";
import { claimAdditions, returnsOperand, storingCallOf } from "./modelled-calls.ts";

/** `readers` name the same place as the claim's node. */
export function checkReaders(
  readers: readonly ts.Expression[],
  claim: CopyClaim,
  timeline: Interval,
  outlives: boolean,
  inquiry: Inquiry,
): void {
  const { project } = inquiry;
  const steered = loopsSteering(claim.node, project);
  for (const reader of readers) {
    if (inquiry.obstacle) return;
    const apart = loopsSteering(reader, project).filter((loop) => steered.includes(loop));
    const isOwn = reader === claim.node;
    const precedes = isOwn ? timeline.repeats(apart) : timeline.mayPrecede(reader, apart);
    const write = writeTo(reader);
    if (write && precedes && !contains(write.node, claim.moment)) {
      if (write.value) inquiry.claim(storedBy(write.value, claim.path, claim, timeline));
      else if (!write.reads) inquiry.notFresh(write.node);
    }
    if (write?.reads === false) continue;
    const follows = isOwn ? precedes : timeline.mayFollow(reader, outlives, apart);
    const isRefilled = () =>
      (assignmentBefore(reader, project)?.target.pos ?? 0) > claim.moment.pos;
    const isHere = frameOf(reader) === timeline.frame;
    const isTooEarly = inquiry.terms.isLate && precedes && !isHere;
    if (isTooEarly || (follows && !claim.isUpdated && !(isHere && isRefilled())))
      checkLeftAlone(reader, claim.path, inquiry);
    else if (precedes) new Loan(claim, timeline, inquiry).check(reader);
  }
}

function storedBy(
  value: ts.Expression,
  path: Path,
  claim: CopyClaim,
  timeline: Interval,
): CopyClaim {
  const isHere = frameOf(value) === timeline.frame && value.end <= claim.moment.pos;
  return isHere ? handedOver({ ...claim, path }, value) : leftBehind(value, path);
}

/** The node is evaluated after the copy is made, and still holds the original. */
function checkLeftAlone(node: ts.Expression, path: Path, inquiry: Inquiry): void {
  const reached: ts.Node[] = [];
  const { uses } = flowOf([{ node, path }], inquiry.project, [], (one, rest) => {
    // Whoever calls the function, now or later, gets the original.
    const isReturned = ts.isReturnStatement(one.parent) && frameOf(one) === frameOf(node);
    const isUsed = rest.length === 0 || isReturned || methodsRunOn(one, inquiry).length > 0;
    if (isUsed && !isOnlyTested(one) && writeTo(one)?.reads !== false) reached.push(one);
    return reached.length === 0 && rest.length > 0;
  });
  if (reached.length > 0 || uses.length > 0)
    inquiry.held(node, `is used again through ${quoted(node)}`);
}

/** Data may have been given a class already, so this goes by the name. */
function methodsRunOn(receiver: ts.Expression, { project }: Inquiry): readonly ts.Node[] {
  const access = accessOn(receiver);
  if (!access) return [];
  if (!callOf(access)) return accessorsOf(access, project);
  return membersNamed(accessedName(access) ?? "", project).filter(ts.isMethodDeclaration);
}

/** Follows what one reader takes before the copy, to see that nothing of it is kept. */
class Loan {
  readonly #claim: CopyClaim;
  readonly #timeline: Interval;
  readonly #inquiry: Inquiry;
  readonly #starts: Start[] = [];
  readonly #started = new Map<ts.Node, Set<string>>();
  /** The containers that hold the object are the ones that get the copy. */
  #isShared: boolean;

  constructor(claim: CopyClaim, timeline: Interval, inquiry: Inquiry) {
    this.#claim = claim;
    this.#timeline = timeline;
    this.#inquiry = inquiry;
    this.#isShared = claim.isUpdated && claim.path.length > 0;
  }

  check(reader: ts.Expression): void {
    const wasShared = this.#isShared;
    this.#start(reader, this.#claim.path);
    for (const start of this.#starts) {
      const goesOn = (node: ts.Expression, path: Path) =>
        !this.#inquiry.obstacle && this.#visit(node, path, node === start.node);
      for (const use of flowOf([start], this.#inquiry.project, [], goesOn).uses) {
        if (use.kind === "escape") this.#inquiry.escape(use);
        else if (use.kind === "observe" && use.aspect === "frozen")
          this.#inquiry.notFresh(use.node, "which may freeze it");
      }
    }
    // Containers that were passed over as shared may have been the copy that was found later.
    if (wasShared && !this.#isShared)
      new Loan({ ...this.#claim, isUpdated: false }, this.#timeline, this.#inquiry).check(reader);
  }

  #start(node: ts.Node, path: Path): void {
    const keys = this.#started.get(node) ?? new Set();
    if (!keys.has(keyOf(path))) this.#starts.push({ node, path });
    this.#started.set(node, keys.add(keyOf(path)));
  }

  #visit(node: ts.Expression, path: Path, isStart: boolean): boolean {
    const write = writeTo(node);
    const isEarlier =
      write && !contains(write.node, this.#claim.moment) && this.#timeline.mayPrecede(node);
    if (!isStart && isEarlier && write.value && isAccess(node))
      this.#inquiry.claim(storedBy(write.value, path, this.#claim, this.#timeline));
    if (write?.reads === false) return false;
    if (path.length === 1 && this.#isNewContainer(node)) this.#isShared = false;
    const findsCopy = this.#isShared && path.length > 0;
    if (!isStart && this.#isReadLater(node)) {
      const isTooEarly = this.#inquiry.terms.isLate && frameOf(node) !== this.#timeline.frame;
      if (isTooEarly || (!findsCopy && this.#timeline.mayFollow(node, false))) {
        checkLeftAlone(node, path, this.#inquiry);
        return false;
      }
      if (!this.#timeline.mayPrecede(node)) return false;
    }
    for (const method of methodsRunOn(node, this.#inquiry)) {
      if (isFunction(method) && isAsync(method))
        this.#inquiry.held(node, "is used by an async method");
      for (const receiver of receiversIn(method)) this.#start(receiver, path);
    }
    if (path.length > 0) claimAdditions(node, path, this.#inquiry);
    return this.#checkStore(node, path, findsCopy);
  }

  #isNewContainer(node: ts.Expression): boolean {
    const binding = ts.isIdentifier(node) ? bindingOf(node, this.#inquiry.project) : undefined;
    if (binding) return "dotDotDotToken" in binding && !!binding.dotDotDotToken;
    if (!ts.isCallExpression(node))
      return (
        ts.isObjectLiteralExpression(node) ||
        ts.isArrayLiteralExpression(node) ||
        ts.isNewExpression(node)
      );
    return !returnsOperand(node, this.#inquiry.project);
  }

  /** Whether the node reads a place, at a time of its own. A callee's local is read at once. */
  #isReadLater(node: ts.Expression): boolean {
    let root = node;
    while (isAccess(root)) root = unwrap(root.expression);
    if (isThis(root)) return !this.#started.has(root);
    if (!ts.isIdentifier(root)) return false;
    const [frame, binding] = [frameOf(root), bindingOf(root, this.#inquiry.project)];
    if (frame === this.#timeline.frame) return root === node;
    const isPrompt = isFunction(frame) && !isAsync(frame) && !frame.asteriskToken;
    return !isPrompt || !binding || frameOf(binding) !== frame;
  }

  /** False where the value is put into another object. */
  #checkStore(node: ts.Expression, path: Path, findsCopy: boolean): boolean {
    const { project } = this.#inquiry;
    const { parent } = node;
    const target = isAssignment(parent) && parent.right === node ? unwrap(parent.left) : undefined;
    const store = storingCallOf(ts.isSpreadElement(parent) ? parent : node, path, project);
    if (!store && !(target && isAccess(target))) return true;
    if (!findsCopy || (store?.takesContents && path.length === 1)) {
      this.#inquiry.held(node, `is also stored by ${quoted(store?.call ?? parent)}`);
      return false;
    }
    const name = target && isAccess(target) ? accessedName(target) : undefined;
    if (name === undefined) return true;
    for (const mention of mentionsOf(name, project)) {
      if (mention !== target && this.#timeline.mayPrecede(mention)) this.#start(mention, path);
    }
    return false;
  }
}
