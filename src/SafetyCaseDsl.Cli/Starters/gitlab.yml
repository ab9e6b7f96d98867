safetycase:
  image: mcr.microsoft.com/dotnet/sdk:10.0
  variables:
    CASE: case.scase
    # Put your test command here. If it fails the job fails, whatever its reports say.
    TESTS: echo No tests are run.
  script:
    # safetycase is on no public feed. Commit its package in tools/, or name your own feed.
    - dotnet tool install SafetyCaseDsl.Cli --tool-path /usr/local/bin --source tools
    # All three run, and then the job ends with the first exit code that is not 0.
    - tests=0; bash -eo pipefail -c "$TESTS" || tests=$?
    - report=0; safetycase report "$CASE" --strict -o safety-report.html || report=$?
    - gate=0; safetycase gate "$CASE" --strict --format junit -o gate.xml || gate=$?
    - for code in "$tests" "$report" "$gate"; do [ "$code" = 0 ] || exit "$code"; done
  artifacts:
    when: always
    paths: [safety-report.html]
    reports:
      junit: gate.xml
