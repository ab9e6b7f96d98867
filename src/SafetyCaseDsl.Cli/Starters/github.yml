name: Safety case
on: [push, pull_request]
permissions:
  contents: read
env:
  CASE: case.scase
  # Put your test command here. If it fails the job fails, whatever its reports say.
  TESTS: echo No tests are run.
jobs:
  gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          lfs: true
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: "10.0.x"
      # safetycase is on no public feed. Commit its package in tools/, or name your own feed.
      - run: dotnet tool install SafetyCaseDsl.Cli --tool-path "$RUNNER_TEMP/bin" --source tools
      - run: echo "$RUNNER_TEMP/bin" >> "$GITHUB_PATH"
      - id: tests
        run: bash -eo pipefail -c "$TESTS"
      # The steps below run after a failed test too.
      - if: ${{ !cancelled() }}
        run: safetycase report "$CASE" --strict -o safety-report.html
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: safety-report
          path: safety-report.html
      - if: ${{ !cancelled() && steps.tests.outcome == 'failure' }}
        run: printf '**The tests failed, and so does this job.**\n\n' >> "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        run: safetycase gate "$CASE" --strict --format markdown -o summary.md
      - if: ${{ !cancelled() }}
        run: |
          cat summary.md >> "$GITHUB_STEP_SUMMARY" || true
          safetycase gate "$CASE" --strict --format github
