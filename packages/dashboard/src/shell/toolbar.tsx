import type { VNode } from 'preact';
import { go } from '../state/history.ts';
import { report, useScope } from '../state/scope.ts';
import type { View } from '../state/view.ts';
import { ownZone } from '../time/zone.ts';
import { DownloadButton } from '../ui/download-button.tsx';
import { type Option, Select } from '../ui/select.tsx';
import { RangePicker } from './range-picker.tsx';

const STATUSES: Option[] = [
  ['', 'Any status'],
  ['2xx', '2xx Success'],
  ['3xx', '3xx Redirects'],
  ['4xx', '4xx Client errors'],
  ['5xx', '5xx Server errors'],
  ['4xx,5xx', '4xx and 5xx'],
  ['404', '404 Not Found'],
  ['!200', 'Anything but 200'],
];
const TRAFFIC: Option[] = [
  ['', 'All traffic'],
  ['human', 'Humans'],
  ['bot', 'Bots'],
];
const ZONES = [...new Set(['UTC', ownZone(), ...Intl.supportedValuesOf('timeZone')])].map(
  (zone): Option => [zone, zone.replaceAll('_', ' ')],
);

export function Toolbar(): VNode {
  const { view } = useScope();
  return (
    <div class="toolbar">
      <div class="group">
        <RangePicker />
        <Select
          class="zone"
          icon="globe"
          label="Time zone"
          value={view.tz}
          options={ZONES}
          onChange={(tz) => go({ ...view, tz })}
        />
      </div>
      {view.page !== 'sql' && (
        <div class="group">
          <Select
            class={view.status && 'active'}
            label="Status"
            value={view.status ?? ''}
            options={STATUSES}
            onChange={(status) => go({ ...view, status: status || undefined })}
          />
          <Select
            class={view.traffic && 'active'}
            label="Traffic"
            value={view.traffic ?? ''}
            options={TRAFFIC}
            onChange={(traffic) => go({ ...view, traffic: (traffic || undefined) as View['traffic'] })}
          />
          {view.page === 'errors' && <ErrorLinesButton />}
        </div>
      )}
    </div>
  );
}

function ErrorLinesButton(): VNode {
  const scope = useScope();
  return (
    <DownloadButton
      label="Error lines"
      title="Download the original lines of the failed requests"
      question={report(scope, 'errors')}
      fileName={`${scope.site}-errors.log`}
    />
  );
}
