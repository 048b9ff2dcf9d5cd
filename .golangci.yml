version: "2"

run:
  # The Makefile's tags, so that Fyne is compiled once.
  build-tags: [migrated_fynedo, no_emoji]

linters:
  default: standard
  enable:
    - errorlint
    - gocritic
    - misspell
    - revive
    - unconvert
    - unparam
  exclusions:
    presets:
      - std-error-handling # Close, Flush, Remove and printing

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
