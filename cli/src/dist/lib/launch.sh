# Starts Evenhand. Both Unix launchers source this file, then call `launch JAR ARGUMENT...`.
# On the usual path it starts no process but Java, since every command pays for what happens here.

fail() {
    printf 'Error: %s\n' "$1" >&2
    exit 2
}

if [ -n "${JAVA_HOME:-}" ]; then
    case $JAVA_HOME in /*) java=$JAVA_HOME/bin/java ;; *) java=$PWD/$JAVA_HOME/bin/java ;; esac
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at Java 17 or later, or unset it."
else
    java=$(command -v java) || fail "Java was not found. Install Java 17 or later, or set JAVA_HOME."
fi

# Java reads arguments and file names as ASCII in the C locale, and in any locale that is named but not installed.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
    *[Uu][Tt][Ff]*) if [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ]; then export LC_ALL=C.UTF-8; fi ;;
esac

# The JVM logs to standard output unless told not to, which would spoil --json.
quiet='-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData'

# The JVM to which a class-data archive belongs. `java` may only stand for one: macOS has a stub of that name even with
# no JDK installed, and a version manager has a shim. Either may pick another JDK tomorrow, so neither gets an archive.
jvm=$java

# Sets $jvm from what Java says of itself. Asking takes a while, so it is done only if `java` has no archive of its own.
identify_java() {
    said=$(
        unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
        exec "$java" -XshowSettings:properties -version 2>&1 </dev/null
    ) || fail "$java did not start Java. Install Java 17 or later, or point JAVA_HOME at it."
    case $said in
        *'version "1.'* | *'version "9'[.\"]* | *'version "1'[0-6][.\"]*)
            fail "$java is older than 17. Install Java 17 or later, and point JAVA_HOME at it."
            ;;
    esac
    jvm=${said#*' java.home = '}
    jvm=${jvm%%'
'*}/bin/java
}

same_time() {
    [ -e "$1" ] && [ ! "$1" -nt "$2" ] && [ ! "$1" -ot "$2" ]
}

# Sets $shared to the folder that holds the class-data archive for this jar and this JVM, if there is one.
find_shared() {
    for shared in "$jar".cds/*; do
        if [ "$shared/java" -ef "$jvm" ] && [ "$shared/jar" -ef "$jar" ] &&
            same_time "$shared/java.time" "$jvm" && same_time "$shared/jar.time" "$jar"; then
            return 0
        fi
    done
    return 1
}

# Makes that folder. If Java cannot write an archive, the folder stays without one and nobody tries again.
make_shared() (
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    draft=$jar.cds/.draft-$$
    trap 'rm -rf "$draft"' EXIT
    trap 'exit 130' INT TERM HUP
    mkdir -p "$draft" || exit
    for old in "$jar".cds/*; do
        if [ ! "$old/jar" -ef "$jar" ] || ! same_time "$old/jar.time" "$jar"; then rm -rf "$old"; fi
    done
    ln -s "$jvm" "$draft/java" && touch -r "$jvm" "$draft/java.time" || exit
    ln -s "$jar" "$draft/jar" && touch -r "$jar" "$draft/jar.time" || exit
    "$jvm" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$draft/classes.txt" \
        -cp "$jar" org.evenhand.cli.Rehearsal "$draft" &&
        "$jvm" -Xshare:dump -XX:+UseG1GC -XX:SharedClassListFile="$draft/classes.txt" \
            -XX:SharedArchiveFile="$draft/classes.jsa" -cp "$jar" ||
        rm -f "$draft/classes.jsa"
    find_shared || mv "$draft" "$jar.cds/$$"
) </dev/null >/dev/null 2>&1

# What follows the jar on the class path. Only a batch on Spark sets it.
more_classes=

launch() {
    jar=$1
    shift

    # A search wants a collector with no background threads. The short commands keep G1, with which Java starts sooner.
    # It also wants less inlining: by default the optimising compiler takes a core from it for some 15 s, for no gain.
    # And it sets up in single passes over all agents, whose loops would otherwise be compiled only when nearly done.
    compiling='-XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:MaxInlineLevel=6'
    compiling="$compiling -XX:Tier3BackEdgeThreshold=1000 -XX:Tier0BackedgeNotifyFreqLog=7"
    case ${1:-} in
        solve | repair | count | batch | serve) tuning=-XX:+UseParallelGC ;;
        *) tuning= compiling= ;;
    esac
    # A library of small instances runs through much code and dwells on little of it. Profiling and optimising all of
    # that costs more than it saves, so a batch leaves each method lightly compiled until it has proved very hot.
    if [ "${1:-}" = batch ]; then
        compiling="$compiling -XX:Tier3DelayOn=0 -XX:Tier3DelayOff=0 -XX:Tier2InvokeNotifyFreqLog=20"
        compiling="$compiling -XX:Tier2BackedgeNotifyFreqLog=22 -XX:Tier3InvocationThreshold=60"
        compiling="$compiling -XX:Tier3MinInvocationThreshold=30 -XX:Tier3CompileThreshold=600"
    fi
    case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
        *-XX:+Use*GC*) tuning= ;;
    esac

    if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then
        size=$(stty size <&2 2>/dev/null) || size=
        case ${size#* } in '' | 0) size=80 ;; esac
        tuning="$tuning -Devenhand.terminal=true -Devenhand.columns=${size#* }"
    else
        tuning="$tuning -Devenhand.terminal=false"
    fi

    find_shared || { identify_java && find_shared; } ||
        { [ -w "${jar%/*}" ] && [ -x "$jvm" ] && make_shared && find_shared; } || shared=
    # JAVA_OPTS is split at spaces, but not matched against file names.
    set -f
    set -- $quiet $tuning $compiling ${JAVA_OPTS:-} -cp "$jar${more_classes:+:$more_classes}" org.evenhand.cli.Main "$@"
    if [ -n "$shared" ] && [ -r "$shared/classes.jsa" ]; then
        set -- -Xshare:auto -XX:SharedArchiveFile="$shared/classes.jsa" "$@"
    fi
    exec "$java" "$@"
}
