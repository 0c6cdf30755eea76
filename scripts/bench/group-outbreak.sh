# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# How right the distances and the tree of core are, and what they cost for many isolates.

# Usage: own_draft_row WORK REFERENCE STRAIN
own_draft_row() {
  caudex core -q -t "$threads" "$2" "$3.fa" "$3_draft.fa" -o /dev/null --pairs ours.tsv
  echo "| $1 | $(awk 'NR == 2 { print $3 " | " $4 }' ours.tsv) | at most 5 |"
}

table 'A strain and its own real draft' Work SNPs 'Sites compared' Target
own_draft_row 'H. pylori SJM180, through G27' hpylori_G27.fa hpylori_SJM180
own_draft_row 'E. coli K-12, through 536' ecoli_536.fa ecoli_k12

# Usage: outbreak_row WORK REFERENCE TARGET
outbreak_row() {
  local cells
  runs=$scale_runs time_alone "caudex core -t \$threads $2 outbreak/*.fa -o /dev/null --pairs ours.tsv --tree ours.nwk"
  cells=$("$root/scripts/bench/score-outbreak" outbreak/snps.txt ours.tsv ours.nwk)
  echo "| $1 | $(cost ours.log) | $cells | $3 |"
}

table 'An outbreak of 60 drafts of K-12' Reference Caudex 'True SNPs counted' 'False SNPs in the worst pair' \
  'True splits in the tree' Target
"$root/scripts/bench/outbreak" outbreak 60 1 <ecoli_k12.fa
outbreak_row 'The ancestor' ecoli_k12.fa '96%, none false, every split'
outbreak_row 'Strain 536' ecoli_536.fa '80%, at most 2 false'
rm -r outbreak

table 'An outbreak of 2,000 drafts of H. pylori' 'The SNP alignment alone' 'With `--pairs --clusters --tree`' Ratio Target
"$root/scripts/bench/outbreak" outbreak 2000 1 <hpylori_G27.fa
large_study='caudex core -t $threads hpylori_G27.fa outbreak/*.fa -o ours_snps.fa'
runs=1 race "$large_study --pairs ours_pairs.tsv --clusters ours_clusters.tsv --tree ours_tree.nwk" "$large_study"
echo "| $(cost theirs.log) | $(cost ours.log) | $(ratio "$(median ours.log 1)" "$(median theirs.log 1)") | at most 2×, in 4 GB |"
rm -r outbreak
