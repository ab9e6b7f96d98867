safetycase:
  image: mcr.microsoft.com/dotnet/sdk:10.0
  variables:
    CASE: case.scase
  script:
    # safetycase is on no public feed. Commit its package in tools/, or name your own feed.
    - dotnet tool install SafetyCaseDsl.Cli --tool-path /usr/local/bin --source tools
    # Run your tests here, if the case reads their reports.
    - safetycase report "$CASE" -o safety-report.html
    - safetycase gate "$CASE" --format junit -o gate.xml
  artifacts:
    when: always
    paths: [safety-report.html]
    reports:
      junit: gate.xml
