# The direct dependencies, at the versions of requirements.txt. The README's conda route and
# `--sdm conda` both use this file. Python stays below 3.14, so that no compiler is needed
# (on Linux, the wheels need glibc 2.28).
name: kinetic-hj
channels:
  - conda-forge
dependencies:
  # These two name their channel, so that none of the user's own channels supplies them. Do not add
  # `nodefaults`: conda 26.7 takes it for the name of a channel, and stops if that is not found.
  - conda-forge::python>=3.11,<3.14
  - conda-forge::pip
  - pip:
      - jinja2==3.1.6
      - jsonschema==4.26.0
      - latex2mathml==3.81.1
      - markdown-it-py==4.4.0
      - matplotlib==3.11.2
      - mdit-py-plugins==0.8.0
      - numpy==2.4.6
      - pandas==3.1.2
      - pygments==2.21.0
      - pytest==9.2.0
      - pytest-xdist==3.9.0
      - hypothesis==6.177.1
      - pyyaml==6.0.5
      - scipy==1.17.1
      - seaborn==0.13.2
      - simpleeval==1.0.8
      - snakemake==9.27.2
