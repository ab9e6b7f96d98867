standard: An illustrative development checklist
phases:
  - name: Requirements
    requirements:
      - { id: R1, rank: V, status: met, text: Each safety function is specified, needs: [specification], provided: [specification] }
      - { id: R2, rank: I, status: met, text: Someone other than its author reviewed the specification }
      - { id: R3, rank: L, status: not met, text: Terms are defined in a glossary }
  - name: Design
    phases:
      - name: Architecture
        requirements:
          - { id: D1, rank: V, status: met, text: A fault leads to a known safe output }
          - { id: D2, rank: I, status: not applicable, text: Tasks of different integrity are kept apart }
      - name: Code
        requirements:
          - id: C1
            rank: V
            status: met
            text: The code is shown free of run-time errors
            needs: [proof]
            alternatives: [[static analysis, unit tests]]
            provided: [static analysis, unit tests]
          - { id: C2, rank: I, status: not met, text: Each deviation from the coding rules is justified }
  - name: Validation
    requirements:
      - { id: V1, rank: V, status: met, text: Each safety function was tested on the real device }
      - { id: V2, rank: I, status: met, text: The tests can be repeated from what is on record }
