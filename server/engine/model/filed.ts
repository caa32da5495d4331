/** A rule beside the clause of the 사업방법서 that states it. No clause: the filing is silent. */
export interface Filed<T> {
  value: T;
  clause?: string;
}

export function filed<T>(value: T, clause: string): Filed<T> {
  return { value, clause };
}

/** A rule taken from the standard terms or a documented reading, because the filing has none. */
export function unfiled<T>(value: T): Filed<T> {
  return { value };
}
