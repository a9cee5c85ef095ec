// What stops plain data from being replaced by a copy that has the class.
import ts from "typescript";
import {
  type Aliases,
  builtInName,
  canConstructLater,
  type ClassNode,
  classOfType,
  effectIn,
  externalName,
  flowOf,
  foreignBaseOf,
  hasPrivateNames,
  isForeignObject,
  isOwnCode,
  lineageOf,
  namedBinding,
  namedPropertyOf,
  nameOfClass,
  originalOfClone,
  originsOf,
  targetClassesOf,
  useSeeingKindOfParsed,
} from "../../analysis/index.ts";
import { declaredName, isAccess, prototypeOwner, unwrap } from "../../ast/ts/bound-syntax.ts";
import { descendants, quoted } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import { yieldsObject } from "../../edits/casts.ts";
import type { Project } from "../../model/project.ts";
import {
  assumption,
  isObstacle,
  obstacle,
  type Obstacle,
  type Reason,
  type Reasons,
  reasonsOf,
} from "../../model/reasons.ts";
import type { SwapSite } from "../../model/site.ts";
import { isOrdinaryClass } from "../../platform/ordinary-classes.ts";
import {
  abstractClassAt,
  checkGainedClass,
  overriddenMemberIn,
} from "../../safety/gained-class.ts";
import { missingStateIn, throwingGetterOf } from "../../safety/missing-state.ts";
import { classAt } from "./conversion.ts";
import { obstacleToFactory } from "./eligibility.ts";
import type { DataSwap } from "./form.ts";
import { constructorArgumentsIn } from "./layers.ts";
import { changedKindSeenBy } from "./leniency.ts";
import { assumedOf, loaderFor } from "./loaders.ts";
import { type DataCast, type DataCopy, type FactoryMatch, hasOneSource } from "./match.ts";
import { revivalOf } from "./revival.ts";

export function checkFactory({ swaps, copies, casts }: FactoryMatch, project: Project): Reason[] {
  return [
    ...swaps.flatMap(({ site, swap, form: { aliases } }) =>
      reasonsOf(
        // cache.set(id, data): another name for the data would be left with the original.
        aliases.obstacle,
        aliases.assumptions,
        resultIsUsed(swap, project),
        prototypeMayBeMissing(site),
        operandsWouldSwap(swap, project),
        isMoreThanData(site, aliases, project),
        needsConstructor(site, aliases, project),
        isCloneOfBuiltIn(site, project),
        kindWouldChange(swap, project),
      ),
    ),
    ...copies.flatMap((copy) =>
      reasonsOf(
        hasTwoArgumentLists(copy),
        constructorWouldRunLate(copy, project),
        obstacleToFactory(copy.owner, project),
        ts.isNewExpression(copy.site.blank)
          ? undefined
          : missingStateIn([copy.site], copy.site.sources, copy.owner, project),
      ),
    ),
    ...[...casts].flatMap(([owner, ofClass]) => {
      const { loader, reasons } = treatmentOf(ofClass, owner, project);
      return [...(loader ? ofClass.map((cast) => assumedOf(loader, cast)) : []), ...reasons];
    }),
  ];
}

/** The class's own loader needs an assumption, so it takes the place of no factory that is safe. */
export const treatmentOf = memo(
  (casts: readonly DataCast[], owner: ClassNode, project: Project) => {
    const reasons = checkCasts(owner, casts, project);
    const isUnsafe = !reasons.some(isObstacle) && reasons.some(({ kind }) => kind === "assumption");
    return { reasons, loader: isUnsafe ? loaderFor(owner, casts, project) : undefined };
  },
);

