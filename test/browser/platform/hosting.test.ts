import { once } from 'node:events';
import { request } from 'node:http';
import { usePortal } from '../support';

const portal = usePortal();

test.each(['/contracts/%ff', '/quotes/%E0%A4%A', '/_next/static/%ff'])(
  '%s is a page that does not exist',
  async (path) => {
    expect((await fetch(portal.url + path)).status).toBe(404);
  },
);

test("answers a client that offers HTTP/2, as Java's does, also once Next has served a page", async () => {
  expect((await fetch(`${portal.url}/sign-in`)).status).toBe(200);
  const offer = request(`${portal.url}/healthz`, {
    headers: { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': '' },
    signal: AbortSignal.timeout(20_000),
  });
  const [reply] = await once(offer.end(), 'response');
  expect(reply.resume().statusCode).toBe(200);
});
