import { writeTable } from '../../../server/platform/tables';
import { fileInput } from '../../pricing/market/support';
import { type Json, runCli, useServer } from '../../support';
import { useScratchFiles } from '../../support/scratch-files';
import { issue, ledgerOf, MONTHLY, posted, reverse, valuation, verify } from '../ledger/support';

const server = useServer({ today: '2026-04-01' });
const scratchFile = useScratchFiles();
type Row = [contract: Json, date: string, amount: number | string, reference?: string];

function csv(rows: Row[]) {
  const lines = rows.map(([{ number }, date, amount, reference = '']) =>
    [number, date, amount, reference].join(),
  );
  return ['증권번호,입금일,금액,거래번호', ...lines].join('\n');
}

async function upload(content: Row[] | string | Buffer, preview = false) {
  const { importReceipts } = await server.admin.query(
    `mutation ($input: ImportReceiptsInput!) {
      importReceipts(input: $input) {
        violations { code message } matched alreadyPosted unmatched matchedAmount lines { row status message }
      }
    }`,
    { input: { file: fileInput(Array.isArray(content) ? csv(content) : content), preview } },
  );
  return importReceipts;
}

const monthly = () => issue(server, MONTHLY, '2026-01-10');
const paidMonths = async (contract: Json) =>
  (await valuation(server.admin, contract, undefined, 'paidMonths')).paidMonths;

test('a preview posts nothing, and the import then posts whole months in date order', async () => {
  const contract = await monthly();
  const rows: Row[] = [
    [contract, '2026-03-10', 600000],
    [contract, '2026-02-10', 300000],
  ];
  const preview = await upload(rows, true);
  expect(preview).toMatchObject({ violations: [], matched: 2, matchedAmount: '900000' });
  expect(await paidMonths(contract)).toBe(1);
  expect(await upload(rows)).toEqual(preview);
  expect((await ledgerOf(server.agent, contract, 'date source action { months }')).slice(1)).toEqual([
    { date: '2026-02-10', source: 'BANK', action: { months: 1 } },
    { date: '2026-03-10', source: 'BANK', action: { months: 2 } },
  ]);
  expect(await verify(server, contract)).toEqual({ differences: [], stale: false });
});

test('one row that does not match stops the file, and says what would', async () => {
  const [good, late] = [await monthly(), await monthly()];
  const report = await upload([
    [good, '2026-02-10', 300000],
    [late, '2026-03-05', 299879],
    [{ number: 'C2026-999999' }, '2026-02-10', 300000],
    [good, '2026-04-02', 300000],
  ]);
  expect(report.violations.map(({ message }: Json) => message)).toEqual([
    expect.stringMatching(/^3행: .*가까운 금액은 300,000원/),
    '4행: 이 증권번호로 승인된 계약이 없습니다.',
    expect.stringMatching(/^5행: 거래일은/),
  ]);
  expect(await paidMonths(good)).toBe(1);
  const offered = /금액은 ([\d,]+)원/.exec(report.lines[0].message)?.[1].replaceAll(',', '');
  expect(await upload([[late, '2026-03-05', offered]])).toMatchObject({ violations: [], matched: 1 });
});

test('matches the 월정기 추가납입 beside a premium', async () => {
  const contract = await monthly();
  await posted(server.admin, contract, '2026-01-20', { setRegularTopUp: { amount: '300000' } });
  expect(await upload([[contract, '2026-02-10', 600000]])).toMatchObject({ matched: 1 });
  expect(await valuation(server.admin, contract, undefined, 'paidMonths premiumsPaid')).toEqual({
    paidMonths: 2,
    premiumsPaid: '900000',
  });
});

test('matches a discounted 선납', async () => {
  const terms = {
    product: 'double-chance',
    plan: 'no-waiver-general',
    birthDate: '1991-03-10',
    sex: 'FEMALE',
    paymentYears: 7,
    sumInsured: '50000000',
  };
  const contract = await issue(server, terms, '2026-01-10');
  const { lines } = await upload([[contract, '2026-02-10', contract.premiumPayable * 6]], true);
  const discounted = /([\d,]+)원\(기본보험료 6회분 [^)]*선납 할인/
    .exec(lines[0].message)?.[1]
    .replaceAll(',', '');
  expect(await upload([[contract, '2026-02-10', discounted]])).toMatchObject({ matched: 1 });
  expect(await paidMonths(contract)).toBe(7);
});

