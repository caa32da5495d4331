import { lookup } from 'node:dns';
import type { LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';

const LONGEST_URL = 2_000;
const LOCAL_NAME = /^[^.]+\.?$|\.(localhost|local|internal)\.?$/;
const PRIVATE_ADDRESS =
  '내부망 주소로는 보낼 수 없습니다. 필요하면 서버에 WEBHOOKS_ALLOW_PRIVATE=true를 설정하세요.';

/** An IPv4 address mapped into IPv6 is judged as the IPv4 one. */
export function isPublicAddress(address: string): boolean {
  return ipaddr.process(address).range() === 'unicast';
}

/** Why a URL may not be used, in Korean. What a name resolves to is checked by `publicLookup`, at each attempt. */
export function problemWithUrl(text: string, allowPrivate: boolean): string | undefined {
  const url = text.length <= LONGEST_URL && URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !['https:', 'http:'].includes(url.protocol))
    return 'https://로 시작하는 주소를 2,000자 이내로 입력해 주세요.';
  if (url.username || url.password)
    return '주소에 아이디나 비밀번호를 넣을 수 없습니다. 보낸 곳은 서명으로 확인하세요.';
  if (allowPrivate) return undefined;
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (ipaddr.isValid(host) ? !isPublicAddress(host) : LOCAL_NAME.test(host)) return PRIVATE_ADDRESS;
  return url.protocol === 'https:' ? undefined : '암호화된 https:// 주소만 쓸 수 있습니다.';
}

/** Checks the very addresses that the socket will use, so a name cannot pass and then point elsewhere. */
export const publicLookup: LookupFunction = (hostname, options, callback) => {
  lookup(hostname, options, (error, found, family) => {
    if (error) return callback(error, []);
    const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address);
    callback(addresses.every(isPublicAddress) ? null : new Error(PRIVATE_ADDRESS), found, family);
  });
};
