# plated on http://127.0.0.1:8080, with jobs that outlive a restart:
#   docker compose -f deploy/compose.yaml up --build
name: plated

services:
  plated:
    build: ..
    image: plated:1.0.0
    environment:
      PLATED_REDIS: redis://valkey:6379
    ports: ["127.0.0.1:8080:8080"]
    networks: [default, jobs]
    depends_on:
      valkey:
        condition: service_healthy
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 45s
    restart: unless-stopped

  # It has no password, since only plated is on its network.
  valkey:
    image: valkey/valkey:9
    command: [valkey-server, --appendonly, "yes", --save, "", --maxmemory, 640mb,
              --maxmemory-policy, noeviction]
    networks: [jobs]
    volumes: ["jobs:/data"]
    healthcheck:
      test: [CMD, valkey-cli, ping]
      interval: 5s
    read_only: true
    restart: unless-stopped

networks:
  jobs:
    internal: true

volumes:
  jobs:
