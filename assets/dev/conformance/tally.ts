// What a suite is, and how it counts its comparisons.

const mostShownDifferences = 10;
const longestShownDifference = 1500;

export class Tally {
  passed = 0;
  failed = 0;
  /** What the suite wants to add to its line of the report. */
  remark = "";

  get total(): number {
    return this.passed + this.failed;
  }

  /** Counts a comparison, which throws on a difference. */
  check(what: string, compare: () => void): void {
    try {
      compare();
      this.passed++;
    } catch (error) {
      this.failed++;
      if (this.failed <= mostShownDifferences) {
        console.log(`DIFFERENT ${what}\n${String(error).slice(0, longestShownDifference)}\n`);
      }
    }
  }
}

export type Suite = (tally: Tally) => void | Promise<void>;

/** Suites by their names, in the order in which they start. */
export type Suites = Record<string, Suite>;
