import type { VNode } from 'preact';
import { FIGURES } from '../reports/figures.ts';
import { countMeasure, inTooltip, MEASURES } from '../reports/measures.ts';
import { ReportPage } from '../reports/report-page.tsx';
import { SeriesPanel } from '../reports/series-panel.tsx';
import { SpikeCallout } from '../reports/spike-callout.tsx';
import { TopPanel } from '../reports/top-panel.tsx';
import { useSeries } from '../reports/use-series.ts';
import { useScope } from '../state/scope.ts';
import { admitsStatus } from '../text/statuses.ts';
import { stepFor } from '../time/axis.ts';
import { Notice } from '../ui/notice.tsx';

export function Errors(): VNode {
  const { period, view } = useScope();
  const step = stepFor(period);
  const series = useSeries(step);

  return (
    <ReportPage figures={[FIGURES.errors, FIGURES.errorRate, FIGURES.count, FIGURES.clients]}>
      {(summary) =>
        summary?.errors === 0 ? (
          <div class="card">
            <Notice title="No errors">No request failed in this period, under these filters.</Notice>
          </div>
        ) : (
          <>
            {step !== 'minute' && <SpikeCallout series={series} />}
            <SeriesPanel
              title={`Errors by ${step}`}
              answer={series}
              measures={[MEASURES.errors, MEASURES.errorRate, inTooltip(countMeasure('request'))]}
            />
            <div class="row">
              <TopPanel
                title="What failed"
                tone="bad"
                dimensions={['path', 'name', 'status']}
                columns={['errors', 'errorRate', 'count']}
              />
              <TopPanel
                title="For whom"
                tone="bad"
                dimensions={['client', 'browser', 'country']}
                columns={['errors', 'errorRate', 'count']}
              />
            </div>
            {admitsStatus(view.status, '404') && <NotFound by={step === 'month' ? step : 'day'} />}
          </>
        )
      }
    </ReportPage>
  );
}

function NotFound({ by }: { by: 'day' | 'month' }): VNode | null {
  const byDay = useSeries(by, { status: '404' });
  const byHour = useSeries('hourOfDay', { status: '404' });
  if (byDay.data?.rows.every((row) => !row)) return null;
  return (
    <>
      <div class="row">
        <SeriesPanel title={`404s by ${by}`} answer={byDay} measures={[MEASURES.notFound]} />
        <SeriesPanel title="404s by hour of the day" answer={byHour} measures={[MEASURES.notFound]} />
      </div>
      <div class="row">
        <TopPanel
          title="Paths not found"
          tone="warn"
          status="404"
          dimensions={['path']}
          columns={['count', 'share']}
        />
        <TopPanel
          optional
          title="Who got 404s"
          tone="warn"
          status="404"
          dimensions={['client', 'referrer', 'bot']}
          columns={['count', 'share']}
        />
      </div>
    </>
  );
}
