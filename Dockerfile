FROM node:22-slim AS build
WORKDIR /source
COPY . .
RUN npm run build
# The command with its runtime dependencies, at the lockfile's versions, and nothing else.
RUN node_modules/.bin/pnpm --filter @aten-transit/cli deploy --legacy --prod --ignore-scripts /app

FROM node:22-slim
ENV NODE_ENV=production
WORKDIR /app
COPY --from=build /app .
COPY examples examples
USER node
EXPOSE 3000
ENTRYPOINT ["node", "bin/aten.js"]
# Needs ATEN_API_KEYS, because it listens beyond loopback.
CMD ["serve", "--host", "0.0.0.0"]
