import { sha256 } from '../../../server/platform';
import { SignedForm } from '../../../server/sales/confirmations/entities';
import { StoredDocument } from '../../../server/sales/documents/entities';
import { TERMS } from '../../engine/support';
import { useServer } from '../../support';
import { pdfText, readPdf } from '../../support/read-pdf';
import { CLEAR, dataUrl, paint } from './images';
import {
  download,
  formOf,
  MINOR_BIRTH_DATE,
  refusals,
  saveQuote,
  saveWholeLife,
  sign,
  signatureOf,
} from './support';

const server = useServer();

describe('the form of a saved quote', () => {
  test('exists for the 50% plans alone', async () => {
    const savings = await saveQuote(server.agent, { ...TERMS.moneyPlan, contractDate: undefined });
    expect(savings.confirmationForm).toBeNull();
    expect(refusals(await sign(server.agent, savings))).toEqual(['NOT_OFFERED savedQuoteId']);
    expect((await server.agent.fetch(`/documents/confirmations/${savings.id}.pdf`)).status).toBe(404);

    expect((await saveWholeLife(server.agent)).confirmationForm).toMatchObject({
      phrases: ['비교·확인', expect.stringContaining('해약환급금이 적으며')],
      signed: false,
      sha256: null,
      signing: null,
    });
  });

  test.each(['no-waiver-general', 'waiver-variable'])(
    'compares the fixed case on %s, whoever buys',
    async (plan) => {
      const { id } = await saveWholeLife(server.agent, { plan, paymentYears: 10 });
      const comparison = `{ reducedPremium standardPremium rows { years reduced { surrenderValue } standard { surrenderValue } } }`;
      const { savedQuote, quote } = await server.agent.query(
        `query ($id: ID!, $terms: TermsInput!) {
        savedQuote(id: $id) { confirmationForm { referenceComparison ${comparison} } }
        quote(terms: $terms) { quote { comparison ${comparison} } }
      }`,
        { id, terms: { ...TERMS.wholeLife, plan, sumInsured: '10000000' } },
      );
      expect(savedQuote.confirmationForm.referenceComparison).toEqual(quote.quote.comparison);
      expect(quote.quote.comparison.rows).toHaveLength(9);
    },
  );

  test('is read for a whole list in a fixed number of statements', async () => {
    const list = (first: number) => () =>
      server.agent.query(
        `{ savedQuotes(first: ${first}) { nodes { confirmationForm { signed phrases sha256 } } } }`,
      );
    for (const name of ['가', '나', '다']) await saveWholeLife(server.agent, { name });
    expect(await server.countStatements(list(3))).toBe(await server.countStatements(list(1)));
  });
});

describe('signing', () => {
  test('stores one PDF with its hash, time, signers and template version', async () => {
    const saved = await saveWholeLife(server.agent);
    const typedPhrases = [
      '비교 확인',
      saved.confirmationForm.phrases[1].replaceAll(' ', '').normalize('NFD'),
    ];
    const signers = { agent: signatureOf('金設計'), policyholder: signatureOf('홍 길동') };
    const { violations, form } = await sign(server.agent, saved, { typedPhrases, ...signers });

    expect(violations).toEqual([]);
    expect(form.signing).toEqual({
      method: 'ELECTRONIC',
      signedAt: expect.stringMatching(/Z$/),
      signedOn: '2026-04-01',
      templateVersion: 1,
      agentName: '金設計',
      policyholderName: '홍 길동',
      guardianNames: [],
      soleGuardianReason: null,
      typedPhrases,
      recordedBy: { name: '김설계' },
    });
    const pdf = await download(server.agent, form.documentUrl);
    expect(sha256(pdf)).toBe(form.sha256);
    expect(readPdf(pdf).map((page) => page.imageCount)).toEqual([2, 0]);
    expect(pdfText(pdf)).toContain('2026년 4월 1일 보험설계사 金設計');

    expect(refusals(await sign(server.agent, saved))).toEqual(['ALREADY_SIGNED']);
    expect(await formOf(server.admin, saved)).toEqual(form);
    expect(await download(server.admin, form.documentUrl)).toEqual(pdf);
    expect((await saveWholeLife(server.agent, { sumInsured: '60000000' })).confirmationForm.signed).toBe(
      false,
    );
  });

  test('reports every fault at its field, and stores nothing', async () => {
    const saved = await saveWholeLife(server.agent);
    const payload = await sign(server.agent, saved, {
      typedPhrases: ['비교'],
      agent: signatureOf(' ', dataUrl(Buffer.from('GIF89a'))),
      policyholder: signatureOf('홍길순', dataUrl(paint(300, 100, () => CLEAR))),
    });
    expect(refusals(payload)).toEqual([
      'PHRASE_MISMATCH typedPhrases.0',
      'PHRASE_MISMATCH typedPhrases.1',
      'SIGNATURE_INVALID policyholder.name',
      'INVALID_INPUT agent.name',
      'SIGNATURE_INVALID agent.image',
      'SIGNATURE_INVALID policyholder.image',
    ]);
    const typedPhrases = [...saved.confirmationForm.phrases, '덧붙임'];
    expect(refusals(await sign(server.agent, saved, { typedPhrases }))).toEqual([
      'PHRASE_MISMATCH typedPhrases',
    ]);
    expect(await formOf(server.agent, saved)).toEqual(saved.confirmationForm);
  });

  test('twice at once gives one signed form', async () => {
    const saved = await saveWholeLife(server.agent);
    const payloads = await Promise.all([sign(server.agent, saved), sign(server.admin, saved)]);
    expect(payloads.flatMap(refusals)).toEqual(['ALREADY_SIGNED']);
    expect(await server.ctx.db.countBy(StoredDocument, { savedQuoteId: saved.id })).toBe(1);
  });

  test('is closed to another agent, as if the quote did not exist', async () => {
    const saved = await saveWholeLife(server.agent);
    const missing = await sign(server.otherAgent, { ...saved, id: 'missing' });
    expect(refusals(missing)).toEqual(['NOT_FOUND savedQuoteId']);
    expect(await sign(server.otherAgent, saved)).toEqual(missing);
  });

  test('cannot be changed afterwards, even in the database', async () => {
    const saved = await saveWholeLife(server.agent);
    await sign(server.agent, saved);
    const where = { savedQuoteId: saved.id };
    for (const entity of [StoredDocument, SignedForm]) {
      const update = server.ctx.transaction((tx) => tx.db.update(entity, where, { sha256: '0' }));
      await expect(update).rejects.toThrow('never changed');
    }
  });
});

