description: MaxSAT Evaluation 2012, partial industrial (504 instances), rebuilt by family
caveat: >-
  The Evaluation's own archive is gone. This set is rebuilt from MaxSAT Lib's families, and
  matched to the original by file name.
roster: mse12-partial-industrial.txt
base: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/unweighted/
sources:
  - {url: aes.zip, unconfirmed: true}
  - {url: bcp.zip, unconfirmed: true}
  - {url: CircuitTraceCompaction.zip, unconfirmed: true}
  - {url: HaplotypeAssembly.zip, unconfirmed: true}
  - {url: mqc.zip, family: pbo-mqc, unconfirmed: true}
  - {url: routing.zip, unconfirmed: true}
  - {url: protein_ins.zip, unconfirmed: true}
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse17-exact-unweighted
  - table: mse19-exact-unweighted
  - table: mse23-exact-unweighted
