import { setTimeout as sleep } from 'node:timers/promises';
import { Entity } from 'typeorm';
import {
  emit,
  idempotent,
  lockRow,
  nextDocumentNumber,
  on,
  rawQuery,
  refuse,
  StoredAs,
  type Tx,
  withLease,
} from '../../../server/platform';
import { User } from '../../../server/platform/access/entities';
import { SchemaBuilder } from '../../../server/platform/database/schema-builder';
import { TestServer, useServer } from '../../support';

declare module '../../../server/platform/context/events' {
  interface DomainEvents {
    'sample.added': { id: string };
  }
}

@Entity('samples')
class Sample {
  @StoredAs('id') id!: string;
  @StoredAs('won?') amount!: string | null;
  @StoredAs('rate?') rate!: string | null;
  @StoredAs('date?') day!: string | null;
  @StoredAs('json?') data!: object | null;
  @StoredAs('binary?') bytes!: Buffer | null;
  @StoredAs('text?') userId!: string | null;
}

const add = (tx: Tx, id: string) => tx.db.insert(Sample, { id });
const extraFeatures = [
  { entities: [Sample], listeners: [on('sample.added', async (tx, { id }) => void (await add(tx, id)))] },
];
const server = useServer({ extraFeatures });
const second = new TestServer();
const storedIds = async () =>
  (await server.ctx.db.find(Sample, { order: { id: 'ASC' } })).map(({ id }) => id);
const onBoth = <T>(times: number, work: (either: TestServer) => Promise<T>) =>
  Promise.all(Array.from({ length: times }, (_, n) => work(n % 2 ? server : second)));

beforeAll(async () => {
  await server.ctx.transaction((tx) =>
    new SchemaBuilder(tx.db).createTable('samples', {
      id: 'id',
      amount: 'won?',
      rate: 'rate?',
      day: 'date?',
      data: 'json?',
      bytes: 'binary?',
      userId: { references: 'users', nullable: true },
    }),
  );
  await second.start({ databaseUrl: server.databaseUrl, extraFeatures });
});
beforeEach(() => server.ctx.transaction((tx) => tx.db.query('DELETE FROM samples')));

describe('with two servers on one database', () => {
  afterAll(() => second.stop());

  test('a row lock loses no update', async () => {
    await server.ctx.transaction((tx) => tx.db.insert(Sample, { id: 'a', amount: '0' }));
    await onBoth(20, ({ ctx }) =>
      ctx.transaction(async (tx) => {
        const row = await lockRow(tx, Sample, { id: 'a' });
        await tx.db.update(Sample, { id: 'a' }, { amount: String(Number(row?.amount) + 1) });
      }),
    );
    expect(await server.ctx.db.find(Sample)).toMatchObject([{ amount: '20' }]);
  });

  test('racing repeats of an idempotency key run once and share the result', async () => {
    const run = ({ ctx }: TestServer, content: object) =>
      idempotent(ctx, { key: 'k', operation: 'number', content }, (tx) => nextDocumentNumber(tx, 'T'));
    expect(new Set(await onBoth(10, (either) => run(either, { a: 1, b: 2 })))).toEqual(
      new Set(['T2026-000001']),
    );
    expect(await run(server, { b: 2, a: 1, c: null })).toBe('T2026-000001');
    await expect(run(server, { a: 2, b: 2 })).rejects.toMatchObject({
      violations: [{ code: 'IDEMPOTENCY_CONFLICT' }],
    });
  });

  test('one holds a lease at a time, until it lapses', async () => {
    const tryLease = () => withLease(second.ctx, 'job', async () => 'ran');
    expect(await withLease(server.ctx, 'job', async () => [await tryLease()])).toEqual([undefined]);
    expect(await tryLease()).toBe('ran');
    second.advanceTime(60_000);
    expect(await withLease(server.ctx, 'job', tryLease)).toBe('ran');
  });
});

