package org.evenhand.cli.text;

import java.time.Duration;

/** Numbers and times as a sentence needs them. */
public final class Phrases {
    

    private Phrases() {}

    

    /** Returns "0.4 s" or "12.0 s". */
    public static String seconds(Duration time) {
        long tenths = (time.toMillis() + 50) / 100;
        return tenths / 10 + "." + tenths % 10 + " s";
    }
}
