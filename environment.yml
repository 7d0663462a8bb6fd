# conda env create -f environment.yml, from the checkout. The dependencies are those of
# pyproject.toml, at the versions in constraints.txt.
name: maxsat-bench
channels: [conda-forge]
dependencies:
  - python=3.11
  - pip
  - pip:
      - --constraint constraints.txt
      - --editable .[peers,slurm,notebook]
