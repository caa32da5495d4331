import { sha256 } from '../../../server/platform';
import { useServer } from '../../support';
import { pdfText } from '../../support/read-pdf';
import { BLACK, paint } from './images';
import { download, MINOR_BIRTH_DATE, refusals, saveWholeLife, sign, upload } from './support';

const server = useServer();

const PNG = paint(40, 40, () => BLACK);
/** One grey pixel. */
const JPEG = Buffer.from(
  '/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAP//////////////////////////////////////////////////////////////////////////////////////wAALCAABAAEBAREA/8QAFAABAAAAAAAAAAAAAAAAAAAAAP/EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQEAAD8AP//Z',
  'base64',
);

test('the blank form is printed, and its scan is kept byte for byte', async () => {
  const saved = await saveWholeLife(server.agent);
  const blank = await download(server.agent, saved.confirmationForm.documentUrl);
  expect(pdfText(blank)).toContain(`설계번호 ${saved.number} · 서식 제1판 · 서면 작성용`);

  const { form } = await upload(server.agent, saved, blank);
  expect(form).toMatchObject({
    signed: true,
    sha256: sha256(blank),
    signing: { method: 'PAPER', agentName: '김설계', policyholderName: '홍길동', typedPhrases: [] },
  });
  expect(await download(server.agent, form.documentUrl)).toEqual(blank);
  expect(refusals(await upload(server.agent, saved, PNG))).toEqual(['ALREADY_SIGNED']);
  expect(refusals(await sign(server.agent, saved))).toEqual(['ALREADY_SIGNED']);
});

test.each([
  ['image/png', '.png', PNG],
  ['image/jpeg', '.jpg', JPEG],
])('a scan is served as %s by its content, whatever it was called', async (type, extension, content) => {
  const saved = await saveWholeLife(server.agent);
  const { form } = await upload(server.agent, saved, content);
  expect(form.documentUrl.endsWith(extension)).toBe(true);
  const byEarlierLink = await server.agent.fetch(saved.confirmationForm.documentUrl);
  expect(byEarlierLink.headers.get('content-type')).toBe(type);
  expect(Buffer.from(await byEarlierLink.arrayBuffer())).toEqual(content);
});

test('a scan of several megabytes is accepted', async () => {
  const large = Buffer.concat([
    Buffer.from('%PDF-1.4\n'),
    Buffer.alloc(6_000_000, ' '),
    Buffer.from('%%EOF\n'),
  ]);
  const { form } = await upload(server.agent, await saveWholeLife(server.agent), large);
  expect(sha256(await download(server.agent, form.documentUrl))).toBe(sha256(large));
});

test('a file of another kind, or one cut short, is refused', async () => {
  const saved = await saveWholeLife(server.agent);
  const others = ['', '<html></html>', '%PDF-1.4\n1 0 obj'].map((text) => Buffer.from(text));
  for (const content of [...others, PNG.subarray(0, -12), JPEG.subarray(0, -2)]) {
    expect(refusals(await upload(server.agent, saved, content))).toEqual(['INVALID_INPUT scan']);
  }
  expect(refusals(await upload(server.agent, saved, PNG, { templateVersion: 2 }))).toEqual([
    'INVALID_INPUT templateVersion',
  ]);
  expect(refusals(await upload(server.otherAgent, saved, PNG))).toEqual(['NOT_FOUND savedQuoteId']);
});

test("the uploader attests a minor's 친권자", async () => {
  const saved = await saveWholeLife(server.agent, { birthDate: MINOR_BIRTH_DATE });
  expect(refusals(await upload(server.agent, saved, PNG))).toEqual(['GUARDIAN_REQUIRED guardianNames']);
  expect(refusals(await upload(server.agent, saved, PNG, { guardianNames: ['홍판서', ' '] }))).toEqual([
    'INVALID_INPUT guardianNames.1',
  ]);
  const { form } = await upload(server.agent, saved, PNG, { guardianNames: ['홍판서', '이춘섬'] });
  expect(form.signing.guardianNames).toEqual(['홍판서', '이춘섬']);
});
