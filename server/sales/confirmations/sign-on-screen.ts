import { isSameName, matchesPhrase } from '../../../shared/confirmation';
import type { Violation } from '../../../shared/violations';
import { checkText, cleanText, type Context, refuse, refuseIfAny } from '../../platform';
import type { SavedQuote } from '../quotes/entities';
import type { ConfirmationTemplate } from './entities';
import { needsGuardians, renderForm } from './form';
import type { SignatureInput, SignConfirmationInput } from './graphql/types';
import { checkGuardians, MAX_GUARDIANS, reasonOnRecord } from './guardians';
import type { PrintedSignature } from './pdf/inputs';
import { type CheckedSigning, recordSigning } from './record';
import { readSignatureImage } from './signature-image';
import { currentTemplate } from './templates';

const MAX_TYPED_LENGTH = 400;

export function signOnScreen(
  ctx: Context,
  { idempotencyKey: key, ...content }: SignConfirmationInput,
): Promise<SavedQuote> {
  const request = { key, operation: 'signConfirmation', content };
  return recordSigning(ctx, content.savedQuoteId, request, (saved) => checkAndPrint(ctx, saved, content));
}

async function checkAndPrint(
  ctx: Context,
  saved: SavedQuote,
  input: SignConfirmationInput,
): Promise<CheckedSigning> {
  const template = await currentTemplate(ctx);
  if ((input.templateVersion ?? template.version) !== template.version) {
    const message = `확인서 문안이 제${template.version}판으로 바뀌었습니다. 바뀐 내용을 확인한 뒤 다시 제출해 주세요.`;
    refuse('CONFLICT', message, 'templateVersion');
  }

  const agent = readSignature(input.agent, 'agent', '보험설계사');
  const policyholder = readSignature(input.policyholder, 'policyholder', '보험계약자');
  const given = input.guardians ?? [];
  const guardians = given
    .slice(0, MAX_GUARDIANS)
    .map((each, at) => readSignature(each, `guardians.${at}`, '친권자'));
  const guardianship = {
    names: given.map(({ name }) => cleanText(name)),
    soleGuardianReason: input.soleGuardianReason,
    field: 'guardians',
  };
  refuseIfAny([
    ...checkPhrases(input.typedPhrases, template),
    ...checkPolicyholder(policyholder.signature.name, saved),
    ...[agent, policyholder, ...guardians].flatMap(({ violations }) => violations),
    ...checkGuardians(guardianship, saved.policyholderName, needsGuardians(ctx, saved)),
  ]);

  const signedAt = ctx.now();
  const soleGuardianReason = reasonOnRecord(guardianship);
  const content = await renderForm(ctx, saved, template, {
    signedOn: ctx.today,
    signedAt,
    agent: agent.signature,
    policyholder: policyholder.signature,
    guardians: guardians.map(({ signature }) => signature),
    soleGuardianReason: soleGuardianReason ?? undefined,
  });
  return {
    file: { content, mediaType: 'application/pdf' },
    signing: {
      method: 'ELECTRONIC',
      templateVersion: template.version,
      signedAt,
      agentName: agent.signature.name,
      policyholderName: policyholder.signature.name,
      guardianNames: guardianship.names,
      soleGuardianReason,
      typedPhrases: input.typedPhrases,
    },
  };
}

function checkPhrases(typed: string[], { wording }: ConfirmationTemplate): Violation[] {
  const code = 'PHRASE_MISMATCH';
  const phrases = wording.acknowledgements.map(({ phrase }) => phrase);
  if (typed.length > phrases.length) {
    return [{ code, field: 'typedPhrases', message: `따라 쓸 문구는 ${phrases.length}개입니다.` }];
  }
  return phrases.flatMap((phrase, index) => {
    const words = typed[index] ?? '';
    if (words.length <= MAX_TYPED_LENGTH && matchesPhrase(words, phrase)) return [];
    return {
      code,
      field: `typedPhrases.${index}`,
      message: `흐린 글자를 그대로 입력해 주세요: “${phrase}”`,
    };
  });
}

function checkPolicyholder(name: string, { policyholderName }: SavedQuote): Violation[] {
  if (name === '' || isSameName(name, policyholderName)) return [];
  const message = `설계서의 보험계약자인 ${policyholderName} 님이 본인 이름으로 서명해야 합니다.`;
  return [{ code: 'SIGNATURE_INVALID', field: 'policyholder.name', message }];
}

/** The signature is fit to print only when there are no violations. */
function readSignature(
  { name, image }: SignatureInput,
  field: string,
  role: string,
): { signature: PrintedSignature; violations: Violation[] } {
  const violations = checkText(name, { field: `${field}.name`, label: `${role} 이름` });
  const read = readSignatureImage(image);
  if ('problem' in read) {
    violations.push({
      code: 'SIGNATURE_INVALID',
      field: `${field}.image`,
      message: `${role} ${read.problem}`,
    });
  }
  return {
    signature: { name: cleanText(name), image: 'png' in read ? read.png.toString('base64') : '' },
    violations,
  };
}
