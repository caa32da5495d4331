import type { LocalDate } from '../../../shared/dates';
import type { Basis } from '../../engine/model/basis';
import { type Context, notFound, perApp } from '../../platform';
import { BasisActivation, BasisVersion } from './entities';
import { cachedByRevision } from './revision';

export interface VersionedBasis {
  version: number;
  basis: Basis;
}

/** Which basis new business has been on, and since when. */
export interface BasisTimeline {
  starting: VersionedBasis;
  activations: (VersionedBasis & { activatedOn: LocalDate })[];
}

const STARTING_VERSION = 1;
const basesOf = perApp(() => new Map<number, Basis>());

/** The same object each time, since the engine caches by a basis's identity. */
export async function basisByVersion(ctx: Context, version: number): Promise<Basis> {
  const bases = basesOf(ctx);
  const cached = bases.get(version);
  if (cached) return cached;
  const stored = await ctx.db.findOne(BasisVersion, {
    where: { version },
    select: { version: true, content: true },
  });
  if (!stored) throw notFound(`${version}번 기초율 버전이 없습니다.`);
  const basis = bases.get(version) ?? stored.content;
  bases.set(version, basis);
  return basis;
}

export const basisTimeline = cachedByRevision(async (ctx): Promise<BasisTimeline> => {
  const activations = [];
  for (const { version, activatedOn } of await ctx.db.find(BasisActivation, { order: { sequence: 'ASC' } })) {
    activations.push({ version, activatedOn, basis: await basisByVersion(ctx, version) });
  }
  return {
    starting: { version: STARTING_VERSION, basis: await basisByVersion(ctx, STARTING_VERSION) },
    activations,
  };
});

/** The basis for new business. */
export async function currentBasis(ctx: Context): Promise<VersionedBasis> {
  const { starting, activations } = await basisTimeline(ctx);
  const { version, basis } = activations.at(-1) ?? starting;
  return { version, basis };
}

/** As the day opened, so that an activation cannot reprice an annuity that was bought earlier that day. */
export function basisAtOpening({ starting, activations }: BasisTimeline, date: LocalDate): Basis {
  return (activations.findLast(({ activatedOn }) => activatedOn < date) ?? starting).basis;
}
