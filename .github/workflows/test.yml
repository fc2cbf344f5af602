name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    name: npm run ${{ matrix.script }}, Node ${{ matrix.node }}
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        include:
          - { node: 20, script: test }
          - { node: 24, script: test }
          - { node: 22, script: "test:slow" }
    steps:
      - uses: actions/checkout@v4
        with:
          # One test takes the released components from the history.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - uses: actions/cache@v4
        with:
          path: |
            ~/.yarn/berry/cache
            ~/.npm
          key: packages-${{ matrix.script }}-${{ hashFiles('yarn.lock') }}
      - run: npm run ${{ matrix.script }}
