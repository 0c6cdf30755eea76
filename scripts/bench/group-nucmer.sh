# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# The stand-ins for nucmer and delta-filter against MUMmer 3.23.

# Usage: nucmer_rows PAIR REFERENCE QUERY TARGET
nucmer_rows() {
  race "caudex nucmer -t \$threads -p ours_nucmer $2 $3" "nucmer -p theirs_nucmer $2 $3"
  echo "| nucmer, $1 | $(cost ours.log) | $(cost theirs.log) | $(times_faster theirs.log) | $4 |"
  mv theirs_nucmer.delta unfiltered.delta
  race 'caudex delta-filter -1 unfiltered.delta' 'delta-filter -1 unfiltered.delta'
  echo "| delta-filter -1, $1 | $(cost ours.log) | $(cost theirs.log) | $(times_faster theirs.log) | |"
}

table 'Standing in for nucmer' Work Caudex 'MUMmer 3.23' 'Times faster' Target
nucmer_rows 'E. coli' ecoli_k12.fa ecoli_536.fa 10×
nucmer_rows chr22 human_chr22.fa chimp_chr22.fa 25×
