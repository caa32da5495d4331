import path from 'node:path';
import { closeFor, isMissingSession } from '../../server/engine/index-rate';
import { addDays } from '../../shared/dates';
import cases from '../cases/index-rates.json';
import { indexRate } from '../pricing/market/support';
import { runCli, useServer } from '../support';
import { CLOSES, closes, dates, FOLDER, history, rows } from './closes';

const server = useServer();
const seolgye = (...args: string[]) => runCli(args, { databaseUrl: server.databaseUrl });

test('the closes import whole, and a second time change nothing', async () => {
  expect((await seolgye('import', 'index', CLOSES)).stdout).toContain(`${rows.length} new`);
  expect((await seolgye('import', 'index', CLOSES)).stdout).toContain(
    `0 new, 0 corrected, ${rows.length} unchanged`,
  );
});

test.each(cases)('the year from $start earns $rate', async ({ rate, ...terms }) => {
  expect(await indexRate(server.agent, terms)).toMatchObject({ violations: [], rate });
});

test('every day of the file finds its own close or the last before it', () => {
  const wrong = [];
  let session = dates[0];
  for (let day = dates[0]; day <= dates.at(-1); day = addDays(day, 1)) {
    if (closes.has(day)) session = day;
    if (closeFor(history, day).date !== session) wrong.push(day);
  }
  expect(wrong).toEqual([]);
});

test('any one session since 2001 is missed when it is taken out', () => {
  const empty = { ...history, closes: new Map() };
  expect(dates.filter((date) => date >= '2001' && !isMissingSession(empty, date))).toEqual([]);
});

test('the monthly yields import as they are', async () => {
  const result = await seolgye('import', 'yields', path.join(FOLDER, 'market-yields-monthly.csv'));
  expect(result).toMatchObject({ code: 0, stdout: expect.stringMatching(/[1-9]\d+ new/) });
});
