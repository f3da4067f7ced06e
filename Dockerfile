# The entry for the Termination Competition; see docs/competition.md.
FROM debian:bookworm-slim AS build
COPY . /source
RUN /source/scripts/setup build && apt-get install -y --no-install-recommends dpkg-dev file
RUN cmake -S /source -B /build -G Ninja -DARTESIAN_TESTS=OFF && ninja -C /build package

FROM debian:bookworm-slim
COPY --from=build /build/artesian_*.deb /tmp/
RUN apt-get update && apt-get install -y --no-install-recommends /tmp/artesian_*.deb \
    && rm -rf /tmp/artesian_*.deb /var/lib/apt/lists \
    && ln -s /usr/libexec/artesian/solver /usr/local/bin/solver
CMD ["solver", "--name"]
