name: caudex_align
description: Align a query genome to a reference, and call its SNPs, indels and structural events
keywords: [genomics, alignment, variant calling]
tools:
  - caudex:
      description: Exact matching in genomes
      licence: [MIT]
input:
  - - meta:
        type: map
        description: Sample information, with id and optionally name and single_end
    - query:
        type: file
        description: The query genome, or a list of the two haplotypes of a diploid
  - - meta2:
        type: map
        description: Reference information, with id, and with linear if its records are whole linear chromosomes
    - reference:
        type: file
        description: A sequence file or an index
output:
  paf:
    - - meta:
          type: map
          description: Sample information, with id and optionally name and single_end
      - "${prefix}.align.paf.gz":
          type: file
          description: The alignments
  vcf:
    - - meta:
          type: map
          description: Sample information, with id and optionally name and single_end
      - "${prefix}.vcf.gz":
          type: file
          description: SNPs, indels and replacements
  tbi:
    - - meta:
          type: map
          description: Sample information, with id and optionally name and single_end
      - "${prefix}.vcf.gz.tbi":
          type: file
          description: The index of the VCF
  csi:
    - - meta:
          type: map
          description: Sample information, with id and optionally name and single_end
      - "${prefix}.vcf.gz.csi":
          type: file
          description: The index of the VCF in place of the tbi, if a reference record has more than 536,870,912 bases
  events:
    - - meta:
          type: map
          description: Sample information, with id and optionally name and single_end
      - "${prefix}.events.bed":
          type: file
          description: Differences of 50 bases or more
  events_vcf:
    - - meta:
          type: map
          description: Sample information, with id and optionally name and single_end
      - "${prefix}.events.vcf.gz":
          type: file
          description: The same differences as VCF
  events_index:
    - - meta:
          type: map
          description: Sample information, with id and optionally name and single_end
      - "${prefix}.events.vcf.gz.{tbi,csi}":
          type: file
          description: The index of that VCF
  placements:
    - - meta:
          type: map
          description: Sample information, with id and optionally name and single_end
      - "${prefix}.placements.tsv":
          type: file
          description: Where each record of the query lies
  chain:
    - - meta:
          type: map
          description: Sample information, with id and optionally name and single_end
      - "${prefix}.chain.gz":
          type: file
          description: Chains that lift the reference to the query, unless that is a diploid
  callable:
    - - meta:
          type: map
          description: Sample information, with id and optionally name and single_end
      - "${prefix}.callable.bed":
          type: file
          description: The reference bases at which variants could be called
  json:
    - - meta:
          type: map
          description: Sample information, with id and optionally name and single_end
      - "${prefix}.align.json":
          type: file
          description: The figures
  html:
    - - meta:
          type: map
          description: Sample information, with id and optionally name and single_end
      - "${prefix}.align.html":
          type: file
          description: A report with a dot plot
  multiqc:
    - - meta:
          type: map
          description: Sample information, with id and optionally name and single_end
      - "${prefix}.align*_mqc.json":
          type: file
          description: Custom content for MultiQC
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
