'use client';

import { Minus, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, useMutation } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import { Button, ChoiceField, DateField, FormDialog, Grid, PercentField, Row, TextField } from '@/ui';
import type { LocalDate } from '@shared/dates';
import type { Rate } from '@shared/money';
import { type IndexTermsDraft, LimitFields } from './index-terms-fields';

const ANNOUNCE = graphql(`
  mutation AnnounceIndexTerms($input: AnnounceIndexTermsInput!) {
    announceIndexTerms(input: $input) {
      violations {
        message
        field
        clause
      }
    }
  }
`);

const SUSPEND = graphql(`
  mutation SuspendIndex($input: SuspendIndexInput!) {
    suspendIndex(input: $input) {
      violations {
        message
        field
        clause
      }
    }
  }
`);

const SUSPENSION_GROUNDS = [
  '파생금융상품을 살 수 없음',
  '파생금융상품 가격이 크게 올라 적정 수익을 낼 수 없음',
];

type Period = Record<'startsFrom' | 'startsTo' | 'announcedOn', LocalDate>;

function usePeriodFields(): { period: Period | undefined; fields: ReactNode } {
  const { today } = useSession();
  const [draft, setDraft] = useState<Partial<Period>>({ announcedOn: today });
  const { startsFrom, startsTo, announcedOn } = draft;
  const field = (name: keyof Period, label: string): ReactNode => (
    <DateField
      label={label}
      name={name}
      required
      value={draft[name]}
      onChange={(date) => setDraft({ ...draft, [name]: date })}
    />
  );
  return {
    period: startsFrom && startsTo && announcedOn ? { startsFrom, startsTo, announcedOn } : undefined,
    fields: (
      <>
        <Grid min={180}>
          {field('startsFrom', '평가기간 시작일(부터)')}
          {field('startsTo', '평가기간 시작일(까지)')}
        </Grid>
        {field('announcedOn', '공지일')}
      </>
    ),
  };
}

export function AnnounceDialog({ onClose }: { onClose: () => void }): ReactNode {
  const announce = useMutation(ANNOUNCE);
  const { period, fields } = usePeriodFields();
  const [limits, setLimits] = useState<IndexTermsDraft>({});
  const [rates, setRates] = useState<(Rate | undefined)[]>([undefined]);
  const [lateReason, setLateReason] = useState('');
  return (
    <FormDialog
      title="주가지수연동 조건 공지"
      description="이 기간 안에 시작하는 모든 평가기간에 적용됩니다."
      action="공지"
      onClose={onClose}
      run={async () => {
        const { cap, floor } = limits;
        if (!period || cap === undefined || floor === undefined) return undefined;
        const participations = rates.filter((rate) => rate !== undefined);
        return (await announce({ input: { ...period, cap, floor, participations, lateReason } }))
          .announceIndexTerms;
      }}
    >
      {fields}
      <Grid min={180}>
        <LimitFields value={limits} onChange={setLimits} />
        {rates.map((rate, at) => (
          <PercentField
            key={at}
            label={at === 0 ? '기본 참여율' : `참여율 ${at + 1}`}
            name={at === 0 ? 'participations' : undefined}
            required
            value={rate}
            onChange={(next) => setRates(rates.with(at, next))}
          />
        ))}
      </Grid>
      <Row>
        <Button size="small" icon={Plus} onClick={() => setRates([...rates, undefined])}>
          참여율 추가
        </Button>
        {rates.length > 1 && (
          <Button size="small" icon={Minus} onClick={() => setRates(rates.slice(0, -1))}>
            마지막 참여율 빼기
          </Button>
        )}
      </Row>
      <TextField
        label="지연 사유"
        name="lateReason"
        hint="10영업일 전까지 공지하지 못했을 때만 적습니다."
        value={lateReason}
        onChange={setLateReason}
      />
    </FormDialog>
  );
}

export function SuspendDialog({ onClose }: { onClose: () => void }): ReactNode {
  const suspend = useMutation(SUSPEND);
  const { period, fields } = usePeriodFields();
  const [reason, setReason] = useState<string>();
  return (
    <FormDialog
      title="주가지수연동 중단"
      description="이 기간 안에 시작하는 평가기간에는 공시이율을 적용합니다. 계약자에게는 서면으로 따로 알려야 합니다."
      action="중단"
      danger
      onClose={onClose}
      run={async () =>
        period && reason ? (await suspend({ input: { ...period, reason } })).suspendIndex : undefined
      }
    >
      {fields}
      <ChoiceField
        label="중단 사유"
        name="reason"
        layout="cards"
        required
        options={SUSPENSION_GROUNDS.map((ground) => ({ value: ground, label: ground }))}
        value={reason}
        onChange={setReason}
      />
    </FormDialog>
  );
}