function checkCasts(owner: ClassNode, casts: readonly DataCast[], project: Project): Reason[] {
  const abstract = casts.flatMap(
    ({ node, data }) => abstractClassAt(node, quoted(data), owner) ?? [],
  );
  if (abstract.length > 0) return abstract;
  const reasons = reasonsOf(
    casts.every((cast) => copiesInstance(cast, project))
      ? undefined
      : needsBaseConstructor(owner, project),
    casts.map(isInstanceFromOutside),
    casts.flatMap((cast) => inheritsNothing(cast, project)),
    casts.flatMap((cast) => hasNamedProperty(cast, project) ?? []),
    casts.flatMap(({ aliases }) => [aliases.obstacle, ...aliases.assumptions]),
    obstacleToFactory(owner, project),
    noticesTheClass(owner, casts, project),
    casts.map(settlesLater),
  );
  // To follow every part is dear, and says nothing where the whole cannot be copied.
  return reasons.some(isObstacle) ? reasons : [...reasons, ...revivalOf(casts, project).reasons];
}

/** `if (Reflect.setPrototypeOf(data, User.prototype))` */
function resultIsUsed({ site: { node }, isDropped }: DataSwap, project: Project): Reasons {
  if (isDropped || yieldsObject(node, project)) return undefined;
  return obstacle(
    "no-recipe",
    node,
    `The result of ${quoted(node)} is used, and is not the object.`,
  );
}

/** `data.__proto__ = table[kind]` passes over what is no object, and `Object.create` throws. */
function prototypeMayBeMissing({ node, prototype }: SwapSite): Reasons {
  if (
    ts.isCallExpression(node) ||
    prototypeOwner(prototype) ||
    ts.isNewExpression(unwrap(prototype))
  )
    return undefined;
  return obstacle("unknown-class", prototype, `${quoted(prototype)} may be no prototype at all.`);
}

/** `Object.create(prototype, ...data)` evaluates the prototype first, and a swap the data. */
function operandsWouldSwap({ site, conversion }: DataSwap, project: Project): Reasons {
  const { node, object, prototype } = site;
  const isIndependent = (one: ts.Expression, other: ts.Expression) =>
    !effectIn(one, project) || !descendants(other, isAccess).some((part) => !prototypeOwner(part));
  const isBuiltIn = () =>
    descendants(object, ts.isCallOrNewExpression).every(({ expression }) =>
      builtInName(expression, project),
    );
  const made = unwrap(prototype);
  const isByFactory = conversion.owner && constructorArgumentsIn(prototype).length === 0;
  if (isByFactory || (ts.isNewExpression(made) && canConstructLater(made, [object], project)))
    return undefined;
  if (isIndependent(prototype, object) && (isIndependent(object, prototype) || isBuiltIn()))
    return undefined;
  const message = `A copy would evaluate ${quoted(prototype)} before ${quoted(object)}.`;
  return obstacle("order-dependent", node, message);
}

/** With `new User()` as the prototype, the object is a `User` too. */
function classesGivenBy(site: SwapSite, project: Project): readonly ClassNode[] {
  const prototype = unwrap(site.prototype);
  const owner = ts.isNewExpression(prototype) && classAt(prototype.expression, project);
  return owner ? [owner] : targetClassesOf(site, project);
}

/** A copy has the own properties, and nothing that a constructor hid in the original. */
function isMoreThanData(site: SwapSite, aliases: Aliases, project: Project): Reasons {
  const { object, prototype } = site;
  const targetClasses = classesGivenBy(site, project);
  const isOutside = aliases.assumptions.length > 0;
  const declared = classOfType(project.checker.getTypeAtLocation(unwrap(object)));
  const mayBeInstance =
    (declared !== undefined && !targetClasses.includes(declared)) ||
    isForeignObject(unwrap(object), project) ||
    (aliases.externalParameters.length > 0 &&
      targetClasses.length === 0 &&
      !prototypeOwner(prototype));
  const needsSlots = (targetClass: ClassNode) => {
    const base = statefulBaseOf(targetClass, project);
    return base && (base.isBuiltIn || isOutside);
  };
  // A package's class may hide state whether or not its types are installed.
  const named = prototypeOwner(prototype);
  const isUnseen =
    targetClasses.length === 0 && !!named && !!externalName(named, project)?.includes(":");
  if (!(isOutside && (mayBeInstance || isUnseen)) && !targetClasses.some(needsSlots))
    return undefined;
  const message = `${quoted(object)} may be more than plain data, and then cannot be copied.`;
  return obstacle("unknown-origin", object, message);
}

