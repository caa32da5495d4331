/** The digits of a Korean phone number however it was typed, such as "+82 10-1234-5678"; undefined if it is none. */
export function parsePhone(text: string): string | undefined {
  const digits = text
    .normalize('NFKC')
    .replace(/[\s().-]/g, '')
    .replace(/^\+820?/, '0');
  return /^0[1-9]\d{7,9}$/.test(digits) ? digits : undefined;
}

/** "01012345678" → "010-1234-5678", "027654321" → "02-765-4321". */
export function formatPhone(digits: string): string {
  return digits.replace(/^(02|\d{3})(\d{3,4})(\d{4})$/, '$1-$2-$3');
}
