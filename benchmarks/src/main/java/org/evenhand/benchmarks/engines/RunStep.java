package org.evenhand.benchmarks.engines;

import java.util.Locale;
import java.util.OptionalDouble;

/** The best value and the bound at one moment of a run. As text it is {@code seconds:value:bound}, blank where none. */
record RunStep(double seconds, OptionalDouble value, OptionalDouble bound) {
    static RunStep parse(String text) {
        String[] parts = text.split(":", -1);
        if (parts.length != 3) {
            throw new IllegalArgumentException("the step \"" + text + "\" is not seconds:value:bound");
        }
        return new RunStep(Double.parseDouble(parts[0]), CsvFiles.number(parts[1]), CsvFiles.number(parts[2]));
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.3f:%s:%s", seconds, CsvFiles.cell(value), CsvFiles.cell(bound));
    }
}
