// The methods of `Array.prototype` whose result is among the receiver's own items.

export const ITEM_PICKING_METHOD = /^(?:find|findLast|at|pop|shift)$/;

export const ITEM_KEEPING_METHOD = /^(?:filter|slice|sort|toSorted|reverse|toReversed)$/;
