import { Ctx, Field, FieldResolver, ObjectType, Resolver, Root } from 'type-graphql';
import { dec, toWon, type Won } from '../../../../shared/money';
import { type Context, COST, WonScalar } from '../../../platform';
import type { BasisVersion } from '../../basis/entities';
import { BasisVersionType } from '../../basis/graphql/types';
import { sampleFigures, samplesOn } from '../../basis/samples';
import { basisByVersion, currentBasis } from '../../basis/service';
import { currentRates } from '../service';

@ObjectType({ description: 'One figure of a sample quote on two bases.' })
class BasisSampleFigure {
  @Field(() => String, { description: 'Korean, such as "1년 해약환급금".' })
  label!: string;

  @Field(() => WonScalar, { description: 'On the active basis.' })
  before!: Won;

  @Field(() => WonScalar, { description: 'On this version.' })
  after!: Won;

  @Field(() => WonScalar, { description: '`after` less `before`; it may be negative.' })
  difference!: Won;
}

@ObjectType({ description: 'A typical sale of one plan, priced today on two bases.' })
class BasisSample {
  @Field(() => String, { description: 'The product and plan.' })
  name!: string;

  @Field(() => String, { description: 'The terms, in Korean.' })
  description!: string;

  @Field(() => [BasisSampleFigure], { description: 'The premium and the main values.' })
  figures!: BasisSampleFigure[];
}

async function compareSamples(ctx: Context, version: number): Promise<BasisSample[]> {
  const [active, candidate] = [(await currentBasis(ctx)).basis, await basisByVersion(ctx, version)];
  return Promise.all(
    samplesOn(ctx.today).map(async (sample) => {
      const rates = await currentRates(ctx, sample.product.code);
      const onCandidate = sampleFigures(sample, { basis: candidate, rates });
      const figures = sampleFigures(sample, { basis: active, rates }).map(
        ({ label, amount: before }, index) => {
          const after = onCandidate[index]?.amount ?? before;
          return { label, before, after, difference: toWon(dec(after).minus(before)) };
        },
      );
      return { name: sample.name, description: sample.description, figures };
    }),
  );
}

/** Here rather than in basis/, because the samples are priced at the published rates. */
@Resolver(() => BasisVersionType)
export class BasisPreviewResolver {
  @FieldResolver(() => [BasisSample], {
    description: 'What activating it would do to a sample quote of each plan.',
    complexity: COST.heavy,
  })
  samples(@Ctx() ctx: Context, @Root() { version }: BasisVersion): Promise<BasisSample[]> {
    return compareSamples(ctx, version);
  }
}
