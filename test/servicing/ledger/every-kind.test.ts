import { ACTION_KINDS } from '../../../server/engine';
import { useServer } from '../../support';
import { issue, MONTHLY, posted, SINGLE, valuation, verify, WITH_RIDERS } from './support';

const server = useServer({ today: '2026-04-01' });
const INSURED = { birthDate: '1961-03-10', sex: 'MALE' };
const WHOLE_LIFE = {
  ...INSURED,
  product: 'double-chance',
  plan: 'waiver-variable',
  paymentYears: 5,
  sumInsured: '50000000',
};
const ANNUITY = {
  ...INSURED,
  product: 'healthy-annuity',
  plan: 'monthly',
  paymentYears: 5,
  basePremium: '1000000',
  annuity: { startAge: 64, form: 'LIFE' },
};
const INDEXED = { ...SINGLE, product: 'powerdex-plus' };

// Terms, contract date, transactions, and the valuation that they lead to today.
const LIVES = [
  [
    MONTHLY,
    '2026-01-10',
    [
      ['2026-01-10', { setRegularTopUp: { amount: '50000' } }],
      ['2026-01-10', { setRegularTopUpDay: { day: 25 } }],
      ['2026-02-10', { payPremium: { months: 1 } }],
      ['2026-02-10', { payRegularTopUp: true }],
      ['2026-02-11', { stopRegularTopUp: true }],
      ['2026-02-12', { topUp: { amount: '500000' } }],
      ['2026-02-13', { withdraw: { amount: '100000' } }],
      ['2026-02-14', { borrow: { amount: '100000' } }],
      ['2026-02-14', { repay: { amount: '100000' } }],
      ['2026-02-14', { requestReduction: { amount: '100000' } }],
      ['2026-02-14', { declineReduction: { explanation: '서류 미비' } }],
      ['2026-02-15', { reduce: { amount: '200000' } }],
      ['2026-04-01', { noticeArrears: {} }],
    ],
    {
      premiumsPaid: '1150000',
      basePremium: '200000',
      loanBalance: '0',
      graceEnds: '2026-04-15',
      regularTopUpDay: 25,
    },
  ],
  [
    WITH_RIDERS,
    '2026-03-10',
    [['2026-03-20', { claimRider: { rider: 'hospital', days: 10 } }]],
    { status: 'IN_FORCE', premiumsPaid: '500000' },
  ],
  [
    SINGLE,
    '2025-01-10',
    [
      ['2025-01-10', { startLivingFund: { frequency: 'MONTHLY', accumulate: true } }],
      ['2025-12-20', { stopLivingFund: true }],
      ['2025-12-20', { claimLivingFund: true }],
      ['2026-01-01', { surrender: true }],
    ],
    { status: 'SURRENDERED', unclaimedLivingFund: '0' },
  ],
  [
    SINGLE,
    '2026-02-20',
    [['2026-04-01', { endForNonDisclosure: { foundOn: '2026-03-20', explanation: '불고지' } }]],
    { status: 'SURRENDERED' },
  ],
  [SINGLE, '2026-03-20', [['2026-04-01', { withdrawApplication: {} }]], { status: 'CANCELLED' }],
  [SINGLE, '2026-01-20', [['2026-04-01', { cancelForDefect: true }]], { status: 'CANCELLED' }],
  [
    WHOLE_LIFE,
    '2020-03-10',
    [
      ['2020-03-11', { addFutureMedicalRider: true }],
      ['2020-03-12', { waivePremiums: true }],
      ['2025-06-01', { convert: { rider: 'variable-annuity', form: 'CERTAIN', years: 5, share: '0.2' } }],
      ['2025-06-01', { payBenefits: { amount: '1000' } }],
      ['2026-01-01', { claimDeath: {} }],
    ],
    { status: 'DEATH_CLAIMED', premiumsWaived: true, futureMedicalRider: true },
  ],
  [
    ANNUITY,
    '2006-03-10',
    [
      ['2006-03-10', { payPremium: { months: 5 } }],
      ['2007-01-01', { consentToHealthcare: { consent: true } }],
      ['2020-01-01', { changeAnnuity: { form: 'DOUBLE_CARE', reserveRatio: '0.5' } }],
      ['2025-04-01', { withdrawReserve: { amount: '1000' } }],
      ['2025-05-01', { reportCareEvent: true }],
    ],
    { status: 'IN_ANNUITY', healthcareConsent: true, withdrawn: '1000' },
  ],
  [
    INDEXED,
    '2021-03-10',
    [
      ['2021-03-10', { chooseIndex: { linked: false } }],
      ['2026-02-10', { extendIndexPeriod: true }],
    ],
    { status: 'IN_FORCE' },
  ],
];

test.each(LIVES)(
  'life %# is posted through the API, stored and replayed alike',
  async (terms, contractDate, steps, expected) => {
    const contract = await issue(server, terms, contractDate);
    for (const [date, action] of steps) await posted(server.admin, contract, date, action);
    expect(await valuation(server.agent, contract, undefined, Object.keys(expected).join(' '))).toEqual(
      expected,
    );
    expect((await verify(server, contract)).differences).toEqual([]);
  },
);

test("these lives use every kind but 부활, which the cycle's tests post after a real lapse", () => {
  const used = LIVES.flatMap(([, , steps]) => steps.flatMap(([, action]) => Object.keys(action)));
  expect(ACTION_KINDS.filter((kind) => !used.includes(kind))).toEqual(['reinstate']);
});
