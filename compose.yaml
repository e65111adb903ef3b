# Takt on PostgreSQL. docs/containers.md says how to run it.
name: takt

services:
  takt:
    build:
      context: .
      dockerfile: Containerfile
    environment:
      DATABASE_URL: postgres://takt@postgres/takt
      PGPASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
    ports:
      # Plain HTTP, for a TLS proxy on this machine.
      - 127.0.0.1:3000:3000
    volumes:
      - state:/var/lib/takt
    depends_on:
      postgres:
        condition: service_healthy
    # Takt takes up to 40 seconds to finish what is under way.
    stop_grace_period: 45s
    restart: unless-stopped

  postgres:
    # No newer than the image's pg_dump, which refuses a later server.
    image: docker.io/library/postgres:15-bookworm
    environment:
      POSTGRES_USER: takt
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the first start answers on the socket before the database is there.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=takt]
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  state:
  database:
