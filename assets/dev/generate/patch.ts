// Changes the text of the compiler on its way into a bundle. The vendored copy stays as it was published.

/** Each original has to occur exactly once. In a replacement, $& stands for it. */
export function patched(compiler: string, patches: [original: string, replacement: string][]): string {
  let text = compiler.replaceAll("\r\n", "\n");
  for (const [original, replacement] of patches) {
    if (text.split(original).length !== 2)
      throw new Error(`the compiler has changed; review the patch for ${JSON.stringify(original)}`);
    text = text.replace(original, replacement);
  }
  return text;
}
