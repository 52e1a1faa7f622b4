import { type Format, orDash } from '../text/numbers.ts';
import { visible } from '../text/visible.ts';
import type { SortedColumn } from './sorted-table.tsx';

export function textColumn<Row>(
  label: string,
  value: (row: Row) => string | null,
  variant = '',
): SortedColumn<Row> {
  return {
    id: label,
    label,
    class: variant,
    value,
    cell(row) {
      const text = visible(value(row) ?? '');
      return (
        <span class="clip" title={text}>
          {text || '–'}
        </span>
      );
    },
  };
}

export function numberColumn<Row>(
  label: string,
  value: (row: Row) => number | null,
  format: Format,
  variant = '',
): SortedColumn<Row> {
  return { id: label, label, class: `number ${variant}`, value, cell: (row) => orDash(value(row), format) };
}
