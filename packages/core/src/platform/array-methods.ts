// The methods of `Array.prototype` whose result is among the receiver's own items.

export const ITEM_PICKING_METHOD = /^(?:find|findLast|at|pop|shift)$/;

export const ITEM_KEEPING_METHOD = /^(?:filter|slice|sort|toSorted|reverse|toReversed)$/;

/** Called or constructed with one collection, these make another of the same items. */
export const COPYING_CALLEE = /^(?:Array\.from|Set)$/;

/** On an instance of a subclass of `Array`, these make another. See ArraySpeciesCreate. */
export const SPECIES_METHOD = /^(?:concat|filter|flat|flatMap|map|slice|splice)$/;

/** Of an array, `Set` or `Map`: these compare their argument with the items or keys, and no more. */
export const SEARCHING_METHOD = /^(?:includes|indexOf|lastIndexOf|has|get|delete)$/;
