package org.evenhand.instances;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.option.Setting;

/**
 * How a newer export differs from an older one. An agent is renamed if its address or number stays, or its name is nearly
 * the same. An item is renamed if its name is nearly the same, or the same people rank it in the same places.
 *
 * @param agents who came, went or was renamed
 * @param items the same for the items
 * @param answeredAnew the agents, by their newer names, whose rankings of the remaining items have changed
 * @param touchedRules each rule beside the older export that names an agent or an item which went or was renamed
 */
public record Changes(Turnover agents, Turnover items, List<String> answeredAnew, List<String> touchedRules) {
    /**
     * The changes on one side.
     *
     * @param renamed the newer name for each older one
     */
    public record Turnover(List<String> came, List<String> went, Map<String, String> renamed) {
        public Turnover {
            came = List.copyOf(came);
            went = List.copyOf(went);
            renamed = Collections.unmodifiableMap(new LinkedHashMap<>(renamed));
        }
    }

    public Changes {
        answeredAnew = List.copyOf(answeredAnew);
        touchedRules = List.copyOf(touchedRules);
    }

    /** Compares two files of wishes. Both are read with the options, whose lists and rules are laid over the older alone. */
    public static Changes between(Path older, Path newer, ReadOptions options) {
        String encoding = options.get(Setting.ENCODING);
        return new ExportComparison(NamedBytes.of(older, encoding), NamedBytes.of(newer, encoding), options).changes();
    }

    /** As the other overload, for two files' contents. */
    public static Changes between(String olderName, byte[] older, String newerName, byte[] newer, ReadOptions options) {
        String encoding = options.get(Setting.ENCODING);
        return new ExportComparison(
                        NamedBytes.of(olderName, older, encoding), NamedBytes.of(newerName, newer, encoding), options)
                .changes();
    }

    /** Returns a line for each kind of change, with the first few names; none if nothing has changed. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        add(lines, "New people", agents.came);
        add(lines, "People who are gone", agents.went);
        agents.renamed.forEach(
                (older, newer) -> lines.add(Location.quote(older) + " is now " + Location.quote(newer) + "."));
        add(lines, "New items", items.came);
        add(lines, "Items that are gone", items.went);
        items.renamed.forEach((older, newer) ->
                lines.add("The item " + Location.quote(older) + " is now " + Location.quote(newer) + "."));
        add(lines, "Changed their wishes", answeredAnew);
        touchedRules.forEach(rule -> lines.add("This touches " + rule + "."));
        return lines;
    }

    private static void add(List<String> lines, String label, List<String> names) {
        if (!names.isEmpty()) {
            lines.add(label + ": " + TypedText.some(names) + ".");
        }
    }
}
