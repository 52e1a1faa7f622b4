import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { enterKey } from '../api/key.ts';

/** The fields have no names, so that not even a failed script could submit the key into an address. */
export function KeyForm({ wasWrong }: { wasWrong: boolean }): VNode {
  const field = useRef<HTMLInputElement>(null);
  const [keep, setKeep] = useState(false);
  useEffect(() => field.current?.focus(), []);

  function submit(event: Event): void {
    event.preventDefault();
    enterKey(field.current?.value.trim() ?? '', keep);
  }

  return (
    <form class="card sheet form" onSubmit={submit}>
      <h1>Enter the key</h1>
      <p>
        Use a key of the <code>reports</code> function, or the one given to <code>logfold serve --key</code>.
      </p>
      <label>
        Key
        <input
          ref={field}
          type="password"
          required
          pattern=" *[!-~][ -~]*"
          title="A key has only ASCII letters, digits and punctuation."
          autocomplete="current-password"
          aria-invalid={wasWrong}
        />
      </label>
      {wasWrong && (
        <p class="fault" role="alert">
          That key was not accepted.
        </p>
      )}
      <label class="check">
        <input type="checkbox" checked={keep} onChange={() => setKeep(!keep)} />
        Remember it on this device
      </label>
      <button type="submit" class="button primary">
        Open the dashboard
      </button>
    </form>
  );
}
