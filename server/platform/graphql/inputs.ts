export type WithoutNulls<T> = T extends Buffer
  ? T
  : T extends null
    ? undefined
    : T extends object
      ? { [Key in keyof T]: WithoutNulls<T[Key]> }
      : T;

/** A copy in plain objects without null or undefined fields. Every resolver's arguments have been through it. */
export function withoutNulls<T>(value: T): WithoutNulls<T> {
  return strip(value) as WithoutNulls<T>;
}

function strip(value: unknown): unknown {
  if (value === null) return undefined;
  if (typeof value !== 'object' || Buffer.isBuffer(value)) return value;
  if (Array.isArray(value)) return value.map(strip);
  const copy: Record<string, unknown> = {};
  for (const [key, field] of Object.entries(value)) {
    if (field != null) copy[key] = strip(field);
  }
  return copy;
}
