// Additions to the whole compiler, through which src/incremental/order.ts learns whether a text depends on the order
// in which the checker has met its types. They do nothing until they are asked for.
import type { Patch } from "./patch.ts";

/** The option reverseTypeOrder sorts unions backwards, but for the types that every checker makes at its start. */
const ranking = `
var lastFixedId = Infinity;
var rankOf = compilerOptions.reverseTypeOrder ? ({ id }) => (id <= lastFixedId ? id : 2 ** 30 - id) : getTypeId;
`;

/** The method observePrinting tells of each type that is printed, and of each text for a message. */
const observing = `
var onPrintedType;
checker.getUnknownNameCount = () => suggestionCount;
checker.observePrinting = (onType, onText) => {
  const observed = (print) => (...args) => {
    const text = print(...args);
    onText(text);
    return text;
  };
  onPrintedType = onType;
  typeToString = observed(typeToString);
  signatureToString = observed(signatureToString);
};
`;

export const observers: Patch[] = [
  ["  var stableTypeOrdering = !!compilerOptions.stableTypeOrdering;\n", `$&${ranking}`],
  ["  initializeTypeChecker();\n", `$&lastFixedId = typeCount;${observing}`],

  ["binarySearch(types, type, getTypeId, compareValues) >= 0", "binarySearch(types, type, rankOf, compareValues) >= 0"],
  ["binarySearch(types, type, getTypeId, compareValues);", "binarySearch(types, type, rankOf, compareValues);"],
  [
    "type.id > typeSet[len - 1].id ? ~len : binarySearch(typeSet, type, getTypeId,",
    "rankOf(type) > rankOf(typeSet[len - 1]) ? ~len : binarySearch(typeSet, type, rankOf,",
  ],

  ["    function typeToTypeNodeWorker(type, context) {\n", "$&if (type) onPrintedType?.(type);\n"],
];
