interface Counts {
  count: number;
  errors: number;
}

export interface Spike extends Counts {
  /** The places of its first and last step. */
  first: number;
  last: number;
  /** The error rate outside it. */
  usualRate: number;
}

const ERRORS_MIN = 10;
const TIMES_USUAL = 3;
/** So many standard deviations, so that chance in a quiet step is not reported. */
const DEVIATIONS = 5;

/** The run of steps with the most errors beyond what the usual rate explains, if one stands out. */
export function findSpike(steps: Counts[]): Spike | undefined {
  const all = sum(steps);
  const excess = ({ count, errors }: Counts): number => errors - (count * all.errors) / all.count;
  const rateOutside = (part: Counts): number => (all.errors - part.errors) / (all.count - part.count);
  const standsOut = (step: Counts | undefined, usualRate: number, deviations: number): boolean => {
    if (!step?.errors) return false;
    const expected = step.count * usualRate;
    return (
      step.errors >= TIMES_USUAL * expected && step.errors - expected >= deviations * Math.sqrt(expected)
    );
  };

  const [peak] = steps
    .filter((step) => step.errors >= ERRORS_MIN && standsOut(step, rateOutside(step), DEVIATIONS))
    .sort((a, b) => excess(b) - excess(a));
  if (!peak) return undefined;

  let first = steps.indexOf(peak);
  let last = first;
  for (;;) {
    const inside = sum(steps.slice(first, last + 1));
    const usualRate = rateOutside(inside);
    if (standsOut(steps[first - 1], usualRate, DEVIATIONS / 2)) first--;
    else if (standsOut(steps[last + 1], usualRate, DEVIATIONS / 2)) last++;
    // What holds most of the traffic is no spike, and leaves too little to call usual.
    else return inside.count <= all.count / 2 ? { ...inside, first, last, usualRate } : undefined;
  }
}

function sum(steps: Counts[]): Counts {
  return steps.reduce((a, b) => ({ count: a.count + b.count, errors: a.errors + b.errors }), {
    count: 0,
    errors: 0,
  });
}