/** `this.#items` throws on a copy, and so does a call of a function that the constructor stores. */
function needsConstructor(site: SwapSite, aliases: Aliases, project: Project): Reasons {
  const hidden = classesGivenBy(site, project)
    .flatMap((one) => lineageOf(one, project))
    .find(hasPrivateNames);
  if (hidden && aliases.assumptions.length > 0 && ts.isNewExpression(unwrap(site.prototype)))
    return obstacle(
      "has-state",
      hidden,
      `A copy would lack the private members of \`${nameOfClass(hidden)}\`.`,
    );
  return targetClassesOf(site, project).flatMap((targetClass) => {
    const lineage = lineageOf(targetClass, project);
    // What other code supplies may be a real instance of a base.
    if (aliases.assumptions.length > 0 && lineage.slice(1).some(hasPrivateNames)) {
      const message = `A copy would lack the private members of \`${nameOfClass(targetClass)}\`.`;
      return obstacle("has-state", targetClass, message);
    }
    const made = originsOf(site.object, project).filter((origin) => origin.kind === "made");
    const starts = [site, { node: namedBinding(site.object, project) ?? site.object }, ...made];
    return missingStateIn(starts, [site.object], targetClass, project);
  });
}

/** Only a factory leaves an array or a primitive what it is, as the swap did. */
function kindWouldChange({ site, conversion }: DataSwap, project: Project): Reasons {
  const { node, object } = site;
  const use =
    conversion.owner && prototypeOwner(site.prototype)
      ? undefined
      : useSeeingKindOfParsed(object, node, project);
  return changedKindSeenBy(use, quoted(object), "an array or a primitive");
}

/** `store.find(id) as unknown as Bond`: what is typed as another class is an instance, and others hold it. */
function isInstanceFromOutside({ site, data, aliases }: DataCast): Obstacle | undefined {
  if (site.source?.kind !== "built" || aliases.assumptions.length === 0) return undefined;
  const message = `${quoted(data)} is an instance that other code may hold, and so cannot be copied.`;
  return obstacle("unknown-origin", data, message);
}

/** `structuredClone(new Map())` has entries that are no properties. */
function isCloneOfBuiltIn({ object }: SwapSite, project: Project): Reasons {
  const original = originsOf(object, project)
    .flatMap((origin) => originalOfClone(origin, project) ?? [])
    .find((one) => isForeignObject(unwrap(one), project));
  const message = `${quoted(object)} may be more than plain data, and then cannot be copied.`;
  return original && obstacle("unknown-origin", original, message);
}

/** Each `then` takes a turn of the microtask queue. */
function settlesLater({ node, path }: DataCast): Reason | undefined {
  const message = `Assumes that ${quoted(node)} may settle one microtask later, after a \`then\` that calls the factory.`;
  return path[0]?.kind === "awaited" ? assumption("settles-later", node, message) : undefined;
}

/** `rows.total = 9`, before `rows as User[]`. */
function hasNamedProperty({ site, data, node }: DataCast, project: Project): Obstacle | undefined {
  const write = site.isArray ? namedPropertyOf(data, project, node) : undefined;
  const message = `${quoted(data)} has more than its items, which a new list would lose.`;
  return write && obstacle("keys-observed", write, message);
}

/** `Object.assign(new User(id), defaults, row)` */
function hasTwoArgumentLists({ site, passed }: DataCopy): Reasons {
  if (passed.length === 0 || (hasOneSource(site) && ts.isNewExpression(site.blank)))
    return undefined;
  const message = `One factory cannot take both the arguments of ${quoted(site.blank)} and its sources.`;
  return obstacle("no-recipe", site.blank, message);
}

