// What a check has to let through, and the signs that a cast is not meant to be true.
import ts from "typescript";
import { firstOf, unique } from "../../collections.ts";
import { nameOfClass, type ClassNode } from "../../flow/classes.ts";
import {
  checksNull,
  isOnlyTested,
  isTested,
  namesNull,
  nearestReadsOf,
} from "../../flow/nullness.ts";
import type { Draft } from "../../plan/draft.ts";
import { obstacle, type Obstacle } from "../../plan/reasons.ts";
import type { CastSite } from "../../plan/site.ts";
import type { Project } from "../../project.ts";
import { anInstanceOf } from "../../sites/wording.ts";
import { accessedName, accessOn, callOf, wrapped } from "../../syntax/expressions.ts";
import { quoted } from "../../syntax/tree.ts";
import { isNullable } from "../parts/casts.ts";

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

/** Code that asks what the value is expects other answers, which a check would turn into errors. */
export function doubtAbout(site: CastSite, project: Project): Obstacle | undefined {
  const { checker } = project;
  const source = checker.getNonNullableType(checker.getTypeAtLocation(site.operand));
  const target = checker.getNonNullableType(checker.getTypeFromTypeNode(site.type));
  const names = new Set(site.classes.map(nameOfClass));
  return firstOf(nearestReadsOf(site.node, project), (read) => {
    const { parent } = wrapped(read);
    const isTest =
      ts.isBinaryExpression(parent) &&
      parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
    if (isTest && names.has(parent.right.getText()))
      return obstacle(
        "class-observed",
        parent,
        `${quoted(parent)} expects that the cast may be false.`,
      );
    const access = accessOn(read);
    const name = (access && accessedName(access)) ?? "";
    const member = target.getProperty(name);
    if (!access || !member || source.getProperty(name)) return undefined;
    const type = checker.getTypeOfSymbol(member);
    const isAlwaysThere =
      !isNullable(type) &&
      !(member.flags & ts.SymbolFlags.Optional) &&
      type.getCallSignatures().length > 0;
    const isProbe = isAlwaysThere && (isOnlyTested(access) || callOf(access)?.questionDotToken);
    const message = `${quoted(access)} is tested for, so the cast is expected to be false at times.`;
    return isProbe ? obstacle("member-observed", access, message) : undefined;
  });
}

/** The condition under which `value` passes. */
export function testOf(value: string, { names, absent }: Expectation): string[] {
  return [
    ...absent.map((one) => `${value} === ${one}`),
    ...names.map((name) => `${value} instanceof ${name}`),
  ];
}
