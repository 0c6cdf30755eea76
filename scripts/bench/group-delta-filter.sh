# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# The stand-in for delta-filter: against MUMmer 3.23 on real repeats, and alone on a million alignments.

# Usage: kept_alignments DELTA
kept_alignments() {
  awk '/^>/ { pair = $0 } NF == 7 { print pair, $0 }' "$1" | sort
}

# MUMmer's time grows with the square of the alignments, so it gets only the start of the chromosomes.
for species in human chimp; do head -c 2000000 "${species}_chr22.fa" >"${species}_start.fa"; done
caudex nucmer --quiet -t "$threads" --maxmatch -p repeats human_start.fa chimp_start.fa
table "delta-filter on $(kept_alignments repeats.delta | wc -l) alignments of 2 Mb of chr22" \
  Option Caudex 'MUMmer 3.23' 'Times faster' 'Kept by both'
for option in -1 -g; do
  race "caudex delta-filter $option repeats.delta >ours.delta" "delta-filter $option repeats.delta >theirs.delta"
  shared=$(comm -12 <(kept_alignments ours.delta) <(kept_alignments theirs.delta) | wc -l)
  either=$(sort -u <(kept_alignments ours.delta) <(kept_alignments theirs.delta) | wc -l)
  echo "| $option | $(cost ours.log) | $(cost theirs.log) | $(times_faster theirs.log) | $(percent "$shared" "$either") |"
done

options=('-i 90 -l 200' '-u 50' -r -1 -g)
table 'delta-filter on a million seeded alignments' Repeats "${options[@]}"
for shape in family identical tandem scattered; do
  bench_tool RepeatDelta "$shape" 1000000 >million.delta
  printf '| %s |' "$shape"
  for option in "${options[@]}"; do
    runs=$scale_runs time_alone "caudex delta-filter $option million.delta >ours.delta"
    printf ' %s |' "$(cost ours.log)"
  done
  echo
done
rm million.delta
