import clsx from 'clsx';
import type { Key, ReactNode } from 'react';
import styles from './data-table.module.css';

export interface Column<Item> {
  header: string;
  cell: (item: Item, index: number) => ReactNode;
  /** Right-aligned and never wrapped. */
  numeric?: boolean;
  /** For sentences; other cells stay on one line. */
  wrap?: boolean;
  strong?: boolean;
  /** Left out on a phone. Not for a table with groups. */
  secondary?: boolean;
  /** Neighbours with the same group share a heading above their own. */
  group?: string;
  hideHeader?: boolean;
  footer?: ReactNode;
}

export interface DataTableProps<Item> {
  /** Names the table for screen readers. */
  caption: string;
  /** The first is the heading of its row. */
  columns: readonly Column<Item>[];
  rows: readonly Item[];
  rowKey?: (item: Item) => Key;
  highlight?: (item: Item) => boolean;
  /** On a phone, figures scroll sideways under a fixed first column; records read better as cards. */
  phone?: 'scroll' | 'cards';
  /** Shown instead of a table without rows. */
  empty?: ReactNode;
}

function groupsOf<Item>(columns: readonly Column<Item>[]): { name?: string; span: number }[] {
  const groups: { name?: string; span: number }[] = [];
  for (const { group } of columns) {
    const last = groups.at(-1);
    if (last && last.name === group) last.span += 1;
    else groups.push({ name: group, span: 1 });
  }
  return groups;
}

function classOf<Item>({ numeric, wrap, strong, secondary, hideHeader }: Column<Item>): string {
  return clsx(
    numeric && styles.numeric,
    wrap && styles.wrap,
    strong && styles.strong,
    secondary && styles.secondary,
    hideHeader && styles.unlabelled,
  );
}

export function DataTable<Item>(props: DataTableProps<Item>): ReactNode {
  const { caption, columns, rows, rowKey, highlight, phone = 'scroll', empty } = props;
  if (rows.length === 0 && empty) return empty;

  const cells = (contentOf: (column: Column<Item>) => ReactNode): ReactNode =>
    columns.map((column, index) => {
      const Cell = index === 0 ? 'th' : 'td';
      const label = column.hideHeader ? undefined : [column.group, column.header].join(' ').trim();
      return (
        <Cell
          key={index}
          scope={index === 0 ? 'row' : undefined}
          className={classOf(column)}
          data-label={label}
        >
          <div>{contentOf(column)}</div>
        </Cell>
      );
    });

  return (
    <div className={clsx(styles.frame, styles[phone])} role="group" aria-label={`${caption} 표`} tabIndex={0}>
      <table>
        <caption className="visually-hidden">{caption}</caption>
        <thead>
          {columns.some(({ group }) => group) && (
            <tr className={styles.groups}>
              {groupsOf(columns).map(({ name, span }, index) =>
                name ? (
                  <th key={index} colSpan={span} scope="colgroup">
                    {name}
                  </th>
                ) : (
                  <td key={index} colSpan={span} />
                ),
              )}
            </tr>
          )}
          <tr>
            {columns.map((column, index) => (
              <th key={index} scope="col" className={classOf(column)}>
                <span className={clsx(column.hideHeader && 'visually-hidden')}>{column.header}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((item, index) => (
            <tr key={rowKey?.(item) ?? index} className={clsx(highlight?.(item) && styles.highlight)}>
              {cells((column) => column.cell(item, index))}
            </tr>
          ))}
        </tbody>
        {columns.some(({ footer }) => footer !== undefined) && (
          <tfoot>
            <tr>{cells((column) => column.footer)}</tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}
