# shellcheck shell=bash disable=SC2016,SC2034,SC2154 # Commands are expanded when they run; measure.sh shares variables.
# Screening BAM directly, against converting it with samtools on the way in and out.

samtools import -@ "$threads" -1 mix_1.fq -2 mix_2.fq -r ID:mix -o unaligned.bam
# Only the order matters here, so the pairs get places spread over one sequence, with mates 300 bases apart. The number
# in front of a name makes it unique.
{
  printf '@SQ\tSN:genome\tLN:5001000\n'
  samtools view unaligned.bam | awk -F '\t' -v OFS='\t' '
    NR % 2 { start = 1 + int(5000000 * rand()) }
    {
      $1 = int((NR + 1) / 2) "-" $1; $2 = NR % 2 ? 99 : 147; $3 = "genome"; $4 = NR % 2 ? start : start + 300
      $6 = length($10) "M"; NF = 11; print
    }'
} | samtools sort -@ "$threads" -o sorted.bam

screen='caudex screen -t $threads -c vectors.fa'
peer_table 'Reads in BAM'

race "$screen unaligned.bam -o ours_clean.bam" \
  "samtools fastq -T RG unaligned.bam | $screen --interleaved - | samtools import -@ \$threads -T RG -s - -O bam,level=1 -o theirs_clean.bam"
agree 'samtools view ours_clean.bam' 'samtools view theirs_clean.bam'
result+=' reads'
peer_row 'Unaligned BAM to BAM' 'samtools fastq, screen, samtools import' 1×

race "$screen sorted.bam -o ours_1.fq -O ours_2.fq" \
  "samtools collate -f -Ou sorted.bam collate | samtools fastq -N - | $screen --interleaved - -o theirs_1.fq -O theirs_2.fq"
agree 'paste ours_[12].fq | paste - - - -' 'paste theirs_[12].fq | paste - - - -'
result+=' pairs'
peer_row 'BAM sorted by position to two FASTQ files' 'samtools collate, samtools fastq, screen' 1×
rm -f ours_* theirs_* ours.sorted theirs.sorted unaligned.bam sorted.bam
