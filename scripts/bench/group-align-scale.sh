# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# A mutated copy of each synthetic genome against its index. The planted SNPs must come back to within a thousandth.

table 'Aligning at scale, with the growth in time from the row before (at most 15×)' Genome '`align --vcf`' \
  'SNPs planted' 'SNPs called' 'Query aligned'
for size in ${sizes//,/ }; do
  bench_tool SyntheticGenome "${size}000000" .
  bench_tool VariantPlanter copy genome.fa copy 0.001 1
  caudex index -q -t "$threads" --max-memory 12g genome.fa -o genome.cdx
  rm genome.fa
  # Building the index pushes part of it out of the cache, and this brings it back.
  caudex info -q --verify genome.cdx >/dev/null
  printf '| %s Mb |' "$size"
  growth_cell align 'caudex align -t $threads genome.cdx copy.fa -o ours.paf --vcf ours.vcf --json ours.json'
  planted=$(awk '!/^#/ && length($4) == length($5) { count++ } END { print count }' copy.vcf)
  called=$(jq .snps ours.json)
  echo " $planted | $called | $(percent "$(jq .query.bases_aligned ours.json)" "$(jq .query.length ours.json)") |"
  rm genome.cdx copy.fa
  if ((1000 * called < 999 * planted || 1000 * called > 1001 * planted)); then
    echo "benchmark: $planted SNPs were planted, but $called were called" >&2
    exit 1
  fi
done
