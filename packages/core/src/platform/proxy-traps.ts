// The methods that a Proxy's handler may have.

export const HANDLER_TRAPS = [
  ...["get", "set", "has", "deleteProperty", "defineProperty", "getOwnPropertyDescriptor"],
  ...["ownKeys", "getPrototypeOf", "setPrototypeOf", "isExtensible", "preventExtensions"],
  ...["apply", "construct"],
];
