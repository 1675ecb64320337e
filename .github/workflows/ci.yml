name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  test:
    name: Lint, types and tests on the oldest Node
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: '20.19'
          cache: npm
      - run: sudo apt-get update -qq && sudo apt-get install -y -qq gdal-bin libxml2-utils imagemagick
      - run: npm ci
      - run: npm run lint
      - run: npm run typecheck
      - run: npm test

  desktop:
    name: Electron and installers on ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    defaults:
      run:
        shell: bash
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          # Electron's installer asks for 22.12 or later.
          node-version: 22
          cache: npm
      - run: npm ci
      - name: Get Electron's binary
        run: npx install-electron
      - name: Run the specs in Electron
        run: ${{ runner.os == 'Linux' && 'xvfb-run -a -s "-screen 0 1920x1200x24"' || '' }} npx playwright test --project electron --workers 1
        env:
          # Without the binary the specs would be skipped, and the job would pass having tested nothing.
          CARDIRECT_REQUIRE_ELECTRON: '1'
      - name: Build the installers
        # A deb must name a home page.
        run: npm run dist -- -c.extraMetadata.homepage="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.deb
            release/cardirect-*.exe
            release/*.dmg
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ runner.os }}
          path: test-results
