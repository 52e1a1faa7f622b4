/** The command was called wrongly, so it exits with 2. The message says how to call it. */
export class UsageError extends Error {
  override name = 'UsageError';
}
