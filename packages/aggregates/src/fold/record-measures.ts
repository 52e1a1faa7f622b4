import type { Records } from '@logfold/formats';
import { toTicks } from '../durations.ts';
import { type Column, plainColumn } from '../table/column.ts';
import type { Table } from '../table/table.ts';

/** A row for each record in `order`. What a record lacks is 0 here, and is told by its traits. */
export function recordMeasures(records: Records, order: Int32Array, timed: boolean): Table['measures'] {
  const count = gather(records.weight, order);
  const time = plainColumn(gather(records.time, order));
  const bytes = gather(records.bytes, order);
  const measures: Table['measures'] = {
    count: plainColumn(count),
    first: time,
    last: time,
    bytes: weighted(bytes, count),
    minBytes: plainColumn(bytes),
    maxBytes: plainColumn(bytes),
  };
  if (timed) {
    const ticks = gather(records.durationMs, order);
    for (let row = 0; row < ticks.length; row++) ticks[row] = toTicks(ticks[row]);
    measures.ticks = weighted(ticks, count);
    measures.minTicks = plainColumn(ticks);
    measures.maxTicks = plainColumn(ticks);
  }
  return measures;
}

function gather(numbers: Float64Array, order: Int32Array): Float64Array {
  const gathered = new Float64Array(order.length);
  for (let row = 0; row < order.length; row++) gathered[row] = numbers[order[row]] || 0;
  return gathered;
}

function weighted(numbers: Float64Array, weights: Float64Array): Column {
  const products = new Float64Array(numbers.length);
  for (let row = 0; row < numbers.length; row++) products[row] = numbers[row] * weights[row];
  return plainColumn(products);
}
