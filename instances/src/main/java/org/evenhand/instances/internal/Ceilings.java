package org.evenhand.instances.internal;

import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.English;

/** The limits on the size of input, which docs/formats.md states. */
public final class Ceilings {
    public static final int AGENTS = 2_000_000;
    public static final int ITEMS = 2_000_000;

    /** Ranked items over all agents, or cells of a table. */
    public static final long ENTRIES = 1_000_000_000L;

    /** Entries of a list or an object in JSON, or of a row after its name. */
    public static final int LIST = Math.max(AGENTS, ITEMS);

    public static final int NESTING = 32;

    /** Characters in a name or a cell. */
    public static final int TEXT = 1_000_000;

    /** Bytes of a workbook once unzipped, or of input that is not a plain file. */
    public static final long UNPACKED = 1L << 30;

    /** A little under what an agent costs in a draft, a builder and an instance together. */
    private static final long BYTES_AN_AGENT = 500;

    private Ceilings() {}

    /** Refuses a count above its limit. */
    public static void check(long count, long limit, String noun, Location place) {
        if (count > limit) {
            throw place.error("There are at least " + English.count(count, noun) + ", but the limit is "
                    + English.count(limit, noun) + "; use a part of the input.");
        }
    }

    /** Refuses a name or a cell of this many characters, if that is above the limit. */
    public static void checkText(int length, Location place) {
        if (length > TEXT) {
            throw tooLong(place, "shorten it");
        }
    }

    static InvalidInputException tooLong(Location place, String fix) {
        return place.error(
                "A name or a cell is longer than the limit of " + English.count(TEXT, "character") + "; " + fix + ".");
    }

    /** Refuses what cannot fit in the heap, so that the refusal comes before the collector's long last struggle. */
    public static void checkHeap(long agents, long otherBytes, Location place) {
        if (agents * BYTES_AN_AGENT + otherBytes > Runtime.getRuntime().maxMemory() / 10 * 9) {
            throw pastTheHeap(place);
        }
        HeapGuard.check(place);
    }

    public static InvalidInputException pastTheHeap(Location place) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return place.error(
                "The input does not fit in the memory limit, a Java heap of " + megabytes
                        + " MB; allow more, as with JAVA_OPTS=-Xmx" + (megabytes / 256 + 1) + "g. That helps up to "
                        + English.count(AGENTS, "agent") + " and " + English.count(ITEMS, "item") + ".",
                new OutOfMemoryError());
    }
}
