'use client';

import { type ReactNode, useState } from 'react';
import { graphql } from '@/lib/graphql';
import { Button, Callout, DescriptionList, Grid, Muted, Row, SelectField, Stack } from '@/ui';
import { groupBy } from '@shared/collections';
import { formatNumber } from '@shared/format';
import type { ColumnChoiceInput, TableReadingFragment } from '@shared/generated/graphql';

graphql(`
  fragment TableReading on TableReading {
    columns {
      header
      sample
      field
      chosen
    }
    fields {
      key
      label
    }
    incomplete
    passedOverRows {
      row
      reason
    }
    passedOverRowCount
  }
`);

interface ReadingViewProps {
  reading: TableReadingFragment;
  /** The choices being sent, which may be newer than `reading`. */
  choices: readonly ColumnChoiceInput[] | undefined;
  onChoose: (columns: ColumnChoiceInput[]) => void;
}

/** Which columns and rows of a file were used or passed over, and a way to say which column is which. */
export function ReadingView(props: ReadingViewProps): ReactNode {
  const { columns, fields, incomplete } = props.reading;
  const [isOpened, setOpened] = useState(false);
  const used = columns.flatMap(({ header, field }) => {
    const label = fields.find(({ key }) => key === field)?.label;
    return label ? [header === label ? header : `${header} → ${label}`] : [];
  });
  const unused = columns.filter(({ field }) => !field).map(({ header }) => header);
  return (
    <Stack gap={3}>
      <DescriptionList
        items={[
          { term: '읽은 열', value: used.join(', ') || '없음' },
          { term: '읽지 않은 열', value: unused.join(', ') || '없음' },
        ]}
      />
      {isOpened || incomplete || props.choices ? (
        <ColumnFields {...props} />
      ) : (
        <Row>
          <Button onClick={() => setOpened(true)}>열 직접 지정</Button>
          {columns.some(({ chosen }) => chosen) && <Muted>전에 지정한 대로 읽었습니다.</Muted>}
        </Row>
      )}
      <PassedOverRows {...props.reading} />
    </Stack>
  );
}

function ColumnFields({ reading: { columns, fields }, choices, onChoose }: ReadingViewProps): ReactNode {
  const current =
    choices ?? columns.filter(({ chosen }) => chosen).map(({ header, field }) => ({ header, field }));
  const options = fields.map(({ key, label }) => ({ value: key, label }));
  const choose = (header: string, field: string | null): void =>
    onChoose([...current.filter((choice) => choice.header !== header), { header, field }]);
  return (
    <>
      <Muted>각 열이 무엇인지 골라 주세요. 머리글이 같은 파일은 다음부터 고른 대로 읽습니다.</Muted>
      <Grid min={170}>
        {columns.map((column, at) => (
          <SelectField
            key={at}
            label={`${column.header} 열`}
            hint={column.sample && `예: ${column.sample}`}
            placeholder="읽지 않음"
            options={options}
            value={(current.find(({ header }) => header === column.header) ?? column).field ?? undefined}
            onChange={(field) => choose(column.header, field)}
            onClear={() => choose(column.header, null)}
          />
        ))}
      </Grid>
      {current.length > 0 && (
        <Row>
          <Button onClick={() => onChoose([])}>지정 모두 지우기</Button>
        </Row>
      )}
    </>
  );
}

function PassedOverRows({ passedOverRows, passedOverRowCount }: TableReadingFragment): ReactNode {
  if (passedOverRowCount === 0) return null;
  const unnamed = passedOverRowCount - passedOverRows.length;
  return (
    <Callout title={`건너뛴 행 ${formatNumber(passedOverRowCount)}개`}>
      {[...groupBy(passedOverRows, ({ reason }) => reason)].map(([reason, rows]) => (
        <p key={reason}>
          {rows.map(({ row }) => row).join(', ')}행: {reason}
        </p>
      ))}
      {unnamed > 0 && <p>이 밖에 {formatNumber(unnamed)}개 행을 더 건너뛰었습니다.</p>}
    </Callout>
  );
}
