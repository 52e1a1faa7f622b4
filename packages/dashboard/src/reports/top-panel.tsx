import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ROWS_MAX } from '../api/client.ts';
import type { Top, TopRow } from '../api/types.ts';
import { useAnswer } from '../api/use-answer.ts';
import { report, spanParams, useScope } from '../state/scope.ts';
import { DIMENSIONS, type Dimension, dimensionLabel } from '../state/vocabulary.ts';
import { formatCount } from '../text/numbers.ts';
import { formatSpan } from '../time/format.ts';
import { type Span, widenToHours } from '../time/period.ts';
import { CsvButton } from '../ui/download-button.tsx';
import { Notice } from '../ui/notice.tsx';
import { Panel } from '../ui/panel.tsx';
import { Table } from '../ui/table.tsx';
import type { Tone } from '../ui/tone.ts';
import { type TopColumn, type TopField, topColumns } from './top-columns.tsx';
import { TopKey } from './top-key.tsx';

interface Props {
  /** By default, the plural of the dimension. */
  title?: string;
  /** With several, the reader chooses. */
  dimensions: Dimension[];
  /** The first is the order to begin with. */
  columns: [TopField, ...TopColumn[]];
  tone?: Tone;
  status?: string;
  minCount?: number;
  rows?: number;
  /** Leaves the panel out if the log has nothing for its first dimension. */
  optional?: boolean;
  tools?: ComponentChildren;
}

interface Ranking extends Top {
  dimension: Dimension;
  sort: TopField;
  /** Set if the table covers more than the period. */
  widened?: Span;
}

const MORE_ROWS = 100;

export function TopPanel(props: Props): VNode | null {
  const { dimensions, columns, tone = 'accent', minCount, rows: fewRows = 8 } = props;
  const scope = useScope();
  const { period, kind } = scope;
  const view = { ...scope.view, status: props.status ?? scope.view.status };
  const [dimension, setDimension] = useState(dimensions[0]);
  const [sort, setSort] = useState(columns[0]);
  const [limit, setLimit] = useState(fewRows);

  // Without `where` the API would use only the hours that start inside the period, which may be none.
  const span = view.where.length > 0 ? period : widenToHours(period);
  const widened = span.from < period.from || span.to > period.to ? span : undefined;
  const question = report({ ...scope, view }, `top/${dimension}`, {
    ...spanParams(span),
    sort,
    minCount,
    limit,
  });
  const answer = useAnswer(question, (top: Top): Ranking => {
    const rows = sort === 'errors' ? top.rows.filter(({ errors }) => errors > 0) : top.rows;
    return { ...top, rows, dimension, sort, widened };
  });
  if (props.optional && answer.data?.dimension === dimensions[0] && answer.data.distinct === 0) return null;

  const title = props.title ?? DIMENSIONS[dimensions[0]].plural;
  const choices = dimensions.length > 1 && (
    <div class="choices">
      {dimensions.map((choice) => (
        <button
          key={choice}
          type="button"
          aria-pressed={choice === dimension}
          onClick={() => setDimension(choice)}
        >
          {DIMENSIONS[choice].plural}
        </button>
      ))}
    </div>
  );
  const tools = (
    <>
      {props.tools}
      <CsvButton
        question={question}
        name={`${scope.site} ${props.title ?? 'top'} by ${dimension}`}
        limit={ROWS_MAX}
      />
    </>
  );

  function drawRanking({ rows, distinct, exact, ...shown }: Ranking): VNode {
    const label = dimensionLabel(shown.dimension, kind);
    if (rows.length === 0) {
      return <Notice title={distinct > 0 ? 'No errors' : `No ${label.toLowerCase()} in these records`} />;
    }
    const greatest = rows[0][shown.sort] || 1;
    const cell = (row: TopRow): VNode => (
      <TopKey
        dimension={shown.dimension}
        value={row.key}
        fraction={(row[shown.sort] ?? 0) / greatest}
        tone={tone}
        view={view}
      />
    );
    const canGrow = limit === fewRows && rows.length === limit && distinct > limit;
    return (
      <>
        <Table
          class="ranking"
          columns={[{ id: 'key', label, class: 'main', cell }, ...topColumns(columns, rows)]}
          rows={rows}
          sort={{ id: shown.sort, direction: 'descending' }}
          onSort={(id) => setSort(id as TopField)}
        />
        <footer>
          {rows.length} of {exact ? '' : 'about '}
          {formatCount(distinct)}
          {shown.widened && ` · whole hours: ${formatSpan(shown.widened, view.tz)}`}
          {(canGrow || limit > fewRows) && (
            <button
              type="button"
              class="button quiet tools"
              onClick={() => setLimit(canGrow ? MORE_ROWS : fewRows)}
            >
              {canGrow ? 'Show more' : 'Show fewer'}
            </button>
          )}
        </footer>
      </>
    );
  }

  const variant = choices && !props.title ? 'with-ranking named-by-choice' : 'with-ranking';
  return (
    <Panel title={title} class={variant} detail={choices} tools={tools} answer={answer}>
      {drawRanking}
    </Panel>
  );
}
