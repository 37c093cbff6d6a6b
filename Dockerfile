ARG NODE_IMAGE=node:22-bookworm-slim

FROM ${NODE_IMAGE} AS build
WORKDIR /source
COPY . .
RUN mkdir /packed && npm pack --pack-destination /packed

FROM ${NODE_IMAGE}
# For collections whose source is a git repository.
RUN apt-get update \
  && apt-get install -y --no-install-recommends ca-certificates git openssh-client \
  && rm -rf /var/lib/apt/lists/*
COPY --from=build /packed /packed
RUN npm install --global /packed/ironmap-*.tgz \
  && npm cache clean --force \
  && install -d -o node -g node /var/lib/ironmap

USER node
ENV NODE_ENV=production IRONMAP_HOME=/var/lib/ironmap
WORKDIR /var/lib/ironmap
VOLUME /var/lib/ironmap
EXPOSE 3270
HEALTHCHECK --interval=15s --timeout=10s --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:3270/readyz').then((it) => process.exit(it.ok ? 0 : 1))"]
ENTRYPOINT ["ironmap"]
CMD ["serve", "--host", "0.0.0.0"]
