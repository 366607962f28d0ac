# Sourced by ./evenhand for `batch --spark MASTER`: builds the Spark module if a source is newer than its jar, then
# starts the same command with Spark on the class path.

spark=$built/spark

spark_is_fresh() {
    is_newest "$spark/evenhand-spark.jar" spark/pom.xml spark/runtime/pom.xml spark/src/main
}

build_spark() (
    { mkdir -p "$spark" && true >>"$built/lock"; } 2>/dev/null ||
        fail "The Spark module has to be built, but $root is read-only. Run it once as the folder's owner."
    exec 9>>"$built/lock"
    lock
    spark_is_fresh && exit
    identify_java
    command -v mvn >/dev/null || fail "Maven was not found. Install Maven 3.8 or later, which builds Evenhand."
    echo "Building the Spark module. The first time also fetches Spark, about 230 MB." >&2
    cd "$root" && rm -rf "$spark/next-jars" && touch "$spark/started" || exit
    if ! mvn -B -q -Dlauncher -Dmaven.test.skip -Pspark -pl spark -am package >"$spark/build.log" 2>&1 </dev/null; then
        cat "$spark/build.log" >&2
        echo "Error: The build failed." >&2
        exit 70
    fi
    rm -rf "$spark/jars" && mv "$spark/next-jars" "$spark/jars" &&
        touch -r "$spark/started" "$spark/next.jar" && mv -f "$spark/next.jar" "$spark/evenhand-spark.jar" || exit 70
)

spark_is_fresh || build_spark || exit

# Spark would otherwise look up this machine's name, which fails on many laptops.
case " $* " in
    *' --spark'[\ =]local[\ \[]*) export SPARK_LOCAL_IP="${SPARK_LOCAL_IP:-127.0.0.1}" ;;
esac

JAVA_OPTS="$(cat "$root/spark/jvm.options") ${JAVA_OPTS:-}"
more_classes=$spark/jars/*
launch "$spark/evenhand-spark.jar" "$@"
