# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# Whole-genome alignment of real pairs against minimap2, nucmer and FastGA.

# Usage: pair_rows PAIR REFERENCE QUERY MINIMAP2_TARGET [FASTGA_TARGET]
pair_rows() {
  race_minimap2 "$2 $3"
  local peers=(minimap2) logs=(theirs.log) files=(theirs.paf) targets=("$4, less memory") scores matched weak ours i
  if [[ -n $nucmer4 ]]; then
    rm -f nucmer.log
    time_once nucmer.log "\"\$nucmer4\" -t \$threads -p nucmer $2 $3"
    peers+=('nucmer 4') logs+=(nucmer.log) files+=(nucmer.delta) targets+=('99.9% of its bases')
  fi
  if [[ -n $fastga ]]; then
    time_fastga "$2" "$3"
    peers+=(FastGA) logs+=(fastga.log) files+=(fastga.paf) targets+=("${5:+$5, }99% of its bases")
  fi
  bench_tool AlignmentScorer matched "$2" "$3" ours.paf "${files[@]}" >scores.txt
  mapfile -t scores <scores.txt
  read -r ours _ weak <<<"${scores[0]}"
  echo "| $1 | Caudex | $(cost ours.log) | $ours | $weak | | | weak share at most 0.03 |"
  for i in "${!peers[@]}"; do
    read -r matched _ weak <<<"${scores[i + 1]}"
    echo "| | ${peers[i]} | $(cost "${logs[i]}") | $matched | $weak | $(times_faster "${logs[i]}") |" \
      "$(percent "$ours" "$matched") | ${targets[i]} |"
  done
}

given 'nucmer 4' "$nucmer4" || true
given FastGA "$fastga" || true
table 'Aligning genomes' Pair Aligner Cost 'Query bases matched' 'Weak share' 'Caudex: times faster' \
  'Caudex: share of those bases' Target
pair_rows 'E. coli' ecoli_k12.fa ecoli_536.fa 3×
pair_rows 'H. pylori G27, ELS37' hpylori_G27.fa hpylori_ELS37.fa 2.5×
pair_rows chr22 human_chr22.fa chimp_chr22.fa 4×
pair_rows Zymoseptoria Ztritici_IPO323.fa Zpseudotritici_53.fa 5× 3×
