# Read by both Unix launchers. It sets "java", and puts the JVM's options in "options".
# shellcheck shell=sh disable=SC2034

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null 2>&1; then
  echo "irp: Java 17 or later is needed; put java on the PATH or set JAVA_HOME" >&2
  exit 2
fi

# In the C locale, Java cannot open a file whose name has an accent.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

options="-XX:-UsePerfData --enable-native-access=ALL-UNNAMED"
# From Java 24, the Protocol Buffers inside OR-Tools would draw a warning. Older ones ignore this.
options="$options -Dsun.misc.unsafe.memory.access=allow"
# With less inlining and earlier compilation, a search is up to speed within its first second.
options="$options -XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:LoopUnrollLimit=0"
options="$options -XX:CompileThresholdScaling=0.3"
# The optimising compiler takes about two seconds to pay, so a run of one does without it.
seconds=
previous=
for argument; do
  case $previous in --time) seconds=${argument%s} ;; esac
  case $argument in
    --time=*) seconds=${argument#--time=} && seconds=${seconds%s} ;;
    --shared-jvm) seconds= && break ;;
  esac
  previous=$argument
done
case $seconds in
  *[!0-9.]*) ;;
  1 | 1.0 | 0.* | .*) options="$options -XX:TieredStopAtLevel=1" ;;
esac
# The serial collector starts soonest, and the searches make little garbage. Java refuses two.
case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *-XX:+Use*GC*) ;;
  *) options="$options -XX:+UseSerialGC" ;;
esac
if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then
  options="$options -Dirp.terminal=true"
fi
options="$options ${JAVA_OPTS:-}"
