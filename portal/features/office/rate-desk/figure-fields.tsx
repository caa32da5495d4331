'use client';

import type { ReactNode } from 'react';
import { Grid, Muted, ParsedField, PercentField, Stack, WonField } from '@/ui';
import type { FigureGroup, RateFigure } from '@shared/generated/graphql';
import { accept, normalizeTyped, type Parsed, refuse } from '@shared/korean/parsed';

const GROUPS: { group: FigureGroup; title: string; note: string }[] = [
  {
    group: 'MARKET',
    title: '시장금리',
    note: '월평균 금리는 시장 자료에서 가져옵니다. 15일을 기준으로 하는 금리는 직접 입력하며, 공시하면 다음 달에도 이어서 씁니다.',
  },
  { group: 'MONTHLY', title: '자산 운용 실적', note: '1조 2,500억처럼 입력해도 됩니다.' },
  {
    group: 'YEARLY',
    title: '사업년도 가중치 자료',
    note: '가중치는 한 해 동안 같아야 하므로 올해 공시한 값을 이어서 씁니다.',
  },
];

function parseYears(text: string): Parsed<string> {
  const years = /^(\d{1,2}(\.\d{1,8})?) ?년?$/.exec(normalizeTyped(text))?.[1];
  return years === undefined ? refuse('6.4처럼 연 단위로 입력해 주세요.') : accept(years);
}

interface FigureFieldsProps {
  figures: readonly RateFigure[];
  onChange: (key: string, value: string | undefined) => void;
}

function FigureField({
  figure,
  onChange,
}: {
  figure: RateFigure;
  onChange: FigureFieldsProps['onChange'];
}): ReactNode {
  const { key, label, unit, value } = figure;
  const field = {
    label,
    name: key,
    value: value ?? undefined,
    onChange: (next?: string) => onChange(key, next),
  };
  if (unit === 'RATE') return <PercentField {...field} />;
  return unit === 'WON' ? (
    <WonField {...field} />
  ) : (
    <ParsedField {...field} parse={parseYears} format={String} suffix="년" />
  );
}

export function FigureFields({ figures, onChange }: FigureFieldsProps): ReactNode {
  return GROUPS.map(({ group, title, note }) => {
    const own = figures.filter((figure) => figure.group === group);
    return (
      own.length > 0 && (
        <Stack key={group} gap={3}>
          <Stack gap={1}>
            <h3>{title}</h3>
            <Muted>{note}</Muted>
          </Stack>
          <Grid min={280} gap={3}>
            {own.map((figure) => (
              <FigureField key={figure.key} figure={figure} onChange={onChange} />
            ))}
          </Grid>
        </Stack>
      )
    );
  });
}
