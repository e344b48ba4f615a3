# Tests and builds the site. A push publishes it on GitHub Pages, with its downloads. A release gets them too.
name: Publish

on:
  push:
    branches: [main]
  release:
    types: [published]
  workflow_dispatch:

permissions: {}

# One run at a time for a branch, so that an older site cannot replace a newer one.
concurrency: publish-${{ github.ref }}

jobs:
  # The only job that runs the project's code. It can write nothing to the repository.
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Test
        run: python3 build.py test
      - name: Export the site with its downloads, and build the wheel
        run: |
          python3 build.py publish "$RUNNER_TEMP/site"
          python3 -m pip wheel . --wheel-dir "$RUNNER_TEMP/site/downloads"
      - if: github.event_name != 'release'
        uses: actions/upload-pages-artifact@v5
        with:
          path: ${{ runner.temp }}/site
      - if: github.event_name == 'release'
        uses: actions/upload-artifact@v7
        with:
          name: downloads
          path: ${{ runner.temp }}/site/downloads
          if-no-files-found: error

  pages:
    if: github.event_name != 'release'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5

  release:
    if: github.event_name == 'release'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: downloads
          path: downloads
      - name: Attach the downloads
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
          TAG: ${{ github.event.release.tag_name }}
        run: gh release upload "$TAG" downloads/* --clobber
