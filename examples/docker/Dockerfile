FROM node:22-slim AS build
RUN npm install --global pnpm@10
WORKDIR /repo
COPY . .
RUN pnpm install --frozen-lockfile
RUN pnpm exec package-splitter pack apps/api --out artifacts

FROM node:22-slim
WORKDIR /app
COPY --from=build /repo/artifacts/api .
USER node
CMD ["node", "src/server.js"]
