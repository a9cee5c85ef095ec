// Runs the rules' own checks over a file, and restates their findings in the program's nodes.
import ts from "typescript";
import { isInTest } from "../analysis/index.ts";
import type { Node } from "../ast/estree/tree.ts";
import { compilerOf } from "../ast/ts/bound-syntax.ts";
import { falseCast, unsafeDowncast } from "../detect/cast/checks.ts";
import type { DataOptions } from "../detect/cast/data/claims.ts";
import type { DowncastOptions } from "../detect/cast/downcast-findings.ts";
import { pathOf } from "../detect/cast/types/target.ts";
import { copyCast } from "../detect/copy-cast.ts";
import { type Check, type Finding, isAllowed, messageOf } from "../detect/finding.ts";
import { instancePatch } from "../detect/instance-patch.ts";
import { methodBorrowing } from "../detect/method-borrowing.ts";
import { catchAllProxy } from "../detect/proxy/catch-all.ts";
import type { ProxyFinding } from "../detect/proxy/model.ts";
import { partialProxy } from "../detect/proxy/partial.ts";
import { proxiedPrivateState } from "../detect/proxy/private-state.ts";
import { recursiveTrap } from "../detect/proxy/recursion.ts";
import { privateStateStandIn } from "../detect/proxy/stand-ins.ts";
import { unguardedGetTrap } from "../detect/proxy/unguarded.ts";
import { classSwap } from "../detect/swap/class-swap.ts";
import { pinnedPrototype } from "../detect/swap/pinned-prototype.ts";
import type { Project } from "../model/project.ts";
import type { ProxySite, Site } from "../model/site.ts";
import { convert, type Converted } from "./estree.ts";
import { suppressionsIn } from "./suppressions.ts";

/** A Proxy that several of these report takes its anchor and message from the first. */
const PROXY_CHECKS: readonly Check<ProxyFinding>[] = [
  catchAllProxy,
  unguardedGetTrap,
  partialProxy,
  proxiedPrivateState,
  recursiveTrap,
];

interface RuleOptions extends DataOptions, DowncastOptions {
  readonly allow?: readonly string[];
  readonly checkTests?: boolean;
}

/** What an ESLint config says of each rule that it mentions, by its name without the prefix. */
export type RuleSettings = ReadonlyMap<string, RuleOptions | "off">;

/** What `recommendedTypeChecked` or `strictTypeChecked` reports, in the order of the text. */
export function findSites(
  file: ts.SourceFile,
  project: Project,
  options: { readonly strict: boolean; readonly rules?: RuleSettings | undefined },
): Site[] {
  const search = new Search(file, project, options.rules);
  const sites = [
    ...swapSites(search),
    ...castSites(search, options.strict),
    ...proxySites(search),
    ...standInSites(search),
    ...(options.strict ? strictSites(search) : []),
  ];
  return sites.sort((a, b) => a.anchor.start - b.anchor.start);
}

type Reported = Pick<Site, "file" | "anchor" | "rules" | "message">;

/** One file, whose ESTree and comments are read when a check first needs them. */
class Search {
  readonly file: ts.SourceFile;
  readonly project: Project;
  readonly #rules: RuleSettings | undefined;
  #converted: Converted | undefined;
  #isOff: ReturnType<typeof suppressionsIn> | undefined;

  constructor(file: ts.SourceFile, project: Project, rules: RuleSettings | undefined) {
    this.file = file;
    this.project = project;
    this.#rules = rules;
  }

  optionsOf(rule: string): RuleOptions {
    const setting = this.#rules?.get(rule);
    return typeof setting === "object" ? setting : {};
  }

