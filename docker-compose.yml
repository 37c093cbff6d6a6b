# Needs POSTGRES_PASSWORD, from the environment or a file .env. See docs/deployment.md.

x-ironmap: &ironmap
  build: .
  # Reaps the children of git.
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    postgres:
      condition: service_healthy
  environment:
    # The password stands apart, so that it needs no escaping.
    DATABASE_URL: postgres://ironmap@postgres:5432/ironmap
    PGPASSWORD: ${POSTGRES_PASSWORD:?Choose a password for the database}
    IRONMAP_ROOTS: /sources
    IRONMAP_PUBLIC_URL: ${IRONMAP_PUBLIC_URL:-}
    IRONMAP_TRUST_PROXY: ${IRONMAP_TRUST_PROXY:-}
  volumes:
    - ${IRONMAP_SOURCES:-./examples}:/sources:ro
  healthcheck:
    test:
      - CMD
      - node
      - -e
      - "fetch('http://127.0.0.1:3270/readyz').then((it) => process.exit(it.ok ? 0 : 1))"
    interval: 15s
    timeout: 10s
    start_period: 60s

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    shm_size: 512mb
    command: postgres -c shared_buffers=256MB -c work_mem=32MB -c maintenance_work_mem=256MB -c max_wal_size=4GB -c random_page_cost=1.1 -c jit=off
    environment:
      POSTGRES_USER: ironmap
      POSTGRES_DB: ironmap
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that sets up a new volume answers on the socket alone.
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "ironmap"]
      interval: 5s
      timeout: 5s
      retries: 12

  server:
    <<: *ironmap
    command: ["serve", "--host", "0.0.0.0", "--no-worker"]
    ports:
      - ${IRONMAP_LISTEN:-127.0.0.1:3270}:3270

  worker:
    <<: *ironmap
    command: ["worker", "--host", "0.0.0.0", "--port", "3270"]

volumes:
  database:
