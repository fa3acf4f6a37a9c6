# This workflow has not yet run on a host. `.ci/run` is tested on Debian 12, so it runs in that image:
# Ubuntu has no `firefox-esr` package, and its Chromium is a snap.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container:
      image: node:20-bookworm
      # Chromium needs more shared memory than a container's default.
      options: --shm-size=1g
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      # The checkout belongs to another user than the container's, and one test clones it.
      - run: git config --global --add safe.directory '*'
      - run: .ci/run
