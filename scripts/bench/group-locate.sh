# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# Looking reads up against bowtie. Both indexes are built before.

# Usage: locate_row WORK MISMATCHES TARGET
locate_row() {
  race "caudex locate -t \$threads -m $2 536.cdx queries_50.fa -o ours.bed" \
    "bowtie -p \$threads -f -a -v $2 -x 536 queries_50.fa >theirs.txt"
  agree "awk '{ print \$4, \$6, \$2 }' ours.bed" "awk -F '\t' '{ print \$1, \$2, \$4 }' theirs.txt"
  peer_row "$1" bowtie "$3"
}

caudex index -q ecoli_536.fa -o 536.cdx
bowtie-build --quiet ecoli_536.fa 536 >/dev/null
peer_table 'Looking reads up'
locate_row 'A million 50-mers in E. coli 536' 0 4×
locate_row 'The same with 2 mismatches' 2 4×

# Usage: short_row WORK QUERIES MISMATCHES TARGET
short_row() {
  race "caudex locate -t \$threads -m $3 chrX.cdx $2 -o ours.bed" \
    "bowtie -p \$threads -f -a -v $3 -x chrX $2 >theirs.txt"
  agree "awk '{ print \$4, \$6, \$2 }' ours.bed" "awk -F '\t' '{ print \$1, \$2, \$4 }' theirs.txt"
  peer_row "$1" bowtie "$4"
}

# Usage: best_row WORK QUERIES TARGET. Among equally good hits each tool picks its own, so the mismatches are compared.
best_row() {
  race "caudex locate -t \$threads -m 2 --best --max-hits 1 chrX.cdx $2 -o ours.bed" \
    "bowtie -p \$threads -f -v 2 -k 1 --best -x chrX $2 >theirs.txt"
  agree "awk '{ print \$4, \$5 }' ours.bed" "awk -F '\t' '{ print \$1, gsub(/>/, \"\", \$8) }' theirs.txt"
  peer_row "$1" bowtie "$3"
}

caudex index -q human_chrX.fa -o chrX.cdx
bowtie-build --quiet --threads "$threads" human_chrX.fa chrX >/dev/null
head -n 200000 queries_50.fa >queries_mix_50.fa
short_row 'A thousand 20-mers in chrX, 2 mismatches' queries_20.fa 2 2×
short_row 'A thousand 23-mers in chrX, 3 mismatches' queries_23.fa 3 2×
short_row 'A thousand 15-mers in chrX, 2 mismatches' queries_15.fa 2 ''
best_row '100,000 50-mers of chrX in chrX, one best hit within 2 mismatches' queries_chrX_50.fa 3×
best_row 'The same with 50-mers of the mix' queries_mix_50.fa 3×
