usage:
  mandatory-flags:
    desc: >-
      Run it in the environment that `make install` or environment.yml makes, from the checkout.
      Its steps are Python packages of this repository, so it cannot be deployed as a module alone.
    flags: ""
  software-stack-deployment:
    conda: false
    apptainer: false
    apptainer+conda: false
  report: false
