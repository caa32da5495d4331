import { randomUUID } from 'node:crypto';
import { copyFileSync } from 'node:fs';
import { built, openApp } from './built.mjs';
import { TODAY } from './terms.mjs';

const { addDays, addMonths } = built('shared/dates');
const SURNAMES = '김이박최정';
export const TEMPLATES = 50;

export async function apply(server, terms, name = '가상고객') {
  const policyholder = { name, birthDate: terms.birthDate };
  const { savedQuote } = await server.admin.mutate('saveQuote', { terms, policyholder }, 'savedQuote { id }');
  const input = { savedQuoteId: savedQuote.id, idempotencyKey: randomUUID() };
  return (await server.admin.mutate('submitApplication', input, 'contract { id }')).contract.id;
}

/** Approves an application and pays its first `premiums` on their days. */
export async function issue(server, contractId, contractDate, premiums) {
  await server.reviewer.mutate('reviewApplication', { contractId, decision: 'APPROVE' });
  for (let month = 1; month < premiums; month += 1) {
    const transaction = { date: addMonths(contractDate, month), action: { payPremium: { months: 1 } } };
    await server.admin.mutate('postTransaction', { contractId, transaction, idempotencyKey: randomUUID() });
  }
}

/** Through the API: 40 contracts with 4 premiums paid and due days spread over a month, and 10 in the review queue. */
export async function makeTemplates(server) {
  for (let at = 0; at < TEMPLATES; at += 1) {
    const contractDate = addDays(addMonths(TODAY, -3), -(at % 28));
    const product = at % 2 ? 'money-plan' : 'bonus-savings';
    const plan = {
      product,
      plan: 'monthly',
      termYears: 10,
      paymentYears: 5,
      basePremium: String(400_000 + at * 1000),
    };
    const name = `${SURNAMES[at % 5]}가상${'가나다라마바사아자차'[Math.floor(at / 5)]}`;
    const id = await apply(server, { ...plan, birthDate: '1986-01-01', sex: 'MALE', contractDate }, name);
    if (at < 40) await issue(server, id, contractDate, 4);
  }
  await server.call('cycle', TODAY);
}

const copyOf = (column) => `printf('%04d-', n) || "${column}"`;
const numberOf = (column) =>
  `substr("${column}", 1, 1) || printf('1999-%06d', n * ${TEMPLATES} + substr("${column}", 7))`;

/** The columns that tell one copy from another. */
const COPIED = {
  saved_quotes: { id: copyOf, number: copyOf },
  saved_quote_figures: { savedQuoteId: copyOf },
  contracts: { id: copyOf, savedQuoteId: copyOf, number: numberOf, applicationNumber: numberOf },
  contract_search_keys: { contractId: copyOf },
  ledger_entries: { id: copyOf, contractId: copyOf },
  contract_balances: { contractId: copyOf },
  deposits: { id: copyOf, contractId: copyOf },
  cash_lines: { id: copyOf, contractId: copyOf, entryId: copyOf, depositId: copyOf },
};

/** A database of `size` contracts. The templates' rows are copied in SQL, since the API would take hours. */
export async function copyBook(templateFile, file, size) {
  copyFileSync(templateFile, file);
  const app = await openApp(`sqlite:${file}`, TODAY);
  await app.database.transaction(async (db) => {
    for (const [table, changed] of Object.entries(COPIED)) {
      const columns = (await db.query(`SELECT name FROM pragma_table_info('${table}')`)).map(
        ({ name }) => name,
      );
      const values = columns.map((name) => changed[name]?.(name) ?? `"${name}"`);
      await db.query(
        `WITH RECURSIVE copies(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < ${size / TEMPLATES - 1})
         INSERT INTO ${table} SELECT ${values} FROM copies CROSS JOIN ${table}`,
      );
    }
  });
  await app.close();
  return `sqlite:${file}`;
}
