import { Interner } from '../interner.ts';
import { NONE, type TextColumn } from '../record.ts';
import { present } from '../values/decode.ts';

type Normalise = (logged: string) => string | undefined;

/** A text column that is being filled. It keeps no strings, as a slice would keep its whole line alive. */
export class Column implements TextColumn {
  ids = new Int32Array(0);
  readonly values = new Interner();
  private readonly normalise: Normalise;
  private lastLogged = '';
  private lastId = NONE;

  constructor(normalise: Normalise = present) {
    this.normalise = normalise;
  }

  /** The id of a value, given as it was logged. */
  idOf(logged: string | undefined): number {
    if (logged === undefined) return NONE;
    if (logged !== this.lastLogged) {
      const value = this.normalise(logged);
      this.lastId = value ? this.values.internString(value) : NONE;
      this.lastLogged = logged;
    }
    return this.lastId;
  }
}
