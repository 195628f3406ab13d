# Checked statically only: see docs/operations.md. Set POSTGRES_PASSWORD to letters and digits first.
services:
  postgres:
    image: postgres:18.0
    restart: unless-stopped
    environment:
      POSTGRES_USER: firme
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
      POSTGRES_DB: firme
    ports: ['127.0.0.1:5432:5432']
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      test: ['CMD', 'pg_isready', '--host=127.0.0.1', '--username=firme']
      interval: 2s
      retries: 60

  temporal:
    image: temporalio/auto-setup:1.29.1
    restart: unless-stopped
    depends_on:
      postgres: { condition: service_healthy }
    environment:
      DB: postgres12
      DB_PORT: 5432
      POSTGRES_SEEDS: postgres
      POSTGRES_USER: firme
      POSTGRES_PWD: ${POSTGRES_PASSWORD}
      DEFAULT_NAMESPACE_RETENTION: 9600h
      SKIP_ADD_CUSTOM_SEARCH_ATTRIBUTES: 'true'
    ports: ['127.0.0.1:7233:7233']
    healthcheck:
      test: ['CMD', 'temporal', 'operator', 'namespace', 'describe', '--address=temporal:7233', '--namespace=default']
      interval: 2s
      retries: 90

  temporal-ui:
    image: temporalio/ui:2.34.0
    restart: unless-stopped
    depends_on:
      temporal: { condition: service_healthy }
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    ports: ['127.0.0.1:8080:8080']

  worker:
    build: .
    restart: unless-stopped
    stop_grace_period: 40s
    depends_on:
      temporal: { condition: service_healthy }
    environment:
      DATABASE_URL: postgresql://firme:${POSTGRES_PASSWORD}@postgres:5432/firme
      TEMPORAL_ADDRESS: temporal:7233

volumes:
  postgres:
