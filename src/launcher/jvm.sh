# shellcheck shell=bash
# How the launchers start the JVM. They source this file and call run_caudex.
# The launchers keep to bash 3.2, which macOS ships. It takes an empty array for an unset one, so they do without "set -u".

# shellcheck source=src/launcher/machine.sh
source "${BASH_SOURCE[0]%/*}/machine.sh"

fail() {
  echo "caudex: error: $1" >&2
  exit 1
}

java=${JAVA_HOME:-/nonexistent}/bin/java
[[ -x $java ]] || java=$(type -P java) || fail "Java 17 or later is needed; put java on the PATH or set JAVA_HOME"

jvm_options=(
  -XX:+IgnoreUnrecognizedVMOptions
  -XX:MaxRAMPercentage=85 -XX:InitialRAMPercentage=4
  # A class archive fits one size of pointer, and a heap past 32 GiB needs the wide one. The large arrays hold none.
  -XX:-UseCompressedOops
  # Runs are short and the compiler shares their cores, so it gets small units of work.
  -XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:LoopOptsCount=5 -XX:LoopUnrollLimit=0
  -XX:-DoEscapeAnalysis -XX:-UseSuperWord
  # Hot loops leave the interpreter early, and are optimized as whole methods rather than twice over.
  -XX:Tier3MinInvocationThreshold=4 -XX:Tier3BackEdgeThreshold=4000 -XX:Tier0InvokeNotifyFreqLog=5
  -XX:Tier4MinInvocationThreshold=40 -XX:Tier4BackEdgeThreshold=300000
  -XX:Tier4InvocationThreshold=100000
  # Mapping the class archive at a random address would copy and patch all of it, on every start.
  -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0
  -XX:-UsePerfData -Djava.awt.headless=true
)
# Random access to large arrays is much faster on huge pages.
if [[ $OSTYPE == linux* ]]; then jvm_options+=(-XX:+UseTransparentHugePages); fi
if [[ -d ${TMPDIR:-} ]]; then jvm_options+=("-Djava.io.tmpdir=$TMPDIR"); fi

# Records the classes of a small run in an archive that later runs map, which shortens their start.
make_class_archive() (
  local jar=$1 archive=$2 work
  work=$(mktemp -d "$archive.XXXXXX") || exit
  trap 'rm -rf "$work"' EXIT
  # An empty archive is ignored, and keeps a JVM that cannot make one from trying on every run.
  : >"$work/classes"
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  # Of the two kinds of archive, only the static one takes classes as old as picocli's.
  if "$java" "${jvm_options[@]}" -XX:+UseSerialGC "-XX:DumpLoadedClassList=$work/list" -cp "$jar" org.caudex.cli.WarmUp "$work" &&
    "$java" -Xshare:dump -Xmx1g -XX:-UseCompressedOops "-XX:SharedClassListFile=$work/list" \
      "-XX:SharedArchiveFile=$work/made" -cp "$jar"; then
    mv -f "$work/made" "$work/classes"
  fi
  mv -f "$work/classes" "$archive"
)

