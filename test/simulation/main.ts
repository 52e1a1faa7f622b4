/** `node test/simulation/main.ts FIRST COUNT` runs COUNT seeds from FIRST. */
import { inspect } from 'node:util';
import { simulate } from './simulate.ts';

const [first = 1, count = 200] = process.argv.slice(2).map(Number);
const totals: Record<string, number> = { seeds: count, failed: 0, withLeftovers: 0, storageCalls: 0 };
for (let seed = first; seed < first + count; seed++) {
  try {
    const { struck, calls, leftovers } = await simulate(seed);
    for (const [fault, times] of Object.entries(struck)) totals[fault] = (totals[fault] ?? 0) + times;
    totals.storageCalls += calls;
    if (leftovers.length === 0) continue;
    totals.withLeftovers++;
    console.log(`Seed ${seed} left behind: ${leftovers.join(', ')}`);
  } catch (error) {
    totals.failed++;
    console.log(inspect(error, { depth: 3 }));
  }
}
console.table(totals);
process.exitCode = totals.failed > 0 ? 1 : 0;
