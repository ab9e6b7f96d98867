name: Safety case
on: [push, pull_request]
permissions:
  contents: read
env:
  CASE: case.scase
jobs:
  gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: "10.0.x"
      # safetycase is on no public feed. Commit its package in tools/, or name your own feed.
      - run: dotnet tool install SafetyCaseDsl.Cli --tool-path "$RUNNER_TEMP/bin" --source tools
      - run: echo "$RUNNER_TEMP/bin" >> "$GITHUB_PATH"
      # Run your tests here, if the case reads their reports.
      - run: safetycase report "$CASE" -o safety-report.html
      - uses: actions/upload-artifact@v4
        with:
          name: safety-report
          path: safety-report.html
      - run: safetycase gate "$CASE" --format markdown -o summary.md
      - if: ${{ !cancelled() }}
        run: |
          cat summary.md >> "$GITHUB_STEP_SUMMARY" || true
          safetycase gate "$CASE" --format github
