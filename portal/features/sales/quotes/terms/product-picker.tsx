import type { ReactNode } from 'react';
import { ChoiceField, type Option } from '@/ui';
import { shortName } from '../wording';
import { type CatalogProduct, isOpen, plansForSale } from './catalog';

const KIND_LABELS = {
  SAVINGS: '저축보험',
  INDEX_SAVINGS: '주가지수연동 저축보험',
  ANNUITY: '연금보험',
  WHOLE_LIFE: '종신보험',
};

function optionOf(product: CatalogProduct): Option<string> {
  const plans = plansForSale(product);
  const [first] = plans;
  const option = { value: product.code, label: shortName(product.name) };
  if (!first || plans.some(isOpen)) {
    const kind = first && KIND_LABELS[first.kind];
    return { ...option, description: product.openToCaller ? kind : `${kind} · 설계만 가능` };
  }
  // A refusal ends with what would be accepted, which is all that a tile has room for.
  const accepted = first.eligibility?.violations[0]?.message.split(/(?<=다\.) /).at(-1);
  return { ...option, disabled: true, description: `가입 불가 · ${accepted}` };
}

interface ProductPickerProps {
  products: readonly CatalogProduct[];
  value: string | undefined;
  onChange: (code: string) => void;
}

/** A product that the insured cannot take stays in view, disabled, with the reason. */
export function ProductPicker({ products, value, onChange }: ProductPickerProps): ReactNode {
  const chosen = products.find(({ code }) => code === value);
  return (
    <ChoiceField
      label="상품"
      name="product"
      layout="tiles"
      required
      options={products.map(optionOf)}
      value={chosen?.code}
      onChange={onChange}
      hint={chosen?.summary}
    />
  );
}
