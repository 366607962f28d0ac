package org.evenhand.benchmarks.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The checkout and the Java that a benchmark runs in. */
public final class Machine {
    /** What the launcher gives a search. */
    private static final List<String> SEARCH_FLAGS = List.of(
            "-XX:+UseParallelGC",
            "-XX:FreqInlineSize=60",
            "-XX:InlineSmallCode=500",
            "-XX:MaxInlineLevel=6",
            "-XX:Tier3BackEdgeThreshold=1000",
            "-XX:Tier0BackedgeNotifyFreqLog=7");

    private Machine() {}

    /** Returns the checkout's root. The script passes it; under Maven it is the module's parent. */
    public static Path root() {
        return Path.of(System.getProperty("evenhand.root", ".."))
                .toAbsolutePath()
                .normalize();
    }

    /** Returns the default place of a file that a benchmark writes. */
    public static Path output(String name) {
        return root().resolve("target/benchmarks").resolve(name);
    }

    /** Returns the running Java's launcher. */
    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** Returns the command for a fresh JVM with this class path and a heap such as {@code 2g}. */
    public static List<String> javaCommand(String heap, String mainClass, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(java(), "-Xmx" + heap));
        command.addAll(SEARCH_FLAGS);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
        command.addAll(arguments);
        return command;
    }

    /** Returns a line to print beside the figures. */
    public static String describe() {
        return Runtime.getRuntime().availableProcessors() + " cores, " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch") + ", Java " + System.getProperty("java.version");
    }
}
