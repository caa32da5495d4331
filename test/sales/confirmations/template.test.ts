import { STARTING_WORDING } from '../../../server/sales/confirmations/starting-wording';
import { useServer } from '../../support';
import { pdfText } from '../../support/read-pdf';
import { BLACK, paint } from './images';
import { download, formOf, refusals, saveWholeLife, sign, upload } from './support';

const server = useServer();

const REPLACE = `mutation ($input: ReplaceConfirmationTemplateInput!) {
  payload: replaceConfirmationTemplate(input: $input) { violations { code field } template { version } }
}`;

function inputOf(changes: object, others: object = {}) {
  return { input: { wording: { ...STARTING_WORDING, ...changes }, note: '신고 문안 반영', ...others } };
}

async function replace(changes: object, others?: object) {
  return (await server.admin.query(REPLACE, inputOf(changes, others))).payload;
}

test('only an admin may list or replace the wording', async () => {
  expect(await server.agent.errorCode(REPLACE, inputOf({}))).toBe('FORBIDDEN');
  expect(await server.agent.errorCode('{ confirmationTemplates { totalCount } }')).toBe('FORBIDDEN');
});

test('wording that could not be printed or typed is refused', async () => {
  const acknowledgements = [{ before: '{고객명}', phrase: ' · ', after: '' }];
  expect(refusals(await replace({ title: ' ', acknowledgements }, { note: '' }))).toEqual([
    'INVALID_INPUT wording.title',
    'INVALID_INPUT wording.acknowledgements.0.before',
    'INVALID_INPUT wording.acknowledgements.0.phrase',
    'INVALID_INPUT note',
  ]);
  expect(refusals(await replace({ acknowledgements: [] }))).toEqual([
    'INVALID_INPUT wording.acknowledgements',
  ]);
});

test('new wording reaches unsigned forms and leaves signed ones as they were', async () => {
  const [signedBefore, open, printedBefore] = [
    await saveWholeLife(server.agent),
    await saveWholeLife(server.agent),
    await saveWholeLife(server.agent),
  ];
  const { form: before } = await sign(server.agent, signedBefore);

  const acknowledgements = [{ before: '{계약자} 본인은', phrase: '모두 이해', after: '했습니다.' }];
  expect((await replace({ acknowledgements }, { basedOnVersion: 1 })).template).toEqual({ version: 2 });
  expect(await formOf(server.agent, signedBefore)).toEqual(before);

  const typedPhrases = ['모두 이해'];
  expect((await formOf(server.agent, open)).phrases).toEqual(typedPhrases);
  const readTheOldOne = await sign(server.agent, open, { typedPhrases, templateVersion: 1 });
  expect(refusals(readTheOldOne)).toEqual(['CONFLICT templateVersion']);
  const { form } = await sign(server.agent, open, { typedPhrases, templateVersion: 2 });
  const text = pdfText(await download(server.agent, form.documentUrl));
  expect(text).toContain('홍길동 본인은 모두 이해 했습니다.');
  expect(text).toContain('서식 제2판');

  const scanned = await upload(
    server.agent,
    printedBefore,
    paint(9, 9, () => BLACK),
    { templateVersion: 1 },
  );
  expect(scanned.form.template.version).toBe(1);
});

test('of two admins who edit one version, the second is told', async () => {
  const list = '{ confirmationTemplates { nodes { version createdBy { name } } } }';
  const { version } = (await server.admin.query(list)).confirmationTemplates.nodes[0];
  const payloads = await Promise.all(
    ['가', '나'].map((title) => replace({ title }, { basedOnVersion: version })),
  );
  expect(payloads.flatMap(refusals)).toEqual(['CONFLICT']);
  expect((await server.admin.query(list)).confirmationTemplates.nodes[0]).toEqual({
    version: version + 1,
    createdBy: { name: '박심사' },
  });
});
