safetycase:
  image: mcr.microsoft.com/dotnet/sdk:10.0
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH || $CI_COMMIT_TAG
  variables:
    CASE: case.scase
    # Put your test command here. If it fails the job fails, whatever its reports say.
    TESTS: echo No tests are run.
    # To let the diff of a merge request fail the job, put --fail-on-drop or --fail-on-weakening here, or both.
    DIFF_FAILS: ""
    GIT_DEPTH: "0"
  script:
    # safetycase is on no public feed. Commit its package in tools/, or name your own feed.
    - dotnet tool install SafetyCaseDsl.Cli --tool-path /usr/local/bin --source tools
    # All of these run, and then the job ends with the first exit code that is not 0.
    - tests=0; bash -eo pipefail -c "$TESTS" || tests=$?
    - report=0; safetycase report "$CASE" --strict -o safety-report.html || report=$?
    - gate=0; safetycase gate "$CASE" --strict --format junit -o gate.xml || gate=$?
    - |
      diff=0; base=$CI_MERGE_REQUEST_DIFF_BASE_SHA
      if [ -n "$base" ]; then
        safetycase diff "$CASE" --base "$base" $DIFF_FAILS --format markdown > diff.md || diff=$?
        [ "$diff" -le 1 ] || echo '**The case could not be compared with its base. The log says why.**' > diff.md
        cat diff.md
      fi
      [ -n "$DIFF_FAILS" ] || diff=0
    - for code in "$tests" "$report" "$gate" "$diff"; do [ "$code" = 0 ] || exit "$code"; done
  artifacts:
    when: always
    expose_as: Safety case
    paths: [safety-report.html, diff.md]
    reports:
      junit: gate.xml
