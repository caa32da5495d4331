FROM node:24-bookworm AS build
WORKDIR /app
COPY package.json package-lock.json ./
COPY scripts scripts
# SQLite is compiled here, because its prebuilt binary may need a newer C library than this image has.
RUN SEOLGYE_SKIP_BUILD=1 npm_config_build_from_source=sqlite3 npm ci --include=dev
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts && rm -rf portal/.next/cache

FROM node:24-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 DATABASE_URL=sqlite:/data/seolgye.sqlite
COPY --from=build /app/package.json /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/dist /app/dist
COPY --from=build /app/portal/next.config.mjs /app/portal/
COPY --from=build --chown=node:node /app/portal/.next /app/portal/.next
RUN ln -s /app/dist/server/cli/main.js /usr/local/bin/seolgye && install -d -o node -g node /data
USER node
WORKDIR /data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=15s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
CMD ["seolgye", "serve"]
