$schema: https://json-schema.org/draft/2020-12/schema
title: Outputs
description: The figures and tables that an experiment makes besides the standard set.
type: array
items:
  type: object
  additionalProperties: false
  required: [kind, name]
  properties:
    kind:
      description: What to make. docs/outputs.md describes each kind.
      enum:
        - cactus
        - scatter
        - bounds
        - score-over-time
        - encoding-heatmap
        - summary
        - anytime-score
        - aborts
        - aborts-by-family
        - by-family
        - by-instance
        - pairwise
        - encoding-sizes
        - encoding-best
        - encoding-advice
    name:
      description: The file name, without its extension.
      type: string
      pattern: "^[A-Za-z0-9][A-Za-z0-9_-]*$"
      maxLength: 100
    title:
      description: The first sentence of the caption.
      type: string
    solvers:
      description: Only these solvers, in this order. A scatter plot takes two, x then y.
      type: array
      items: {type: string}
      minItems: 1
      uniqueItems: true
    kinds:
      description: Only these kinds of instance.
      type: array
      items: {enum: [plain, partial, weighted]}
      minItems: 1
    families:
      description: Only these families. Shell patterns such as "*debug*" work.
      type: array
      items: {type: string}
      minItems: 1
    instances:
      description: Only these instances. Shell patterns work.
      type: array
      items: {type: string}
      minItems: 1
    measures:
      description: What the cells of a by-family table or an encoding heat map hold.
      type: array
      items: {enum: [solved, aborts, mean_time, par2, mean_core_size, sat_calls, score]}
      minItems: 1
      uniqueItems: true
    measure:
      description: What times are taken of. Limits stay on cpu_time.
      enum: [cpu_time, solve_time, net_solve_time, wall_time, conflicts, propagations]
    prefer:
      description: For a solver in `solvers`, another to show in its place if that one ran.
      type: object
      additionalProperties: {type: string}
    published:
      description: The table of the published-numbers file to set beside the measured one.
      type: string
  dependentSchemas:
    # A paper's times are whole CPU times, and one table holds one measure.
    published: {properties: {measure: {enum: [cpu_time]}}}
  if:
    properties: {kind: {const: scatter}}
    required: [kind]
  then:
    required: [solvers]
    properties:
      solvers: {minItems: 2, maxItems: 2}
