/** The bytes of a base64 data URL, or undefined if it is none. Its declared type proves nothing and is ignored. */
export function bytesOfDataUrl(url: string): Buffer | undefined {
  const header = /^data:[^,]{0,100};base64,/i.exec(url)?.[0];
  if (!header) return undefined;
  const base64 = url.slice(header.length);
  return /[^A-Za-z0-9+/=\s]/.test(base64) ? undefined : Buffer.from(base64, 'base64');
}
