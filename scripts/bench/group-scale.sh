# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# Synthetic genomes up to the size of a human one, with planted answers and a million pairs of their own reads.

# Usage: screening_cells. Every host pair that stays must stay against the full index too.
screening_cells() {
  local outputs='-o ours_1.fq -O ours_2.fq --json ours.json'
  growth_cell screening 'caudex index -t $threads --max-memory 12g genome.fa -o ours_host.cdx --for-screening'
  mv ours_host.cdx host.cdx
  printf ' %s MB |' "$(($(stat -c %s host.cdx) >> 20))"
  time_alone "caudex screen -t \$threads -c vectors.fa mix_1.fq mix_2.fq $outputs"
  mv ours.log vectors.log
  printf ' %s |' "$(cost vectors.log)"
  for reads in mix own; do
    time_alone "caudex screen -t \$threads -c host.cdx ${reads}_1.fq ${reads}_2.fq $outputs"
    printf ' %s (%s) |' "$(cost ours.log)" "$(ratio "$(median ours.log 1)" "$(median vectors.log 1)")"
  done
  mv ours_1.fq kept_by_screening_index.fq
  rm host.cdx
}

table 'Scale, with the growth in time from the row before (at most 15×)' Genome '`index --max-memory 12g`' 'Index file' \
  '`locate`, a million reads' '`screen`, a million pairs' '`compare`' '`repeats --kind regions`'
for size in ${sizes//,/ }; do
  bench_tool SyntheticGenome "${size}000000" .
  wgsim -S 3 -e 0.005 -r 0.001 -N 1000000 -1 150 -2 150 genome.fa own_1.fq own_2.fq >/dev/null 2>&1
  { printf '| %s Mb |' "$size" && screening_cells && echo; } >>screening_rows.txt
  printf '| %s Mb |' "$size"
  growth_cell index 'caudex index -t $threads --max-memory 12g genome.fa -o ours_genome.cdx'
  mv ours_genome.cdx genome.cdx
  printf ' %s MB |' "$(($(stat -c %s genome.cdx) >> 20))"
  rm genome.fa
  # This also brings the file into the cache.
  caudex info -q --verify genome.cdx >/dev/null
  agree 'caudex locate -q genome.cdx probes.fa' 'cat probes.expected.bed'
  growth_cell locate 'caudex locate -t $threads genome.cdx own_1.fq --max-hits 10 -o ours.bed'
  agree 'caudex screen -q -c genome.cdx reads.fa -o /dev/null --hits - | cut -f 1-8' 'cat reads.expected.bed'
  growth_cell screen 'caudex screen -t $threads -c genome.cdx own_1.fq own_2.fq -o ours_1.fq -O ours_2.fq'
  agree 'md5sum <ours_1.fq' 'md5sum <kept_by_screening_index.fq'
  growth_cell compare 'caudex compare -t $threads genome.cdx mutated.fa -o ours.tsv'
  agree 'grep -Fxf mutated.expected.tsv ours.tsv' 'cat mutated.expected.tsv'
  growth_cell repeats 'caudex repeats -t $threads --kind regions genome.cdx -o ours.bed'
  agree 'bedtools intersect -u -f 1 -a duplications.bed -b ours.bed' 'cat duplications.bed'
  echo
  rm genome.cdx
done
table 'A screening index, with times the vectors (at most 2.5×)' Genome '`index --for-screening`' 'Index file' \
  'Mix against vectors' 'Mix against it' 'A million of its own pairs'
cat screening_rows.txt
