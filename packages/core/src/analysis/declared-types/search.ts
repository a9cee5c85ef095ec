import ts from "typescript";
import { isDecorated, writeTo } from "../../ast/ts/bound-syntax.ts";
import type { Invocation } from "../../ast/ts/expressions.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import type { FunctionModel, Selector, Slot } from "../../platform/function-model.ts";
import { isOwnCode } from "../program/bindings.ts";
import { type ClassNode, classOfType, isPrivate } from "../program/classes.ts";
import { operandsOf } from "../program/models.ts";
import { calleesOf } from "../value-flow/callees.ts";
import { escapesOfClass } from "../value-flow/class-uses.ts";
import { isKindOf } from "../value-flow/hierarchy.ts";
import { isVague } from "../value-flow/receiver-types.ts";
import type { Escape } from "../value-flow/use.ts";
import {
  declaredTypeNodeOf,
  isTypeStep,
  typeNodesAt,
  type TypePath,
  typesAt,
} from "./annotations.ts";
import { classDeclaring } from "./members.ts";
import type { Narrowing } from "./narrowing.ts";

type Task = { readonly path: TypePath } & (
  | { readonly kind: "value"; readonly node: ts.Expression }
  | { readonly kind: "result"; readonly node: ts.SignatureDeclaration }
  | { readonly kind: "declaration"; readonly node: ts.Node }
);

/** The state of one search for the declarations that can be narrowed. */
export class NarrowingSearch implements Narrowing {
  readonly project: Project;
  readonly places: ts.TypeNode[][] = [];
  readonly doubts: { node: ts.Node; why: string }[] = [];
  readonly escapes: Escape[] = [];
  readonly tasks: Task[] = [];
  /** The fields that are taken to hold only what is written to them by name. */
  readonly fields = new Map<ts.Node, string>();
  isInhabited = false;
  readonly #classes: readonly ClassNode[];
  readonly #seen = memo((_node: ts.Node) => new Set<string>());

  constructor(classes: readonly ClassNode[], project: Project) {
    this.#classes = classes;
    this.project = project;
  }

  doubt(node: ts.Node, why: string): void {
    this.doubts.push({ node, why });
  }

  /** Classes are compared by declaration, so a sibling of the same shape does not pass. */
  isNarrow(type: ts.Type, path: TypePath): boolean {
    const isTarget = (one: ts.Type) => {
      const declared = one.getConstructSignatures().length === 0 && classOfType(one);
      return declared && isKindOf(declared, this.#classes, this.project);
    };
    const held = typesAt(type, path, this.project) ?? [];
    return held.length > 0 && held.every(isTarget);
  }

  #add(task: Task): void {
    const [seen, key] = [this.#seen(task.node), [task.kind, ...task.path].join()];
    if (!seen.has(key)) this.tasks.push(task);
    seen.add(key);
  }

  visit(node: ts.Expression, path: TypePath): void {
    this.#add({ kind: "value", node, path });
  }

  visitDeclaration(node: ts.Node, path: TypePath): void {
    this.#add({ kind: "declaration", node, path });
  }

  visitResult(node: ts.SignatureDeclaration, path: TypePath): void {
    this.#add({ kind: "result", node, path });
  }

  /** What each function that `callee` may be returns. */
  visitResults(callee: ts.Expression, path: TypePath): void {
    const { functions, unseen } = calleesOf(callee, this.project);
    if (unseen) this.doubt(callee, "may be a function that cannot be read");
    for (const code of functions) this.visitResult(code, path);
  }

  visitAwaited(node: ts.Expression, path: TypePath): void {
    const { checker } = this.project;
    const isPromise = typesAt(checker.getTypeAtLocation(node), ["resolved"], this.project)?.length;
    this.visit(node, isPromise ? ["resolved", ...path] : path);
  }

  visitWrite(target: ts.Expression, path: TypePath): void {
    const write = writeTo(target);
    if (write?.value) this.visit(write.value, path);
    else if (write && !ts.isDeleteExpression(write.node))
      this.doubt(write.node, "may store anything");
  }

  /** The operands from which a built-in fills the slot. False if its row has none. */
  visitFlowsInto(
    call: Invocation,
    { flows = [] }: FunctionModel,
    [base, ...wanted]: Slot,
  ): boolean {
    const into = flows.filter(
      ([, [to, ...path]]) => to === base && path.every((step, index) => step === wanted[index]),
    );
    for (const [[operand, ...path], to] of into) {
      const steps = [...path, ...wanted.slice(to.length - 1)];
      for (const node of operandsOf(call, operand)) {
        if (ts.isSpreadElement(node)) this.#visitSlot(node.expression, ["item", ...steps]);
        else this.#visitSlot(node, steps);
      }
    }
    return into.length > 0;
  }

  #visitSlot(node: ts.Expression, steps: readonly Selector[]): void {
    const [first, ...rest] = steps;
    const isList = () =>
      typesAt(this.project.checker.getTypeAtLocation(node), ["item"], this.project);
    if (steps.every(isTypeStep)) this.visit(node, steps);
    else if (!rest.every(isTypeStep)) this.doubt(node, "cannot be followed");
    else if (first === "returned") this.visitResults(node, rest);
    else if (first === "awaited") this.visitAwaited(node, rest);
    else if (first === "flattened") this.visit(node, isList() ? ["item", ...rest] : rest);
    else this.doubt(node, "cannot be followed");
  }

  /** A subclass or a writer outside the project is held to the member's type. */
  checkExposure(member: ts.Node): void {
    const owner = classDeclaring(member);
    if (!owner || !(ts.isClassElement(member) || ts.isParameter(member)) || isPrivate(member))
      return;
    this.escapes.push(
      ...escapesOfClass(owner, this.project).filter(({ to }) => to === "published"),
    );
  }

  retypeDeclaration(declaration: ts.Node, path: TypePath): void {
    const written = declaredTypeNodeOf(declaration, this.project);
    // A decorator may fill it, and the compiler may record its type for that.
    if (!isOwnCode(declaration, this.project) || isDecorated(declaration))
      this.doubt(declaration, "may be filled by code outside the project");
    else if (written) this.retype(written, path);
    else if (isVague(this.project.checker.getTypeAtLocation(declaration)))
      this.doubt(declaration, "has no type");
  }

  retype(written: ts.TypeNode, path: TypePath): void {
    const { checker } = this.project;
    if (this.isNarrow(checker.getTypeFromTypeNode(written), path)) return;
    const parts = typeNodesAt(written, path, this.project);
    const isOpen = (part: ts.TypeNode) => {
      const type = checker.getTypeFromTypeNode(part);
      return isVague(type) || type.isTypeParameter();
    };
    if (!parts?.length || parts.some(isOpen))
      this.doubt(written, "does not name the class in a way that can be changed");
    else this.places.push(parts);
  }
}
