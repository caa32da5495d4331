import type { LocalDate } from '../../../../shared/dates';
import { formatDate } from '../../../../shared/format';
import type { Context } from '../../../platform';
import type { SavedQuote } from '../../../sales/quotes/entities';
import type { ApplicationCheck } from '../model';

/** A quote that was for the day it was saved moves with the calendar. Any other date was chosen, and stands. */
export function proposedContractDate(ctx: Context, saved: SavedQuote): LocalDate {
  return saved.terms.contractDate === saved.savedOn ? ctx.today : saved.terms.contractDate;
}

function problemWith(ctx: Context, date: LocalDate): string | undefined {
  const today = `오늘(${formatDate(ctx.today)})`;
  if (date > ctx.today) {
    return `계약일(${formatDate(date)})이 아직 오지 않았습니다. 그날 청약하거나 ${today} 날짜로 다시 설계해 주세요.`;
  }
  if (date < ctx.today && ctx.caller.role !== 'ADMIN') {
    return `지난 날짜(${formatDate(date)})의 계약은 관리자만 입력할 수 있습니다. ${today} 날짜로 다시 설계해 주세요.`;
  }
  return undefined;
}

export function checkContractDate(ctx: Context, date: LocalDate): ApplicationCheck {
  const message = problemWith(ctx, date);
  const remark = date < ctx.today ? '지난 계약의 소급 입력' : '청약 당일';
  return {
    kind: 'CONTRACT_DATE',
    title: '계약일',
    finding: date > ctx.today ? formatDate(date) : `${formatDate(date)}, ${remark}`,
    violations: message ? [{ code: 'TRANSACTION_DATE', message, field: 'contractDate' }] : [],
  };
}
