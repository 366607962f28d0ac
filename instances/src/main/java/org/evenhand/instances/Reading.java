package org.evenhand.instances;

import java.util.List;
import org.evenhand.instances.columns.Attribute;
import org.evenhand.verifier.Instance;

/**
 * An instance, and what a person should know about how its file was read.
 *
 * @param instance the instance, with all overriding rules applied
 * @param summary one line, such as "42 agents, 15 items, cells are ranks, 3 unranked tied last"
 * @param warnings whatever was replaced, dropped or assumed, each with its file and line
 * @param attributes the columns of the lists of items and agents, each with its use or with the rules that could use it
 */
public record Reading(Instance instance, String summary, List<String> warnings, List<Attribute> attributes) {
    public Reading {
        warnings = List.copyOf(warnings);
        attributes = List.copyOf(attributes);
    }

    /** Makes a reading without lists. */
    public Reading(Instance instance, String summary, List<String> warnings) {
        this(instance, summary, warnings, List.of());
    }
}
