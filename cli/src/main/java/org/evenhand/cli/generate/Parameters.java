package org.evenhand.cli.generate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.cli.options.Listed;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.verifier.InvalidInputException;

/**
 * One value for each option of the rankings and the rules, out of the lists that were typed.
 *
 * @param varied the options that were given several values, by name, each with its value here
 */
record Parameters(OptionValues values, Map<String, Object> varied) {
    private static final int MOST = 100_000;

    /** Returns the flags of some options, of which all but the switches take lists. */
    static List<Option<?>> flags(List<Option<?>> options) {
        return options.stream()
                .<Option<?>>map(option -> option.syntax().arity() == 0 ? option : Listed.of(option, ""))
                .toList();
    }

    /** Returns every combination. A family's parameter varies within that family alone. */
    static List<Parameters> combinations(OptionValues given) {
        List<Parameters> all = List.of(new Parameters(given, Map.of()));
        for (List<Option<?>> options : List.of(FamilyFlags.ALL, RuleFlags.ALL)) {
            for (Option<?> option : options) {
                if (given.has(option) && option.syntax().arity() > 0) {
                    all = times(all, option, given);
                }
            }
        }
        return all;
    }

    private static <T> List<Parameters> times(List<Parameters> before, Option<T> option, OptionValues given) {
        List<T> values = given.get(Listed.of(option, ""));
        if ((long) before.size() * values.size() > MOST) {
            throw new InvalidInputException("The lists make more than " + MOST + " combinations; shorten them.");
        }
        FamilyFlags.requireEffect(
                option, before.stream().map(Parameters::values).toList());
        List<Parameters> after = new ArrayList<>();
        for (Parameters one : before) {
            if (!FamilyFlags.hasEffect(option, one.values)) {
                after.add(new Parameters(one.values.withAll(option, List.of()), one.varied));
                continue;
            }
            for (T value : values) {
                Map<String, Object> varied = new LinkedHashMap<>(one.varied);
                if (values.size() > 1) {
                    varied.put(option.name(), option.syntax().json(value));
                }
                after.add(new Parameters(one.values.with(option, value), varied));
            }
        }
        return after;
    }

    /** Returns what tells this combination's files from the others', such as "-dispersion0.5". */
    String suffix() {
        StringBuilder suffix = new StringBuilder();
        varied.forEach((name, value) -> suffix.append(name.equals("family") ? "" : "-" + name + value));
        return suffix.toString();
    }
}
