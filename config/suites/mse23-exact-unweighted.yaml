description: MaxSAT Evaluation 2023, exact unweighted track (572 instances)
sources:
  - url: https://drive.usercontent.google.com/download?id=13qDbScs9jU1VaUaq4L7qSGEUrHxC9t6d&export=download&confirm=t
    file: mse23-exact-unweighted.zip
references:
  - url: https://zenodo.org/records/21283148/files/meta.db?download=1
    file: zenodo-21283148-meta.db
  - table: mse23-exact-unweighted
  - url: https://raw.githubusercontent.com/maxsat-evaluations/maxsat-evaluations.github.io/14a94673b717b12b2ca34ebdcc23ac373f25e799/2023/results/anytime/best_costs.csv
    file: mse23-best.csv
