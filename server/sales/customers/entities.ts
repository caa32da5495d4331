import { Entity } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import type { Sex } from '../../engine/model/terms';
import { type Instant, StoredAs } from '../../platform';

/** A person in one owner's book, who is known there by name and birth date. */
@Entity('customers')
export class Customer {
  @StoredAs('id') id!: string;
  @StoredAs('text') ownerId!: string;
  @StoredAs('text') name!: string;
  /** 초성 of the name, for searching: "ㄱㅊㅅ". */
  @StoredAs('text') initials!: string;
  @StoredAs('date') birthDate!: LocalDate;
  @StoredAs('text?') sex!: Sex | null;
  /** Digits only. */
  @StoredAs('text?') phone!: string | null;
  @StoredAs('text?') memo!: string | null;
  @StoredAs('instant') createdAt!: Instant;
}
