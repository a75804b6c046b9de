# Builds every tariff as a draft, and shows what a change does to the price sheets.
# The summary appears on the run's page; the PDFs, pictures and index.html are its artifact.
#
# The program comes from this repository's own dependencies: list preisblatt in package.json,
# and commit package-lock.json. `npx --no-install` never downloads a package by its name.
name: Preisblatt

on:
  # Never change this to pull_request_target, which would run a fork's code with this repository's secrets.
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: preisblatt-${{ github.ref }}
  cancel-in-progress: true

jobs:
  preview:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          # A pull request is checked out as a merge. Its first parent is the target branch.
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: npm ci
      - name: Build the preview
        env:
          # A run that is started by hand compares with archive/ alone.
          BASE: ${{ github.event_name == 'pull_request' && 'HEAD^1' || '' }}
          TZ: Europe/Berlin
        run: npx --no-install preisblatt preview ${BASE:+--base "$BASE"} --out "$RUNNER_TEMP/preview" --lang de --annotations github
      - name: Show the summary
        if: ${{ !cancelled() }}
        run: if [ -f "$RUNNER_TEMP/preview/summary.md" ]; then cat "$RUNNER_TEMP/preview/summary.md" >> "$GITHUB_STEP_SUMMARY"; fi
      # On GitHub Enterprise Server, use actions/upload-artifact@v3.2.2-node20: v4 and later do not run there.
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: preisblatt-vorschau
          path: ${{ runner.temp }}/preview
          if-no-files-found: ignore
          retention-days: 30
