import { In } from 'typeorm';
import { groupBy } from '../../../shared/collections';
import { CONTRACT_STATUS_NAMES } from '../../../shared/contract-status';
import type { LocalDate } from '../../../shared/dates';
import { type Context, defineLoader, newId, type Tx } from '../../platform';
import { audit, type AuditedChange } from '../../platform/audit/service';
import { type Contract, ContractEvent } from './entities';
import type { ApplicationCheck, ContractEventKind } from './model';

const STEPS: Record<ContractEventKind, { action: AuditedChange['action']; label: string }> = {
  SUBMITTED: { action: 'contract.submit', label: '청약 접수' },
  RESUBMITTED: { action: 'contract.resubmit', label: '보완 후 재접수' },
  APPROVED: { action: 'contract.approve', label: '승인' },
  REJECTED: { action: 'contract.reject', label: '인수 거절' },
  RETURNED: { action: 'contract.return', label: '보완 요청' },
  WITHDRAWN: { action: 'contract.withdraw', label: '청약 취하' },
  STATUS_CHANGED: { action: 'contract.changeStatus', label: '상태 변경' },
};

interface Step {
  kind: ContractEventKind;
  /** When it took effect. Default: today. */
  date?: LocalDate;
  note?: string;
  checks?: ApplicationCheck[];
  /** For the audit trail. */
  detail?: object;
}

export function labelOf({ kind, status }: Pick<ContractEvent, 'kind' | 'status'>): string {
  const { label } = STEPS[kind];
  return kind === 'STATUS_CHANGED' ? `${label}: ${CONTRACT_STATUS_NAMES[status]}` : label;
}

/** Writes a step to the contract's history and to the audit trail. `contract` is as the step left it. */
export async function recordStep(tx: Tx, contract: Contract, step: Step): Promise<void> {
  const event: ContractEvent = {
    id: newId(),
    contractId: contract.id,
    kind: step.kind,
    status: contract.status,
    date: step.date ?? tx.today,
    at: tx.now(),
    actorId: tx.caller.id,
    note: step.note ?? null,
    checks: step.checks ?? null,
  };
  await tx.db.insert(ContractEvent, event);
  const numbers = [...new Set([contract.applicationNumber, contract.number])].join(' → ');
  await audit(tx, {
    action: STEPS[step.kind].action,
    subjectId: contract.id,
    summary: `${numbers} ${labelOf(event)}`,
    detail: { status: contract.status, note: step.note, ...step.detail },
  });
}

const loadEvents = defineLoader(async (ctx, ids: string[]) =>
  groupBy(
    await ctx.db.find(ContractEvent, { where: { contractId: In(ids) }, order: { id: 'ASC' } }),
    ({ contractId }) => contractId,
  ),
);

/** Oldest first. */
export async function historyOf(ctx: Context, contract: Contract): Promise<ContractEvent[]> {
  return (await loadEvents(ctx, contract.id)) ?? [];
}

export async function checksAtSubmission(ctx: Context, contract: Contract): Promise<ApplicationCheck[]> {
  return (await historyOf(ctx, contract)).findLast(({ checks }) => checks)?.checks ?? [];
}

/** Why it stands returned, rejected or withdrawn. */
export async function statusReason(ctx: Context, contract: Contract): Promise<string | null> {
  if (contract.status === 'APPLIED' || contract.issuedOn) return null;
  return (await historyOf(ctx, contract)).at(-1)?.note ?? null;
}
