import { createContext } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import { ask, type Question } from './client.ts';

export interface Answer<T> {
  /** While `loading`, this still answers the question before. */
  data?: T;
  error?: string;
  loading: boolean;
  retry(): void;
}

/** Changes when the data may have. Every answer below it is then fetched again, without a loading state. */
export const Revision = createContext(0);

/**
 * Asks whenever the question changes, and drops the answers to earlier ones. `read` is called with each
 * answer as it was when the question was put, so what it returns is never a mix of old and new.
 */
export function useAnswer<Raw, T = Raw>(question: Question | undefined, read?: (raw: Raw) => T): Answer<T> {
  const revision = useContext(Revision);
  const [attempt, setAttempt] = useState(0);
  const [settled, setSettled] = useState<{ id?: string; data?: T; error?: string }>({});
  const id = question && JSON.stringify([question, attempt]);

  useEffect(() => {
    if (!question) return;
    const controller = new AbortController();
    ask<Raw>(question, controller.signal)
      .then((raw) => ({ data: read ? read(raw) : (raw as unknown as T) }))
      .catch((error: Error) => ({ error: error.message }))
      .then((outcome) => controller.signal.aborted || setSettled({ id, ...outcome }));
    return () => controller.abort();
  }, [id, revision]);

  const isCurrent = settled.id === id;
  return {
    data: question && settled.data,
    error: isCurrent ? settled.error : undefined,
    loading: question !== undefined && !isCurrent,
    retry: () => setAttempt(attempt + 1),
  };
}
