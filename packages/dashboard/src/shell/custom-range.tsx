import type { TargetedSubmitEvent, VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { go } from '../state/history.ts';
import { useScope } from '../state/scope.ts';
import { formatSpan } from '../time/format.ts';
import { fromWall, toWall } from '../time/zone.ts';
import { Icon } from '../ui/icon.tsx';

/** Shows the period, and opens a form to set another. */
export function CustomRange(): VNode {
  const { view, period } = useScope();
  const [isOpen, setOpen] = useState(false);
  const anchor = useRef<HTMLDivElement>(null);

  function close(): void {
    setOpen(false);
    anchor.current?.querySelector('button')?.focus();
  }

  useEffect(() => {
    if (!isOpen) return;
    anchor.current?.querySelector('input')?.focus();
    const controller = new AbortController();
    const { signal } = controller;
    const leave = ({ target }: Event): void => setOpen(Boolean(anchor.current?.contains(target as Node)));
    addEventListener('pointerdown', leave, { signal });
    addEventListener('focusin', leave, { signal });
    addEventListener('keydown', ({ key }) => key === 'Escape' && close(), { signal });
    return () => controller.abort();
  }, [isOpen]);

  return (
    <div class="anchor period" ref={anchor}>
      <button
        type="button"
        class="button"
        title="Choose a custom range"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <Icon name="calendar" />
        <span class="clip">{formatSpan(period, view.tz)}</span>
      </button>
      {isOpen && <RangeForm onDone={close} />}
    </div>
  );
}

function RangeForm({ onDone }: { onDone(): void }): VNode {
  const { view, period } = useScope();
  const toText = (time: number): string => new Date(toWall(time, view.tz)).toISOString().slice(0, 16);
  const [texts, setTexts] = useState({ from: toText(period.from), to: toText(period.to) });
  const [isBackwards, setBackwards] = useState(false);

  function apply(event: TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const [from, to] = [texts.from, texts.to].map((text) => fromWall(Date.parse(`${text}Z`), view.tz));
    setBackwards(from >= to);
    if (from >= to) return;
    go({ ...view, range: { from, to } });
    onDone();
  }

  return (
    <form class="popover form" aria-label="Custom range" onSubmit={apply}>
      {(['from', 'to'] as const).map((edge) => (
        <label key={edge}>
          {edge === 'from' ? 'From' : 'Until'}
          <input
            type="datetime-local"
            required
            min="1970-01-01T00:00"
            max="2999-12-31T23:59"
            defaultValue={texts[edge]}
            onInput={({ currentTarget }) => setTexts({ ...texts, [edge]: currentTarget.value })}
          />
        </label>
      ))}
      {isBackwards ? (
        <p class="fault" role="alert">
          The start must be before the end.
        </p>
      ) : (
        <p class="hint">Times are in {view.tz}.</p>
      )}
      <button type="submit" class="button primary">
        Apply
      </button>
    </form>
  );
}
