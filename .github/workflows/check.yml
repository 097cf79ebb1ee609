name: Test and lint

on:
  pull_request:
  workflow_dispatch:
  workflow_call:

permissions:
  contents: read

concurrency:
  group: check-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    # The toolchain that the project is tested with.
    container:
      image: node:20-bookworm
      options: --shm-size=1g
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # The container runs as root, and Git and Firefox refuse folders that belong to another user.
      - run: chown -R root "$GITHUB_WORKSPACE" "$HOME"
      - run: .ci/run
      # For pages.yml, which publishes the very files that were tested.
      - uses: actions/upload-pages-artifact@v5
        if: github.ref == 'refs/heads/main'
        with:
          path: dist/site
