# Builds the site and publishes it on GitHub Pages. docs/deploy.md says how to switch it on.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

# One deploy at a time, and none is cut off halfway.
concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    env:
      LISPREF_CACHE: ${{ github.workspace }}/.cache
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - uses: actions/cache@v6
        with:
          path: .cache/sources
          key: sources-${{ hashFiles('src/sources/catalog.ts') }}
          restore-keys: sources-
      - id: pages
        uses: actions/configure-pages@v6
      - run: npm ci --ignore-scripts
      # Not through npm run, which would let an installed package stand in for node, and so see the token.
      - run: node bin/lispref.js build --strict --formats all --site "$SITE"
        env:
          SITE: ${{ steps.pages.outputs.base_url }}
          # GitHub limits anonymous downloads.
          GITHUB_TOKEN: ${{ github.token }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
