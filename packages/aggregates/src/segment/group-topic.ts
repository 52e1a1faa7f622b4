import type { Dictionary } from '@logfold/formats';
import { group } from '../table/group.ts';
import { LATENCY_MEASURES, MINUTES_PER_HOUR, measuresOf, type Topic } from './layout.ts';
import type { TopicTables } from './table-codec.ts';

/** Groups tables whose keys are all ids in `dictionary`. */
export function groupTopic(
  topic: Topic,
  dictionary: Dictionary,
  inputs: Omit<TopicTables, 'dictionary'>[],
): TopicTables {
  const keyCount = topic === 'minute' ? MINUTES_PER_HOUR : dictionary.size;
  const totals = inputs.map((input) => input.totals);
  const latency = inputs.flatMap((input) => input.latency ?? []);
  return {
    dictionary,
    totals: group(totals, keyCount, measuresOf(topic)),
    latency: latency.length > 0 ? group(latency, keyCount, LATENCY_MEASURES) : undefined,
  };
}