describe('nothing is posted twice, and nothing is lost', () => {
  test('by a repeated, overlapping or racing file', async () => {
    const contract = await monthly();
    const [february, march]: Row[] = [
      [contract, '2026-02-10', 300000],
      [contract, '2026-03-10', 300000],
    ];
    const racing = await Promise.all([upload([february]), upload([february])]);
    expect(racing.map(({ matched }) => matched).sort()).toEqual([0, 1]);
    expect(await upload([february, march])).toMatchObject({ matched: 1, alreadyPosted: 1 });
    expect(await upload([march, february])).toMatchObject({ matched: 0, alreadyPosted: 2 });
    expect(await paidMonths(contract)).toBe(3);
  });

  test('by two equal payments on one day', async () => {
    const contract = await monthly();
    const payment = (reference?: string): Row => [contract, '2026-02-10', 300000, reference];
    expect(await upload([payment()])).toMatchObject({ matched: 1 });
    expect(await upload([payment(), payment()])).toMatchObject({ matched: 1, alreadyPosted: 1 });
    expect(await upload([payment('001'), payment('002')])).toMatchObject({ matched: 0, alreadyPosted: 2 });
    expect(await upload([payment('003')])).toMatchObject({ matched: 1 });
    expect(await upload([payment('3')])).toMatchObject({ alreadyPosted: 1 });
    expect(await paidMonths(contract)).toBe(4);
  });

  test('by a reference that is used again', async () => {
    const contract = await monthly();
    const payment: Row = [contract, '2026-02-10', 300000, 'A1'];
    expect((await upload([payment, payment])).violations[0].message).toMatch(
      /^3행: 2행과 거래번호가 같습니다/,
    );
    await upload([payment]);
    expect(await upload([[contract, '2026-02-10', 600000, 'A1']])).toMatchObject({
      matched: 0,
      unmatched: 1,
    });
  });

  test('by a payment that was posted on approval or by hand, or imported and then reversed', async () => {
    const contract = await monthly();
    await posted(server.admin, contract, '2026-02-10', { payPremium: { months: 1 } });
    const rows = ['2026-01-10', '2026-02-10', '2026-03-10'].map((date): Row => [contract, date, 300000]);
    expect(await upload(rows)).toMatchObject({ matched: 1, alreadyPosted: 2 });
    await reverse(server.admin, (await ledgerOf(server.admin, contract, 'id')).at(-1), '은행 입금 취소');
    expect((await upload(rows)).lines[2]).toMatchObject({
      status: 'ALREADY_POSTED',
      message: expect.stringContaining('취소'),
    });
    expect(await paidMonths(contract)).toBe(2);
  });
});

test('reads xlsx, and names the row of a cell that it cannot read', async () => {
  const contract = await monthly();
  const { content } = await writeTable(
    'xlsx',
    [
      { header: '거래일자', kind: 'date', value: () => '2026-02-10' },
      { header: '계약번호', value: () => contract.number.replace('-', '').toLowerCase() },
      { header: '입금액(원)', kind: 'number', value: () => 300000 },
    ],
    [{}],
  );
  expect(await upload(content)).toMatchObject({ violations: [], matched: 1 });
  expect((await upload([[contract, '2026-02-30', 300000]])).violations).toEqual([
    { code: 'IMPORT_INVALID', message: expect.stringMatching(/^2행: 입금일 '2026-02-30'/) },
  ]);
});

test('the command line imports a file too', async () => {
  const contract = await monthly();
  const file = scratchFile('receipts.csv', csv([[contract, '2026-02-10', 300000]]));
  const { databaseUrl } = server;
  const { code, stdout } = await runCli(['import', 'receipts', file], {
    databaseUrl,
    env: { SEOLGYE_TODAY: '2026-04-01' },
  });
  expect([code, stdout]).toEqual([0, 'Posted: 1 new (300,000 won), 0 posted before.\n']);
  expect(await paidMonths(contract)).toBe(2);
}, 60_000);
