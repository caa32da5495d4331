import { Entity } from 'typeorm';
import { type Instant, StoredAs } from '../index';

@Entity('audit_entries')
export class AuditEntry {
  @StoredAs('id') id!: string;
  @StoredAs('instant') at!: Instant;
  @StoredAs('text') actorId!: string;
  @StoredAs('text?') keyId!: string | null;
  @StoredAs('text') action!: string;
  @StoredAs('text') subjectType!: string;
  @StoredAs('text') subjectId!: string;
  @StoredAs('text') summary!: string;
  @StoredAs('json?') detail!: object | null;
  @StoredAs('text?') requestId!: string | null;
}
