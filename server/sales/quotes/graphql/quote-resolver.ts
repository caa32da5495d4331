import { Arg, Ctx, FieldResolver, Int, Query, Resolver, Root } from 'type-graphql';
import type { Rate } from '../../../../shared/money';
import { breakEvenMonth } from '../../../engine';
import type { Illustration, IllustrationRow } from '../../../engine/model/quote';
import { Allow, type Context, COST, Length, orViolations, RateScalar } from '../../../platform';
import { quoteToday } from '../pricing';
import { chartRows, rowsAt } from '../rows';
import { IllustrationRowType, IllustrationType, QuoteResult, TermsInput } from './types';

@Resolver(() => IllustrationType)
export class QuoteResolver {
  @Allow('AGENT', 'ADMIN', 'PARTNER:QUOTE')
  @Query(() => QuoteResult, {
    description: 'Prices terms and illustrates them under the standard scenarios. Stores nothing.',
    complexity: COST.quote,
  })
  quote(
    @Ctx() ctx: Context,
    @Arg('terms', () => TermsInput, { description: 'What to price.' }) terms: TermsInput,
    @Arg('indexRate', () => RateScalar, { nullable: true, description: 'Adds the INDEX_ASSUMED scenario.' })
    indexRate?: Rate,
  ): Promise<QuoteResult> {
    return orViolations('quote', quoteToday(ctx, terms, indexRate));
  }

  @Length(32)
  @FieldResolver(() => [IllustrationRowType], {
    description:
      'At the given elapsed months; by default 3, 6 and 9 months, years 1 to 10, every fifth year after, and the end.',
  })
  rows(
    @Root() illustration: Illustration,
    @Arg('months', () => [Int], { nullable: true, description: 'Each from 0 to `lastMonth`.' })
    months?: number[],
  ): IllustrationRow[] {
    return rowsAt(illustration, months);
  }

  @Length(100)
  @FieldResolver(() => [IllustrationRowType], {
    description:
      'Enough rows to draw it: month 0, each anniversary, the month before each sudden rise, and the break-even month.',
  })
  chartRows(@Root() illustration: Illustration): IllustrationRow[] {
    return chartRows(illustration);
  }

  @FieldResolver(() => Int, {
    nullable: true,
    description: 'When the surrender value first reaches the premiums paid. Null if it never does.',
  })
  breakEvenMonth(@Root() illustration: Illustration): number | undefined {
    return breakEvenMonth(illustration);
  }
}