/** `Object.assign(new Ticket(), next())`, where both count up. */
function constructorWouldRunLate({ site }: DataCopy, project: Project): Reasons {
  const { node, blank, sources } = site;
  if (!ts.isNewExpression(blank) || canConstructLater(blank, sources, project)) return undefined;
  const message = `A factory would run ${quoted(blank)} after ${quoted(sources[0] ?? node)}, and not before.`;
  return obstacle("order-dependent", node, message);
}

/** `{ ...server, host }` has the fields that a package's constructor gave to `server`. */
function copiesInstance({ data, owner }: DataCast, project: Project): boolean {
  const literal = unwrap(data);
  const base = foreignBaseOf(owner, project);
  const members = project.checker.getTypeAtLocation(owner).getProperties();
  // A method or an accessor of the base may keep state where a spread does not reach.
  const hasOnlyFields = members.every(
    ({ flags, valueDeclaration: member, name }) =>
      !member ||
      isOwnCode(member, project) ||
      (flags & ts.SymbolFlags.Property &&
        !/^(?:#|__#)/.test(name) &&
        project.checker.getTypeAtLocation(member).getCallSignatures().length === 0),
  );
  const isKnown =
    base && !base.isBuiltIn && classOfType(project.checker.getTypeAtLocation(base.node));
  return (
    !!isKnown &&
    hasOnlyFields &&
    ts.isObjectLiteralExpression(literal) &&
    literal.properties.some(
      (one) =>
        ts.isSpreadAssignment(one) &&
        classOfType(project.checker.getTypeAtLocation(one.expression)) === owner,
    )
  );
}

/** `class Registry extends Map` */
function needsBaseConstructor(owner: ClassNode, project: Project): Reasons {
  const base = statefulBaseOf(owner, project)?.node;
  if (!base) return undefined;
  const relation =
    base === owner.name ? "is a class from outside the project" : `extends ${quoted(base)}`;
  const message = `\`${nameOfClass(owner)}\` ${relation}, whose constructor a factory would skip.`;
  return obstacle("has-state", base, message);
}

/** A base outside the project, unless its instances are ordinary objects. */
function statefulBaseOf(owner: ClassNode, project: Project) {
  const base = foreignBaseOf(owner, project);
  return base && !(base.isBuiltIn && isOrdinaryClass(base.node.getText())) ? base : undefined;
}

/** `Object.create(null) as Table` */
function inheritsNothing({ site: { operand } }: DataCast, project: Project): Reasons {
  const dictionary = originsOf(operand, project).find(
    ({ node }) =>
      ts.isCallExpression(node) && builtInName(node.expression, project) === "Object.create",
  );
  return (
    dictionary &&
    obstacle("class-observed", dictionary.node, `${quoted(operand)} is made to inherit nothing.`)
  );
}

/** `data instanceof User`, `data.greet?.()`: the data only passed for the class, and will have it. */
function noticesTheClass(owner: ClassNode, casts: readonly DataCast[], project: Project): Reasons {
  const flow = flowOf(casts, project, [owner]);
  return [
    ...missingStateIn(
      casts,
      casts.map(({ data }) => data),
      owner,
      project,
    ),
    ...casts.map(({ data }) => throwingGetterOf(unwrap(data), flow, owner, project)),
    ...checkGainedClass(flow, owner, ownNamesOf(casts), project),
    casts.some(({ site }) => site.source?.kind !== "literal" && site.source?.kind !== "built")
      ? overriddenMemberIn(flow, owner, project)
      : undefined,
  ];
}

/** The names that every one of the literals has. */
function ownNamesOf(casts: readonly DataCast[]): Set<string> {
  const [first = [], ...others] = casts.map(({ data }) => {
    const literal = unwrap(data);
    const properties = ts.isObjectLiteralExpression(literal) ? literal.properties : [];
    return properties.flatMap(({ name }) => declaredName(name) ?? []);
  });
  return new Set(first.filter((name) => others.every((names) => names.includes(name))));
}
