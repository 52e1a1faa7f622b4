import type { VNode } from 'preact';
import { useScope } from '../state/scope.ts';
import { narrow, type View } from '../state/view.ts';
import type { Dimension } from '../state/vocabulary.ts';
import { STATUS_NAMES, toneOfStatus } from '../text/statuses.ts';
import { visible } from '../text/visible.ts';
import { Link } from '../ui/link.tsx';
import type { Tone } from '../ui/tone.ts';

interface Props {
  dimension: Dimension;
  value: string;
  /** The length of the bar, from 0 to 1. */
  fraction: number;
  tone: Tone;
  /** The view that a click narrows. */
  view: View;
}

/** The first cell of a top row: its key over a bar, and the link that covers the row. */
export function TopKey({ dimension, value, fraction, tone, view }: Props): VNode {
  const { archive } = useScope();
  const isStatus = dimension === 'status';
  const text = visible(value);
  const label = (
    <>
      <span
        class="bar"
        data-tone={isStatus ? toneOfStatus(Number(value)) : tone}
        style={{ width: `${fraction * 100}%` }}
      />
      <span class="clip">
        {isStatus ? (
          <>
            <b data-tone={toneOfStatus(Number(value))}>{text}</b> {STATUS_NAMES[value]}
          </>
        ) : (
          text
        )}
      </span>
    </>
  );
  if (archive || isStatus) {
    return (
      <Link class="row-link" to={narrow(view, dimension, value)} title={`Filter by ${text}`}>
        <span class="top-key">{label}</span>
      </Link>
    );
  }
  return (
    <span class="top-key" title={`${text}\nFiltering by this needs the archive, which is off.`}>
      {label}
    </span>
  );
}
