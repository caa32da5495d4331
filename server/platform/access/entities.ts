import { Entity } from 'typeorm';
import type { LocalDate } from '../../../shared/dates';
import type { SalesChannel } from '../../../shared/names';
import { type Instant, type Role, type Scope, StoredAs } from '../index';

/** A person, or a partner company. A partner has keys and no password. */
@Entity('users')
export class User {
  @StoredAs('id') id!: string;
  @StoredAs('text') username!: string;
  @StoredAs('text') name!: string;
  @StoredAs('text') role!: Role;
  @StoredAs('text?') channel!: SalesChannel | null;
  @StoredAs('text?') passwordHash!: string | null;
  @StoredAs('boolean') active!: boolean;
  @StoredAs('instant') createdAt!: Instant;
  @StoredAs('instant?') lastSignInAt!: Instant | null;
}

@Entity('sessions')
export class Session {
  /** The SHA-256 of the cookie's token. */
  @StoredAs('id') id!: string;
  @StoredAs('text') userId!: string;
  @StoredAs('instant') createdAt!: Instant;
  @StoredAs('instant') lastSeenAt!: Instant;
}

@Entity('api_keys')
export class ApiKey {
  @StoredAs('id') id!: string;
  @StoredAs('text') userId!: string;
  @StoredAs('text') secretHash!: string;
  /** The start of the secret, by which people tell keys apart. */
  @StoredAs('text') prefix!: string;
  @StoredAs('json') scopes!: Scope[];
  /** Null: the user's. */
  @StoredAs('text?') channel!: SalesChannel | null;
  /** The last day on which it works. */
  @StoredAs('date?') expiresOn!: LocalDate | null;
  @StoredAs('integer?') requestsPerMinute!: number | null;
  @StoredAs('instant') createdAt!: Instant;
  @StoredAs('instant?') revokedAt!: Instant | null;
}

/** A user's authenticator app. */
@Entity('second_factors')
export class SecondFactor {
  @StoredAs('text', { primary: true }) userId!: string;
  /** Base32. */
  @StoredAs('text') secret!: string;
  /** Null until the user has shown that their app has the secret. */
  @StoredAs('instant?') enabledAt!: Instant | null;
  /** The 30-second step of the last code accepted, so that no code works twice. */
  @StoredAs('integer') lastStep!: number;
  /** The SHA-256 of each recovery code that is left. */
  @StoredAs('json') recoveryHashes!: string[];
}
