// What a check has to let through.
import ts from "typescript";
import {
  checksNull,
  type ClassNode,
  isTested,
  nameOfClass,
  namesNull,
  nearestReadsOf,
} from "../../analysis/index.ts";
import { unique } from "../../base/collections.ts";
import { isNullable } from "../../edits/casts.ts";
import type { CastSite } from "../../model/site.ts";
import { anInstanceOf } from "../../model/wording.ts";
import type { Draft } from "../draft.ts";

export interface Expectation {
  readonly classes: readonly ClassNode[];
  /** The classes as the file calls them. */
  readonly names: readonly string[];
  /** "a `Slider` or a `Label`". */
  readonly wanted: string;
  /** Which of `null` and `undefined` pass. */
  readonly absent: readonly string[];
  /** They pass although the cast's type leaves them out, since the code tests for them. */
  readonly isWider: boolean;
  /** `instanceof` says nothing of type arguments, so the cast has to stay. */
  readonly isGeneric: boolean;
}

export function expectationOf(site: CastSite, draft: Draft): Expectation {
  const { project } = draft;
  const { checker } = project;
  const classes = unique(site.classes);
  const absentIn = (type: ts.Type) => [
    ...(isNullable(type, ts.TypeFlags.Null) ? ["null"] : []),
    ...(isNullable(type, ts.TypeFlags.Undefined) ? ["undefined"] : []),
  ];
  const isStrict = checksNull(site.file, project);
  const claimed = absentIn(checker.getTypeFromTypeNode(site.type));
  const possible = isStrict
    ? absentIn(checker.getTypeAtLocation(site.operand))
    : ["null", "undefined"];
  const isReckonedWith = namesNull(site.type) || nearestReadsOf(site.node, project).some(isTested);
  const absent = ["null", "undefined"].filter(
    (one) => claimed.includes(one) || (isReckonedWith && possible.includes(one)),
  );
  return {
    classes,
    names: classes.map((one) => draft.refer(one, site.node)),
    wanted: classes.map((one) => anInstanceOf(nameOfClass(one))).join(" or "),
    absent,
    isWider: isStrict && absent.length > claimed.length,
    isGeneric: classes.some(({ typeParameters }) => typeParameters),
  };
}

/** The condition under which `value` passes. */
export function testOf(value: string, { names, absent }: Expectation): string[] {
  return [
    ...absent.map((one) => `${value} === ${one}`),
    ...names.map((name) => `${value} instanceof ${name}`),
  ];
}
