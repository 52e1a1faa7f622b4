import type { VNode } from 'preact';
import { MEASURES } from '../../reports/measures.ts';
import { SeriesPanel } from '../../reports/series-panel.tsx';
import { TopPanel } from '../../reports/top-panel.tsx';
import { useSeries } from '../../reports/use-series.ts';
import { useScope } from '../../state/scope.ts';
import { coarseStepFor, stepFor } from '../../time/axis.ts';

const NOT_FOUND = { status: '404' };

/** The panels on 404s. They are left out if there are none. */
export function NotFound(): VNode | null {
  const { period } = useScope();
  const isShort = coarseStepFor(period) === 'hour';
  const step = isShort ? stepFor(period) : coarseStepFor(period);
  const series = useSeries(step, NOT_FOUND);
  if (series.data?.rows.every((row) => !row)) return null;
  return (
    <>
      <div class="row">
        <SeriesPanel title={`404s by ${step}`} answer={series} measures={[MEASURES.notFound]} />
        {!isShort && <ByHourOfDay />}
      </div>
      <div class="row">
        <TopPanel
          {...NOT_FOUND}
          title="Paths not found"
          tone="warn"
          dimensions={['path']}
          columns={['count', 'share']}
        />
        <TopPanel
          {...NOT_FOUND}
          optional
          title="Who got 404s"
          tone="warn"
          dimensions={['client', 'referrer', 'bot']}
          columns={['count', 'share']}
        />
      </div>
    </>
  );
}

function ByHourOfDay(): VNode {
  const series = useSeries('hourOfDay', NOT_FOUND);
  return <SeriesPanel title="404s by hour of the day" answer={series} measures={[MEASURES.notFound]} />;
}
