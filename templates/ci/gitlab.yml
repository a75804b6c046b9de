# Builds every tariff as a draft, and shows what a change does to the price sheets.
# The summary ends the job's log; the merge request links to the PDFs, pictures and index.html.
#
# The program comes from this repository's own dependencies: list preisblatt in package.json,
# and commit package-lock.json. `npx --no-install` never downloads a package by its name.
# The job needs no token and no secret.
preisblatt:
  image: node:22
  interruptible: true
  timeout: 30 minutes
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_PIPELINE_SOURCE == "web"
  variables:
    # The base of a merge request can lie any number of commits back.
    GIT_DEPTH: "0"
    TZ: Europe/Berlin
  script:
    - npm ci
    # The first variable is set in a pipeline for merged results. A run that is started by hand compares with archive/ alone.
    - BASE="${CI_MERGE_REQUEST_TARGET_BRANCH_SHA:-${CI_MERGE_REQUEST_DIFF_BASE_SHA:-}}"
    - npx --no-install preisblatt preview ${BASE:+--base "$BASE"} --out out/preview --lang de
  after_script:
    - if [ -f out/preview/summary.md ]; then cat out/preview/summary.md; fi
  artifacts:
    name: preisblatt-vorschau
    expose_as: Preisblatt Vorschau
    when: always
    expire_in: 30 days
    paths:
      - out/preview/
