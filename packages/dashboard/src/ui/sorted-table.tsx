import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Column, type Sort, Table, type TableProps } from './table.tsx';

type Value = string | number | null;

export interface SortedColumn<Row> extends Column<Row> {
  value(row: Row): Value;
}

interface Props<Row> extends TableProps<Row> {
  columns: SortedColumn<Row>[];
  /** How many rows to draw, after sorting all. */
  limit?: number;
}

const collator = new Intl.Collator('en', { numeric: true });

/** A table that sorts the rows it has been given. */
export function SortedTable<Row>({ columns, rows, limit, ...rest }: Props<Row>): VNode {
  const [sort, setSort] = useState<Sort | undefined>(undefined);
  const sorted = columns.find(({ id }) => id === sort?.id);
  const sign = sort?.direction === 'descending' ? -1 : 1;
  const ordered = sorted ? rows.toSorted((a, b) => compare(sorted.value(a), sorted.value(b), sign)) : rows;

  function sortBy(id: string): void {
    const isNumber = columns.some((column) => column.id === id && column.class?.includes('number'));
    const descends = sort?.id === id ? sign === 1 : isNumber;
    setSort({ id, direction: descends ? 'descending' : 'ascending' });
  }

  return (
    <Table
      {...rest}
      columns={columns.map((column) => ({ ...column, sortable: true }))}
      rows={ordered.slice(0, limit)}
      sort={sort}
      onSort={sortBy}
    />
  );
}

/** Missing values come last in both directions. */
function compare(a: Value, b: Value, sign: number): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`));
}
