name: caudex_split
description: Cut reads into chunks
keywords: [genomics, exact matching, split]
tools:
  - caudex:
      description: Exact matching in genomes
      licence: [MIT]
input:
  - - meta:
        type: map
        description: Sample information, with id and optionally name and single_end
    - reads:
        type: file
        description: >-
          One file of reads, or lanes of mates in the order 1, 2, 1, 2. With meta.unpaired, lanes of reads that
          have no mates.
output:
  chunks:
    - - meta:
          type: map
          description: Sample information, with id and optionally name and single_end
      - "${prefix}.chunk*.gz":
          type: file
          description: The chunks, with _1 and _2 for mates; single reads get chunks of their own, with _1 alone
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
