'use client';

import type { ReactNode } from 'react';
import { graphql } from '@/lib/graphql';
import { SelectField } from '@/ui';
import type { RateSeriesListQuery } from '@shared/generated/graphql';

export const RATE_SERIES = graphql(`
  query RateSeriesList {
    rateSeries {
      productCode
      productName
      series
      name
      effectiveDay
      allowsException
      minimumGuarantee {
        toMonth
        rate
      }
      inForce {
        rate
        effectiveFrom
      }
    }
  }
`);

export type Series = RateSeriesListQuery['rateSeries'][number];

export function keyOf({ productCode, series }: Pick<Series, 'productCode' | 'series'>): string {
  return `${productCode}/${series}`;
}

/** The product's name, and which of its rates where it has two. */
export function labelOf({ productName, name }: Series): string {
  const [product, qualifier] = [productName.replace(/^무배당\s*/, ''), name.replace(/\s*공시이율$/, '')];
  return qualifier ? `${product} (${qualifier})` : product;
}

/** The wanted one among a product's series, as `rateSeries(product:)` lists them. */
export function pick<T extends Pick<Series, 'series'>>(list: readonly T[], wanted: Series): T | undefined {
  return list.find(({ series }) => series === wanted.series);
}

interface SeriesFieldProps {
  all: readonly Series[];
  value: Series;
  onChange: (key: string) => void;
}

export function SeriesField({ all, value, onChange }: SeriesFieldProps): ReactNode {
  const options = all.map((series) => ({ value: keyOf(series), label: labelOf(series) }));
  return <SelectField label="상품" options={options} value={keyOf(value)} onChange={onChange} />;
}
