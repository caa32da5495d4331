import { useServer } from '../../support';
import { issue, read, WITH_RIDERS } from './support';

const server = useServer({ today: '2026-04-01' });

test('each rider that can be claimed says what the claim needs, and that its benefit is assumed', async () => {
  const contract = await issue(server, WITH_RIDERS, '2026-03-10');
  const { allowances } = await read(
    server.agent,
    contract,
    'allowances { kind options { code paysOn benefit isBenefitAssumed } }',
  );
  // The 암 rider is still within its 90 days.
  expect(allowances.find(({ kind }) => kind === 'claimRider').options).toEqual([
    {
      code: 'accidental-injury',
      paysOn: 'disability',
      benefit: expect.stringContaining('장해지급률'),
      isBenefitAssumed: true,
    },
    {
      code: 'hospital',
      paysOn: 'hospitalStay',
      benefit: expect.stringContaining('처음 3일 제외'),
      isBenefitAssumed: true,
    },
  ]);
});
