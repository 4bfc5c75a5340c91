/**
 * Seeded choices, from a linear congruential generator. A suite's inputs depend on the order of its draws, so moving
 * one draw changes all inputs after it.
 */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** A whole number from 0 to just below the limit. */
  below(limit: number): number {
    const multiplier = 1664525;
    const increment = 1013904223;
    this.#state = (Math.imul(this.#state, multiplier) + increment) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  /** True for one draw in so many. */
  oneIn(draws: number): boolean {
    return this.below(draws) === 0;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }
}
