// Express and Apollo alone, on the product's schema, returning a stored reply.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ApolloServer } from '@apollo/server';
import { ApolloServerPluginCacheControlDisabled } from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import express from 'express';
import { serveCommands } from './processes.mjs';

let stored;
const apollo = new ApolloServer({
  typeDefs: readFileSync(path.join(import.meta.dirname, '../../shared/schema.graphql'), 'utf8'),
  resolvers: { Query: { quote: () => stored } },
  // As in the product. Left on, it would time every field and flatter the ratio.
  plugins: [ApolloServerPluginCacheControlDisabled()],
});
await apollo.start();
const server = express().use('/graphql', express.json(), expressMiddleware(apollo)).listen(0, '127.0.0.1');
await once(server, 'listening');

serveCommands(
  { url: `http://127.0.0.1:${server.address().port}`, keys: { agent: 'unused' } },
  {
    store(reply) {
      stored = reply;
    },
  },
);
