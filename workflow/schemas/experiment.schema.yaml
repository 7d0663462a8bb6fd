$schema: https://json-schema.org/draft/2020-12/schema
title: Experiment
description: Solvers to run on instances under limits, and what to draw from the runs.
type: object
additionalProperties: false
required: [solvers]
properties:
  name:
    description: The folder under results/. By default, the name of this file.
    type: [string, number]
  title: {type: string}
  description: {type: string}
  instances:
    description: Folders, files, archives, .txt lists (all relative to this file) and suite names.
    $ref: "#/$defs/sources"
  generated_instances:
    description: The generated sets that stand in for `instances` in an offline run.
    $ref: "#/$defs/sources"
  public:
    description: What --public runs. `true` is the experiment as it stands.
    type: [object, boolean]
    additionalProperties: false
    required: [instances]
    properties:
      instances: {$ref: "#/$defs/sources"}
      limits: {$ref: "#/$defs/limits"}
      solvers:
        description: Only these, as with --solvers.
        type: array
        items: {type: string}
  kinds:
    description: Instances of other kinds are skipped, and reported.
    $ref: "#/$defs/kinds"
  solvers:
    type: array
    minItems: 1
    items:
      description: The name of a preset or peer, or a mapping.
      type: [string, object]
      additionalProperties: false
      properties:
        name: {type: [string, number], minLength: 1}
        preset: {type: string}
        options:
          description: A list of values makes a solver of each.
          type: object
          propertyNames: {type: string}
        command:
          description: The harness fills in {instance}, {seed}, {time}, {threads} and {proof}.
          type: [array, string]
          minItems: 1
          items: {type: [string, number, boolean]}
        parameters:
          description: What {name} stands for in the command. A list makes a solver of each value.
          type: object
          propertyNames: {type: string, pattern: '^[\w-]+$'}
          additionalProperties:
            type: [array, string, number, boolean]
            items: {type: [string, number, boolean]}
        threads:
          description: The cores that each run has to itself.
          type: [integer, array]
          minimum: 1
          items: {type: integer, minimum: 1}
        certify:
          description: Overrides the experiment's `certify` for this solver.
          type: boolean
        format:
          description: Give this solver an uncompressed copy in this format. Only OPB and WBO become opb.
          enum: [old, new, opb]
        encode:
          description: How pseudo-Boolean constraints become clauses. A list makes a solver of each.
          type: [string, array]
          items: {type: string}
        label:
          description: What figures and LaTeX tables call it.
          type: [string, number]
          minLength: 1
        color:
          description: A CSS name, or "#0072b2" with its quotes.
          type: [string, integer, "null"]
        trust:
          description: Believe an optimum that comes without a model.
          type: boolean
        statistics:
          description: Further columns, each the group of a regular expression's last match in the log.
          type: object
          propertyNames: {type: string, pattern: '^\S(.*\S)?$'}
          additionalProperties: {type: string}
        optional:
          description: Leave this solver out, with a warning, if it is not installed.
          type: boolean
        kinds: {$ref: "#/$defs/kinds"}
  limits: {$ref: "#/$defs/limits"}
  published_limits: {$ref: "#/$defs/limits"}
  certify:
    description: Ask each solver that can for a proof, and check it with VeriPB.
    type: boolean
  keep_proofs: {type: boolean}
  check_time:
    description: The checker's CPU time. By default ten times the time limit, and at least 120s.
    type: [string, number]
  check_memory:
    description: The checker's memory. By default the memory limit, and at least 2GB.
    type: [string, number]
  max_proof_size:
    description: A larger proof is thrown away unchecked. By default 4GB.
    type: [string, number]
  seed: {type: integer, minimum: 0}
  seeds:
    description: Make every run once with each of these seeds.
    type: array
    minItems: 1
    uniqueItems: true
    items: {type: integer, minimum: 0}
  sample:
    description: Run on this many of the instances.
    type: integer
    minimum: 1
  max_size:
    description: Leave out the instances whose files are larger than this, such as 20MB.
    type: [string, number]
  rivals:
    description: Published runs among which the measured solvers are ranked.
    type: [array, string]
    minLength: 1
    items:
      type: [string, object]
      minLength: 1
      additionalProperties: false
      required: [source]
      properties:
        source:
          description: The name of a published table, a file, an ASlib scenario or an import.
          type: string
          minLength: 1
        name: {type: string}
        time:
          description: The runs' time limit, if the source does not say it.
          type: [string, number]
        families:
          description: The table's family for each folder of ours that is named otherwise.
          $ref: "#/$defs/renaming"
        same_solver:
          description: The entry that is the same program as one of ours, for the speed ratio.
          $ref: "#/$defs/renaming"
  published:
    description: The name of a file in config/published, or a path.
    type: string
  claims:
    description: The name of a file in config/claims, or a path.
    type: string
  width:
    description: The width of every figure, such as 3.3in.
    type: [string, number]
  outputs:
    description: Further figures and tables. experiment/output_kinds.py has an entry's schema.
    type: array
$defs:
  renaming:
    type: object
    propertyNames: {type: string}
    additionalProperties: {type: string}
  sources:
    type: [array, string]
    minItems: 1
    minLength: 1
    items: {type: [string, integer], minLength: 1}
  kinds:
    type: array
    minItems: 1
    items: {enum: [plain, partial, weighted]}
  limits:
    type: object
    additionalProperties: false
    properties:
      time:
        description: CPU time of the whole process tree. By default 1000s.
        type: [string, number]
      memory:
        description: Memory of the whole process tree. By default 2GB.
        type: [string, number]
      wall:
        description: Wall time. Without `time`, it is the only limit on time.
        type: [string, number]
      grace:
        description: Time from SIGTERM to SIGKILL. By default 2s.
        type: [string, number]
