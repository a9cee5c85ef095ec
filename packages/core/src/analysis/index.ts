// The only door to the analyses: the layers below import nothing else from this folder.
export { type Aliases, otherAliasesOf } from "./aliasing/aliases.ts";
export { isForeignObject } from "./aliasing/plain-data.ts";
export type { AliasOptions } from "./aliasing/search.ts";
export { pathToClassIn, typeNodesAt, typesAt } from "./declared-types/annotations.ts";
export {
  branchForOtherClass,
  counterexampleTo,
  directConstructionOf,
  isNeverConstructed,
  mayBeKindOf,
  mayOnlyBeImplemented,
} from "./declared-types/counterexamples.ts";
export { dataTypedAsBase } from "./declared-types/disguised-data.ts";
export { type Narrowing, narrowingOf } from "./declared-types/narrowing.ts";
export { passageOf, targetTypeOf } from "./declared-types/passage.ts";
export { picksFrom } from "./declared-types/picks.ts";
export { type Predicates, predicateCallOn, predicatesFor } from "./declared-types/predicates.ts";
export { onlyWiderPlaceOf } from "./declared-types/reliance.ts";
export { type Selection, selectionOf } from "./declared-types/selections.ts";
export { hasOnlyFields, untypedDataAt } from "./declared-types/untyped-data.ts";
export {
  classNamesIn,
  dataFieldsOf,
  holdsBehaviour,
  typesCarrying,
} from "./declared-types/widening.ts";
export { cacheIn, resetOf } from "./effects/caches.ts";
export { canConstructLater } from "./effects/construction.ts";
export { conversionHasEffect } from "./effects/conversions.ts";
export { isReadAtOnce, namedPropertyOf, seesKindOfValue } from "./effects/dereferences.ts";
export { Effects } from "./effects/effects.ts";
export { mayBeCaught, mayFailAfter, outlivesFailure } from "./effects/failures.ts";
export { Interval } from "./effects/interval.ts";
export {
  canLoadAnyTime,
  canStopLoading,
  closesCycle,
  isCycleHarmless,
  keepsEveryImport,
  loadedEarlier,
  loadsAtStart,
  nodeModuleNewTo,
} from "./effects/load-order.ts";
export {
  isUnconditionalIn,
  mayPrecede,
  mayRunBefore,
  statementAlwaysReaching,
  statementOpenedBy,
} from "./effects/order.ts";
export { accessorsOf, declarationsOf, isSamePlace } from "./effects/places.ts";
export { effectIn, isRepeatable } from "./effects/purity.ts";
export { frameOf, loopCallOf } from "./effects/sequence.ts";
export { isSameSlot, isSameValue } from "./effects/same-values.ts";
export { isStillThere } from "./effects/unmoved.ts";
export {
  type Binding,
  bindingOf,
  isConstant,
  isImportBinding,
  isInType,
  isOwnCode,
  isPlatformName,
  isReference,
  lookUp,
  namedBinding,
  redeclarationsOf,
  referencesTo,
} from "./program/bindings.ts";
export {
  type ClassNode,
  classOfType,
  constructorOf,
  enclosingClass,
  extendsClauseOf,
  hasPrivateNames,
  instanceMembersOf,
  isAbstractClass,
  isPrivate,
  type Member,
  nameOfClass,
  staticMembersOf,
} from "./program/classes.ts";
export { commonJsExportsOf, esExportOf, exportsObjectsIn } from "./program/exports.ts";
export { builtInName, externalName } from "./program/external-names.ts";
export { declaringTypeOf } from "./program/models.ts";
export {
  exportedNameOf,
  folderOf,
  importersOf,
  isCommonJs,
  isExportsObject,
  isModuleSyntax,
  type Link,
  linkAt,
  linksIn,
  targetOf,
} from "./program/modules.ts";
export {
  callsNaming,
  filesNaming,
  identifiersNamed,
  isReplacedOutside,
  membersNamed,
  mentionsOf,
  occurrencesOf,
  writesOf,
} from "./program/names.ts";
export { mayHaveExportsListed } from "./program/listed-exports.ts";
export { mockOf } from "./program/substitutions.ts";
export { isForTestsOnly, isInTest } from "./program/test-files.ts";
export {
  addsToBuiltIn,
  builtInBaseOf,
  makesMoreOfItsClass,
  overrideOfBuiltIn,
} from "./prototype/built-ins.ts";
export {
  addedMember,
  changesObject,
  claimOf,
  type ClassClaim,
  classesByType,
  describeTargetClass,
  distinctClaims,
  hasMember,
  hasMethod,
  instanceTypeOf,
  isClassSite,
  isProtectedIn,
  isTrue,
  layersOf,
  losesMember,
  mayNameOneOf,
  namesChangedBy,
  sharedBaseOf,
} from "./prototype/claims.ts";
export {
  hasEnumerableMembers,
  inheritedNamesOf,
  isPatchedOn,
  storedNamesOf,
} from "./prototype/gained-members.ts";
export { namesakeOf, ownMemberOf } from "./prototype/namesakes.ts";
export {
  handedPrototypeOf,
  overrideOf,
  prototypePatchOf,
  replacementsOf,
} from "./prototype/overrides.ts";
export { type ReachingSwap, ReachingSwaps } from "./prototype/reaching-swaps.ts";
export {
  constructionOfAny,
  mayDefineMember,
  reassignmentOf,
  spyOnMember,
  wrapperOfClass,
  wrapperOfInstance,
} from "./prototype/replacements.ts";
export { isAboutData, objectOf, targetClassesOf } from "./prototype/subjects.ts";
export {
  answerOfGet,
  type Forward,
  type ForwardSource,
  forwardsTo,
  isOwn,
  keyOfSource,
  keysComparedIn,
  OWN,
  reportsSuccess,
  type TrapResult,
} from "./traps/answers.ts";
export { type Fallback, fallbackOf, textForKey } from "./traps/defaults.ts";
export { isCallableType, memberType, writtenTypeOf } from "./traps/member-types.ts";
export { pathsOf, type TrapPath } from "./traps/paths.ts";
export {
  makerOf,
  namesOutOfReach,
  outerNamesIn,
  type Proxied,
  readProxy,
} from "./traps/proxied.ts";
export {
  askTrap,
  isMethod,
  namesTarget,
  ownerHasMember,
  shapesOf,
  storesOnTarget,
  typeOfOwner,
} from "./traps/queries.ts";
export {
  isConstantOn,
  residualCodeOf,
  type ResidualTrap,
  residualTrapOf,
} from "./traps/residual.ts";
export type { Owner } from "./traps/run.ts";
export {
  codeBehind,
  functionsHandedOut,
  ignoresThis,
  isFixedSource,
  isRepeatableSource,
  maySwitchIn,
} from "./traps/sources.ts";
export { calleesOf } from "./value-flow/callees.ts";
export { callersOf } from "./value-flow/callers.ts";
export {
  escapesOfClass,
  flowOfClass,
  isTypeReference,
  namesAskedOf,
  prototypeReadsOf,
  type TypeReference,
  typeReferencesTo,
} from "./value-flow/class-uses.ts";
export { changesTo, literalBehind, tableWithKey } from "./value-flow/constant-tables.ts";
export { constantOf } from "./value-flow/constants.ts";
export {
  baseOf,
  classNamedBy,
  findMember,
  foreignBaseOf,
  isKindOf,
  lineageOf,
  subclassesOf,
} from "./value-flow/hierarchy.ts";
export { isMethodCall, mayBeDetached, mayBeKept, namesUsedBy } from "./value-flow/member-uses.ts";
export { assignmentsOf, possibleUsesOf } from "./value-flow/members.ts";
export {
  checksNull,
  isComparedWithNullOnly,
  laterReadsOf,
  nextRoundReadsOf,
  typesShowNull,
  compilesIfMissing,
  copesWithAbsence,
  heldReadsOf,
  isOnlyTested,
  isPresentAt,
  isTested,
  localReadsOf,
  mayBeMissing,
  namesNull,
  nearestReadsOf,
} from "./value-flow/nullness.ts";
export type { Origin } from "./value-flow/origin.ts";
export { originFinder, originsOf } from "./value-flow/origins.ts";
export {
  isParsedText,
  type KindUse,
  originalOfClone,
  useSeeingKindOfParsed,
  useSeeingParsedArray,
} from "./value-flow/parsed-data.ts";
export { presenceTester } from "./value-flow/presence.ts";
export { mayBeRefilled } from "./value-flow/refilled.ts";
export { isVague } from "./value-flow/receiver-types.ts";
export {
  firstValuesOf,
  isInheritedByAll,
  membersOfShape,
  shapesAmong,
  startsWithMember,
} from "./value-flow/shapes.ts";
export { classesImplementedBy } from "./value-flow/stand-ins.ts";
export {
  type Escape,
  type Extend,
  type Flow,
  goesOutOfSight,
  type Invoke,
  isMemberUse,
  isPublication,
  type MemberUse,
  type MemberWrite,
  type Observation,
  type Read,
  type SwapUse,
  type Use,
} from "./value-flow/use.ts";
export { flowOf, type Start } from "./value-flow/uses.ts";
