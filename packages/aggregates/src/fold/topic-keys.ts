import { type Dictionary, NONE, type Records, type TextColumn } from '@logfold/formats';
import { MINUTES_PER_HOUR, PATH_AND_NAME, type Topic } from '../segment/layout.ts';
import { compareKeys, EMPTY_DICTIONARY, pickKeys } from '../table/dictionary.ts';
import { floorTo, MINUTE_MS } from '../time/units.ts';

type TextTopic = Exclude<Topic, 'minute'>;

/** A key for each record of a day, and a dictionary of just that day's values. */
interface DayKeys {
  keys: Int32Array;
  dictionary: Dictionary;
}

/** Gives the keys under a topic for the records in `order`, or nothing if none of them has one. */
export function topicKeys(records: Records): (topic: Topic, order: Int32Array) => DayKeys | undefined {
  const columns: Record<TextTopic, TextColumn> = { ...records.text, ...splitPathAndName(records) };
  return (topic, order) =>
    topic === 'minute' ? minuteKeys(records.time, order) : textKeys(columns[topic], order);
}

function minuteKeys(times: Float64Array, order: Int32Array): DayKeys {
  const keys = new Int32Array(order.length);
  for (let row = 0; row < order.length; row++) {
    const minute = Math.floor(times[order[row]] / MINUTE_MS);
    keys[row] = minute - floorTo(minute, MINUTES_PER_HOUR);
  }
  return { keys, dictionary: EMPTY_DICTIONARY };
}

function textKeys({ ids, values }: TextColumn, order: Int32Array): DayKeys | undefined {
  if (values.size === 0) return undefined;
  const keys = new Int32Array(order.length);
  const used: number[] = [];
  // Holds key + 1, so that it needs no filling: a chunk may have many values and many days.
  const keyOfId = new Int32Array(values.size);
  for (let row = 0; row < order.length; row++) {
    const id = ids[order[row]];
    if (id !== NONE && keyOfId[id] === 0) keyOfId[id] = used.push(id);
    keys[row] = id === NONE ? NONE : keyOfId[id] - 1;
  }
  return used.length > 0 ? { keys, dictionary: pickKeys(values, used) } : undefined;
}

function splitPathAndName({
  length,
  text: { path, name },
}: Records): Record<'path' | 'name' | typeof PATH_AND_NAME, TextColumn> {
  const pathIds = path.ids.slice(0, length);
  const nameIds = name.ids.slice(0, length);
  const sharedIds = new Int32Array(length).fill(NONE);
  const equalName = new Int32Array(path.values.size).fill(NONE);
  for (let index = 0; index < length; index++) {
    const pathId = pathIds[index];
    const nameId = nameIds[index];
    if (pathId === NONE || nameId === NONE) continue;
    if (equalName[pathId] !== nameId && compareKeys(path.values, pathId, name.values, nameId) !== 0) continue;
    equalName[pathId] = nameId;
    sharedIds[index] = pathId;
    pathIds[index] = NONE;
    nameIds[index] = NONE;
  }
  return {
    path: { ids: pathIds, values: path.values },
    name: { ids: nameIds, values: name.values },
    [PATH_AND_NAME]: { ids: sharedIds, values: path.values },
  };
}