describe('a policyholder under 19', () => {
  const [father, mother] = [signatureOf('홍판서'), signatureOf('이춘섬')];

  test('needs two different 친권자, or one with a reason', async () => {
    const saved = await saveWholeLife(server.agent, { birthDate: MINOR_BIRTH_DATE });
    for (const changes of [
      {},
      { guardians: [], soleGuardianReason: '단독 친권' },
      { guardians: [father] },
      { guardians: [father], soleGuardianReason: '  ' },
      { guardians: [father, signatureOf('홍 판서')] },
      { guardians: [father, signatureOf('홍길동')] },
    ]) {
      expect(refusals(await sign(server.agent, saved, changes))).toEqual(['GUARDIAN_REQUIRED guardians']);
    }
    const unsigned = { guardians: [father, signatureOf('이춘섬', '')] };
    expect(refusals(await sign(server.agent, saved, unsigned))).toEqual([
      'SIGNATURE_INVALID guardians.1.image',
    ]);

    const { form } = await sign(server.agent, saved, {
      guardians: [father, mother],
      soleGuardianReason: '없음',
    });
    expect(form.signing).toMatchObject({ guardianNames: ['홍판서', '이춘섬'], soleGuardianReason: null });
    expect(readPdf(await download(server.agent, form.documentUrl))[0]?.imageCount).toBe(4);
  });

  test('has the reason for a sole 친권자 printed on the form', async () => {
    const saved = await saveWholeLife(server.agent, { birthDate: MINOR_BIRTH_DATE });
    const { form } = await sign(server.agent, saved, {
      guardians: [mother],
      soleGuardianReason: '단독 친권',
    });
    expect(pdfText(await download(server.agent, form.documentUrl))).toContain('사유: 단독 친권');
  });

  test('is judged by actual age, of the policyholder and not of the insured', async () => {
    const needs = async (terms, others?) =>
      (await saveWholeLife(server.agent, terms, others)).confirmationForm.needsGuardians;
    expect(await needs({ birthDate: '2007-04-02' })).toBe(true);
    expect(await needs({ birthDate: '2007-04-01' })).toBe(false);
    const parentInsuresChild = {
      policyholder: { name: '홍판서', birthDate: '1975-01-01' },
      insured: { name: '홍길동', birthDate: MINOR_BIRTH_DATE },
    };
    expect(await needs({ birthDate: MINOR_BIRTH_DATE }, parentInsuresChild)).toBe(false);
  });

  test('is the only one for whom 친권자 sign', async () => {
    const adult = await saveWholeLife(server.agent);
    expect(refusals(await sign(server.agent, adult, { guardians: [father] }))).toEqual([
      'INVALID_INPUT guardians',
    ]);
  });
});
