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
    name: npm run ${{ matrix.script }}, Node ${{ matrix.node }}, ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, node: 20, script: test }
          - { os: ubuntu-latest, node: 24, script: test }
          - { os: macos-latest, node: 24, script: test }
          - { os: windows-latest, node: 22, script: test }
          - { os: ubuntu-latest, node: 22, script: "test:slow" }
    steps:
      - uses: actions/checkout@v7
        with:
          # One test takes the released components from the history.
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          package-manager-cache: false
      - uses: actions/cache@v6
        with:
          path: |
            ~/.yarn/berry/cache
            ~/.npm
          key: packages-${{ matrix.os }}-${{ matrix.script }}-${{ hashFiles('yarn.lock') }}
      - run: npm run ${{ matrix.script }}
