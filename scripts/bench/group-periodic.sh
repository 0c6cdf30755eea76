# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# Texts on which simple MUM finders take quadratic time.

# Usage: self_row WORK FILES TARGET
self_row() {
  time_alone "caudex compare -t \$threads $2 -o ours.paf"
  baseline=${baseline:-$(median ours.log 1)}
  echo "| $1 | $(wc -l <ours.paf) | $(cost ours.log) | $(ratio "$(median ours.log 1)" "$baseline") | $3 |"
}

table 'Repetitive input' 'MUMs ≥ 20' Result Caudex 'Times the first row' Target
baseline=''
self_row 'E. coli pair' 'ecoli_k12.fa ecoli_536.fa' ''
self_row 'K-12 against its near copy DH1' 'ecoli_k12.fa ecoli_dh1.fa' 'at most 1×'
self_row '5 Mb of one letter against itself' 'one_letter.fa one_letter.fa' 'at most 5×'
self_row '5 Mb of a 7-base tandem repeat against itself' 'tandem.fa tandem.fa' 'at most 5×'
self_row '5 Mb of a Fibonacci word against itself' 'fibonacci.fa fibonacci.fa' 'at most 5×'
self_row 'P. falciparum against itself: 23 Mb, rich in simple repeats' 'pfalciparum.fa pfalciparum.fa' ''
