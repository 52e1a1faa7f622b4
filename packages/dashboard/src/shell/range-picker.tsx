import type { VNode } from 'preact';
import { useScope } from '../state/scope.ts';
import { keysOf } from '../state/vocabulary.ts';
import { PRESETS } from '../time/period.ts';
import { Link } from '../ui/link.tsx';
import { CustomRange } from './custom-range.tsx';

export function RangePicker(): VNode {
  const { view, period } = useScope();
  return (
    <>
      <nav class="segments" aria-label="Range">
        {keysOf(PRESETS).map((range) => (
          <Link
            key={range}
            to={{ ...view, range }}
            title={PRESETS[range].title}
            current={range === period.preset}
          >
            {PRESETS[range].label}
          </Link>
        ))}
      </nav>
      <CustomRange />
    </>
  );
}
