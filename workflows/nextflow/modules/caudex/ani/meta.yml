name: caudex_ani
description: Report the average nucleotide identity and aligned fractions of all pairs of genomes
keywords: [genomics, ANI, taxonomy]
tools:
  - caudex:
      description: Exact matching in genomes
      licence: [MIT]
input:
  - - meta:
        type: map
        description: The set of genomes, with id and optionally names, one for each file
    - genomes:
        type: file
        description: A sequence file for each genome
output:
  pairs:
    - - meta:
          type: map
          description: The set of genomes, with id and optionally names, one for each file
      - "${prefix}.pairs.tsv":
          type: file
          description: A row for each pair
  matrix:
    - - meta:
          type: map
          description: The set of genomes, with id and optionally names, one for each file
      - "${prefix}.matrix.tsv":
          type: file
          description: The identities as a square table
  html:
    - - meta:
          type: map
          description: The set of genomes, with id and optionally names, one for each file
      - "${prefix}.html":
          type: file
          description: A report with a heat map, for up to 2,000 genomes
  versions_caudex: &versions
    - - ${task.process}:
          type: string
          description: The name of the process
      - caudex:
          type: string
          description: The name of the tool
      - "caudex --version | sed 's/caudex //'":
          type: eval
          description: Its version
topics:
  versions: *versions
