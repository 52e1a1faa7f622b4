import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { type Params, type Question, sitePath } from '../api/client.ts';
import type { Period, Span } from '../time/period.ts';
import { toUtcMinute } from '../time/zone.ts';
import { formatCondition, type View } from './view.ts';
import type { Kind } from './vocabulary.ts';

/** The view, resolved against one site's data. */
export interface Scope {
  view: View;
  site: string;
  period: Period;
  kind: Kind;
  /** The kinds other than requests that the site has. */
  telemetry: Kind[];
  /** Whether `where`, records and SQL can be used. */
  archive: boolean;
}

export const ScopeContext = createContext<Scope | undefined>(undefined);

export function useScope(): Scope {
  const scope = useContext(ScopeContext);
  if (!scope) throw new Error('A report was drawn outside a site.');
  return scope;
}

/** A report under the view's filters, which `params` adds to or overrides. */
export function report({ view, site, period, kind }: Scope, route: string, params: Params = {}): Question {
  const { tz, status, traffic } = view;
  const where = view.where.map(formatCondition);
  return {
    path: sitePath(site, route),
    params: { ...spanParams(period), tz, status, traffic, kind, where, ...params },
  };
}

export function spanParams({ from, to }: Span): Params {
  return { from: toUtcMinute(from), to: toUtcMinute(to) };
}
