/** A condition did not hold. The rival may be this caller's own first try, whose reply was lost. */
export class ConflictError extends Error {
  override name = 'ConflictError';
}

/** A call that Azure would refuse, although Azurite may not. */
export class StorageLimitError extends Error {
  override name = 'StorageLimitError';
}

/** Storage did not answer, or refused the call. The message names the call and the cause. */
export class StorageUnavailableError extends Error {
  override name = 'StorageUnavailableError';
}
