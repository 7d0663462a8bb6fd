description: Every Evaluation instance from 2007 to 2026 (58.9 GB, CC BY 4.0)
zenodo_record: 21283148
families:
  url: https://zenodo.org/records/21283148/files/meta.db?download=1
  file: zenodo-21283148-meta.db
  unconfirmed: true
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
