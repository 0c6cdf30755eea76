# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# Synthetic genomes up to the size of a human one, with planted answers.

table 'Scale, with the growth in time from the row before (at most 15×)' Genome '`index --max-memory 12g`' 'Index file' \
  '`locate`' '`screen`' '`compare`' '`repeats --kind regions`'
for size in ${sizes//,/ }; do
  bench_tool SyntheticGenome "${size}000000" .
  printf '| %s Mb |' "$size"
  growth_cell index 'caudex index -t $threads --max-memory 12g genome.fa -o ours_genome.cdx'
  mv ours_genome.cdx genome.cdx
  printf ' %s MB |' "$(($(stat -c %s genome.cdx) >> 20))"
  rm genome.fa
  # This also brings the file into the cache.
  caudex info -q --verify genome.cdx >/dev/null
  growth_cell locate 'caudex locate -t $threads genome.cdx probes.fa -o ours.bed'
  agree 'cat ours.bed' 'cat probes.expected.bed'
  growth_cell screen 'caudex screen -t $threads -c genome.cdx reads.fa --hits ours.bed'
  agree 'cut -f 1-8 ours.bed' 'cat reads.expected.bed'
  growth_cell compare 'caudex compare -t $threads genome.cdx mutated.fa -o ours.tsv'
  agree 'grep -Fxf mutated.expected.tsv ours.tsv' 'cat mutated.expected.tsv'
  growth_cell repeats 'caudex repeats -t $threads --kind regions genome.cdx -o ours.bed'
  agree 'bedtools intersect -u -f 1 -a duplications.bed -b ours.bed' 'cat duplications.bed'
  echo
  rm genome.cdx
done