  run<F extends Finding>(check: Check<F>): [F, Reported][] {
    if (!check.prefilter.test(this.file.text)) return [];
    const source = (this.#converted ??= convert(this.file, this.project));
    return source.nodes
      .filter(({ type }) => check.on.includes(type))
      .flatMap((node) => check.judge(node, source))
      .flatMap((finding) => this.report(finding, check));
  }

  /** Nothing for a finding that a comment or the config suppresses. */
  report<F extends Finding>(
    finding: F,
    { rule, messages }: Pick<Check, "rule" | "messages">,
  ): [F, Reported][] {
    const { file } = this;
    const [start, end] = finding.range;
    const setting = this.#rules?.get(rule);
    if (setting === "off" || (setting && isAllowed(finding, setting.allow))) return [];
    if ((this.#isOff ??= suppressionsIn(file))(rule, start)) return [];
    const message = messageOf(finding, messages);
    return [[finding, { file, anchor: { start, end }, rules: [rule], message }]];
  }

  original<N extends ts.Node>(node: Node, isExpected: (node: ts.Node) => node is N): N {
    const original = this.#converted?.types.nodeOf(node);
    if (original && isExpected(original)) return original;
    throw new Error(`The ${node.type} at offset ${node.range[0]} has no matching node.`);
  }

  expression(node: Node): ts.Expression {
    return this.original(node, ts.isExpression);
  }
}

function swapSites(search: Search): Site[] {
  return search.run(classSwap).map(([{ swap }, reported]) => ({
    ...reported,
    kind: "swap",
    node: search.original(swap.node, (n) => ts.isCallExpression(n) || ts.isBinaryExpression(n)),
    object: search.expression(swap.object),
    prototype: search.expression(swap.prototype),
  }));
}

function castSites(search: Search, strict: boolean): Site[] {
  const { file, project } = search;
  const { checker } = project;
  const compiler = compilerOf(checker);
  const optionsOf = (rule: string) => ({
    ...search.optionsOf(rule),
    ...(strict && { checkDataClasses: true }),
  });
  const options = optionsOf("no-false-cast");
  const isTest = isInTest(file, project);
  return [
    falseCast({ ...options, allowsDoubles: isTest && !options.checkTests }),
    unsafeDowncast({ ...optionsOf("no-unsafe-downcast"), allowsDoubles: isTest }),
  ]
    .flatMap((check) =>
      check.findingsIn(file, compiler).flatMap((finding) => search.report(finding, check)),
    )
    .map(([{ cast }, reported]) => {
      const { place, source, pathToClass, classes } =
        "place" in cast
          ? cast
          : {
              place: "cast" as const,
              source: undefined,
              pathToClass: pathOf(cast.target),
              classes: cast.target.classes,
            };
      return {
        ...reported,
        kind: "cast",
        proof: source ? "false" : "unproven",
        place,
        source,
        node: cast.node,
        operand: cast.operand,
        type: cast.type,
        pathToClass,
        classes: classes.map(({ declaration }) => declaration),
        isNested: !cast.target,
        isArray: cast.target?.containers.includes("array") === true && pathToClass.length === 1,
      };
    });
}

function proxySites(search: Search): Iterable<ProxySite> {
  const sites = new Map<Node, ProxySite>();
  for (const [{ proxy, invented }, reported] of PROXY_CHECKS.flatMap((check) =>
    search.run(check),
  )) {
    const site = sites.get(proxy.node) ?? {
      ...reported,
      kind: "proxy",
      node: search.original(proxy.node, ts.isCallOrNewExpression),
      target: search.expression(proxy.targetNode),
      handler: search.expression(proxy.handlerNode),
      traps: trapsOf(proxy, search),
      invented: [],
    };
    const rules = [...new Set([...site.rules, ...reported.rules])];
    sites.set(proxy.node, { ...site, rules, invented: invented ?? site.invented });
  }
  return sites.values();
}

/** Where the code picks among several handlers, no trap has one function. */
function trapsOf({ handlers }: ProxyFinding["proxy"], search: Search): ProxySite["traps"] {
  const hasBody = (node: ts.Node): node is ts.FunctionLikeDeclaration =>
    ts.isFunctionLike(node) && "body" in node;
  return new Map(
    handlers
      .flatMap(({ traps }) => [...traps])
      .map(([trap, fn]) => [
        trap,
        fn && handlers.length === 1 ? search.original(fn, hasBody) : undefined,
      ]),
  );
}

function strictSites(search: Search): Site[] {
  return [
    ...search.run(methodBorrowing).map(([{ borrowing }, reported]): Site => ({
      ...reported,
      kind: "borrow",
      node: search.original(borrowing.node, ts.isCallExpression),
      how: borrowing.how,
      method: search.expression(borrowing.method),
      object: search.expression(borrowing.object),
    })),
    ...search.run(copyCast).map(([{ copy }, reported]): Site => ({
      ...reported,
      kind: "copy",
      node: search.original(copy.node, ts.isCallExpression),
      blank: search.original(copy.blank, ts.isCallOrNewExpression),
      sources: copy.sources.map((source) => search.expression(source)),
    })),
    ...search.run(instancePatch).map(([{ patch }, reported]): Site => ({
      ...reported,
      kind: "patch",
      node: search.original(patch.node, ts.isBinaryExpression),
      object: search.expression(patch.object),
      name: patch.name,
      method: search.expression(patch.method),
    })),
    ...search.run(pinnedPrototype).map(([{ swap }, reported]): Site => ({
      ...reported,
      kind: "pinned",
      node: search.expression(swap.node),
    })),
  ];
}

function standInSites(search: Search): Site[] {
  return search.run(privateStateStandIn).map(([{ call }, reported]) => ({
    ...reported,
    kind: "stand-in",
    node: search.expression(call),
  }));
}
