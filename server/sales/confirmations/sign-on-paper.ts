import type { Violation } from '../../../shared/violations';
import { checkText, cleanText, type Context, refuse, refuseIfAny, sha256 } from '../../platform';
import type { SavedQuote } from '../quotes/entities';
import { needsGuardians } from './form';
import type { UploadSignedConfirmationInput } from './graphql/types';
import { checkGuardians, reasonOnRecord } from './guardians';
import { type CheckedSigning, recordSigning } from './record';
import { mediaTypeOfScan } from './scan';
import { currentTemplate } from './templates';

export function signOnPaper(
  ctx: Context,
  { idempotencyKey: key, ...input }: UploadSignedConfirmationInput,
): Promise<SavedQuote> {
  const content = { ...input, scan: sha256(input.scan.content) };
  const request = { key, operation: 'uploadSignedConfirmation', content };
  return recordSigning(ctx, input.savedQuoteId, request, (saved) => checkUpload(ctx, saved, input));
}

/** No program can read the ink, so the uploader attests who signed and the reviewer checks the scan. */
async function checkUpload(
  ctx: Context,
  saved: SavedQuote,
  input: UploadSignedConfirmationInput,
): Promise<CheckedSigning> {
  const { content } = input.scan;
  const mediaType =
    mediaTypeOfScan(content) ??
    refuse(
      'INVALID_INPUT',
      '스캔 파일을 읽을 수 없습니다. 손상되지 않은 PDF, PNG, JPEG 파일만 받습니다.',
      'scan',
    );

  const { version: latest } = await currentTemplate(ctx);
  const { templateVersion = latest, agentName = ctx.caller.name, soleGuardianReason } = input;
  const names = (input.guardianNames ?? []).map(cleanText);
  const guardianship = { names, soleGuardianReason, field: 'guardianNames' };
  refuseIfAny([
    ...checkVersion(templateVersion, latest),
    ...checkText(agentName, { field: 'agentName', label: '보험설계사 이름' }),
    ...names.flatMap((name, index) =>
      checkText(name, { field: `guardianNames.${index}`, label: '친권자 이름' }),
    ),
    ...checkGuardians(guardianship, saved.policyholderName, needsGuardians(ctx, saved)),
  ]);

  return {
    file: { content, mediaType },
    signing: {
      method: 'PAPER',
      templateVersion,
      signedAt: ctx.now(),
      agentName: cleanText(agentName),
      policyholderName: saved.policyholderName,
      guardianNames: names,
      soleGuardianReason: reasonOnRecord(guardianship),
      typedPhrases: [],
    },
  };
}

function checkVersion(version: number, latest: number): Violation[] {
  if (version >= 1 && version <= latest) return [];
  const message = `서식은 제${latest}판까지 있습니다. 확인서 맨 아래에 인쇄된 판 번호를 적어 주세요.`;
  return [{ code: 'INVALID_INPUT', field: 'templateVersion', message }];
}
