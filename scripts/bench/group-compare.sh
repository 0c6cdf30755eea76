# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# MUMs and MEMs against MUMmer, E-MEM and copMEM2.

# Strand, reference position, query position and length, from MUMmer's layout with or without names.
matches() {
  awk '/^>/ { strand = / Reverse/ ? "-" : "+"; next } NF { print strand, $(NF - 2), $(NF - 1), $NF }' "$1"
}

# Usage: mum_row WORK FILES PEER PROGRAM TARGET
mum_row() {
  local ours="caudex compare -t \$threads $2 --format mummer -o ours.txt"
  if [[ $4 == mummer ]]; then
    race "$ours" "mummer -mum -b -c -n -l 20 $2 >theirs.txt"
    agree 'matches ours.txt' 'matches theirs.txt'
  else
    # Under -c, MUMmer 4.0.1 gets reverse positions and some lengths wrong, so it runs without.
    race "$ours" "$4 -mum -b -n -l 20 $2 >theirs.txt"
    agree "caudex mummer -q -mum -b -n -l 20 $2 | matches -" 'matches theirs.txt'
  fi
  peer_row "MUMs ≥ 20, $1" "$3" "$5"
}

ecoli='ecoli_k12.fa ecoli_536.fa'
chr22='human_chr22.fa chimp_chr22.fa'
peer_table 'Comparing genomes'
mum_row 'E. coli pair' "$ecoli" 'MUMmer 3.23' mummer 10×
if given 'MUMmer 4' "$mummer4"; then mum_row 'E. coli pair' "$ecoli" 'MUMmer 4' '"$mummer4"' 8×; fi
mum_row 'chr22 pair' "$chr22" 'MUMmer 3.23' mummer '20×, less memory'
if given 'MUMmer 4' "$mummer4"; then
  mum_row 'chr22 pair' "$chr22" 'MUMmer 4' '"$mummer4"' 18×
  mum_row Zymoseptoria 'Ztritici_IPO323.fa Zpseudotritici_53.fa' 'MUMmer 4' '"$mummer4"' 14×
fi

mems="caudex compare -t \$threads --mode mem -l 50 $chr22 --format mummer -o ours.txt"
race "$mems" "e-mem -b -c -n -l 50 -t \$threads $chr22 >theirs.txt"
agree 'matches ours.txt' 'matches theirs.txt | sort -u'
peer_row 'MEMs ≥ 50, chr22 pair' E-MEM 2.5×
if given copMEM2 "$copmem2"; then
  race "$mems" "\"\$copmem2\" -mf -b -l 50 -t \$threads -o theirs.txt $chr22"
  # copMEM2 counts reverse positions as mummer does without -c.
  agree "caudex mummer -q -maxmatch -b -n -l 50 $chr22 | matches -" 'matches theirs.txt'
  peer_row 'MEMs ≥ 50, chr22 pair' copMEM2 2×
fi
