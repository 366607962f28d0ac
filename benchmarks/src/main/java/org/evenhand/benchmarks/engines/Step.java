package org.evenhand.benchmarks.engines;

import java.util.Locale;
import java.util.OptionalDouble;

/** The best value and the bound at one moment of a run. As text it is {@code seconds:value:bound}, blank where none. */
record Step(double seconds, OptionalDouble value, OptionalDouble bound) {
    static Step parse(String text) {
        String[] parts = text.split(":", -1);
        if (parts.length != 3) {
            throw new IllegalArgumentException("the step \"" + text + "\" is not seconds:value:bound");
        }
        return new Step(Double.parseDouble(parts[0]), Csv.number(parts[1]), Csv.number(parts[2]));
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.3f:%s:%s", seconds, Csv.cell(value), Csv.cell(bound));
    }
}
