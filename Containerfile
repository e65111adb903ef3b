# Takt as one image. docs/containers.md says how to build and run it.

FROM docker.io/library/rust:1.95-bookworm AS build
RUN rustup target add wasm32-unknown-unknown
WORKDIR /src
COPY . .
RUN TAKT_REQUIRE_ISLANDS=1 cargo build --release --locked \
    && scripts/licences /licences/crates \
    && cp LICENSE-APACHE LICENSE-MIT /licences \
    && cp style/fonts/LICENSE /licences/Figtree.txt \
    && cp crates/statements/fonts/OFL.txt /licences/Inter.txt

FROM docker.io/library/debian:bookworm-slim
# The certificates are for Stripe, mail and PostgreSQL; `takt backup` runs pg_dump.
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates postgresql-client \
    && rm -rf /var/lib/apt/lists/*
RUN useradd --uid 10001 --user-group --home-dir /var/lib/takt takt \
    && install -d -o takt -g takt -m 700 /var/lib/takt
COPY --from=build /licences /usr/share/doc/takt
COPY --from=build /src/target/release/takt /usr/local/bin/takt

USER 10001:10001
WORKDIR /var/lib/takt
# It holds the secret key, and the database if that is SQLite.
VOLUME /var/lib/takt
ENV STATE_DIRECTORY=/var/lib/takt TAKT_LISTEN=0.0.0.0:3000
EXPOSE 3000
ENTRYPOINT ["takt"]
CMD ["serve"]
