import { viewOf } from '../bytes.ts';
import { Interner } from '../interner.ts';
import { NONE, type TextColumn } from '../record.ts';
import { decode, present } from '../values/decode.ts';

/** Past this, values hardly repeat, and the strings would only hold memory. */
const STRINGS_REMEMBERED_MAX = 50_000;
/** V8 hashes a much longer string by its length alone. */
const REMEMBERED_CHARACTERS_MAX = 2048;

type Normalise = (logged: string) => string | undefined;

/** A text column that is being filled. */
export class Column implements TextColumn {
  ids = new Int32Array(0);
  readonly values = new Interner();
  private readonly known = new Map<string, number>();
  private readonly normalise: Normalise;

  constructor(normalise: Normalise = present) {
    this.normalise = normalise;
  }

  /** The id of a value as it was logged, which is normalised the first time it is seen. */
  idOf(logged: string | undefined): number {
    if (logged === undefined) return NONE;
    let id = this.known.get(logged);
    if (id === undefined) {
      const value = this.normalise(logged);
      id = value ? this.values.internString(value) : NONE;
      if (this.known.size < STRINGS_REMEMBERED_MAX && logged.length <= REMEMBERED_CHARACTERS_MAX) {
        this.known.set(logged, id);
      }
    }
    return id;
  }
}

/** Works something out once for each distinct run of a chunk's bytes. */
export class Memo<T> {
  private readonly keys = new Interner();
  private readonly results: T[] = [];
  private readonly bytes: Buffer;
  private readonly view: DataView;
  private readonly compute: (text: string) => T;

  constructor(bytes: Buffer, compute: (text: string) => T) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.compute = compute;
  }

  get(start: number, end: number): T {
    const id = this.keys.internView(this.view, start, end);
    if (id === this.results.length) this.results.push(this.compute(decode(this.bytes, start, end)));
    return this.results[id];
  }
}