# Usage: are_smaller BYTES FILE... Tells whether the files together have fewer bytes.
are_smaller() {
  local size
  (($# > 1)) || return 0
  size=$(wc -c -- "${@:2}" 2>/dev/null) || return
  [[ ${size##*$'\n'} =~ [0-9]+ ]] && ((BASH_REMATCH[0] < $1))
}

# Usage: are_plain FILE... Tells whether none is compressed, and sorts them into the caller's fastq_files and other_files.
are_plain() {
  local file start
  for file; do
    [[ -r $file ]] || return 1
    IFS= read -r -n 4 start <"$file"
    case $start in
      # The size of gzip (which BAM is), xz, zstd, bzip2 and CRAM says little about their content.
      $'\037'* | *7zX* | '('*/* | ?'*M'* | BZh* | CRAM) return 1 ;;
      @*) fastq_files+=("$file") ;;
      *) other_files+=("$file") ;;
    esac
  done
}

# Whether the input is known to be so small that the run is over before optimizing code would pay.
is_short_run() {
  local argument previous='' file files=() fastq_files=() other_files=() max_bytes=2000000
  # These do little for each byte.
  case $1 in align | ani | compare | core | mummer | nucmer | repeats | index | screen) max_bytes=12000000 ;; esac
  for argument; do
    case $argument in
      --list | --list=* | --each-record) return 1 ;;
      -*=*) file=${argument#*=} ;;
      -[!-]?*) file=${argument#-?} ;;
      *) file=$argument ;;
    esac
    # The result of an earlier run is no input. Only nucmer's -o names no result.
    if [[ $1 != nucmer ]]; then case $previous in -o | -O | --output | --output2) file='' ;; esac fi
    previous=$argument
    if [[ $file == - || $file == /dev/stdin || -p $file || -d $file ]]; then return 1; fi
    if [[ -f $file ]]; then files+=("$file"); fi
  done
  # Every genome is aligned with each of the others.
  if [[ $1 == ani ]] && ((${#files[@]} > 2)); then max_bytes=$((max_bytes / (${#files[@]} - 1))); fi
  if [[ $1 == screen ]]; then
    # Screening passes over FASTQ so quickly that far more of it is still a short run.
    are_plain "${files[@]}" && are_smaller "$max_bytes" "${other_files[@]}" && are_smaller 1000000000 "${fastq_files[@]}"
  else
    # Their size mostly settles it, without opening each of many genomes.
    are_smaller "$max_bytes" "${files[@]}" && are_plain "${files[@]}"
  fi
}

# Adds options to jvm_options, but only notes a collector, because the JVM refuses to choose among several.
add_options() {
  local option
  for option; do
    if [[ $option =~ $collector_pattern ]]; then collector=$option; else jvm_options+=("$option"); fi
  done
}

# Adds the site's options and then the user's, so that the later ones win. Takes the -Xmx of the command line.
# shellcheck disable=SC2086 # The variables are split at spaces.
add_given_options() {
  local name collector='' collector_pattern='-XX:[+]Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC' quoted=''
  set -f
  # Left in the environment, these would be announced on every run, and the last would override the user's options.
  for name in JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS; do
    case ${!name} in
      *[\"\']*) quoted+=${!name} ;;
      *) add_options ${!name} && unset "$name" ;;
    esac
  done
  # JVM messages must never mix with results.
  jvm_options+=(-Xlog:disable -XX:+DisplayVMOutputToStderr)
  add_options $CAUDEX_JAVA_OPTS "$@"
  set +f
  # The JVM reads a variable with quotes itself, and takes the collector from there.
  if [[ $quoted =~ $collector_pattern ]]; then return; fi
  # The heap is a few large arrays and little garbage, so a small young generation keeps the process small.
  # By default a full collection leaves garbage of up to 5% of the heap in place, such as the buffers of a sort.
  if [[ ${collector:=-XX:+UseSerialGC} == *Serial* ]]; then
    jvm_options=(-Xmn8m -XX:MarkSweepDeadRatio=1 "${jvm_options[@]}")
  fi
  jvm_options+=("$collector")
}

# Usage: run_caudex JAR CACHE_FOLDER ARGUMENT...
run_caudex() {
  local jar=$1 archive=$2/classes${java//[^A-Za-z0-9]/-}.jsa heap='' address_limit
  shift 2
  while [[ $1 == -Xmx* ]]; do
    heap=$1
    shift
  done
  if [[ $OSTYPE == linux* ]]; then choose_locale "$@"; fi
  fit_group_limit "$JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $_JAVA_OPTIONS $CAUDEX_JAVA_OPTS $heap"
  address_limit=$(ulimit -v)
  if [[ $address_limit != unlimited ]]; then fit_address_limit "$address_limit"; fi
  if [[ ! -e $archive || $jar -nt $archive || $java -nt $archive ]]; then
    # Making an archive reserves gigabytes, and a failure would be remembered for runs without the limit.
    [[ $address_limit != unlimited ]] || make_class_archive "$jar" "$archive" </dev/null >/dev/null 2>&1 || true
  fi
  if [[ -s $archive ]]; then jvm_options+=("-XX:SharedArchiveFile=$archive"); fi
  if is_short_run "$@"; then jvm_options+=(-XX:TieredStopAtLevel=1); fi
  if [[ -t 2 && ${TERM:-dumb} != dumb ]]; then jvm_options+=(-Dcaudex.terminal=true); fi
  add_given_options ${heap:+"$heap"}
  if [[ $address_limit != unlimited ]]; then cut_heap_to_address_limit "$address_limit"; fi
  exec "$java" "${jvm_options[@]}" -jar "$jar" "$@"
}
