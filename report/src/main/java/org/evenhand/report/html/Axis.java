package org.evenhand.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.evenhand.report.text.Prose;

/**
 * One edge of a plot, with round numbers for ends and ticks.
 *
 * @param low the value at its start
 * @param high the value at its end
 * @param logarithmic whether each tenfold step takes the same length
 * @param ticks the values to label
 * @param format how to write one
 */
record Axis(double low, double high, boolean logarithmic, List<Double> ticks, DoubleFunction<String> format) {
    record Tick(String at, String label) {}

    /** Returns an axis that covers two values in at most about four steps, none smaller than {@code leastStep}. */
    static Axis linear(double min, double max, double leastStep, DoubleFunction<String> format) {
        double step = roundUp(Math.max(leastStep, (max - min) / 4));
        double first = Math.floor(min / step);
        int steps = (int) Math.max(1, Math.ceil(max / step) - first);
        List<Double> ticks = new ArrayList<>();
        for (int k = 0; k <= steps; k++) {
            ticks.add((first + k) * step);
        }
        return new Axis(first * step, (first + steps) * step, false, ticks, format);
    }

    /** Returns an axis of whole powers of ten that covers two positive values. */
    static Axis logarithmic(double min, double max, DoubleFunction<String> format) {
        int first = (int) Math.floor(Math.log10(min));
        int last = Math.max(first + 1, (int) Math.ceil(Math.log10(max)));
        List<Double> ticks = new ArrayList<>();
        for (int power = first; power <= last; power++) {
            ticks.add(Math.pow(10, power));
        }
        return new Axis(Math.pow(10, first), Math.pow(10, last), true, ticks, format);
    }

    /** Returns the least of …, 0.5, 1, 2, 5, 10, 20, … that is no less than a positive value. */
    static double roundUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value <= power ? 1 : value <= 2 * power ? 2 : value <= 5 * power ? 5 : 10);
    }

    /** Returns how far along a value lies, from 0 to 100. */
    double percent(double value) {
        return 100 * (logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low));
    }

    List<Tick> marks() {
        return ticks.stream()
                .map(tick -> new Tick(Prose.rounded(percent(tick)), format.apply(tick)))
                .toList();
    }
}
