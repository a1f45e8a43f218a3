# yaml-language-server: $schema=../../docs/schemas/instance.schema.json
name: small-warehouse
layout:
  aisles: 3
  bays: 8
  odd_bays: left
  first_bay: bottom
  depots: [{aisle: 2, at: bottom}]
vehicles: {count: 2, capacity: 4}
locations:
  pattern: "A{aisle:2}-{bay:2}-*"
items:
  file: picks.csv
  columns: {location: Slot, quantity: Amount}
  where: {Date: 2025-03-04}
  labels: [Order, SKU]
