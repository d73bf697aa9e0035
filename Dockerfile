# Debian, not Alpine: the `node` package that the scripts run on has no musl build.
FROM node:24-slim AS build
WORKDIR /repo
ENV TURBO_TELEMETRY_DISABLED=1
COPY . .
RUN npx -y pnpm@10.34.10 install --frozen-lockfile && npx -y pnpm@10.34.10 build

FROM node:24-slim
WORKDIR /app
ENV NODE_ENV=production PORT=3000
COPY --from=build /repo/apps/web/build .
USER node
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((r) => process.exit(+!r.ok))"]
CMD ["node", "index.js"]
