// Which built-ins keep their state in internal slots, and so reject a Proxy as `this`.

export const CLASS_WITH_SLOTS =
  /^(?:(?:Readonly|Weak)?(?:Map|Set)|WeakRef|FinalizationRegistry|Date|Promise|RegExp|(?:Shared)?ArrayBuffer|DataView|\w+\d(?:Clamped)?Array|URL|URLSearchParams|(?:Async)?Generator)$/;

/** Their members that work on any `this`, or are plain data. */
export const SLOT_FREE_MEMBER = /^(?:catch|finally|lastIndex|flags|BYTES_PER_ELEMENT|__@.*)$/;

/** Web classes that Node implements without slots, so that a Proxy works. */
export const SLOT_FREE_WEB_CLASS = /^(?:EventTarget|Event|CustomEvent)$/;
