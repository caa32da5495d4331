x-logging: &logging
  driver: json-file
  options:
    max-size: 20m
    max-file: '10'

services:
  app:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    mem_limit: 1g
    logging: *logging
    depends_on:
      db:
        condition: service_healthy
      db-role:
        condition: service_completed_successfully
    environment:
      DATABASE_URL: postgres://seolgye_app@db/seolgye
      # Kept out of the URL, so that it may hold any character.
      PGPASSWORD: &app-password ${APP_DB_PASSWORD:-${POSTGRES_PASSWORD}}
      TRUST_PROXY: ${TRUST_PROXY:-}
      LOG_LEVEL: ${LOG_LEVEL:-}
      PAYOUT_APPROVAL_ABOVE: ${PAYOUT_APPROVAL_ABOVE:-}
      REQUIRE_ADMIN_TOTP: ${REQUIRE_ADMIN_TOTP:-}
      WEBHOOKS_ALLOW_PRIVATE: ${WEBHOOKS_ALLOW_PRIVATE:-}
    ports:
      - '127.0.0.1:3000:3000'
    volumes:
      - files:/data

  # Runs at every start, because the image's own init scripts skip a volume that already holds data.
  db-role:
    image: postgres:15-bookworm
    command: ['psql', '--host', 'db', '--username', 'seolgye', '--file', '/app-role.sql']
    mem_limit: 128m
    logging: *logging
    depends_on:
      db:
        condition: service_healthy
    environment:
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
      APP_DB_USER: seolgye_app
      APP_DB_PASSWORD: *app-password
    volumes:
      - ./scripts/app-role.sql:/app-role.sql:ro

  db:
    image: postgres:15-bookworm
    # Parallel queries outgrow Docker's default of 64 MB.
    shm_size: 256mb
    mem_limit: 1g
    logging: *logging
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
