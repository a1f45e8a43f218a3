# The morning's orders. shift-updated.yaml is the same shift a little later.
layout: |
  .......
  #.##.#.
  #.##.#.
  D......
vehicles:
  - {id: ann, start: [4, 1], capacity: 2}
  - {id: bob, start: [4, 2], capacity: 2}
items:
  - {id: bolts, rack: [2, 1]}
  - {id: nuts, rack: [2, 4]}
  - {id: oil, rack: [3, 6]}
