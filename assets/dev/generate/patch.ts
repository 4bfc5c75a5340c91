// Changes the text of the compiler on its way into a bundle. The vendored copy stays as it was published.

/** The original has to occur exactly once. In the replacement, $& stands for it. */
export type Patch = [original: string, replacement: string];

export function patched(compiler: string, patches: Patch[]): string {
  let text = compiler.replaceAll("\r\n", "\n");
  for (const [original, replacement] of patches) {
    const occurrences = text.split(original).length - 1;
    if (occurrences !== 1) {
      throw new Error(`the compiler has changed; review the patch for ${JSON.stringify(original)}`);
    }
    text = text.replace(original, replacement);
  }
  return text;
}
