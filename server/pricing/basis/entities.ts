import { Entity } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import type { Basis } from '../../engine/model/basis';
import { type Instant, StoredAs } from '../../platform';

/** Never changes once stored. */
@Entity('basis_versions')
export class BasisVersion {
  @StoredAs('integer', { primary: true }) version!: number;
  /** Read it through `basisByVersion`, which keeps one object for each version. */
  @StoredAs('json', { select: false }) content!: Basis;
  @StoredAs('text') note!: string;
  @StoredAs('text') importedById!: string;
  @StoredAs('instant') importedAt!: Instant;
}

/** The last activation names the basis for new business. Before any, that is version 1. */
@Entity('basis_activations')
export class BasisActivation {
  @StoredAs('integer', { primary: true }) sequence!: number;
  @StoredAs('integer') version!: number;
  @StoredAs('date') activatedOn!: LocalDate;
  @StoredAs('text') activatedById!: string;
}
