services:
  web:
    build: .
    # `pnpm connect` writes it.
    env_file: .env.host
    environment:
      PORT: 3000
      REDIS_URL: redis://redis:6379
    ports: ['3000:3000']
    depends_on: [redis]
    restart: unless-stopped
    stop_grace_period: 30s

  # It carries purges between instances and stores nothing, so it needs no volume.
  redis:
    image: redis:7-alpine
    command: ['redis-server', '--save', '']
    restart: unless-stopped
