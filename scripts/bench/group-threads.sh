# shellcheck shell=bash disable=SC2154 # scripts/benchmark sets the variables.
# The share of each job that runs on one thread, and the speed-up that 16 cores would allow.

# Usage: thread_row WORK ARGUMENT...
thread_row() {
  local cells
  cells=$(bench_tool ThreadUse 16 caudex "${@:2}" -q)
  echo "| $1 | ${cells}× |"
  rm -f ours_*
}

for mate in 1 2; do
  cat mix_$mate.fq{,,,} >many_$mate.fq
  cat mix_$mate.fq.gz{,} >many_$mate.fq.gz
  cat mix_$mate.fq{,} | bgzip -@ "$threads" -l 2 >many_$mate.fq.bgz
done
cat queries_50.fa{,,,,,,,} >many_50.fa
caudex index -q human_chrX.fa -o threads_chrX.cdx
bench_tool VariantPlanter draft human_chrX.fa many_contigs 0.001 1

table 'Work on one thread (target: under 10%)' Work 'CPU time' 'On one thread' 'Speed-up that 16 cores allow'
thread_row "\`align\`, chr22 pair" align human_chr22.fa chimp_chr22.fa -o ours_.paf --vcf ours_.vcf
thread_row "\`align\`, Zymoseptoria" align Ztritici_IPO323.fa Zpseudotritici_53.fa -o ours_.paf --vcf ours_.vcf
thread_row "\`align\`, chrX and a planted draft" align human_chrX.fa many_contigs.fa -o ours_.paf --vcf ours_.vcf
thread_row "\`screen\`, 4 million pairs against vectors" screen -c vectors.fa many_{1,2}.fq -o ours_1.fq -O ours_2.fq
thread_row "\`screen\`, 4 million pairs against chrX" screen -c human_chrX.fa many_{1,2}.fq -o ours_1.fq -O ours_2.fq
thread_row "\`screen\`, 2 million pairs, gzip in and out" \
  screen -c vectors.fa many_{1,2}.fq.gz -o ours_1.fq.gz -O ours_2.fq.gz
thread_row "\`screen\`, 2 million pairs, BGZF in and out" \
  screen -c vectors.fa many_{1,2}.fq.bgz -o ours_1.fq.gz -O ours_2.fq.gz
thread_row "\`index\`, chrX" index human_chrX.fa -o ours_.cdx
thread_row "\`index\`, four genomes of 155 Mb together" \
  index human_chrX.fa human_chr22.fa Ztritici_IPO323.fa pfalciparum.fa -o ours_.cdx
thread_row "\`locate\`, 8 million 50-mers in chrX" locate --max-hits 10 threads_chrX.cdx many_50.fa -o ours_.bed
rm many_* threads_chrX.cdx
