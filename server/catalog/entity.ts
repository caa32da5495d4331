import { Entity } from 'typeorm';
import { StoredAs } from '../common';
import type { UnderwritingLimits } from '../engine/model/terms';

/** The 계약인수 기준 of one plan. A plan without a row has none. */
@Entity('underwriting_limits')
export class PlanLimits {
  @StoredAs('text', { primary: true }) productCode!: string;
  @StoredAs('text', { primary: true }) planCode!: string;
  @StoredAs('json') limits!: UnderwritingLimits;
}
