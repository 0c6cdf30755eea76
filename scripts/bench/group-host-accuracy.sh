# shellcheck shell=bash disable=SC2016,SC2154 # Commands are expanded when they run.
# The table of docs/hosts.md: reads of a host that are caught, and reads of microbes that are lost. Nothing is timed.

error_rates=(0.005 0.02 0.05 0.1)

# Usage: simulate_reads GENOME ERROR_RATE READ_LENGTH COUNT NAME
simulate_reads() {
  wgsim -S 3 -e "$2" -r 0.001 -N "$4" -1 "$3" -2 "$3" -d $((3 * $3)) "$1" "$5.fq" /dev/null >/dev/null 2>&1
}

# Usage: matched_share READS MIN_COVERED
matched_share() {
  caudex screen -q -t "$threads" -c host.cdx -U "$1.fq" --min-covered "$2" -o /dev/null --json ours.json
  printf ' %s |' "$(percent "$(jq .reads_matched ours.json)" "$(jq .reads_in ours.json)")"
}

for shape in '150 20000' '5000 1000'; do
  read -r length count <<<"$shape"
  for rate in "${error_rates[@]}"; do simulate_reads human_chrX.fa "$rate" "$length" "$count" "host$length-$rate"; done
  simulate_reads ecoli_536.fa 0.005 "$length" "$count" "ecoli$length"
  simulate_reads pfalciparum.fa 0.005 "$length" "$count" "plasmodium$length"
done
table 'Reads removed' Reads l '`--min-covered`' 'Host, 0.5% errors' 2% 5% 10% 'E. coli' 'P. falciparum'
for l in 21 31 41; do
  caudex index -q -t "$threads" human_chrX.fa -o host.cdx --for-screening -l $l
  for length in 150 5000; do
    for covered in 0 0.3; do
      printf '| %s bases | %s | %s |' $length $l $covered
      for rate in "${error_rates[@]}"; do matched_share "host$length-$rate" $covered; done
      matched_share "ecoli$length" $covered
      matched_share "plasmodium$length" $covered
      echo
    done
  done
done | sort -s -k2,2n
