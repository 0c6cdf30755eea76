# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# Ordinary inputs that can make an aligner slow or blind, against minimap2.

# Usage: hard_row WORK REFERENCE QUERY
hard_row() {
  local matched
  race_minimap2 "$2 $3"
  matched=$(bench_tool AlignmentScorer matched "$2" "$3" ours.paf theirs.paf | awk '{ printf "%s | ", $1 }')
  echo "| $1 | $(cost ours.log) | $(cost theirs.log) | $(times_faster theirs.log) | ${matched% }"
}

# Usage: cut_into_contigs FASTA LENGTH
cut_into_contigs() {
  letters "$1" | fold -w "$2" | awk '{ print ">contig" NR; print }'
}

cut_into_contigs human_chr22.fa 7000 >human_draft.fa
cut_into_contigs chimp_chr22.fa 5000 >chimp_draft.fa
bench_tool VariantPlanter draft pfalciparum.fa pfalciparum_relative 0.01 1
letters lambda.fa | awk '{ print ">array"; for (i = 0; i < 3000; i++) print substr($0, 1, 171) }' >array.fa
bench_tool VariantPlanter copy array.fa satellite 0.02 1
bench_tool VariantPlanter copy satellite.fa satellite_relative 0.005 2
letters ecoli_536.fa | awk '{ print ">piece"; print substr($0, 1, 8000) }' >piece.fa

table 'Hard inputs' Work Caudex minimap2 'Times faster' 'Query bases matched' 'By minimap2'
hard_row 'Human chr22 against itself' human_chr22.fa human_chr22.fa
hard_row 'Unrelated: P. falciparum and human chr22' pfalciparum.fa human_chr22.fa
hard_row 'The chr22 pair in contigs of 7 and 5 kb' human_draft.fa chimp_draft.fa
hard_row 'P. falciparum against a planted draft' pfalciparum.fa pfalciparum_relative.fa
hard_row 'A satellite of 0.5 Mb against a mutated copy' satellite.fa satellite_relative.fa
hard_row '8 kb of E. coli 536 against K-12' ecoli_k12.fa piece.fa
