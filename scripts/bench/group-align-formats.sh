# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# The genotypes of a planted diploid, and what further outputs and a second haplotype cost.

# Usage: genotype_row TRUTH VCF. A row is right if its position, its REF and both alleles in their order are.
genotype_row() {
  local planted right unplanted
  bcftools query -f '%POS\t%REF\t[%TGT]\n' "$2" | sort >called.txt
  planted=$(wc -l <"$1")
  right=$(sort "$1" | comm -12 - called.txt | wc -l)
  unplanted=$(awk 'NR == FNR { planted[$1]; next } !($1 in planted)' "$1" called.txt | wc -l)
  echo "| Human chr22, in contigs | $planted | $((planted - right)) | $unplanted |" \
    "$(percent "$right" $((planted + unplanted))) | 99.9% |"
}

# Usage: surcharge_row WORK COMMAND BASELINE BASELINE_COMMAND TARGET
surcharge_row() {
  peer_runs=$runs race "$2" "$4"
  echo "| $1 | $(cost ours.log) | $3 | $(cost theirs.log) |" \
    "$(awk -v a="$(median ours.log 1)" -v b="$(median theirs.log 1)" 'BEGIN { printf "%.2f×", a / b }') | $5 |"
}

bench_tool DiploidPlanter human_chr22.fa diploid 1
caudex align -q -t "$threads" human_chr22.fa diploid.1.fa diploid.2.fa -o /dev/null --vcf diploid.vcf
table 'A planted diploid' Genome 'Rows planted' 'Wrong or missed' 'False rows' 'Genotypes right' Target
genotype_row diploid.truth diploid.vcf

table 'The cost of outputs and of a second haplotype' Work Cost Against 'Its cost' Ratio Target
align_chr22='caudex align -t $threads human_chr22.fa'
surcharge_row 'Human and chimpanzee chr22, all outputs' \
  "$align_chr22 chimp_chr22.fa -o ours_out.paf --vcf ours_out.vcf.gz --events ours_events.vcf.gz \
    --callable ours_callable.bed --placements ours_placements.tsv --json ours_out.json" \
  '`-o` alone' "$align_chr22 chimp_chr22.fa -o theirs_out.paf" 'at most 1.2×'
surcharge_row 'The planted diploid, with its VCF' \
  "$align_chr22 diploid.1.fa diploid.2.fa -o ours_out.paf --vcf ours_out.vcf.gz" \
  'One haplotype' "$align_chr22 diploid.1.fa -o theirs_out.paf --vcf theirs_out.vcf.gz" 'at most 2×'
