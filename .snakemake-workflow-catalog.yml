usage:
  mandatory-flags:
    desc: Deployed as a module, the workflow needs its package. Install it with pip from the same source.
    flags: --cores 2
  software-stack-deployment:
    conda: true
    apptainer: false
    apptainer+conda: false
  report: true
