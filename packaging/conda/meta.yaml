# From the top of the source tree: conda build -c conda-forge packaging/conda
{% set version = load_file_regex(load_file="../../CITATION.cff", regex_pattern="\nversion: (.*)", from_recipe_dir=True).group(1) %}

package:
  name: caudex
  version: {{ version }}

source:
  path: ../..

build:
  number: 0
  noarch: generic
  script:
    - mvn -B -q -Dunchecked -Dmaven.test.skip package
    - tar -xzf target/caudex-{{ version }}.tar.gz -C "$PREFIX" --strip-components=1 caudex-{{ version }}/bin caudex-{{ version }}/lib caudex-{{ version }}/libexec caudex-{{ version }}/share

requirements:
  build:
    - maven
    - openjdk >=17
  run:
    - bash
    - openjdk >=17

test:
  commands:
    - caudex --version
    - caudex locate -s ACGACGACGA -p ACGA
    - $PREFIX/libexec/mummer/nucmer --version

about:
  summary: Genome alignment, read screening and exact matching
  license: MIT
  license_file: LICENSE
