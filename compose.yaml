# ATEN_API_KEYS=$(openssl rand -hex 24) docker compose up --build --scale worker=4

x-aten: &aten
  build: .
  init: true
  restart: unless-stopped
  # Longer than ATEN_SHUTDOWN_SECONDS, so that downloads and tiles can finish.
  stop_grace_period: 70s
  depends_on: [redis]

services:
  redis:
    image: redis:7
    command: redis-server --appendonly yes --maxmemory ${REDIS_MAXMEMORY:-2gb} --maxmemory-policy noeviction
    restart: unless-stopped
    volumes: [redis:/data]

  api:
    <<: *aten
    command: serve examples/nyc-subway.json --host 0.0.0.0
    environment:
      REDIS_URL: redis://redis:6379
      ATEN_API_KEYS: ${ATEN_API_KEYS:?set it to one or more keys, separated by commas}
    ports: ["127.0.0.1:3000:3000"]
    healthcheck:
      test:
        - CMD
        - node
        - --eval
        - 'fetch("http://127.0.0.1:3000/readyz").then(({ ok }) => process.exit(ok ? 0 : 1))'
      interval: 10s

  worker:
    <<: *aten
    command: worker
    environment:
      REDIS_URL: redis://redis:6379
      ATEN_THREADS: ${ATEN_THREADS:-1}
    deploy:
      replicas: 2

volumes:
  redis:
