import type { EntityManager } from 'typeorm';
import { dialectOf, rawQuery } from '../queries';

const PAYOUT_KIND = `CASE
  WHEN kind IN ('withdraw', 'withdrawReserve', 'claimLivingFund', 'convert') THEN 'WITHDRAWAL'
  WHEN kind = 'borrow' THEN 'LOAN'
  WHEN kind IN ('surrender', 'reduce') THEN 'SURRENDER'
  WHEN kind = 'claimDeath' THEN 'DEATH'
  WHEN kind = 'payBenefits' AND receipt LIKE '%만기보험금%' THEN 'MATURITY'
  WHEN kind = 'payBenefits' THEN 'ANNUITY'
  ELSE 'REFUND' END`;

/** The cash of each standing entry has moved, gross and on its day. Its deposit, payout and line take the entry's id. */
export async function settleStoredCash(db: EntityManager): Promise<void> {
  const field = (column: string, name: string): string =>
    dialectOf(db) === 'postgres'
      ? `(CAST(${column} AS json) ->> '${name}')`
      : `json_extract(${column}, '$.${name}')`;
  const moved = `(SELECT e.id, e."contractId", e.date, e.source, e.receipt, c.product, ${field('e.action', 'kind')} AS kind,
      CAST(${field('e.receipt', 'received')} AS bigint) AS received, CAST(${field('e.receipt', 'paidOut')} AS bigint) AS paid
    FROM ledger_entries e JOIN contracts c ON c.id = e."contractId"
    WHERE e."reversesId" IS NULL AND NOT EXISTS (SELECT 1 FROM ledger_entries r WHERE r."reversesId" = e.id)) moved`;
  const figures = `'{"on":"' || date || '","interest":"0","taxedGain":"0","incomeTax":"0","localTax":"0"}'`;
  // A 월정기 추가납입 that came in one row with its premium has no row of its own.
  const beyondItsEntry = `s.amount - CAST(${field('own.receipt', 'received')} AS bigint)`;
  const bankRow = `(SELECT MIN(own.id) FROM bank_receipts s JOIN ledger_entries own ON own.id = s."entryId"
    WHERE s."contractId" = moved."contractId" AND s.date = moved.date
      AND (s."entryId" = moved.id OR moved.kind = 'payRegularTopUp' AND ${beyondItsEntry} = moved.received))`;

  for (const statement of [
    `INSERT INTO bank_rows (id, "row", date, amount, "contractNumber", payer, "referenceHash", assumed, note)
     SELECT s."entryId", 0, s.date, s.amount, c.number, '', s."referenceHash", '[]', '' FROM bank_receipts s JOIN contracts c ON c.id = s."contractId"`,
    `INSERT INTO deposits (id, "contractId", "bankRowId", date, amount, balance, payer, "paidFor")
     SELECT id, "contractId", ${bankRow}, date, received, 0, '', kind FROM ${moved} WHERE received > 0`,
    `INSERT INTO payouts (id, "contractId", "entryId", kind, "isAdjustment", stage, revision, owed, "setOffs", "arisenOn", prepaid,
       "hasInquiry", "taxReason", elsewhere, payees, figures, "paidOn")
     SELECT id, "contractId", id, ${PAYOUT_KIND}, FALSE, 'PAID', 1, paid, '[]', date, 0,
       FALSE, '지급 관리를 시작하기 전에 지급한 금액이어서 원천징수 기록이 없습니다.', '{}', '[]', ${figures}, date FROM ${moved} WHERE paid > 0`,
    `INSERT INTO cash_lines (id, date, kind, debit, credit, amount, product, "contractId", "entryId", "depositId")
     SELECT id, date, kind, 'BANK', 'RESULT', received, product, "contractId", id, id FROM ${moved} WHERE received > 0`,
    `INSERT INTO cash_lines (id, date, kind, debit, credit, amount, product, "contractId", "entryId", "payoutId")
     SELECT id, date, ${PAYOUT_KIND}, 'RESULT', 'BANK', paid, product, "contractId", id, id FROM ${moved} WHERE paid > 0`,
  ])
    await rawQuery(db, statement);
}
