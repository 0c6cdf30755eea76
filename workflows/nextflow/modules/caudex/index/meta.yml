name: caudex_index
description: Index sequence files
keywords: [genomics, exact matching, index]
tools:
  - caudex:
      description: Exact matching in genomes
      licence: [MIT]
input:
  - - meta:
        type: map
        description: Reference information, with id and optionally builtins, a list of names such as builtin:phix
    - sequences:
        type: file
        description: Sequence files, joined in this order
output:
  index:
    - - meta:
          type: map
          description: Sample information, with id and optionally name and single_end
      - "${prefix}.cdx":
          type: file
          description: The index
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
