name: caudex_core
description: Align many genomes to a reference, and write their core SNPs and distances
keywords: [genomics, core genome, SNP, phylogeny]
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
  - - meta2:
        type: map
        description: Reference information, with id and optionally name
    - reference:
        type: file
        description: A sequence file or an index
  - mask:
      type: file
      description: BED of stretches to leave out of the core, or an empty list
  - write_full:
      type: boolean
      description: Whether to write the alignment of all reference positions
output:
  snps:
    - - meta:
          type: map
          description: The set of genomes, with id and optionally names, one for each file
      - "${prefix}.snps.fa":
          type: file
          description: The alignment of the SNP sites
  full:
    - - meta:
          type: map
          description: The set of genomes, with id and optionally names, one for each file
      - "${prefix}.full.fa.gz":
          type: file
          description: The alignment of all reference positions, if asked for
  vcf:
    - - meta:
          type: map
          description: The set of genomes, with id and optionally names, one for each file
      - "${prefix}.snps.vcf.gz":
          type: file
          description: The SNP sites, with a sample for each genome
  tbi:
    - - meta:
          type: map
          description: The set of genomes, with id and optionally names, one for each file
      - "${prefix}.snps.vcf.gz.tbi":
          type: file
          description: The index of the VCF
  csi:
    - - meta:
          type: map
          description: The set of genomes, with id and optionally names, one for each file
      - "${prefix}.snps.vcf.gz.csi":
          type: file
          description: The index of the VCF in place of the tbi, if a reference record has more than 536,870,912 bases
  distances:
    - - meta:
          type: map
          description: The set of genomes, with id and optionally names, one for each file
      - "${prefix}.distances.tsv":
          type: file
          description: The SNP counts of all pairs over the core
  json:
    - - meta:
          type: map
          description: The set of genomes, with id and optionally names, one for each file
      - "${prefix}.json":
          type: file
          description: The figures
  html:
    - - meta:
          type: map
          description: The set of genomes, with id and optionally names, one for each file
      - "${prefix}.html":
          type: file
          description: A report with the clusters, the tree and a heat map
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
  pairs:
    - - meta:
          type: map
          description: The set of genomes, with id and optionally names, one for each file
      - "${prefix}.pairs.tsv":
          type: file
          description: The SNPs of each two genomes, over all that both are called at
  clusters:
    - - meta:
          type: map
          description: The set of genomes, with id and optionally names, one for each file
      - "${prefix}.clusters.tsv":
          type: file
          description: The cluster of each genome
  tree:
    - - meta:
          type: map
          description: The set of genomes, with id and optionally names, one for each file
      - "${prefix}.nwk":
          type: file
          description: The neighbour-joining tree
topics:
  versions: *versions
