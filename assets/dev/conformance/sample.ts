/** With SAMPLE=4, the long suites take every fourth file, and one project. */
export const sampleRate = Number(process.env.SAMPLE ?? 1);

export function sampled<T>(items: T[]): T[] {
  return items.filter((_, i) => i % sampleRate === 0);
}
