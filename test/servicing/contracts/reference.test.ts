import { saveQuote, trySaveQuote } from '../../sales/quotes/support';
import { type ApiClient, useServer } from '../../support';
import { accepted, review, SAVINGS, submit } from './support';

const server = useServer();
let partner: ApiClient;
beforeAll(async () => {
  partner = await server.clientFor({ role: 'PARTNER', name: '가상몰', scopes: ['APPLY'] });
});

const quoteFor = (reference?: string, client = partner) =>
  saveQuote(client, SAVINGS, '홍길동', { reference });

async function found(reference: string, client = partner) {
  const { savedQuotes, contracts } = await client.query(
    `query ($reference: String) {
      savedQuotes(filter: { reference: $reference }) { nodes { id } }
      contracts(filter: { reference: $reference }) { nodes { id } }
    }`,
    { reference },
  );
  return [...savedQuotes.nodes, ...contracts.nodes].map(({ id }) => id);
}

async function setReference(
  kind: 'Quote' | 'Contract',
  { id }: { id: string },
  reference: string,
  client = partner,
) {
  const query = `mutation ($id: ID!, $reference: String!) {
    set: set${kind}Reference(id: $id, reference: $reference) {
      violations { code field } record: ${kind === 'Quote' ? 'savedQuote' : 'contract'} { reference }
    }
  }`;
  return (await client.query(query, { id, reference })).set;
}

test('passes from a quote to its copy, its application and the events, and only its owner and admins find it', async () => {
  const reference = `주문 100%_'"`;
  const saved = await quoteFor(` ${reference.normalize('NFD')} `);
  const { copyQuote } = await partner.query(
    'mutation ($id: ID!) { copyQuote(id: $id) { savedQuote { id } } }',
    saved,
  );
  const contract = await accepted(submit(partner, saved));
  await accepted(review(server.admin, contract, 'APPROVE'));
  const ids = [copyQuote.savedQuote.id, saved.id, contract.id];
  expect([await found(reference), await found(reference.normalize('NFD'), server.admin)]).toEqual([ids, ids]);
  expect([await found('주문'), await found(''), await found(reference, server.agent)]).toEqual([[], [], []]);

  const { events } = await partner.query('{ events { nodes { payload } } }');
  expect(events.nodes.map(({ payload }) => JSON.parse(payload).data.contract.reference)).toEqual(
    Array(3).fill(reference),
  );
});

test("an application's own reference wins, and a correction keeps it", async () => {
  const contract = await accepted(submit(partner, await quoteFor('cart-1'), { reference: 'order-1' }));
  await accepted(review(server.admin, contract, 'RETURN', { reason: '서류 보완' }));
  await accepted(submit(partner, await quoteFor('cart-2'), { contractId: contract.id }));
  expect(await found('order-1')).toEqual([contract.id]);
});

test('is attached, changed and removed later, by its owner alone', async () => {
  const saved = await quoteFor();
  const records = { Quote: saved, Contract: await accepted(submit(partner, saved)) };
  for (const [kind, record] of Object.entries(records)) {
    expect((await setReference(kind, record, 'late')).record).toEqual({ reference: 'late' });
    expect((await setReference(kind, record, 'taken', server.agent)).violations).toMatchObject([
      { code: 'NOT_FOUND' },
    ]);
    expect(await found('late')).toEqual([record.id]);
    expect((await setReference(kind, record, '')).record).toEqual({ reference: null });
  }
});

test.each(['x'.repeat(201), 'a\0b', '860310-1234567'])(
  'bad reference %# is refused everywhere',
  async (reference) => {
    const saved = await quoteFor();
    const answers = [
      await trySaveQuote(partner, SAVINGS, '홍길동', { reference }),
      await submit(partner, saved, { reference }),
      await setReference('Quote', saved, reference),
      await setReference('Contract', await accepted(submit(partner, saved)), reference),
    ];
    expect(answers).toMatchObject(
      Array(4).fill({ violations: [{ code: 'INVALID_INPUT', field: 'reference' }] }),
    );
  },
);
