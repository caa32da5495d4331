import { CONTRACT_STATUS_NAMES } from '../../../../shared/contract-status';
import type { LocalDate } from '../../../../shared/dates';
import { openPolicy } from '../../../engine';
import { constantMarket } from '../../../engine/model/market';
import {
  checkText,
  cleanText,
  type Context,
  emit,
  idempotent,
  lockRow,
  newId,
  nextDocumentNumber,
  refuse,
  refuseIfAny,
  type Tx,
} from '../../../platform';
import { SavedQuote } from '../../../sales/quotes/entities';
import { checkReference, cleanReference } from '../../../sales/quotes/reference';
import { requireSavedQuote } from '../../../sales/quotes/service';
import { Contract } from '../entities';
import { recordStep } from '../history';
import { APPLICATION_PREFIX, indexForSearch } from '../search';
import { contractOfQuote, lockContract, requireContract, requireStatus, updateContract } from '../service';
import { type ApplicationDetails, type Assessment, assessApplication } from './assess';
import { proposedContractDate } from './contract-date';
import { indexRulesOf } from './index-terms';
import { checkNames, detailsToKeep } from './parties';
import { NOTE_RULE } from './reasons';

export interface Submission extends ApplicationDetails {
  savedQuoteId: string;
  idempotencyKey: string;
  contractId?: string;
  note?: string;
  reference?: string;
}

type Identity = Pick<Contract, 'id' | 'number' | 'applicationNumber' | 'revision'>;
type Application = Omit<Contract, keyof Identity>;

/** The returned application that this submission corrects, if any: the one named, or the quote's own. */
async function lockCorrected(tx: Tx, saved: SavedQuote, contractId?: string): Promise<Contract | undefined> {
  const holder = await contractOfQuote(tx, saved.id);
  const id = contractId ?? (holder?.status === 'RETURNED' ? holder.id : undefined);
  if (holder && holder.id !== id) {
    const existing = `${holder.number}, ${CONTRACT_STATUS_NAMES[holder.status]}`;
    refuse(
      'ALREADY_APPLIED',
      `이미 청약한 설계입니다(${existing}). 또 청약하려면 새로 설계해 주세요.`,
      'savedQuoteId',
    );
  }
  if (id === undefined) return undefined;
  const corrected = await lockContract(tx, id);
  requireStatus(corrected, ['RETURNED'], '보완');
  if (corrected.ownerId !== saved.ownerId) {
    refuse('INVALID_INPUT', '청약과 같은 담당자의 설계로만 보완할 수 있습니다.', 'savedQuoteId');
  }
  return corrected;
}

function withEarlierDetails(
  tx: Tx,
  corrected: Contract,
  saved: SavedQuote,
  given: ApplicationDetails,
): ApplicationDetails {
  // An older contract that an admin entered keeps its real date.
  const keepsDate = tx.caller.role === 'ADMIN' && corrected.savedQuoteId === saved.id;
  const contractDate =
    given.contractDate ?? (keepsDate ? corrected.contractDate : proposedContractDate(tx, saved));
  const indexChoice = given.indexChoice ?? (indexRulesOf(saved.terms) && corrected.terms.indexChoice);
  return { ...detailsToKeep(corrected, saved, contractDate), ...given, contractDate, indexChoice };
}

function endDateOf({ terms, pricing }: Assessment): LocalDate | null {
  const { plan, calendar, endMonth } = openPolicy(pricing.product, terms, pricing.basis, constantMarket({}));
  return plan.kind === 'wholeLife' ? null : calendar.monthiversary(endMonth);
}

function applicationFrom(tx: Tx, saved: SavedQuote, assessment: Assessment): Omit<Application, 'reference'> {
  const { terms, parties, channel, premiumCount } = assessment;
  return {
    status: 'APPLIED',
    product: terms.product,
    plan: terms.plan,
    terms,
    basisVersion: saved.basisVersion,
    parties,
    ownerId: saved.ownerId,
    channel,
    savedQuoteId: saved.id,
    customerId: saved.customerId,
    premiumPayable: saved.premiumPayable,
    premiumCount,
    sumInsured: saved.sumInsured,
    contractDate: terms.contractDate,
    endDate: endDateOf(assessment),
    submittedById: tx.caller.id,
    submittedAt: tx.now(),
    decidedAt: null,
    issuedOn: null,
    policyDocumentId: null,
  };
}

async function insertApplication(tx: Tx, application: Application): Promise<Contract> {
  const number = await nextDocumentNumber(tx, APPLICATION_PREFIX);
  const contract = { id: newId(), number, applicationNumber: number, revision: 1, ...application };
  await tx.db.insert(Contract, contract);
  return contract;
}

/** The audit trail outlives any erasure, so it names the fields that changed and no person. */
function changesBetween(before: Contract, after: Contract): string[] {
  const fieldsOf = ({ savedQuoteId, terms, parties }: Contract): Record<string, unknown> => ({
    savedQuoteId,
    indexChoice: terms.indexChoice,
    ...parties,
  });
  const earlier = fieldsOf(before);
  return Object.entries(fieldsOf(after))
    .filter(([field, value]) => JSON.stringify(value) !== JSON.stringify(earlier[field]))
    .map(([field]) => field);
}

async function submit(tx: Tx, submission: Omit<Submission, 'idempotencyKey'>): Promise<string> {
  const { savedQuoteId, contractId, note, reference, ...given } = submission;
  // Submissions for one quote take turns, so the second finds the first's application.
  await lockRow(tx, SavedQuote, { id: savedQuoteId });
  const saved = await requireSavedQuote(tx, savedQuoteId);
  const corrected = await lockCorrected(tx, saved, contractId);
  const details = corrected ? withEarlierDetails(tx, corrected, saved, given) : given;
  const assessment = await assessApplication(tx, saved, details);
  const { checks, parties } = assessment;
  refuseIfAny([
    ...checks.flatMap(({ violations }) => violations),
    ...checkNames(parties),
    ...checkReference(reference),
    ...checkText(note, { ...NOTE_RULE, field: 'note', label: '전달 사항' }),
  ]);

  const application = {
    ...applicationFrom(tx, saved, assessment),
    reference: cleanReference(reference ?? corrected?.reference ?? saved.reference),
  };
  const contract = corrected
    ? await updateContract(tx, corrected, { ...application, revision: corrected.revision + 1 })
    : await insertApplication(tx, application);
  await indexForSearch(tx, contract);
  await recordStep(tx, contract, {
    kind: corrected ? 'RESUBMITTED' : 'SUBMITTED',
    note: cleanText(note ?? '') || undefined,
    checks,
    detail: {
      savedQuoteId,
      contractDate: contract.contractDate,
      changed: corrected && changesBetween(corrected, contract),
    },
  });
  await emit(tx, 'contract.submitted', { contract });
  return contract.id;
}

export async function submitApplication(
  ctx: Context,
  { idempotencyKey, ...content }: Submission,
): Promise<Contract> {
  const request = { key: idempotencyKey, operation: 'submitApplication', content };
  return requireContract(ctx, await idempotent(ctx, request, (tx) => submit(tx, content)));
}
