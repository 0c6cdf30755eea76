# shellcheck shell=bash disable=SC2016,SC2034,SC2154 # Commands are expanded when they run, and peer_row reads result.
# Average nucleotide identity against pyani's ANIm and fastANI.

mkdir -p ani-genomes
cp hpylori_{ELS37,G27,Gambia94_24,Puno120,SJM180}.fa ani-genomes
printf '%s\n' ani-genomes/*.fa >ani-genomes.txt
our_ani='caudex ani -t $threads --list ani-genomes.txt -o ours.tsv'

peer_table 'Identity of many genomes'
race "$our_ani" 'average_nucleotide_identity.py -i ani-genomes -o pyani -f -m ANIm --workers $threads'
result=$(awk -F '\t' '
  NR == 1 { split($0, names, "\t"); next }
  NR == FNR { for (i = 2; i <= NF; i++) theirs[$1, names[i]] = $i; next }
  FNR > 1 { gap = $3 - theirs[$1, $2]; if (gap < 0) gap = -gap; if (gap > most) most = gap }
  END { printf "within %.4f", most }' pyani/ANIm_percentage_identity.tab ours.tsv)
peer_row 'Five H. pylori' pyani '8×, within 0.005'
race "$our_ani" 'fastANI -t $threads --ql ani-genomes.txt --rl ani-genomes.txt -o theirs.tsv'
result="$(($(wc -l <ours.tsv) - 1)) pairs"
peer_row 'Five H. pylori' fastANI 1×

# Usage: ani_row WORK FILE...
ani_row() {
  printf '%s\n' "${@:2}" >ani-genomes.txt
  runs=$scale_runs time_alone "$our_ani"
  echo "| $1 | $(awk 'NR > 1 && $3 != "." { n++ } END { print NR - 1 " pairs, " n + 0 " align" }' ours.tsv) | $(cost ours.log) |"
}

# These run without a peer, since fastANI takes minutes on P. falciparum.
table 'Identity: other collections' Work Result Caudex
ani_row 'Mixed: two E. coli, five H. pylori, lambda, P. falciparum' \
  ecoli_{k12,536}.fa ani-genomes/*.fa lambda.fa pfalciparum.fa

# Stretches of 50 kb from K-12 stand for 20 families of phages. A family's ten members are 94% identical.
letters ecoli_k12.fa >ani-k12.txt
for family in {1..20}; do
  cut -c "$((family * 200000 + 1))-$((family * 200000 + 50000))" ani-k12.txt |
    "$root/scripts/bench/isolates" ani-family 10 1500
  for member in {1..10}; do mv "ani-family/$member.fa" "ani-genomes/phage_${family}_$member.fa"; done
done
ani_row '200 phages in 20 families' ani-genomes/phage_*.fa

letters lambda.fa | cut -c 1-30000 | "$root/scripts/bench/isolates" ani-viruses 200 30 4
ani_row '200 isolates of a virus of 30 kb, with runs of N' ani-viruses/*.fa
rm -r ani-genomes ani-family ani-viruses ani-k12.txt
