# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# How right the variants and events are in repeats, and whether they depend on how the query is written.

# Usage: align_pair [QUERY]. Aligns the pair that PairPlanter made last.
align_pair() {
  time_alone "caudex align -t \$threads pair.ref.fa ${1:-pair.query.fa} -o ours.paf \
    --vcf ours.vcf --events ours.bed --callable ours.callable.bed"
}

event_cells() {
  bench_tool EventScorer whole pair.events.bed ours.bed | awk '{ printf "%d of %d | %d", $1, $1 + $2 + $3, $4 }'
}

snp_cells() {
  bench_tool AlignmentScorer variants pair.ref.fa pair.query.fa pair.vcf ours.vcf |
    awk '{ printf "%d of %d | %d | %d", $1, $1 + $2, $3, $2 }'
}

callable_cell() {
  local counts
  counts=$(bench_tool EventScorer callable pair.events.bed ours.callable.bed "$(letters pair.ref.fa | wc -c)") &&
    percent "${counts% *}" "${counts#* }"
}

# Usage: events_row WORK GENOME START SNP_RATE SEED
events_row() {
  local events
  bench_tool PairPlanter pair "$5" events "$2" "$3" "$4"
  align_pair
  events=$(event_cells)
  echo "| $1 | $(cost ours.log) | $events | 98%, at most 2 false |"
}

# Usage: plant_row WORK TARGET [FASTGA_CELL], after align_pair.
plant_row() {
  local snps events callable
  snps=$(snp_cells)
  events=$(event_cells)
  callable=$(callable_cell)
  echo "| $1 | $(cost ours.log) | $snps | $events | $callable | ${3:-} | $2 |"
}

plant_rows() {
  local faster=''
  bench_tool PairPlanter pair 1 plant 3
  align_pair
  plant_row '3 Mb' 'at most 3 SNPs false or missed'
  bench_tool PairPlanter pair 1 plant 30
  align_pair
  if given FastGA "$fastga"; then
    time_fastga pair.ref.fa pair.query.fa
    faster=$(times_faster fastga.log)
  fi
  plant_row '30 Mb' "at most 30 SNPs false or missed, 99% of events, 99% callable${faster:+, 8×}" "$faster"
  shuffled_contigs pair.query.fa 50000 >pair.draft.fa
  align_pair pair.draft.fa
  plant_row '30 Mb, the query in contigs of 50 kb' ''
}

array_row() {
  local snps events
  bench_tool PairPlanter pair 1 array
  align_pair
  snps=$(snp_cells)
  events=$(event_cells)
  echo "| 2,000 units of 171 bases, 2% drift | $(cost ours.log) | $snps | $events |"
}

# Usage: record_lines FASTA. Prints each record as a line of its name and its bases.
record_lines() {
  awk '/^>/ { printf "%s%s ", end, substr($1, 2); end = "\n"; next } { printf "%s", $0 } END { print "" }' "$1"
}

# Usage: turn_records SHARE. Prints record lines as FASTA, with this share of them on the other strand.
turn_records() {
  perl -slane 'BEGIN { srand 1 }
    ($F[1] = reverse $F[1]) =~ tr/ACGTacgt/TGCAtgca/ if rand() < $share;
    print ">$F[0]\n$F[1]"' -- -share="$1"
}

# Usage: shuffled_contigs FASTA LENGTH
shuffled_contigs() {
  record_lines "$1" | cut -d ' ' -f 2 | fold -w "$2" | awk '{ print "contig" NR, $0 }' |
    shuf --random-source=human_chrX.fa | turn_records 0.5
}

# Usage: write_calls REFERENCE QUERY PREFIX
write_calls() {
  caudex align -q -t "$threads" "$1" "$2" -o /dev/null --vcf "$3.vcf" --events "$3.bed"
}

# Usage: changed_row PAIR CHANGE REFERENCE [CUT_RECORD]. Compares the calls of changed.fa with the original's.
changed_row() {
  local variants events
  write_calls "$3" changed.fa changed
  variants=$(bench_tool ChangeCounter original.vcf changed.vcf "${@:4}")
  events=$(bench_tool ChangeCounter original.bed changed.bed "${@:4}")
  echo "| $1 | $2 | ${variants/ / of } | ${events/ / of } | 0 |"
}

# Usage: invariance_rows PAIR REFERENCE QUERY
invariance_rows() {
  write_calls "$2" "$3" original
  sed '2s/.//' "$3" >changed.fa
  changed_row "$1" 'loses its first base' "$2" "$(awk '{ print substr($1, 2); exit }' "$3")"
  record_lines "$3" | tac | turn_records 1 >changed.fa
  changed_row "$1" 'is on the other strand, last record first' "$2"
}

table 'Events among repeats' Genome Cost 'Events right' 'False events' Target
events_row 'Human chrX from 47 Mb, 0.1% SNPs' human_chrX.fa 47000000 0.001 1
events_row 'Human chrX from 20 Mb, 1.2% SNPs' human_chrX.fa 20000000 0.012 1
events_row 'P. falciparum, 0.5% SNPs' pfalciparum.fa 0 0.005 2

table 'Two lines of a plant' Pair Cost 'True SNPs' 'False SNPs' 'Missed SNPs' 'Events right' 'False events' \
  'Shared bases callable' 'Times faster than FastGA' Target
plant_rows

table 'A tandem array' Array Cost 'True SNPs' 'False SNPs' 'Missed SNPs' 'Events right' 'False events'
array_row

table 'The same query, written another way' Pair 'The query' 'PASS rows that change' 'Events that change' Target
invariance_rows 'E. coli' ecoli_k12.fa ecoli_536.fa
invariance_rows Zymoseptoria Ztritici_IPO323.fa Zpseudotritici_53.fa
