# shellcheck shell=bash disable=SC2016,SC2034,SC2154 # Commands are expanded when they run, and peer_row reads result.
# Average nucleotide identity of five genomes against pyani's ANIm and fastANI.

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
