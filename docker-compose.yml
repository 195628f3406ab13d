# Checked statically, and never run: see docs/operations.md. Set POSTGRES_PASSWORD and WORKER_PASSWORD to letters and digits first.
services:
  postgres:
    image: postgres:18.0
    restart: unless-stopped
    # Postgres's default is 100. Each of Temporal's four services may take 30, and each thread of Firme's 12.
    command: ['postgres', '-c', 'max_connections=300']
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

  temporal-schema:
    image: temporalio/admin-tools:1.30.1
    depends_on:
      postgres: { condition: service_healthy }
    environment:
      SQL_PASSWORD: ${POSTGRES_PASSWORD}
    entrypoint: ['/bin/sh', '-ec']
    command:
      - |
        prepare() {
          tool="temporal-sql-tool --plugin postgres12 --ep postgres -p 5432 -u firme --db $$1"
          $$tool create
          $$tool setup-schema -v 0.0
          $$tool update-schema -d "/etc/temporal/schema/postgresql/v12/$$2/versioned"
        }
        prepare temporal temporal
        prepare temporal_visibility visibility

  temporal:
    image: temporalio/server:1.30.1
    restart: unless-stopped
    depends_on:
      temporal-schema: { condition: service_completed_successfully }
    environment:
      DB: postgres12
      DB_PORT: 5432
      POSTGRES_SEEDS: postgres
      POSTGRES_USER: firme
      POSTGRES_PWD: ${POSTGRES_PASSWORD}
      BIND_ON_IP: 0.0.0.0 # The container's own interfaces. The machine's port is on loopback.
      DYNAMIC_CONFIG_FILE_PATH: /etc/temporal/dynamic.yaml
    configs: [{ source: temporal-dynamic, target: /etc/temporal/dynamic.yaml }]
    ports: ['127.0.0.1:7233:7233']
    healthcheck:
      test: ['CMD', 'nc', '-z', 'localhost', '7233']
      interval: 2s
      retries: 90

  temporal-namespace:
    image: temporalio/admin-tools:1.30.1
    restart: on-failure:10
    depends_on:
      temporal: { condition: service_healthy }
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    entrypoint: ['/bin/sh', '-ec']
    command:
      - |
        temporal operator namespace describe --namespace default ||
          temporal operator namespace create --namespace default --retention 9600h

  temporal-ui:
    image: temporalio/ui:2.34.0
    restart: unless-stopped
    depends_on:
      temporal: { condition: service_healthy }
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    ports: ['127.0.0.1:8080:8080']

  worker-role:
    image: postgres:18.0
    depends_on:
      postgres: { condition: service_healthy }
    environment:
      PGPASSWORD: ${POSTGRES_PASSWORD}
    entrypoint: ['psql', '--host=postgres', '--username=firme', '--set=ON_ERROR_STOP=1']
    command:
      - --command=DO 'BEGIN CREATE ROLE firme_worker; EXCEPTION WHEN duplicate_object THEN NULL; END'
      - --command=ALTER ROLE firme_worker LOGIN PASSWORD '${WORKER_PASSWORD:?Set WORKER_PASSWORD}'

  grant:
    build: .
    depends_on:
      worker-role: { condition: service_completed_successfully }
    environment:
      DATABASE_URL: postgresql://firme:${POSTGRES_PASSWORD}@postgres:5432/firme
    command: ['grant', 'firme_worker']

  worker:
    build: .
    restart: unless-stopped
    stop_grace_period: 40s
    depends_on:
      grant: { condition: service_completed_successfully }
      temporal-namespace: { condition: service_completed_successfully }
    environment:
      DATABASE_URL: postgresql://firme_worker:${WORKER_PASSWORD}@postgres:5432/firme
      TEMPORAL_ADDRESS: temporal:7233

  portal:
    build: .
    restart: unless-stopped
    depends_on:
      grant: { condition: service_completed_successfully }
    environment:
      DATABASE_URL: postgresql://firme_worker:${WORKER_PASSWORD}@postgres:5432/firme
      TEMPORAL_ADDRESS: temporal:7233
      FIRME_TEMPORAL_UI_URL: http://127.0.0.1:8080
    command: ['serve', '--host', '0.0.0.0']
    ports: ['127.0.0.1:8470:8470']

configs:
  temporal-dynamic:
    content: '{}'

volumes:
  postgres:
