'use client';

import { type ReactNode, useState } from 'react';
import { useSession } from '@/lib/session';
import type { LocalDate } from '@shared/dates';
import { formatDate } from '@shared/format';
import { type Birth, dropResidentSerial, parseBirthDate } from '@shared/korean/birth-date';
import { accept, type Parsed } from '@shared/korean/parsed';
import { Button } from '../button';
import { Row, Stack } from '../layout/stack';
import { ParsedField, type ValueFieldProps } from './parsed-fields';

interface BirthDateFieldProps extends ValueFieldProps<LocalDate> {
  /** Called just before `onChange` when 850315-1 was typed. Update state by function, so that neither is lost. */
  onSex?: (sex: NonNullable<Birth['sex']>) => void;
}

/** Takes 19850315, 850315, 1985.3.15 or 850315-1, and asks which century when either could be meant. */
export function BirthDateField({ onSex, ...props }: BirthDateFieldProps): ReactNode {
  const { today } = useSession();
  const [candidates, setCandidates] = useState<LocalDate[]>();
  if (candidates && props.value !== undefined) setCandidates(undefined);

  function intercept(typed: string): string {
    const parsed = parseBirthDate(typed, today);
    setCandidates(parsed.candidates);
    if (parsed.ok && parsed.value.sex) onSex?.(parsed.value.sex);
    return dropResidentSerial(typed);
  }

  function parse(text: string): Parsed<LocalDate> {
    const parsed = parseBirthDate(text, today);
    return parsed.ok ? accept(parsed.value.birthDate) : parsed;
  }

  return (
    <Stack gap={2}>
      <ParsedField
        placeholder="19850315 또는 850315-1"
        {...props}
        // The question takes the hint's place, so that the buttons stay put when it turns into an error.
        hint={candidates ? '몇 년생인지 선택해 주세요.' : props.hint}
        parse={parse}
        format={String}
        intercept={intercept}
      />
      {candidates && (
        <Row>
          {candidates.map((date) => (
            <Button key={date} size="small" onClick={() => props.onChange(date)}>
              {formatDate(date)}
            </Button>
          ))}
        </Row>
      )}
    </Stack>
  );
}
