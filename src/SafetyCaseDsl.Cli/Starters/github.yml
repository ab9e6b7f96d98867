name: Safety case
on: [push, pull_request]
permissions:
  contents: read
env:
  CASE: case.scase
  # Put your test command here. If it fails the job fails, whatever its reports say.
  TESTS: echo No tests are run.
  # To let the diff of a pull request fail the job, put --fail-on-drop or --fail-on-weakening here, or both.
  DIFF_FAILS: ""
jobs:
  gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          lfs: true
          fetch-depth: 2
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
      # A pull request is checked out as a merge, whose first parent is the target branch.
      - if: ${{ !cancelled() && github.event_name == 'pull_request' }}
        run: |
          diff=0; safetycase diff "$CASE" --base HEAD^1 $DIFF_FAILS --format markdown > diff.md || diff=$?
          [ "$diff" -le 1 ] || echo '**The case could not be compared with its base. The log says why.**' > diff.md
          { echo; cat diff.md; } >> "$GITHUB_STEP_SUMMARY"
          [ -z "$DIFF_FAILS" ] || exit "$diff"
