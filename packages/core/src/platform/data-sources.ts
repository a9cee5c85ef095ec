// The functions of the platform and of packages that make plain data, and those that hand it on.
import { AWAITED, EMITTED, field, ITEM } from "../model/path.ts";
import type { DataPath, DataStep, SourceKind } from "../model/plain-data.ts";

export interface DataSource {
  /** The packages that declare it. None for the platform, whose typings go by many names. */
  readonly packages?: readonly string[];
  /** The class or interface that declares it, or the name that it is imported by. */
  readonly owner: RegExp;
  /** `CALL` stands for a call of the owner itself. */
  readonly members: readonly string[];
  readonly kind: SourceKind;
  /** From the call's result to the data. */
  readonly path: DataPath;
  /** The path instead, where the option `observe` asks for more than the body. */
  readonly observed?: DataPath;
  /** A further argument, such as a reviver, may make instances. */
  readonly arity?: number;
  /** It is a source only where its result has the type of this name. */
  readonly result?: string;
  /** The reply is text unless the call asks for JSON, as one with a type argument must. */
  readonly needsTypeArgument?: boolean;
}

export const CALL = "()";

export const HTTP_METHODS = [
  "get",
  "post",
  "put",
  "patch",
  "delete",
  "request",
  "jsonp",
  "postForm",
  "putForm",
  "patchForm",
];

export const DATA_SOURCES: readonly DataSource[] = [
  { owner: /^JSON$/, members: ["parse"], kind: "parsed", path: [], arity: 1 },
  { owner: /^(?:|Window\w*)$/, members: ["structuredClone"], kind: "cloned", path: [] },
  // https://fetch.spec.whatwg.org/#body-mixin
  {
    owner: /^(?:Body|BodyMixin|Request|Response|fetch)$/,
    members: ["json"],
    kind: "parsed",
    path: [AWAITED],
    arity: 0,
  },
  // https://github.com/sindresorhus/ky#api, https://github.com/sindresorhus/got/blob/main/documentation/1-promise.md
  {
    packages: ["ky", "got", "node-fetch", "undici"],
    owner: /^/,
    members: ["json"],
    kind: "parsed",
    path: [AWAITED],
    arity: 0,
  },
  {
    packages: ["got"],
    owner: /^(?:Got\w*|got|default)$/,
    members: [CALL, ...HTTP_METHODS],
    kind: "parsed",
    path: [AWAITED, field("body")],
    needsTypeArgument: true,
  },
  // https://angular.dev/api/common/http/HttpClient
  {
    packages: ["@angular/common"],
    owner: /^HttpClient$/,
    members: HTTP_METHODS,
    kind: "parsed",
    path: [EMITTED],
    observed: [EMITTED, field("body")],
  },
  // https://axios-http.com/docs/res_schema
  {
    packages: ["axios"],
    owner: /^(?:Axios(?:Instance|Static)?|default)$/,
    members: [CALL, ...HTTP_METHODS],
    kind: "parsed",
    path: [AWAITED, field("data")],
  },
  // https://docs.nestjs.com/techniques/http-module
  {
    packages: ["@nestjs/axios"],
    owner: /^HttpService$/,
    members: HTTP_METHODS,
    kind: "parsed",
    path: [EMITTED, field("data")],
  },
  // https://firebase.google.com/docs/reference/js/firestore_.documentsnapshot; a converter changes the result's type.
  {
    packages: [
      "firebase",
      "firebase-admin",
      "@firebase/firestore",
      "@firebase/firestore-types",
      "@google-cloud/firestore",
      "@react-native-firebase/firestore",
    ],
    owner: /DocumentSnapshot$/,
    members: ["data"],
    kind: "document",
    path: [],
    result: "DocumentData",
  },
];

/** The options of an HTTP request with which the reply may be something else than parsed JSON. */
export const REPLY_OPTIONS = /^(?:responseType|transformResponse|parseReviver|parseJson)$/;

/** How a client shows each reply to the program's interceptors, before the caller gets it. */
export interface ReplyHook {
  /** The package that declares the client. */
  readonly client: string;
  /** The field of a reply that holds its data. */
  readonly body: string;
  /** The members that lead to the list of interceptors. */
  readonly list?: readonly [string, string];
  /** The class by which an interceptor tells a reply from other events, or makes one. */
  readonly replyClass?: string;
  /** A project that has none of these names has no interceptor to tell them apart. */
  readonly interceptorNames?: readonly string[];
  /** The method by which a test answers a request with its first argument. */
  readonly answer?: string;
}

export const REPLY_HOOKS: readonly ReplyHook[] = [
  // https://axios-http.com/docs/interceptors
  { client: "axios", body: "data", list: ["interceptors", "response"] },
  // https://angular.dev/guide/http/interceptors, https://angular.dev/guide/http/testing
  {
    client: "@angular/common",
    body: "body",
    replyClass: "HttpResponse",
    interceptorNames: [
      "intercept",
      "handle",
      "HTTP_INTERCEPTORS",
      "withInterceptors",
      "HttpInterceptorFn",
      "HttpHandlerFn",
    ],
    answer: "flush",
  },
];

/** Its `data` is a structured clone. https://html.spec.whatwg.org/#messageevent */
export const MESSAGE_EVENT = /^(?:Extendable)?MessageEvent$/;

/** A function whose result holds its first argument's data: the step that it takes off, and puts on. */
export const CARRIERS = new Map<string, { readonly from?: DataStep; readonly to: DataPath }>([
  ["Object.freeze", { to: [] }],
  ["Object.values", { from: field(undefined), to: [ITEM] }],
  ["Object.entries", { from: field(undefined), to: [ITEM, field("1")] }],
  ["Promise.resolve", { to: [AWAITED] }],
  ["firstValueFrom", { from: EMITTED, to: [AWAITED] }],
  ["lastValueFrom", { from: EMITTED, to: [AWAITED] }],
]);

/** The methods of an array that call back with each item, return some of the items, or return one. */
export const VISITS_ITEMS =
  /^(?:forEach|map|flatMap|filter|find(?:Last)?(?:Index)?|some|every|sort|toSorted)$/;
export const KEEPS_ITEMS = /^(?:filter|slice|sort|toSorted|reverse|toReversed)$/;
export const PICKS_ITEM = /^(?:find|findLast|at|pop|shift)$/;

// https://rxjs.dev/guide/operators
export const STREAM_PACKAGE = "rxjs";
/** The operators that call back with each value, and those that emit the values that they get. */
export const VISITS_VALUES =
  /^(?:tap|filter|first|last|takeWhile|skipWhile|map|(?:merge|switch|concat|exhaust|flat)Map)$/;
export const KEEPS_VALUES =
  /^(?:tap|filter|first|last|take\w*|skip\w*|catchError|retry\w*|repeat\w*|share\w*|finalize|timeout|delay\w*|debounce\w*|throttle\w*|distinct\w*|observeOn|subscribeOn|startWith|defaultIfEmpty)$/;
/** Of the latter, those that emit only what a predicate accepts, and those that emit others too. */
export const SELECTS_VALUES = /^(?:filter|first|last)$/;
export const ADDS_VALUES = /^(?:catchError|startWith|defaultIfEmpty)$/;
