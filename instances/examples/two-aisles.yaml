# yaml-language-server: $schema=../../docs/schemas/instance.schema.json
name: two-aisles
layout: |
  #..#.#
  #..#.#
  #..#.#
  .....D
rules: {pick_time: 1, drop_time: 0, density_limit: 3}
vehicles:
  - {id: v1, start: 24}
  - {id: v2, start: [4, 5], capacity: 2}
items:
  - {id: bolts, rack: 4, from: 5}
  - {id: nuts, rack: [2, 6]}
  - {id: oil, rack: 13, pick_time: 3, release: 4}