test('a refusal leaves its idempotency key unused', async () => {
  const request = { key: 'retry', operation: 'sample', content: {} };
  await expect(idempotent(server.ctx, request, async () => refuse('CONFLICT', 'no'))).rejects.toThrow('no');
  expect(await idempotent(server.ctx, request, async () => 'done')).toBe('done');
});

test('a failing transaction beside a successful one loses nothing, and no reader sees its rows', async () => {
  let beside;
  const failing = server.ctx.transaction(async (tx) => {
    await tx.db.save(Sample, { id: 'failed' });
    beside = server.ctx.transaction((other) => other.db.save(Sample, { id: 'kept' }));
    await sleep(50);
    expect(await tx.db.existsBy(Sample, { id: 'failed' })).toBe(true);
    expect(await storedIds()).not.toContain('failed');
    throw new Error('on purpose');
  });
  await expect(failing).rejects.toThrow('on purpose');
  await beside;
  expect(await storedIds()).toEqual(['kept']);
});

test('a write that outlives its transaction is refused', async () => {
  let straggler;
  const failing = server.ctx.transaction(async (tx) => {
    straggler = sleep(20).then(() => add(tx, 'late'));
    await Promise.all([straggler, add(tx, 'early'), Promise.reject(new Error('on purpose'))]);
  });
  await expect(failing).rejects.toThrow('on purpose');
  await expect(straggler).rejects.toThrow();
  expect(await storedIds()).toEqual([]);
});

test('a swallowed failure commits nothing, unless a savepoint held it', async () => {
  const swallowing = server.ctx.transaction(async (tx) => {
    await add(tx, 'a');
    await add(tx, 'a').catch(() => undefined);
  });
  await expect(swallowing).rejects.toThrow(/unique/i);
  await server.ctx.transaction(async (tx) => {
    await add(tx, 'b');
    await tx.transaction((inner) => add(inner, 'c').then(() => add(inner, 'b'))).catch(() => undefined);
    await add(tx, 'd');
  });
  expect(await storedIds()).toEqual(['b', 'd']);
});

test("a listener runs in the emitter's transaction", async () => {
  await server.ctx.transaction((tx) => emit(tx, 'sample.added', { id: 'heard' }));
  await expect(
    server.ctx.transaction((tx) => add(tx, 'undone').then(() => emit(tx, 'sample.added', { id: 'heard' }))),
  ).rejects.toThrow();
  expect(await storedIds()).toEqual(['heard']);
});

test('a slow read does not hold up the reads that follow it', async () => {
  const { db } = server.ctx;
  const finished: string[] = [];
  const slow = rawQuery(
    db,
    'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 5000000) SELECT MAX(i) FROM n',
  ).then(() => finished.push('slow'));
  for (let read = 0; read < 3; read++) await db.count(User);
  finished.push('quick');
  await slow;
  expect(finished).toEqual(['quick', 'slow']);
});

test('values come back exactly, and won sums in SQL', async () => {
  const row = {
    id: 'a',
    amount: '9007199254740990',
    rate: '12345678901.1234567891',
    day: '2024-02-29',
    data: { 이름: '똠\u0000' },
    bytes: Buffer.from([0, 255, 128]),
    userId: null,
  };
  await server.ctx.transaction((tx) => tx.db.insert(Sample, [row, { id: 'b', amount: '1' }]));
  expect(await server.ctx.db.findOneBy(Sample, { id: 'a' })).toEqual(row);
  const [sum] = await rawQuery<{ total: unknown }>(server.ctx.db, 'SELECT SUM(amount) AS total FROM samples');
  expect(String(sum?.total)).toBe('9007199254740991');
});

test('refuses a write outside a transaction, an undefined condition and a dangling reference', async () => {
  await expect(server.ctx.db.insert(Sample, { id: 'a' })).rejects.toThrow(/read.?only/i);
  await expect(server.ctx.db.findBy(User, { id: undefined })).rejects.toThrow(/undefined/i);
  await expect(
    server.ctx.transaction((tx) => tx.db.insert(Sample, { id: 'a', userId: 'nobody' })),
  ).rejects.toThrow(/foreign key/i);
});
