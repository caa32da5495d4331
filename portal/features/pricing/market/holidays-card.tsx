'use client';

import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql, useMutation, useQuery } from '@/lib/graphql';
import { useSession } from '@/lib/session';
import {
  Badge,
  Button,
  Card,
  DataTable,
  DateField,
  FormDialog,
  Grid,
  QueryView,
  SelectField,
  TextField,
} from '@/ui';
import { dayOfWeek, type LocalDate, yearOf } from '@shared/dates';
import { ReasonButton } from './reason-button';

const HOLIDAYS = graphql(`
  query Holidays($year: Int!) {
    holidays(year: $year) {
      date
      name
      isDeclared
    }
  }
`);

const DECLARE = graphql(`
  mutation DeclareHoliday($date: LocalDate!, $name: String!) {
    declareHoliday(date: $date, name: $name) {
      violations {
        message
        field
      }
    }
  }
`);

const REMOVE = graphql(`
  mutation RemoveHoliday($date: LocalDate!, $reason: String!) {
    removeHoliday(date: $date, reason: $reason) {
      violations {
        message
        field
      }
    }
  }
`);

const YEARS_AROUND = 10;

export function HolidaysCard(): ReactNode {
  const thisYear = yearOf(useSession().today);
  const [year, setYear] = useState(thisYear);
  const [isDeclaring, setDeclaring] = useState(false);
  const query = useQuery(HOLIDAYS, { year });
  const remove = useMutation(REMOVE);
  const around = Array.from({ length: 2 * YEARS_AROUND + 1 }, (_, at) => thisYear - YEARS_AROUND + at);
  const years = [...new Set([...around, year])].sort();
  return (
    <Card
      title="공휴일"
      description="납입최고 기간 등의 영업일 계산과 증권시장 휴장일에 함께 씁니다. 법정 공휴일, 대체공휴일과 임기 만료 선거일은 자동으로 반영하므로 정부가 따로 정한 날만 등록하세요."
      actions={
        <Button icon={Plus} onClick={() => setDeclaring(true)}>
          임시공휴일 등록
        </Button>
      }
    >
      <Grid min={280}>
        <SelectField
          label="연도"
          options={years.map((each) => ({ value: String(each), label: `${each}년` }))}
          value={String(year)}
          onChange={(chosen) => setYear(Number(chosen))}
        />
      </Grid>
      <QueryView query={query}>
        {({ holidays }) => (
          <DataTable
            caption={`${year}년 공휴일`}
            rows={holidays}
            columns={[
              { header: '일자', cell: ({ date }) => `${date} (${'월화수목금토일'[dayOfWeek(date) - 1]})` },
              {
                header: '이름',
                wrap: true,
                cell: ({ name, isDeclared }) => (
                  <>
                    {name} {isDeclared && <Badge tone="info">직접 등록</Badge>}
                  </>
                ),
              },
              {
                header: '작업',
                hideHeader: true,
                numeric: true,
                cell: ({ date, isDeclared }) =>
                  isDeclared && (
                    <ReasonButton
                      action="삭제"
                      subject={`${date} 임시공휴일`}
                      description="이 날이 다시 영업일이 됩니다. 이 날 때문에 늘어난 납입최고 기간이 줄어 계약이 더 일찍 해지될 수 있습니다."
                      run={async (reason) => (await remove({ date, reason })).removeHoliday}
                    />
                  ),
              },
            ]}
          />
        )}
      </QueryView>
      {isDeclaring && <DeclareDialog onDeclared={setYear} onClose={() => setDeclaring(false)} />}
    </Card>
  );
}

interface DeclareDialogProps {
  onDeclared: (year: number) => void;
  onClose: () => void;
}

function DeclareDialog({ onDeclared, onClose }: DeclareDialogProps): ReactNode {
  const declare = useMutation(DECLARE);
  const [date, setDate] = useState<LocalDate>();
  const [name, setName] = useState('임시공휴일');
  return (
    <FormDialog
      title="임시공휴일 등록"
      description="모든 계약의 영업일 기한을 다시 계산하고, 증권시장도 쉰 날로 봅니다."
      action="등록"
      run={async () => {
        if (!date) return undefined;
        const { declareHoliday } = await declare({ date, name });
        if (declareHoliday.violations.length === 0) onDeclared(yearOf(date));
        return declareHoliday;
      }}
      onClose={onClose}
    >
      <DateField label="날짜" name="date" required value={date} onChange={setDate} />
      <TextField label="이름" name="name" required value={name} onChange={setName} />
    </FormDialog>
  );
}
