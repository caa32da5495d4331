import type { DocumentStore } from '@apollo/server';
import type { DocumentNode } from 'graphql';
import { LRUCache } from 'lru-cache';
import { LIMITS } from '../platform';

/** Comments and long strings are not counted as tokens, but take room too. */
const CHARACTERS_PER_TOKEN = 10;

/** Validated documents. Apollo's own store prints each to size it, and would keep a dozen of the largest. */
export function createDocumentStore(): DocumentStore {
  const documents = new LRUCache<string, DocumentNode>({
    maxSize: 3 * LIMITS.tokens,
    sizeCalculation: ({ tokenCount = 0, loc }) =>
      tokenCount + Math.ceil((loc?.end ?? 1) / CHARACTERS_PER_TOKEN),
  });
  return {
    get: async (key) => documents.get(key),
    set: async (key, document) => void documents.set(key, document),
    delete: async (key) => documents.delete(key),
  };
}
