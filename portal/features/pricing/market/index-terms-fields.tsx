'use client';

import { type ReactNode, useState } from 'react';
import { graphql, useQuery } from '@/lib/graphql';
import { PercentField } from '@/ui';
import type { LocalDate } from '@shared/dates';
import type { Rate } from '@shared/money';

const ANNOUNCEMENT = graphql(`
  query IndexAnnouncementInForce($start: LocalDate!) {
    indexNotice(start: $start) {
      kind
      terms {
        cap
        floor
        participations
      }
    }
  }
`);

type IndexTerms = Record<'cap' | 'floor' | 'participation', Rate>;
export type IndexTermsDraft = Partial<IndexTerms>;

interface FieldsProps {
  value: IndexTermsDraft;
  onChange: (value: IndexTermsDraft) => void;
}

export function LimitFields({ value, onChange }: FieldsProps): ReactNode {
  return (
    <>
      <PercentField
        label="월 최고수익률"
        name="cap"
        placeholder="예: 3"
        required
        value={value.cap}
        onChange={(cap) => onChange({ ...value, cap })}
      />
      <PercentField
        label="월 최저수익률"
        name="floor"
        placeholder="예: -3"
        required
        value={value.floor}
        onChange={(floor) => onChange({ ...value, floor })}
      />
    </>
  );
}

interface IndexTermsFields {
  /** Undefined until all three are filled. */
  terms: IndexTerms | undefined;
  fields: ReactNode;
  /** Korean: where the values came from. */
  source: string;
}

/** The three terms, which follow what was announced for `start` until the user types their own. */
export function useIndexTermsFields(start: LocalDate | undefined): IndexTermsFields {
  const announcement = useQuery(ANNOUNCEMENT, start ? { start } : null).data?.indexNotice;
  const [typed, setTyped] = useState<IndexTermsDraft>();
  const announced = announcement?.terms && {
    ...announcement.terms,
    participation: announcement.terms.participations[0],
  };
  const draft: IndexTermsDraft = typed ?? announced ?? {};
  const { cap, floor, participation } = draft;
  const sources = {
    TERMS: typed ? '공지된 조건 대신 직접 입력한 값입니다.' : '회사가 공지한 조건입니다.',
    SUSPENSION: '이 평가기간은 주가지수연동이 중단되어 실제로는 공시이율이 적용됩니다.',
  };
  return {
    terms: cap && floor && participation ? { cap, floor, participation } : undefined,
    source: announcement ? sources[announcement.kind] : '공지된 조건이 없으면 가정할 값을 직접 입력하세요.',
    fields: (
      <>
        <LimitFields value={draft} onChange={setTyped} />
        <PercentField
          label="참여율"
          name="participation"
          placeholder="예: 80"
          required
          value={participation}
          onChange={(next) => setTyped({ ...draft, participation: next })}
        />
      </>
    ),
  };
}
