# shellcheck shell=bash
# How the launchers start the JVM. They source this file and call run_caudex.

fail() {
  echo "caudex: error: $1" >&2
  exit 1
}

java=java
if [[ -n ${JAVA_HOME:-} && -x $JAVA_HOME/bin/java ]]; then java=$JAVA_HOME/bin/java; fi
hash "$java" 2>/dev/null || fail "Java 17 or later is needed; put java on the PATH or set JAVA_HOME"
[[ $java == */* ]] || java=${BASH_CMDS[java]:-java}

jvm_options=(
  -XX:+IgnoreUnrecognizedVMOptions
  # JVM messages must never mix with results.
  -Xlog:disable -XX:+DisplayVMOutputToStderr
  # The heap is a few large arrays and little garbage, so a small young generation keeps the process small.
  -XX:+UseSerialGC -Xmn8m -XX:MaxRAMPercentage=85 -XX:InitialRAMPercentage=4
  # Runs are short and the compiler shares their cores, so it gets small units of work.
  -XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:LoopOptsCount=5 -XX:LoopUnrollLimit=0
  -XX:-DoEscapeAnalysis -XX:-UseSuperWord
  # Hot loops leave the interpreter early, and are optimized as whole methods rather than twice over.
  -XX:Tier3MinInvocationThreshold=4 -XX:Tier3BackEdgeThreshold=4000 -XX:Tier0InvokeNotifyFreqLog=5
  -XX:Tier4MinInvocationThreshold=40 -XX:Tier4BackEdgeThreshold=300000
  -XX:Tier4InvocationThreshold=100000 -XX:Tier4CompileThreshold=100000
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
  # Of the two kinds of archive, only the static one takes classes as old as picocli's.
  if "$java" "${jvm_options[@]}" "-XX:DumpLoadedClassList=$work/list" -cp "$jar" org.caudex.cli.WarmUp "$work" &&
    "$java" -Xshare:dump -Xmx1g "-XX:SharedClassListFile=$work/list" "-XX:SharedArchiveFile=$work/made" -cp "$jar"; then
    mv -f "$work/made" "$work/classes"
  fi
  mv -f "$work/classes" "$archive"
)

# Whether the files among the arguments are so small that the run is over before optimizing code would pay.
is_short_run() {
  local argument files=() max_bytes=2000000
  # These do little for each byte.
  case ${1:-} in align | compare | mummer | repeats | index) max_bytes=12000000 ;; esac
  for argument; do
    if [[ $argument == - || -p $argument || $argument == /dev/stdin || $argument == *.[gx]z ]]; then return 1; fi
    if [[ -f $argument ]]; then files+=("$argument"); fi
  done
  [[ ${#files[@]} == 0 ]] && return
  local sizes
  sizes=$(wc -c -- "${files[@]}" 2>/dev/null) || return
  read -r sizes _ <<<"${sizes##*$'\n'}"
  [[ $sizes =~ ^[0-9]+$ ]] && ((sizes < max_bytes))
}

# Usage: run_caudex JAR CACHE_FOLDER ARGUMENT...
run_caudex() {
  local jar=$1 cache=$2 user_options=()
  shift 2
  local archive=$cache/classes${java//[^A-Za-z0-9]/-}.jsa
  if [[ ! -e $archive || $jar -nt $archive || $java -nt $archive ]]; then
    make_class_archive "$jar" "$archive" </dev/null >/dev/null 2>&1 || true
  fi
  if [[ -s $archive ]]; then jvm_options+=("-XX:SharedArchiveFile=$archive"); fi
  if is_short_run "$@"; then jvm_options+=(-XX:TieredStopAtLevel=1); fi
  if [[ -t 2 && ${TERM:-dumb} != dumb ]]; then jvm_options+=(-Dcaudex.terminal=true); fi
  if [[ -n ${CAUDEX_JAVA_OPTS:-} ]]; then read -ra user_options <<<"$CAUDEX_JAVA_OPTS"; fi
  while [[ ${1:-} == -Xmx* ]]; do
    user_options+=("$1")
    shift
  done
  # Java takes the encoding of file names, and the language of system errors, from the locale.
  if [[ $OSTYPE == linux* ]]; then export LC_ALL=C.UTF-8 LANGUAGE=; fi
  exec "$java" "${jvm_options[@]}" ${user_options[@]+"${user_options[@]}"} -jar "$jar" "$@"
}
