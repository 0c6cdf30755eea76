name: caudex_hostindex
description: Build a screening index of a host
keywords: [genomics, exact matching, index, host removal]
tools:
  - caudex:
      description: Exact matching in genomes
      licence: [MIT]
input:
  - - meta:
        type: map
        description: Host information, with id and optionally builtins, a list of names such as builtin:phix
    - sequences:
        type: file
        description: Sequence files of the host
  - - meta2:
        type: map
        description: Information on what to spare, optionally with builtins
    - spared:
        type: file
        description: Sequence files whose l-mers are left out, or an empty list
output:
  index:
    - - meta:
          type: map
          description: Host information, with id
      - "${prefix}.cdx":
          type: file
          description: The screening index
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
