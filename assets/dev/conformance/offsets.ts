/** Converts an offset from the compiler's UTF-16 units to tsast's bytes. */
export type ToBytes = (unit: number) => number;

/** The conversion for one text. A negative offset, which stands for none, stays as it is. */
export function byteOffsets(text: string): ToBytes {
  const offsets: number[] = [];
  let bytes = 0;
  for (const character of text) {
    // Both halves of a surrogate pair get the offset of their character.
    for (let i = 0; i < character.length; i++) offsets.push(bytes);
    bytes += Buffer.byteLength(character);
  }

  return (unit) => {
    if (unit < 0) return unit;
    return offsets[unit] ?? bytes;
  };
}
