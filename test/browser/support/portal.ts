import type { Browser, Page } from 'playwright-core';
import { isPortalBuilt } from '../../../server/http/portal';
import { resetPassword } from '../../../server/platform/access/password-changes';
import { spawnServer, TestServer } from '../../support';
import { launchChromium } from './chromium';
import { VIEWPORTS } from './page';

type PortalUser = 'agent' | 'otherAgent' | 'admin' | 'otherAdmin';

const PASSWORD = 'only-for-browser-tests';
const TIMEOUT_MS = 45_000;

/** `seolgye serve` with the built portal on an empty database, and a browser to drive it. */
class Portal {
  /** The same database and users through the API, for setting a scene and checking what was stored. */
  readonly api = new TestServer();
  url!: string;
  /** Uncaught exceptions and console errors. Any left here when a test ends fail it. */
  readonly errors: string[] = [];
  private browser!: Browser;
  private server?: Awaited<ReturnType<typeof spawnServer>>;
  private readonly usernames = new Map<PortalUser, string>();

  async start(today: string, env: Record<string, string>) {
    if (!isPortalBuilt()) throw new Error('Build the portal first: npm run build');
    await this.api.start({ today });
    this.server = await spawnServer(['--today', today], { databaseUrl: this.api.databaseUrl, env });
    this.url = this.server.url;
    this.browser = await launchChromium();
  }

  /** Closes the pages, and serves the same database on another business day. */
  async restartOn(today: string) {
    await this.closePages();
    await this.server?.stop();
    this.api.setToday(today);
    this.server = await spawnServer(['--today', today], { databaseUrl: this.api.databaseUrl });
    this.url = this.server.url;
  }

  async stop() {
    await this.browser?.close();
    await this.server?.stop();
    await this.api.stop();
  }

  async credentialsOf(user: PortalUser) {
    let username = this.usernames.get(user);
    if (username === undefined) {
      const { viewer } = await this.api[user].query('{ viewer { id } }');
      ({ username } = await resetPassword(this.api.ctx, { id: viewer.id, password: PASSWORD }));
      this.usernames.set(user, username);
    }
    return { username, password: PASSWORD };
  }

  /** A page at `path` in a browser profile of its own, signed in as `user`. */
  async open(
    user: PortalUser | 'stranger',
    path: string,
    size: keyof typeof VIEWPORTS = 'desktop',
  ): Promise<Page> {
    const context = await this.browser.newContext({
      baseURL: this.url,
      viewport: VIEWPORTS[size],
      hasTouch: size !== 'desktop',
      locale: 'ko-KR',
      // Far from Seoul, so that a date taken from the browser's clock shows up.
      timezoneId: 'America/Los_Angeles',
    });
    context.setDefaultTimeout(TIMEOUT_MS);
    if (user !== 'stranger') {
      const query = 'mutation ($input: SignInInput!) { signIn(input: $input) { violations { message } } }';
      const variables = { input: await this.credentialsOf(user) };
      const reply = await context.request.post('/graphql', { data: { query, variables } });
      expect(await reply.json()).toEqual({ data: { signIn: { violations: [] } } });
    }

    const page = await context.newPage();
    page.on('pageerror', (error) => this.errors.push(String(error.stack)));
    page.on('console', (message) => {
      // Chromium logs every refused request, which the portal handles and tests cause on purpose.
      const isRefusal = /^Failed to load resource: .*(40[134]|ERR_INTERNET_DISCONNECTED)/.test(
        message.text(),
      );
      if (message.type() === 'error' && !isRefusal) this.errors.push(message.text());
    });
    await page.goto(path);
    return page;
  }

  async closePages() {
    await Promise.all(this.browser.contexts().map((context) => context.close()));
  }
}

/** One server and browser for the file. Pages are closed after each test. */
export function usePortal({ today = '2026-04-01', env = {} } = {}) {
  const portal = new Portal();
  beforeAll(() => portal.start(today, env));
  afterEach(async () => {
    await portal.closePages();
    expect(portal.errors.splice(0)).toEqual([]);
  });
  afterAll(() => portal.stop());
  return portal;
}
