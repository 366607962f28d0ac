package org.evenhand.benchmarks.engines;

import java.nio.file.Path;
import java.util.OptionalDouble;

/**
 * One problem: a solve, or a repair if it has a start.
 *
 * @param instance the instance's path within its folder
 * @param start the start's path within that folder, or empty
 * @param bestKnown the best value that anyone has found
 * @param lowerBound the best bound that anyone has proved
 */
record EngineCase(String instance, String start, OptionalDouble bestKnown, OptionalDouble lowerBound) {
    boolean isRepair() {
        return !start.isEmpty();
    }

    String task() {
        return isRepair() ? "repair" : "solve";
    }

    /** Returns a name such as {@code solve tiers-10x65} or {@code repair tiers-10x65.greedy}. */
    String name() {
        return task() + " "
                + String.valueOf(Path.of(isRepair() ? start : instance).getFileName())
                        .replaceFirst("\\.\\w+$", "");
    }

    /** Returns whether the known values leave room for a better one. */
    boolean isOpen() {
        return bestKnown.isPresent() && lowerBound.orElse(0) < bestKnown.getAsDouble();
    }
}
