# shift.yaml with two orders that came in while it ran.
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
  - {id: tape, rack: [3, 3], release: 4}
  - {id: glue, rack: [2, 6], release: 6}
