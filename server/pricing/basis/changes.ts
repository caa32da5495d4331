import type { Basis } from '../../engine/model/basis';

export interface BasisChange {
  path: string;
  before?: string;
  after?: string;
}

function* leavesOf(node: unknown, path: string): Generator<[string, string]> {
  if (Array.isArray(node)) {
    for (const [index, item] of node.entries()) yield* leavesOf(item, `${path}[${index}]`);
  } else if (typeof node === 'object' && node !== null) {
    for (const [key, item] of Object.entries(node)) yield* leavesOf(item, path ? `${path}.${key}` : key);
  } else if (node !== undefined) {
    yield [path, String(node)];
  }
}

/** Every value that differs, whatever the order of the keys. */
export function changesBetween(before: Basis, after: Basis): BasisChange[] {
  const [old, next] = [new Map(leavesOf(before, '')), new Map(leavesOf(after, ''))];
  return [...new Set([...old.keys(), ...next.keys()])]
    .map((path) => ({ path, before: old.get(path), after: next.get(path) }))
    .filter((change) => change.before !== change.after);
}
