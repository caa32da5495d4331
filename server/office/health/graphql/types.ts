import { Field, ID, Int, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { RateSeries } from '../../../engine/rate-formulas';
import { defineEnum, type Instant, InstantScalar, LocalDateScalar } from '../../../platform';
import { RateSeriesKindEnum } from '../../../pricing/rates/graphql/types';
import type { CycleFailure, CycleRun, FailureKind } from '../../../servicing/cycle/entities';

const JobStateEnum = defineEnum('JobState', 'How background work is going.', {
  HEALTHY: 'It keeps up.',
  LATE: "Today's cycle has not ended, or a webhook has waited over 15 minutes.",
  FAILING: "Today's cycle left something undone, or a webhook of the last 7 days was given up.",
});
type JobState = keyof typeof JobStateEnum;

const FailureKindEnum = defineEnum<FailureKind>('CycleFailureKind', 'Why the cycle left a contract undone.', {
  BUSY: 'The contract was locked, or the database could not be used.',
  MARKET_DATA: 'A close or an announcement is missing.',
  FAULT: 'Anything else.',
});

const SupplyKindEnum = defineEnum('SupplyKind', 'Data that must be entered again and again.', {
  DECLARED_RATE: "A month's 공시이율, due the day before it takes effect.",
  INDEX_CLOSES: "A session's KOSPI200 close, due the day after.",
  INDEX_TERMS: 'The terms of evaluation years, due 10 business days before they start.',
});
export type SupplyKind = keyof typeof SupplyKindEnum;

const SupplyStateEnum = defineEnum('SupplyState', 'How urgent the next entry is.', {
  ENOUGH: 'There is time.',
  DUE_SOON: 'It is due within 14 days; for a close, today.',
  OVERDUE: 'Its day has passed.',
});

@ObjectType('CycleFailure', { description: 'A contract that the cycle left undone. It is tried again.' })
class CycleFailureType implements CycleFailure {
  @Field(() => ID, { description: 'The contract.' })
  contractId!: string;

  @Field(() => String, { description: 'Its 증권번호.' })
  contractNumber!: string;

  @Field(() => FailureKindEnum, { description: 'The kind of cause.' })
  kind!: FailureKind;

  @Field(() => String, { description: "The error's own words." })
  cause!: string;
}

@ObjectType('CycleRun', { description: 'The daily cycle of one business date.' })
class CycleRunType implements CycleRun {
  @Field(() => LocalDateScalar, { description: 'The business date.' })
  date!: LocalDate;

  @Field(() => InstantScalar, { description: "When the day's last run began." })
  startedAt!: Instant;

  @Field(() => InstantScalar, { description: 'When it ended.' })
  finishedAt!: Instant;

  @Field(() => Int, { description: "Notices made by all the day's runs." })
  notices!: number;

  @Field(() => Int, { description: "Payments made by all the day's runs." })
  payments!: number;

  @Field(() => Int, { description: "Statuses changed by all the day's runs." })
  statusChanges!: number;

  @Field(() => Int, { description: 'Contracts that the last run left undone.' })
  failureCount!: number;

  @Field(() => [CycleFailureType], { description: 'The first hundred of them.' })
  failures!: CycleFailure[];

  @Field(() => String, { nullable: true, description: 'Why the last run broke off, if it did.' })
  error!: string | null;
}

@ObjectType({ description: 'How the daily cycle is going.' })
export class CycleHealth {
  @Field(() => JobStateEnum, { description: 'In a word.' })
  state!: JobState;

  @Field(() => CycleRunType, {
    nullable: true,
    description: 'The latest up to today. Null before the first.',
  })
  lastRun!: CycleRun | null;
}

@ObjectType({ description: 'How webhooks are going. Deliveries to stopped endpoints are not counted.' })
export class WebhookHealth {
  @Field(() => JobStateEnum, { description: 'In a word.' })
  state!: JobState;

  @Field(() => Int, { description: 'Endpoints in use.' })
  activeEndpoints!: number;

  @Field(() => Int, { description: 'Endpoints that are stopped, or whose owner is suspended.' })
  stoppedEndpoints!: number;

  @Field(() => Int, { description: 'Deliveries that wait for their first attempt or another.' })
  pending!: number;

  @Field(() => InstantScalar, { nullable: true, description: 'When the oldest of them was made.' })
  oldestPendingAt!: Instant | null;

  @Field(() => Int, { description: 'Deliveries of the last 7 days that were given up.' })
  recentlyFailed!: number;
}

@ObjectType({ description: 'One kind of data, and when more of it is needed.' })
export class Supply {
  @Field(() => SupplyKindEnum, { description: 'What it is.' })
  kind!: SupplyKind;

  @Field(() => String, { description: 'Its Korean name.' })
  name!: string;

  @Field(() => String, { nullable: true, description: "A rate's product." })
  productCode?: string;

  @Field(() => RateSeriesKindEnum, { nullable: true, description: "A rate's series." })
  series?: RateSeries;

  @Field(() => LocalDateScalar, { description: 'The first effective date, session or start that lacks it.' })
  missingFrom!: LocalDate;

  @Field(() => LocalDateScalar, { description: 'The last day to enter that.' })
  dueOn!: LocalDate;

  @Field(() => Int, { description: 'Days until then. Negative once it has passed.' })
  daysLeft!: number;

  @Field(() => SupplyStateEnum, { description: 'How urgent it is.' })
  state!: keyof typeof SupplyStateEnum;
}

@ObjectType({ description: 'What an admin watches to keep the book running.' })
export class OperationsHealth {
  @Field(() => CycleHealth, { description: 'The daily cycle.' })
  cycle!: CycleHealth;

  @Field(() => WebhookHealth, { description: 'Webhook deliveries.' })
  webhooks!: WebhookHealth;

  @Field(() => [Supply], { description: 'Rates, index closes and announced terms, soonest due first.' })
  supplies!: Supply[];
}
