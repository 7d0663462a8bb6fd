$schema: https://json-schema.org/draft/2020-12/schema
description: A set of instances to download. The file's name is the suite's name.
type: object
additionalProperties: false
if: {not: {required: [suites]}}
then: {required: [description]}
properties:
  description: {type: string}
  suites:
    description: Several suites by name, in place of one. Their keys override those of the file.
    type: object
    propertyNames: {$ref: "#/$defs/file_name"}
    additionalProperties: {$ref: "#", required: [description]}
  pinned:
    description: A table beside this file, of files in git repositories. See docs/instances.md.
    type: string
  list:
    description: Only the rows of that table which have this word in the column `lists`.
    type: string
  caveat:
    description: How the suite differs from the set it stands for. Repeated at every use.
    type: string
  roster:
    description: >-
      A file beside this one with a FAMILY/NAME on each line. Only these instances are kept,
      under these families, and the share that was found is reported.
    type: string
  base:
    description: Put in front of each url that is not a whole address.
    type: string
    pattern: ^https?://
  sources:
    type: array
    items: {$ref: "#/$defs/source"}
  zenodo_record:
    description: Every zip file of this record is a source.
    type: integer
  families:
    description: An SQLite file with a table features(hash, family), for instances named by hash.
    $ref: "#/$defs/source"
  references:
    description: Published optima, best known costs and disqualifications.
    type: array
    items: {$ref: "#/$defs/references"}
  may_be_empty:
    description: If no instance is found, report that and go on.
    type: boolean
$defs:
  references:
    type: object
    additionalProperties: false
    oneOf: [{required: [table]}, {required: [url]}]
    properties:
      table:
        description: The name of a published table of runs. It is matched by name.
        type: string
      url:
        description: >-
          A CSV file, or an SQLite file with a table `features`. Its rows are matched by content
          if it has the column hash (of the Global Benchmark Database), or else by the name in
          instance. It may have optimal_cost, best_known_cost or best_cost, unsat and disqualified.
        type: string
      file: {$ref: "#/$defs/file_name"}
      track:
        description: Its names are those of weighted instances only, or of the others only.
        enum: [weighted, unweighted]
  file_name: {type: string, pattern: '^[^./\\][^/\\]*$'}
  source:
    type: object
    additionalProperties: false
    required: [url]
    properties:
      url:
        description: A zip or tar archive, or a single instance.
        type: string
      file:
        description: Its name in the cache and on a mirror. The default is the url's last part.
        $ref: "#/$defs/file_name"
      family:
        description: The family of its instances, to which the names of inner folders are added.
        $ref: "#/$defs/file_name"
      bytes: {type: integer, minimum: 1}
      sha256:
        description: Without it, the checksum is recorded at the first download.
        type: string
        pattern: ^[0-9a-fA-F]{64}$
      unconfirmed:
        description: The address is a guess. If it is dead, report that and go on without it.
        type: boolean
      exclude:
        description: Shell patterns for the file names to leave out.
        type: array
        items: {type: string}
      split:
        description: Families, each with shell patterns for its file names. The first to fit counts.
        type: object
        propertyNames: {$ref: "#/$defs/file_name"}
        additionalProperties: {type: array, items: {type: string}}
