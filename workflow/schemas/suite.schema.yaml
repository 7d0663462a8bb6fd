$schema: https://json-schema.org/draft/2020-12/schema
description: A set of instances to download. The file's name is the suite's name.
type: object
additionalProperties: false
required: [description]
properties:
  description: {type: string}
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
$defs:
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
        description: The family of all its instances. The default follows folders or names.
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
