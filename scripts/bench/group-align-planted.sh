# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# Variants and events that were planted in drafts, as Caudex and minimap2 find them.

# Usage: variant_cells SCORES, where SCORES is a line of the scorer's.
variant_cells() {
  awk '{ printf "%d + %d of %d | %d + %d of %d", $2, $3, $1 + $2, $5, $6, $4 + $5 }' <<<"$1"
}

# Usage: planted_rows GENOME REFERENCE SNP_RATE TARGET
planted_rows() {
  local events
  bench_tool VariantPlanter draft "$2" planted "$3" 1
  # With asm20, minimap2 aligns through short inversions and so calls false variants.
  race_minimap2 "$2 planted.fa" '--vcf ours.vcf --events ours.bed' asm5
  bench_tool AlignmentScorer variants "$2" planted.fa planted.vcf ours.vcf theirs.paf >scores.txt
  events=$(bench_tool EventScorer kinds planted.events.bed ours.bed | awk '{ printf "%d of %d | %d", $1, $1 + $2 + $3, $4 }')
  echo "| $1 | Caudex | $(cost ours.log) | $(variant_cells "$(sed -n 1p scores.txt)") | $events | $4; 95% of events |"
  echo "| | minimap2 | $(cost theirs.log) | $(variant_cells "$(sed -n 2p scores.txt)") | | | |"
}

table 'Planted variants' Genome Aligner Cost 'SNPs missed + false' 'Indels missed + false' 'Events of the right kind' \
  'False events' Target
planted_rows 'K-12, 0.1% SNPs' ecoli_k12.fa 0.001 'no more wrong than minimap2'
planted_rows 'Human chr22, 1% SNPs' human_chr22.fa 0.01 'at most 10 wrong'
