import { Entity } from 'typeorm';
import type { UnderwritingLimits } from '../../engine/model/terms';
import { StoredAs } from '../../platform';

/** The 계약인수 기준 of one plan. A plan without a row has none. */
@Entity('underwriting_limits')
export class PlanLimits {
  @StoredAs('text', { primary: true }) productCode!: string;
  @StoredAs('text', { primary: true }) planCode!: string;
  @StoredAs('json') limits!: UnderwritingLimits;
}
