export class NotFoundError extends Error {
  override name = 'NotFoundError';
}

/** The request makes sense, but not in the present state. */
export class RefusedError extends Error {
  override name = 'RefusedError';
}

export class BadCursorError extends Error {
  override name = 'BadCursorError';

  constructor() {
    super(
      'cursor is not one that this route gave out. Pass the `next` of an earlier answer, or leave it out.',
    );
  }
}

export class NewerFormatError extends Error {
  override name = 'NewerFormatError';
}

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message || error.name : String(error)).slice(0, 1000);
}
