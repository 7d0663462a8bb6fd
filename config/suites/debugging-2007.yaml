description: The design-debugging formulas of the 2007 and 2008 papers, as far as they can be found
roster: debugging-2007.txt
may_be_empty: true
base: https://www.cs.toronto.edu/maxsat-lib/maxsat-instances/downloads/unweighted/
sources:
  - {url: SeanSafarpour.zip, unconfirmed: true}
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse17-exact-unweighted
  - table: mse19-exact-unweighted
  - table: mse23-exact-unweighted
