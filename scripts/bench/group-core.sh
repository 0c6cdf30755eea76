# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# Core-genome SNPs against Parsnp, and their growth with the number of genomes.

core_queries='hpylori_ELS37.fa hpylori_Gambia94_24.fa hpylori_Puno120.fa hpylori_SJM180.fa'
table 'Core genome' Work Caudex 'Core bases' "Parsnp's cost, with its tree" "Parsnp's core" 'Times faster' Target
race "caudex core -t \$threads hpylori_G27.fa $core_queries -o ours_snps.fa --json ours.json" \
  "rm -rf parsnp.out && parsnp -c -p \$threads -r hpylori_G27.fa -d $core_queries -o parsnp.out"
echo "| Five H. pylori | $(cost ours.log) | $(jq '.core_length' ours.json) of $(jq '.reference_length' ours.json) |" \
  "$(cost theirs.log) | $(awk '/^Total coverage among all sequences/ { print $NF }' "$(find parsnp.out -name parsnpAligner.log)") |" \
  "$(times_faster theirs.log) | 20×, and no smaller a core |"

# Each variant of K-12 has 500 SNPs of its own, as distant isolates of one lineage do.
"$root/scripts/bench/isolates" core-variants 500 500 <ecoli_k12.fa
table 'Core genome: growth' Work '50 genomes' '500 genomes' Target
rm -f core-growth.log
printf '| Variants of K-12 |'
for count in 50 500; do
  seq -f 'core-variants/%g.fa' "$count" >core.list
  growth_cell core-growth 'caudex core -t $threads ecoli_k12.fa --list core.list -o ours_snps.fa --distances ours_d.tsv'
done
echo ' at most 12× the time, in 1 GB |'

# Usage: core_row WORK ARGUMENTS
core_row() {
  runs=$scale_runs time_alone "caudex core -t \$threads $2 -o ours_snps.fa --distances ours_d.tsv --json ours.json"
  echo "| $1 | $(jq -r '"\(.snp_sites) sites in \(.core_length) bases"' ours.json) | $(cost ours.log) |"
}

table 'Core genome: other studies' Work Result Caudex
core_row '500 variants of K-12, with `--vcf` and 2.3 GB of `--full` to /dev/null' \
  'ecoli_k12.fa --list core.list --full /dev/null --vcf ours_core.vcf.gz'
rm -r core-variants parsnp.out

"$root/scripts/bench/isolates" core-drafts 50 200 0 300 <ecoli_k12.fa
gzip -1 core-drafts/*.fa
core_row '50 drafts of K-12 in 300 contigs, gzip' 'ecoli_k12.fa core-drafts/*.fa.gz'

{ echo '>virus' && letters lambda.fa | cut -c 1-30000; } >core-virus.fa
"$root/scripts/bench/isolates" core-viruses 500 30 4 <core-virus.fa
core_row '500 isolates of a virus of 30 kb, with runs of N' 'core-virus.fa core-viruses/*.fa --min-present 0.9'
rm -r core-drafts core-viruses core-virus.fa
