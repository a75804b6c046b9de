# Puts the website of all published sheets on GitLab Pages. Add to .gitlab-ci.yml:
#
#   include: .gitlab/preisblatt-site.yml
#
# Schedule a pipeline for each night, so that an announced sheet comes into force on its day.
# The program comes from this repository's own dependencies: list preisblatt in package.json,
# and commit package-lock.json and archive/.
pages:
  image: node:22
  timeout: 30 minutes
  resource_group: preisblatt-site
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  variables:
    TZ: Europe/Berlin
  script:
    - npm ci
    - npx --no-install preisblatt site --out public --lang de
  artifacts:
    paths:
      - public
