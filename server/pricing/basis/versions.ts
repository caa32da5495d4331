import type { LocalDate } from '../../../shared/dates';
import {
  checkText,
  cleanText,
  type Context,
  lockName,
  type Page,
  type PageRequest,
  paginate,
  refuse,
  refuseIfAny,
} from '../../platform';
import { audit } from '../../platform/audit/service';
import { changesBetween } from './changes';
import { BasisActivation, BasisVersion } from './entities';
import { readBasisFile } from './file';
import { changePricing } from './revision';
import { basisByVersion, basisTimeline, currentBasis } from './service';

export function listBasisVersions(ctx: Context, page: PageRequest): Promise<Page<BasisVersion>> {
  return paginate(ctx.db.createQueryBuilder(BasisVersion, 'basis'), page, { by: ['version'] });
}

export function findBasisVersion(ctx: Context, version: number): Promise<BasisVersion | null> {
  return ctx.db.findOneBy(BasisVersion, { version });
}

/** The day on which a version last became the basis for new business. */
export async function lastActivationOf(ctx: Context, version: number): Promise<LocalDate | undefined> {
  return (await basisTimeline(ctx)).activations.findLast((each) => each.version === version)?.activatedOn;
}

/** Stores a draft, which prices nothing until it is activated. A basis that is already stored adds no version. */
export async function importBasis(
  ctx: Context,
  file: Buffer,
  note: string,
): Promise<{ basisVersion: BasisVersion; isNew: boolean }> {
  refuseIfAny(checkText(note, { field: 'note', label: '버전 설명', maxLength: 200 }));
  const content = readBasisFile(file, ctx.today);
  return ctx.transaction(async (tx) => {
    await lockName(tx, 'basis_versions');
    const stored = await tx.db.find(BasisVersion, { order: { version: 'DESC' } });
    for (const basisVersion of stored) {
      const isSame = changesBetween(await basisByVersion(tx, basisVersion.version), content).length === 0;
      if (isSame) return { basisVersion, isNew: false };
    }
    const version = (stored[0]?.version ?? 0) + 1;
    const basisVersion = {
      version,
      content,
      note: cleanText(note),
      importedById: tx.caller.id,
      importedAt: tx.now(),
    };
    await tx.db.insert(BasisVersion, basisVersion);
    await audit(tx, {
      action: 'basis.import',
      subjectId: String(version),
      summary: `기초율 버전 ${version} 가져오기`,
    });
    return { basisVersion, isNew: true };
  });
}

/** Makes a version, new or earlier, the basis for new business. Saved quotes and contracts keep theirs. */
export function activateBasis(ctx: Context, version: number): Promise<BasisVersion> {
  return changePricing(ctx, async (tx) => {
    const basisVersion = await findBasisVersion(tx, version);
    if (!basisVersion) refuse('NOT_FOUND', `${version}번 기초율 버전이 없습니다.`, 'version');
    const previous = (await currentBasis(tx)).version;
    if (previous === version) return basisVersion;
    const sequence = (await tx.db.count(BasisActivation)) + 1;
    await tx.db.insert(BasisActivation, {
      sequence,
      version,
      activatedOn: tx.today,
      activatedById: tx.caller.id,
    });
    await audit(tx, {
      action: 'basis.activate',
      subjectId: String(version),
      summary: `기초율 버전 ${version} 적용`,
      detail: { previous },
    });
    return basisVersion;
  });
}
