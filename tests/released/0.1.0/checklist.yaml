requirements:
  - { id: R1, rank: V, status: met, needs: [review], provided: [review] }
  - { id: R2, rank: L, status: not applicable }
