// What the other readers of a place do with the object: before the copy they may only borrow it,
// and afterwards they must find the copy or leave it alone.
import ts from "typescript";
import {
  accessedName,
  accessOn,
  callOf,
  declaredName,
  isAccess,
  isAssignment,
  isAsync,
  isFunction,
  isThis,
  receiversIn,
  runnerOf,
  unwrap,
  wrapped,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { contains, quoted } from "../../ast/ts/tree.ts";
import { keyOf, type Path } from "../../model/path.ts";
import { Interval } from "../effects/interval.ts";
import { accessorsOf, assignmentBefore, loopsSteering } from "../effects/places.ts";
import { frameOf, leadsTo } from "../effects/sequence.ts";
import { bindingOf, referencesTo } from "../program/bindings.ts";
import { membersNamed, mentionsOf } from "../program/names.ts";
import { calleesOf } from "../value-flow/callees.ts";
import { lentMethodsAt } from "../value-flow/lent-methods.ts";
import { isOnlyTested } from "../value-flow/nullness.ts";
import { flowOf, type Start } from "../value-flow/uses.ts";
import { returnsOperand, storingCallOf, traceAdditions } from "./modelled-calls.ts";
import { type AliasQuery, handedOver, leftBehind } from "./query.ts";
import { isForRivalClass } from "./rival-branches.ts";
import type { AliasSearch } from "./search.ts";

/** `readers` name the same place as the query's node. */
export function checkReaders(
  readers: readonly ts.Expression[],
  query: AliasQuery,
  interval: Interval,
  outlives: boolean,
  search: AliasSearch,
): void {
  const { project } = search;
  const steered = loopsSteering(query.node, project);
  for (const reader of readers) {
    if (search.obstacle) return;
    if (isForRivalClass(reader, query, search)) continue;
    const apart = loopsSteering(reader, project).filter((loop) => steered.includes(loop));
    // saved = parse(text) ?? saved; swap(saved.user)
    const isOwn = reader === query.node || (query.isUpdated && search.isOnTheWay(reader));
    const precedes = isOwn ? interval.repeats(apart) : interval.mayPrecede(reader, apart);
    const write = writeTo(reader);
    if (write && precedes && !contains(write.node, query.moment)) {
      if (write.value) search.ask(storedBy(write.value, query.path, query, interval));
      else if (!write.reads) search.notFresh(write.node);
    }
    if (write?.reads === false) continue;
    const follows = isOwn ? precedes : interval.mayFollow(reader, outlives, apart);
    const isRefilled = () =>
      (assignmentBefore(reader, project)?.target.pos ?? 0) > query.moment.pos;
    const isHere = frameOf(reader) === interval.frame;
    const isTooEarly = search.options.isLate && precedes && !isHere;
    if (isTooEarly || (follows && !query.isUpdated && !(isHere && isRefilled())))
      checkLeftAlone(reader, query.path, search);
    else if (precedes) new BorrowCheck(query, interval, search).check(reader);
  }
}

/** `rows.filter(test)` shows each item to `test`, which may only borrow it. The query is about `rows`. */
export function checkCallbacks(call: ts.Node, query: AliasQuery, search: AliasSearch): void {
  const interval = new Interval(undefined, call, search.project);
  new BorrowCheck(query, interval, search, call).check(query.node);
}

function storedBy(
  value: ts.Expression,
  path: Path,
  query: AliasQuery,
  interval: Interval,
): AliasQuery {
  const isHere = frameOf(value) === interval.frame && value.end <= query.moment.pos;
  return isHere ? handedOver({ ...query, path }, value) : leftBehind(value, path);
}

/** The node is evaluated after the copy is made, and still holds the original. */
function checkLeftAlone(node: ts.Expression, path: Path, search: AliasSearch): void {
  const reached: ts.Node[] = [];
  const { uses } = flowOf([{ node, path }], search.project, [], (one, rest) => {
    // Whoever calls the function, now or later, gets the original.
    const isReturned = ts.isReturnStatement(one.parent) && frameOf(one) === frameOf(node);
    const isUsed = rest.length === 0 || isReturned || methodsRunOn(one, search).length > 0;
    if (isUsed && !isOnlyTested(one) && writeTo(one)?.reads !== false) reached.push(one);
    return reached.length === 0 && rest.length > 0;
  });
  if (reached.length > 0 || uses.length > 0)
    search.aliased(node, `is used again through ${quoted(node)}`);
}

/** Matched by name, since the data may have a class that its type does not show. */
export function methodsRunOn(
  receiver: ts.Expression,
  { project }: AliasSearch,
): readonly ts.Node[] {
  const access = accessOn(receiver);
  if (!access) {
    const { parent } = wrapped(receiver);
    const pattern = ts.isVariableDeclaration(parent) ? parent.name : undefined;
    return (pattern && ts.isObjectBindingPattern(pattern) ? pattern.elements : [])
      .flatMap((one) => membersNamed(declaredName(one.propertyName ?? one.name) ?? "", project))
      .filter(ts.isGetAccessor);
  }
  if (!callOf(access)) return accessorsOf(access, project);
  const name = accessedName(access);
  if (name === undefined)
    return calleesOf(access, project).functions.filter((one) => receiversIn(one).length > 0);
  return [
    ...membersNamed(name, project).filter(ts.isMethodDeclaration),
    ...lentMethodsAt(access, [], project),
  ];
}

/** Follows what one reader takes before the copy, to see that nothing of it is kept. */
class BorrowCheck {
  readonly #query: AliasQuery;
  readonly #interval: Interval;
  readonly #search: AliasSearch;
  /** The call whose callbacks alone are in question. Its result is on the way to the copy. */
  readonly #lender: ts.Node | undefined;
  readonly #starts: Start[] = [];
  readonly #started = new Map<ts.Node, Set<string>>();
  /** The containers that hold the object are the ones that get the copy. */
  #isShared: boolean;

  constructor(query: AliasQuery, interval: Interval, search: AliasSearch, lender?: ts.Node) {
    this.#query = query;
    this.#lender = lender;
    this.#interval = interval;
    this.#search = search;
    this.#isShared = query.isUpdated && query.path.length > 0;
  }

  check(reader: ts.Expression): void {
    const wasShared = this.#isShared;
    this.#start(reader, this.#query.path);
    for (const start of this.#starts) {
      const goesOn = (node: ts.Expression, path: Path) =>
        !this.#search.obstacle && this.#visit(node, path, node === start.node);
      for (const use of flowOf([start], this.#search.project, [], goesOn).uses) {
        if (use.kind === "escape") this.#search.escape(use);
        else if (use.kind === "observe" && use.aspect === "frozen")
          this.#search.notFresh(use.node, "which may freeze it");
      }
    }
    // A container turned out not to get the copy, so those that were skipped are checked again.
    if (wasShared && !this.#isShared)
      new BorrowCheck(
        { ...this.#query, isUpdated: false },
        this.#interval,
        this.#search,
        this.#lender,
      ).check(reader);
  }

  #start(node: ts.Node, path: Path): void {
    const keys = this.#started.get(node) ?? new Set();
    if (!keys.has(keyOf(path))) this.#starts.push({ node, path });
    this.#started.set(node, keys.add(keyOf(path)));
  }

  #visit(node: ts.Expression, path: Path, isStart: boolean): boolean {
    if (node === this.#lender) return false;
    const write = writeTo(node);
    const isEarlier =
      write && !contains(write.node, this.#query.moment) && this.#interval.mayPrecede(node);
    if (!isStart && isEarlier && write.value && isAccess(node))
      this.#search.ask(storedBy(write.value, path, this.#query, this.#interval));
    if (write?.reads === false) return false;
    if (path.length === 1 && this.#isNewContainer(node)) this.#isShared = false;
    const findsCopy = this.#isShared && path.length > 0;
    if (!isStart && this.#isReadLater(node)) {
      const isTooEarly = this.#search.options.isLate && frameOf(node) !== this.#interval.frame;
      if (isTooEarly || (!findsCopy && this.#mayFollow(node))) {
        checkLeftAlone(node, path, this.#search);
        return false;
      }
      if (!this.#interval.mayPrecede(node)) return false;
    }
    for (const method of methodsRunOn(node, this.#search)) {
      if (isFunction(method) && isAsync(method))
        this.#search.aliased(node, "is used by an async method");
      const isGenerator = isFunction(method) && !!method.asteriskToken;
      for (const receiver of receiversIn(method)) {
        // start() { setInterval(() => this.tick()); }
        const isKept = isGenerator || frameOf(receiver) !== method;
        if (isKept && !findsCopy) checkLeftAlone(receiver, path, this.#search);
        else this.#start(receiver, path);
      }
    }
    // What else goes into a container around the query's node is not what the query reads.
    if (path.length > 0 && path.length <= this.#query.path.length)
      traceAdditions(node, path, this.#search);
    return this.#checkStore(node, path, findsCopy);
  }

  /** A variable that each round of a loop fills anew keeps the original only for that round. */
  #mayFollow(node: ts.Expression): boolean {
    const { project, options } = this.#search;
    const { moment } = this.#query;
    const binding = ts.isIdentifier(node) ? bindingOf(node, project) : undefined;
    const statement = binding?.parent.parent;
    const isLocal =
      statement &&
      ts.isVariableStatement(statement) &&
      statement.declarationList.flags & ts.NodeFlags.BlockScoped &&
      statement.end <= moment.pos &&
      contains(statement.parent, moment) &&
      referencesTo(binding, project).every((name) => !writeTo(name));
    if (!isLocal || frameOf(node) !== frameOf(moment)) return this.#interval.mayFollow(node, false);
    // swap(rows[i], new Row(row.id)): the operands come before the copy.
    const isOperand =
      moment === options.swap && runnerOf(node) === runnerOf(moment) && contains(moment, node);
    return isOperand
      ? leadsTo(moment, moment, statement.parent)
      : new Interval(binding, moment, project).mayFollow(node, false);
  }

  #isNewContainer(node: ts.Expression): boolean {
    const binding = ts.isIdentifier(node) ? bindingOf(node, this.#search.project) : undefined;
    if (binding) return "dotDotDotToken" in binding && !!binding.dotDotDotToken;
    if (!ts.isCallExpression(node))
      return (
        ts.isObjectLiteralExpression(node) ||
        ts.isArrayLiteralExpression(node) ||
        ts.isNewExpression(node)
      );
    return !returnsOperand(node, this.#search.project);
  }

  /** Whether the node may be evaluated after the reader has returned, unlike a callee's local. */
  #isReadLater(node: ts.Expression): boolean {
    let root = node;
    while (isAccess(root)) root = unwrap(root.expression);
    if (isThis(root)) return !this.#started.has(root);
    if (!ts.isIdentifier(root)) return false;
    const [frame, binding] = [frameOf(root), bindingOf(root, this.#search.project)];
    if (frame === this.#interval.frame)
      return root === node && !(binding && this.#lender && contains(this.#lender, binding));
    const isPrompt = isFunction(frame) && !isAsync(frame) && !frame.asteriskToken;
    return !isPrompt || !binding || frameOf(binding) !== frame;
  }

  /** False where the value is put into another object. */
  #checkStore(node: ts.Expression, path: Path, findsCopy: boolean): boolean {
    const { project } = this.#search;
    const { parent } = node;
    const target = isAssignment(parent) && parent.right === node ? unwrap(parent.left) : undefined;
    const store = storingCallOf(ts.isSpreadElement(parent) ? parent : node, path, project);
    if (!store && !(target && isAccess(target))) return true;
    if (!findsCopy || (store?.takesContents && path.length === 1)) {
      this.#search.aliased(node, `is also stored by ${quoted(store?.call ?? parent)}`);
      return false;
    }
    const name = target && isAccess(target) ? accessedName(target) : undefined;
    if (name === undefined) return true;
    for (const mention of mentionsOf(name, project)) {
      if (mention !== target && this.#interval.mayPrecede(mention)) this.#start(mention, path);
    }
    return false;
  }
}
