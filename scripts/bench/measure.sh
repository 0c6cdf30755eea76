# shellcheck shell=bash disable=SC2154 # scripts/benchmark sets the counts of runs.
# Timing, checking and printing, for the groups of the benchmark. Commands are strings for bash.

# Usage: time_once LOG COMMAND. Adds a line of wall seconds and peak kilobytes to the log.
time_once() {
  # Deleting or flushing an earlier run's large outputs, named ours_* or theirs_* as its log is, is no part of this one.
  rm -f "${1%.log}"_*
  sync
  if ! /usr/bin/time -f '%e %M' -a -o "$1" bash -o pipefail -c "$2" >stdout.log 2>stderr.log; then
    cat stderr.log >&2
    echo "benchmark: failed: $2" >&2
    exit 1
  fi
}

# Usage: median LOG COLUMN
median() {
  cut -d ' ' -f "$2" "$1" | sort -g | awk '{ v[NR] = $1 } END { print (v[int((NR + 1) / 2)] + v[int(NR / 2) + 1]) / 2 }'
}

cost() {
  awk -v s="$(median "$1" 1)" -v kb="$(median "$1" 2)" 'BEGIN { printf "%.2f s, %d MB", s, kb / 1024 }'
}

ratio() {
  awk -v a="$1" -v b="$2" 'BEGIN { printf "%.1f×", a / b }'
}

percent() {
  awk -v a="$1" -v b="$2" 'BEGIN { printf "%.2f%%", 100 * a / b }'
}

# Usage: times_faster PEER_LOG
times_faster() {
  ratio "$(median "$1" 1)" "$(median ours.log 1)"
}

# Usage: time_alone COMMAND. Leaves its runs in ours.log.
time_alone() {
  : >ours.log
  for ((run = 0; run < runs; run++)); do time_once ours.log "$1"; done
}

# Usage: race OURS THEIRS. Spreads the peer's runs between ours, so that both meet the same machine.
race() {
  : >ours.log
  : >theirs.log
  local run
  for ((run = 0; run < runs; run++)); do
    time_once ours.log "$1"
    while (($(wc -l <theirs.log) * 2 * runs < peer_runs * 2 * (run + 1) - runs + 1)); do time_once theirs.log "$2"; done
  done
}

# Usage: growth_cell NAME COMMAND. Prints its cell, with its growth since the size before.
growth_cell() {
  runs=$scale_runs time_alone "$2"
  printf ' %s' "$(cost ours.log)"
  if [[ -f $1.log ]]; then printf ' (%s)' "$(ratio "$(median ours.log 1)" "$(median "$1.log" 1)")"; fi
  printf ' |'
  mv ours.log "$1.log"
}

# Usage: race_minimap2 FILES [OUR_OPTIONS THEIR_PRESET]. Leaves ours.paf and theirs.paf.
race_minimap2() {
  race "caudex align -t \$threads $1 -o ours.paf ${2:-}" "minimap2 -t \$threads -cx ${3:-asm20} $1 >theirs.paf"
}

# Usage: time_fastga REFERENCE QUERY. Leaves fastga.log and fastga.paf.
time_fastga() {
  rm -f fastga.log
  # FastGA looks for its helper programs on the PATH, and takes the query first.
  time_once fastga.log "PATH=\${fastga%/*}:\$PATH \"\$fastga\" -T\$threads -pafx $2 $1 >fastga.paf"
}

# Usage: bench_tool CLASS ARGUMENT... Runs one of the benchmark's Java programs from its source.
bench_tool() {
  java -XX:+UseSerialGC "$root/src/test/java/org/caudex/bench/$1.java" "${@:2}"
}

# Usage: agree OURS THEIRS. Both commands print a result a line, in any order. Sets `result` to their number.
agree() {
  eval "$1" | sort >ours.sorted
  eval "$2" | sort >theirs.sorted
  if [[ ! -s ours.sorted ]] || ! cmp -s ours.sorted theirs.sorted; then
    echo "benchmark: the results are empty or differ: $1 and $2" >&2
    exit 1
  fi
  result=$(wc -l <ours.sorted)
}

# Usage: table TITLE COLUMN...
table() {
  printf '\n### %s\n\n' "$1"
  shift
  printf '| %s ' "$@"
  echo '|'
  printf '| --- %.0s' "$@"
  echo '|'
}

peer_table() {
  table "$1" Work Result Caudex Peer "Peer's cost" 'Times faster' Target
}

# Usage: peer_row WORK PEER TARGET, after race and agree.
peer_row() {
  echo "| $1 | $result | $(cost ours.log) | $2 | $(cost theirs.log) |" \
    "$(times_faster theirs.log) | $3 |"
}

# Usage: letters FASTA. Prints the bases of all records as one line.
letters() {
  grep -v '^>' "$1" | tr -d '\n'
}

# Usage: given PEER PATH
given() {
  [[ -n $2 ]] || { echo "benchmark: skipping $1, for which no path was given" >&2 && false; }
}
