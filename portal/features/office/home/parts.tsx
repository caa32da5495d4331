import type { ReactNode } from 'react';
import { shortName } from '@/features/sales/quotes/wording';
import { type Column, LinkButton, Muted } from '@/ui';

export const PAGE_SIZE = 5;

export function ProductAndNumber({ of }: { of: { number: string; product: { name: string } } }): ReactNode {
  return (
    <>
      {shortName(of.product.name)}
      <br />
      <Muted>{of.number}</Muted>
    </>
  );
}

/** The last column of each list: the way to the item's next step. */
export function nextStep<Item>(stepOf: (item: Item) => [label: string, href: string]): Column<Item> {
  return {
    header: '다음 할 일',
    hideHeader: true,
    numeric: true,
    cell(item) {
      const [label, href] = stepOf(item);
      return (
        <LinkButton size="small" href={href}>
          {label}
        </LinkButton>
      );
    },
  };
}
