# Puts the website of all published sheets on GitHub Pages. Anyone can read it there.
# In the repository's settings, choose "GitHub Actions" as the source of Pages.
#
# The program comes from this repository's own dependencies: list preisblatt in package.json,
# and commit package-lock.json and archive/.
name: Preisblatt Website

on:
  push:
    branches: [main]
  # Each night after midnight in Germany, so that an announced sheet comes into force on its day.
  schedule:
    - cron: "10 23 * * *"
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: preisblatt-site

jobs:
  site:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - run: npm ci
      - name: Build the website
        env:
          TZ: Europe/Berlin
        run: npx --no-install preisblatt site --out "$RUNNER_TEMP/site" --lang de --annotations github
      - uses: actions/upload-pages-artifact@v4
        with:
          path: ${{ runner.temp }}/site
      - id: deploy
        uses: actions/deploy-pages@v4
