// The classes of ECMAScript, the web platform and Node.js, as the rules know them by name.

/** The declaration files of the language and of runtimes. */
export const PLATFORM_TYPINGS =
  /\/(?:@types\/(?:node|bun|deno|web)|(?:workers|undici|bun)-types)\/|\/lib\.[\w.]+\.d\.ts$/;

/** Their `from` makes a list, and is no factory for plain data. */
export const LIST_CLASS = /^(?:\w*Array|Buffer)$/;

/** `new` on one of these makes an object with no class of its own. */
export const CLASSLESS_CONSTRUCTOR = /^(?:Object|Function|Proxy)$/;

/** What every prototype inherits and works on any object. */
export const UNIVERSAL_METHOD =
  /^(?:constructor|hasOwnProperty|isPrototypeOf|propertyIsEnumerable)$/;

/** The methods that Node's streams ask their users to supply. See "API for stream implementers". */
export const STREAM_HOOK = /^_(?:read|writev?|transform|flush|final|destroy|construct)$/;

export const BUILT_IN_CLASS_NAME =
  /^(?:Object|Function|String|Number|Boolean|Symbol|BigInt|RegExp|Date|Promise|Proxy|Error|(?:Weak)?(?:Map|Set)|(?:Typed|(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?)?Array|(?:Shared)?ArrayBuffer|DataView|Buffer|EventEmitter|EventTarget|(?:HTML|SVG)\w*Element)$/;

export const NODE_MODULE =
  /^import\((?:node:[\w/]+|buffer|events|https?|net|stream|tls|url|util)\)/;

/** Node's typings derive these from `Writable`, but `instanceof` denies it. */
export const ONLY_TYPED_AS_WRITABLE: ReadonlySet<string> = new Set([
  "OutgoingMessage",
  "Http2ServerResponse",
]);
