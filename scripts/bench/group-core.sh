# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# Core-genome SNPs against Parsnp, and their growth with the number of genomes.

core_queries='hpylori_ELS37.fa hpylori_Gambia94_24.fa hpylori_Puno120.fa hpylori_SJM180.fa'
table 'Core genome' Work Caudex 'Core bases' "Parsnp's cost, with its tree" "Parsnp's core" 'Times faster' Target
race "caudex core -t \$threads hpylori_G27.fa $core_queries -o ours_snps.fa --json ours.json" \
  "rm -rf parsnp.out && parsnp -c -p \$threads -r hpylori_G27.fa -d $core_queries -o parsnp.out"
echo "| Five H. pylori | $(cost ours.log) | $(jq '.core_length' ours.json) of $(jq '.reference_length' ours.json) |" \
  "$(cost theirs.log) | $(awk '/^Total coverage among all sequences/ { print $NF }' "$(find parsnp.out -name parsnpAligner.log)") |" \
  "$(times_faster theirs.log) | 10×, and no smaller a core |"

# Each variant of K-12 has 500 SNPs of its own, as distant isolates of one lineage do.
mkdir -p core-variants
awk 'NR == 1 { next } { printf "%s", $0 } END { print "" }' ecoli_k12.fa | perl -e '
  my $reference = <STDIN>;
  for my $seed (1 .. 500) {
    srand $seed;
    my $variant = $reference;
    substr($variant, int rand(length($variant) - 1), 1) =~ tr/ACGT/CGTA/ for 1 .. 500;
    open my $file, ">", "core-variants/$seed.fa" or die $!;
    print $file ">variant\n$variant";
    close $file or die $!;
  }'
table 'Core genome: growth' Work '50 genomes' '500 genomes' Target
rm -f core-growth.log
printf '| Variants of K-12 |'
for count in 50 500; do
  seq -f 'core-variants/%g.fa' "$count" >core.list
  growth_cell core-growth 'caudex core -t $threads ecoli_k12.fa --list core.list -o ours_snps.fa --distances ours_d.tsv'
done
echo ' at most 12× the time, in 1 GB |'
rm -r core-variants parsnp.out
