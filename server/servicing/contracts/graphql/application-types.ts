import { Field, ID, InputType, Int, ObjectType } from 'type-graphql';
import type { LocalDate } from '../../../../shared/dates';
import type { Violation } from '../../../../shared/violations';
import type { IndexElection } from '../../../engine/model/terms';
import { defineEnum, LocalDateScalar, RetriableInput, ViolationType } from '../../../platform';
import type { Review, ReviewDecision } from '../application/review';
import type { Submission } from '../application/submit';
import type { Withdrawal } from '../application/withdraw';
import type { ApplicationCheck, Beneficiary, CheckKind } from '../model';
import { IndexChoiceType } from './index-types';
import { BeneficiaryType } from './party-types';

const CheckKindEnum = defineEnum<CheckKind>(
  'ApplicationCheckKind',
  'A rule that an application is held to.',
  {
    CONTRACT_DATE: 'The contract date is today, or earlier for an admin.',
    FRESHNESS: 'No 상령일, new rate or new basis has changed the quote.',
    TERMS: "The terms meet the filing and the company's limits on the contract date.",
    CHANNEL: "The product is sold through the caller's channel.",
    CONFIRMATION: 'A 50% plan has its signed 확인서.',
    GUARDIANS: 'A policyholder under 19 has the consent of the 친권자.',
    CONSENT: 'An insured other than the policyholder has consented.',
    INDEX_CHOICE: 'The first evaluation year offers the chosen 연동이율. Index-linked plans only.',
  },
);

const ReviewDecisionEnum = defineEnum<ReviewDecision>('ReviewDecision', 'The outcome of a review.', {
  APPROVE: 'Issue the contract.',
  REJECT: 'Decline it for good. Needs a reason.',
  RETURN: 'Send it back for correction. Needs a reason.',
});

@ObjectType('ApplicationCheck', { description: 'How an application stands against one rule.' })
export class ApplicationCheckType implements ApplicationCheck {
  @Field(() => CheckKindEnum, { description: 'The rule.' })
  kind!: CheckKind;

  @Field(() => String, { description: 'Its name, in Korean.' })
  title!: string;

  @Field(() => String, { description: 'The facts that it was applied to, in Korean.' })
  finding!: string;

  @Field(() => [ViolationType], { description: 'Empty when the rule is met.' })
  violations!: Violation[];
}

@InputType({ description: 'An application for a saved quote, which names the policyholder and the insured.' })
export class SubmitApplicationInput implements Submission {
  @Field(() => ID, {
    description: 'The quote to apply for. If its application was returned, this resubmits it.',
  })
  savedQuoteId!: string;

  @Field(() => String, {
    description: 'A repeat returns the same application; with other content it is refused.',
  })
  idempotencyKey!: string;

  @Field(() => ID, { nullable: true, description: 'The returned application that this quote is to correct.' })
  contractId?: string;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description:
      "For an admin who enters an older contract. Default: the quote's own date if one was chosen, or else today.",
  })
  contractDate?: LocalDate;

  @Field(() => BeneficiaryType, {
    nullable: true,
    description:
      '사망 시 수익자. Default: 법정상속인, or in a correction the one before; the name "법정상속인" restores that.',
  })
  beneficiary?: Beneficiary;

  @Field(() => Boolean, {
    nullable: true,
    description: 'That the insured, if not the policyholder, consented in writing.',
  })
  insuredConsented?: boolean;

  @Field(() => [String], {
    nullable: true,
    description:
      'The 친권자 who consented for a policyholder under 19. Where they signed the 확인서, those count instead.',
  })
  guardianNames?: string[];

  @Field(() => String, { nullable: true, description: 'Why one 친권자 consented alone.' })
  soleGuardianReason?: string;

  @Field(() => IndexChoiceType, {
    nullable: true,
    description:
      'Index-linked plans only. Default: the index at the default 참여율, or in a correction the choice before.',
  })
  indexChoice?: IndexElection;

  @Field(() => String, { nullable: true, description: 'For the reviewer, such as what was corrected.' })
  note?: string;

  @Field(() => String, {
    nullable: true,
    description:
      "Your own reference, up to 200 characters. Default: in a correction the one before, or else the quote's.",
  })
  reference?: string;
}

@InputType({ description: 'A decision on an application.' })
export class ReviewApplicationInput implements Review {
  @Field(() => ID, { description: 'The application.' })
  contractId!: string;

  @Field(() => ReviewDecisionEnum, { description: 'The decision.' })
  decision!: ReviewDecision;

  @Field(() => String, { nullable: true, description: 'Shown to the agent. Required to reject or return.' })
  reason?: string;

  @Field(() => Int, {
    nullable: true,
    description: 'The `revision` that was read. Refused if it has been resubmitted since.',
  })
  revision?: number;
}

@InputType({ description: 'Takes back an application.' })
export class WithdrawApplicationInput extends RetriableInput implements Withdrawal {
  @Field(() => ID, { description: 'An application that is waiting or was returned.' })
  contractId!: string;

  @Field(() => String, { nullable: true, description: 'Kept in the history.' })
  reason?: string;
}
