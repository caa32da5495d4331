import { FEATURES } from '../../server/features';
import { type RunningServer, startServer } from '../../server/http/server';
import { type OpenApp, type Context, type Feature, systemContext } from '../../server/platform';
import { createKey, type NewKey } from '../../server/platform/access/keys';
import { jobsOf, runJob } from '../../server/platform/app/jobs';
import { openApp } from '../../server/platform/app/open-app';
import { readConfig, type Settings } from '../../server/platform/process/config';
import { createLogger } from '../../server/platform/process/log';
import { ApiClient, type Json } from './client';
import { createTestDatabase, type TestDatabase } from './database';

export interface TestServerOptions {
  /** The business date. Default 2026-04-01. */
  today?: string;
  /** Join another server's database, as a second process would. */
  databaseUrl?: string;
  settings?: Settings;
  extraFeatures?: Feature[];
  /** For tests that cause faults on purpose. Otherwise the server's errors are printed. */
  quiet?: boolean;
}

/** The real server on a free port and an empty database, without the portal. Jobs run only through `runJob`. */
export class TestServer {
  app!: OpenApp;
  url!: string;
  databaseUrl!: string;
  stranger!: ApiClient;
  agent!: ApiClient;
  otherAgent!: ApiClient;
  admin!: ApiClient;
  otherAdmin!: ApiClient;
  /** With the default scopes. */
  partner!: ApiClient;
  readonly logs: Json[] = [];
  private running?: RunningServer;
  private database?: TestDatabase;

  async start({
    today = '2026-04-01',
    databaseUrl,
    settings = {},
    extraFeatures = [],
    quiet,
  }: TestServerOptions = {}) {
    this.databaseUrl = databaseUrl ?? (this.database = await createTestDatabase()).url;
    const write = (line: string) => {
      const entry = JSON.parse(line);
      this.logs.push(entry);
      if (entry.err && !quiet) process.stderr.write(`${entry.err.stack}\n`);
    };
    this.app = await openApp(
      readConfig({ DATABASE_URL: this.databaseUrl, PORT: '0', SEOLGYE_TODAY: today }, settings),
      [...FEATURES, ...extraFeatures],
      createLogger('info', { write }),
    );
    this.running = await startServer(this.app, { portal: 'none', jobs: false });
    this.url = this.running.url;
    this.stranger = new ApiClient(this.url);
    this.agent = await this.clientFor({ role: 'AGENT', name: '김설계' });
    this.otherAgent = await this.clientFor({ role: 'AGENT', name: '이설계' });
    this.admin = await this.clientFor({ role: 'ADMIN', name: '박심사' });
    this.otherAdmin = await this.clientFor({ role: 'ADMIN', name: '최심사' });
    this.partner = await this.clientFor({ role: 'PARTNER', name: '가상제휴사' });
    return this;
  }

  async stop() {
    await this.running?.stop();
    await this.app?.close();
    await this.database?.drop();
  }

  /** A fresh system context, for calling services directly. */
  get ctx(): Context {
    return systemContext(this.app);
  }

  async clientFor(key: NewKey) {
    return ApiClient.withKey(this.url, (await createKey(this.ctx, key)).secret);
  }

  setToday(date: string) {
    this.app.clock.fixedDate = date;
  }

  /** Moves real time, by which sessions, keys and leases expire. */
  advanceTime(milliseconds: number) {
    const now = this.app.clock.now.bind(this.app.clock);
    this.app.clock.now = () => new Date(Date.parse(now()) + milliseconds).toISOString();
  }

  async runJob(name: string) {
    const job = jobsOf(this.app).find((candidate) => candidate.name === name);
    if (!job) throw new Error(`No job is named ${name}.`);
    await runJob(this.app, job);
  }

  /** How many SELECT statements `work` causes, the one that authenticates a request included. */
  async countStatements(work: () => Promise<unknown>) {
    let count = 0;
    const observe = (sql: string) => void (count += Number(/^\s*(SELECT|WITH)/i.test(sql)));
    this.app.database.observers.add(observe);
    try {
      await work();
    } finally {
      this.app.database.observers.delete(observe);
    }
    return count;
  }
}

/** One server for the enclosing file or `describe`. */
export function useServer(options?: TestServerOptions) {
  const server = new TestServer();
  beforeAll(() => server.start(options));
  afterAll(() => server.stop());
  return server;
}
