import type { VNode } from 'preact';
import { useScope } from '../state/scope.ts';
import { NO_FILTERS } from '../state/view.ts';
import { KINDS } from '../state/vocabulary.ts';
import { Link } from '../ui/link.tsx';
import { Notice } from '../ui/notice.tsx';

export function NoMatch(): VNode {
  const { kind } = useScope();
  return (
    <Notice title={`No ${KINDS[kind].plural.toLowerCase()} found`} action={<WaysOut />}>
      Nothing in the logs matches this period and these filters.
    </Notice>
  );
}

/** Links that widen the question. */
export function WaysOut(): VNode {
  const { view, period } = useScope();
  return (
    <>
      {(view.status || view.traffic || view.where.length > 0) && (
        <Link class="button" to={{ ...view, ...NO_FILTERS }}>
          Clear the filters
        </Link>
      )}
      {!period.preset && (
        <Link class="button" to={{ ...view, range: undefined }}>
          Show the newest data
        </Link>
      )}
    </>
  );
}
