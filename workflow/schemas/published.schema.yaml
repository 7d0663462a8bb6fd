$schema: https://json-schema.org/draft/2020-12/schema
title: Published numbers
description: What a paper reports, to set beside what was measured. docs/outputs.md has an example.
type: object
additionalProperties: false
required: [source, limits, solvers]
properties:
  source: {description: The citation., type: string}
  machine: {description: The paper's machine., type: string}
  limits:
    description: The paper's limits, in seconds and megabytes.
    type: object
    additionalProperties: false
    required: [time]
    properties:
      time: {type: number, exclusiveMinimum: 0}
      memory_mb: {type: number, exclusiveMinimum: 0}
  instances: {description: How many instances the paper used., type: integer, minimum: 1}
  solvers:
    description: For each solver of the experiment, its counterpart's name in the paper.
    type: object
    propertyNames: {type: string}
    additionalProperties: {type: string}
  prefer:
    description: For a solver named here, another that takes its place if that one ran.
    type: object
    additionalProperties: {type: string}
  families:
    description: The paper's families.
    type: object
    propertyNames: {type: string}
    additionalProperties:
      type: object
      additionalProperties: false
      properties:
        instances: {type: integer, minimum: 1}
        folders:
          description: Shell patterns for other names that the family's folder may have.
          type: array
          items: {type: string}
  names:
    description: For each family, the names of its instances, separated by spaces.
    type: object
    propertyNames: {type: string}
    additionalProperties: {type: string}
  tables:
    type: object
    additionalProperties:
      type: object
      additionalProperties: false
      required: [kind, label, rows]
      properties:
        kind: {enum: [aborts, by-family, by-instance, pairwise]}
        label: {description: Where the paper prints it., type: string}
        note: {description: Added to the caption., type: string}
        instances: {description: How many instances an aborts table covers., type: integer}
        columns: {description: Solvers of the experiment., type: array, items: {type: string}}
        measures:
          description: What a by-family table gives for each solver.
          type: array
          items: {enum: [solved, aborts, mean_time, par2, mean_core_size, sat_calls, score]}
        rows:
          type: object
          propertyNames: {type: string}
          additionalProperties: {$ref: "#/$defs/row"}
        total: {$ref: "#/$defs/row"}
$defs:
  row:
    type: array
    items: {type: [number, "null"]}
