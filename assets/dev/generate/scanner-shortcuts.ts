// Has the scanner of parser.js take the quick ways of src/bridge/scanning.ts. The rule of shortcuts.ts holds here too.
import type { Patch } from "./patch.ts";

/** This goes before the compiler's text, in which the patches call these functions. */
export const scanningImport = `import * as scanning from "./assets/src/bridge/scanning.ts";\n`;

/** A name that goes on with an escape or beyond ASCII is left to the compiler. */
const scanAsciiName = `
      if (scanning.startsAsciiName(ch)) {
        const nameEnd = scanning.asciiNameEnd(text, pos + 1, end);
        const after = nameEnd < end ? text.charCodeAt(nameEnd) : 0;
        if (after <= 127 /* maxAsciiCharacter */ && after !== 92 /* backslash */) {
          const keyword = scanning.keywordAt(keywordTable, text, pos, nameEnd);
          tokenValue = keyword === void 0 ? text.substring(pos, nameEnd) : keyword.text;
          pos = nameEnd;
          return token = keyword === void 0 ? 80 /* Identifier */ : keyword.kind;
        }
      }
`;

export const scannerShortcuts: Patch[] = [
  [
    "var textToKeyword = new Map(Object.entries(textToKeywordObj));\n",
    "$&var keywordTable = scanning.keywordTable(textToKeyword);\n",
  ],

  // Spaces and names are most of a text. The compiler comes to a name only after some sixty other cases.
  [
    "    tokenFlags = 0 /* None */;\n    while (true) {\n",
    "$&if (skipTrivia2) pos = scanning.spacesEnd(text, pos, end);\n",
  ],
  ["      if (pos === 0) {\n        if (ch === 35 /* hash */ && isShebangTrivia(text, pos)) {", `${scanAsciiName}$&`],

  // Of a block comment, the scanner needs only the last line, and the search for doc comments only the end.
  ["let lastLineStart = tokenStart;\n", "$&pos = scanning.lastLineBreak(text, pos, end);\n"],
  [
    "            } else {\n              while (pos < text.length) {\n",
    "} else {\npos = scanning.closingStar(text, pos);\nwhile (pos < text.length) {\n",
  ],

  ["    for (let ch = charCodeUnchecked(pos); pos < end && (", "pos = scanning.proseEnd(text, pos, end);\n$&"],
];
