/** Calls whose callback stands in for a method: Jest's and Sinon's, and `Object.defineProperty`. */
export const METHOD_REPLACER = /defineProperty|spyOn|stub|wrap/;
