services:
  app:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    depends_on:
      db:
        condition: service_healthy
    environment:
      DATABASE_URL: postgres://seolgye@db/seolgye
      # Kept out of the URL, so that it may hold any character.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
      TRUST_PROXY: ${TRUST_PROXY:-}
      LOG_LEVEL: ${LOG_LEVEL:-}
      WEBHOOKS_ALLOW_PRIVATE: ${WEBHOOKS_ALLOW_PRIVATE:-}
    ports:
      - '127.0.0.1:3000:3000'
    volumes:
      - files:/data

  db:
    image: postgres:15-bookworm
    # Parallel queries outgrow Docker's default of 64 MB.
    shm_size: 256mb
    restart: unless-stopped
    environment:
      POSTGRES_USER: seolgye
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    healthcheck:
      test: ['CMD', 'pg_isready', '--host', '127.0.0.1', '--username', 'seolgye']
      interval: 5s
      retries: 20
    volumes:
      - database:/var/lib/postgresql/data

volumes:
  database:
  files:
