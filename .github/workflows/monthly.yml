# This job takes the newest Python and libraries, so that we notice a breaking release within a month.
# It is kept apart from ci.yml, because GitHub disables a workflow file that has a schedule once the
# repository has been inactive for 60 days.
name: Monthly

on:
  schedule:
    - cron: "17 4 1 * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  newest:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.x" # the newest release
          check-latest: true
      - run: python -m pip install --upgrade . hypothesis pytest pytest-xdist
      - run: snakemake --cores 2 check
      - run: pytest -m "" tests/solver tests/workflow
