# Inkstave, PostgreSQL and an S3 server. The two secrets have no defaults: see docs/running.md.
services:
  app:
    build:
      context: .
      target: app
    init: true
    restart: unless-stopped
    ports:
      - "${LISTEN:-127.0.0.1:8080}:8080"
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://database:5432/inkstave
      SPRING_DATASOURCE_USERNAME: inkstave
      SPRING_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD:?put a random DATABASE_PASSWORD in .env}
      INKSTAVE_S3_ENDPOINT: http://s3:9000
      INKSTAVE_S3_BUCKET: inkstave
      INKSTAVE_S3_ACCESS_KEY: inkstave
      INKSTAVE_S3_SECRET_KEY: ${S3_SECRET:?put a random S3_SECRET in .env}
      INKSTAVE_METRICS_TOKEN: ${METRICS_TOKEN:-}
      INKSTAVE_ADDRESS: ${ADDRESS:-}
      SERVER_TOMCAT_REMOTEIP_INTERNALPROXIES: ${PROXY:-127[.]0[.]0[.]1}
    volumes:
      - data:/data
    depends_on:
      database:
        condition: service_healthy
      s3:
        condition: service_started

  database:
    image: postgres:17
    restart: unless-stopped
    # A failed statement's details can quote a child's name.
    command: postgres -c log_error_verbosity=terse -c log_min_error_statement=panic
    environment:
      POSTGRES_USER: inkstave
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?put a random DATABASE_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U inkstave
      interval: 3s
      retries: 20

  s3:
    build:
      context: .
      target: s3
    restart: unless-stopped
    environment:
      S3_SECRET: ${S3_SECRET:?put a random S3_SECRET in .env}
    volumes:
      - buckets:/buckets

volumes:
  buckets:
  data:
  database:
