import { decode } from '../values/decode.ts';
import { sharedKernel } from './kernel.ts';
import {
  FALSE_VALUE,
  NUMBER_VALUE,
  OTHER_STRING,
  PLAIN_STRING,
  TRUE_VALUE,
  VALUE_CELLS,
  WHOLE_NUMBER,
  WINDOW_AT,
} from './memory-map.ts';

/** The line whose values all stand-ins show. */
export const currentLine = {
  /** The kernel's window as Latin-1, from which ASCII values are sliced. */
  window: '',
  /** The cell at which its values start. */
  firstValue: 0,
};

/** Shared by all stand-ins, so that V8 sees the same object layouts from one chunk to the next. */
const getters: (() => unknown)[] = [];

/** A copy of a parsed shape in which each number has become a getter for the value of that number. */
export function standInOf<T extends object>(numbered: T): T {
  const copy = (Array.isArray(numbered) ? [] : {}) as T;
  for (const [name, member] of Object.entries(numbered)) {
    const access = typeof member === 'number' ? { get: getterOf(member) } : { value: standInOf(member) };
    Object.defineProperty(copy, name, { enumerable: true, ...access });
  }
  return copy;
}

function getterOf(index: number): () => unknown {
  getters[index] ??= () => currentValue(index);
  return getters[index];
}

function currentValue(index: number): unknown {
  const { bytes, cells } = sharedKernel();
  const at = currentLine.firstValue + index * VALUE_CELLS;
  const start = cells[at + 1];
  const end = cells[at + 2];
  switch (cells[at]) {
    case PLAIN_STRING:
      return currentLine.window.slice(start + 1 - WINDOW_AT, end - 1 - WINDOW_AT);
    case WHOLE_NUMBER:
      return start;
    case NUMBER_VALUE:
      return Number(currentLine.window.slice(start - WINDOW_AT, end - WINDOW_AT));
    case OTHER_STRING: {
      const inner = decode(bytes, start + 1, end - 1);
      return inner.includes('\\') ? JSON.parse(`"${inner}"`) : inner;
    }
    case TRUE_VALUE:
      return true;
    case FALSE_VALUE:
      return false;
    default:
      return null;
  }
}
