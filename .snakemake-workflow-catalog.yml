usage:
  mandatory-flags:
    desc: >-
      Run it in the environment that `make install` or environment.yml makes, from the checkout.
      Its steps are Python packages of this repository, so a workflow that uses it as a module needs them too.
    flags: ""
  software-stack-deployment:
    conda: false
    apptainer: false
    apptainer+conda: false
  report: true
