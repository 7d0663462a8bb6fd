$schema: https://json-schema.org/draft/2020-12/schema
title: A paper's claims
description: Statements about solvers, each split into parts that one test can decide.
type: object
additionalProperties: false
required: [claims]
properties:
  source: {type: string, description: Who makes the claims.}
  industrial:
    description: Leave out the families in config/claims/random-and-crafted.txt.
    type: boolean
  exclude_families:
    description: Families to leave out of every part that names none of its own.
    $ref: "#/$defs/names"
  related_families:
    description: Families that count as one, under a name.
    type: object
    propertyNames: {type: string}
    additionalProperties: {$ref: "#/$defs/names"}
  prefer:
    description: For a solver that the claims name, another that takes its place if that one ran.
    type: object
    additionalProperties: {type: string}
  claims:
    type: array
    minItems: 1
    items:
      type: object
      additionalProperties: false
      required: [id, statement, parts]
      properties:
        id: {type: string, minLength: 1}
        statement: {type: string, minLength: 1}
        parts: {type: array, minItems: 1, items: {$ref: "#/$defs/part"}}

$defs:
  names:
    description: One name or several.
    type: [string, array]
    minLength: 1
    minItems: 1
    items: {type: string, minLength: 1}

  part:
    description: One test for each solver, against each rival.
    type: object
    additionalProperties: false
    required: [test, solver]
    properties:
      test:
        enum: [better, no-worse, close, often-faster, rarely-missed, often-aborts, aborts-by, grows]
      solver: {$ref: "#/$defs/names"}
      rival: {$ref: "#/$defs/names"}
      measure:
        description: solved, score, par2, net_solve_time, or any numeric column.
        type: string
        minLength: 1
      factor: {type: number, exclusiveMinimum: 1}
      margin: {type: number, exclusiveMinimum: 0}
      share: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1}
      status: {enum: [timeout, memout]}
      growth: {enum: [constant, linear]}
      kind: {enum: [plain, partial, weighted]}
      families: {$ref: "#/$defs/names"}
    # Each test takes its own keys and no others, so that none is silently ignored.
    allOf:
      - if: {required: [test], properties: {test: {const: better}}}
        then:
          required: [rival, measure]
          additionalProperties: false
          properties: &comparison
            <<: &common {test: true, solver: true, kind: true, families: true}
            rival: true
            measure: true
            margin: true
      - if: {required: [test], properties: {test: {enum: [no-worse, close]}}}
        then:
          required: [rival, measure, margin]
          additionalProperties: false
          properties: *comparison
      - if: {required: [test], properties: {test: {const: often-faster}}}
        then:
          required: [rival, share]
          additionalProperties: false
          properties:
            <<: *common
            rival: true
            share: true
            factor: true
            measure: &column {not: {enum: [solved, score, par2]}}
      - if: {required: [test], properties: {test: {const: rarely-missed}}}
        then:
          required: [rival, share]
          additionalProperties: false
          properties: {<<: *common, rival: true, share: true}
      - if: {required: [test], properties: {test: {const: often-aborts}}}
        then:
          required: [share]
          additionalProperties: false
          properties: {<<: *common, share: true}
      - if: {required: [test], properties: {test: {const: aborts-by}}}
        then:
          required: [status, share]
          additionalProperties: false
          properties: {<<: *common, status: true, share: true}
      - if: {required: [test], properties: {test: {const: grows}}}
        then:
          required: [measure, growth]
          additionalProperties: false
          properties:
            <<: *common
            growth: true
            measure: *column
      - if: {required: [measure], properties: {measure: {enum: [solved, score]}}}
        then: {properties: {margin: {exclusiveMaximum: 1}}}
