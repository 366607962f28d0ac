package org.evenhand.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.columns.ColumnRule.Recipe;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The lists of items and of agents, and the flags that turn their columns into limits. */
final class LimitFlags {
    @Option(
            names = "--items",
            paramLabel = "FILE",
            description = "A table of all items, with any columns; capacity and minimum apply by themselves. It catches"
                    + " typos, and adds what nobody ranked.")
    @Nullable
    Path items;

    @Option(
            names = "--agents",
            paramLabel = "FILE",
            description = "A table of agents, such as a class list, with any columns; minimum, maximum and weight apply"
                    + " by themselves. It adds those who did not answer.")
    @Nullable
    Path agents;

    @Option(
            names = "--capacity",
            paramLabel = "COLUMN",
            description = "The items' column with their copies, if it has another name.")
    @Nullable
    String capacity;

    @Option(
            names = "--min-holders",
            paramLabel = "N|COLUMN",
            description = "Every item goes to at least N agents: a minimum group size.")
    @Nullable
    String minHolders;

    @Option(names = "--or-closed", description = "An item may go to nobody in place of its minimum.")
    @Nullable
    Boolean orClosed;

    @Option(
            names = "--one-per",
            paramLabel = "COLUMN",
            description = "Nobody gets two items with the same value, such as a time slot.")
    List<String> onePer = new ArrayList<>();

    @Option(names = "--exactly-one-per", paramLabel = "COLUMN", description = "Everyone gets one item of each value.")
    List<String> exactlyOnePer = new ArrayList<>();

    @Option(
            names = "--joint-capacity",
            paramLabel = "COLUMN=N",
            description =
                    "The items with one value, such as a supervisor, take N agents in all. N may be another column.")
    List<String> jointCapacity = new ArrayList<>();

    @Option(
            names = "--budget",
            paramLabel = "COLUMN=N",
            description =
                    "Each agent's items add up to at most N in this column, such as hours. N may be a range such as"
                            + " 9..12, or a column of the agents.")
    List<String> budget = new ArrayList<>();

    @Option(
            names = "--together",
            paramLabel = "COLUMN",
            description = "Agents with the same value, or who name each other, get the same items.")
    List<String> together = new ArrayList<>();

    @Option(
            names = "--apart",
            paramLabel = "COLUMN",
            description = "Agents with the same value, or who name each other, share no item.")
    List<String> apart = new ArrayList<>();

    @Option(
            names = "--at-least",
            arity = "2",
            paramLabel = "N COLUMN[=VALUE]",
            hideParamSyntax = true,
            description = "Every item has at least N agents with this value, or with each: --at-least 1 role=senior.")
    List<String> atLeast = new ArrayList<>();

    @Option(
            names = "--at-most",
            arity = "2",
            paramLabel = "N COLUMN[=VALUE]",
            hideParamSyntax = true,
            description = "Every item has at most N agents with this value, or with each: --at-most 2 institute.")
    List<String> atMost = new ArrayList<>();

    ReadOptions addTo(ReadOptions base) {
        ReadOptions options = items == null ? base : base.withItems(items);
        options = agents == null ? options : options.withAgents(agents);
        options = orClosed == null ? options : options.withOrClosed(orClosed);
        options = minHolders != null && holdersAreNumber()
                ? options.withMinHolders(Integer.parseInt(minHolders))
                : options;
        for (Recipe kind : Recipe.values()) {
            for (List<String> typed : uses(kind)) {
                options = options.withColumnRule(ColumnRule.parse(kind, typed));
            }
        }
        return options;
    }

    List<Path> files() {
        return Stream.concat(Stream.ofNullable(items), Stream.ofNullable(agents))
                .toList();
    }

    /** Returns the arguments of each use of a kind's flag. */
    private List<List<String>> uses(Recipe kind) {
        return switch (kind) {
            case CAPACITY -> capacity == null ? List.of() : List.of(List.of(capacity));
            case MIN_HOLDERS -> minHolders == null || holdersAreNumber() ? List.of() : List.of(List.of(minHolders));
            case ONE_PER -> inGroups(onePer, 1);
            case EXACTLY_ONE_PER -> inGroups(exactlyOnePer, 1);
            case JOINT_CAPACITY -> inGroups(jointCapacity, 1);
            case BUDGET -> inGroups(budget, 1);
            case TOGETHER -> inGroups(together, 1);
            case APART -> inGroups(apart, 1);
            case AT_LEAST -> inGroups(atLeast, 2);
            case AT_MOST -> inGroups(atMost, 2);
        };
    }

    private boolean holdersAreNumber() {
        return minHolders != null && minHolders.matches("-?\\d{1,9}");
    }

    private static List<List<String>> inGroups(List<String> arguments, int size) {
        List<List<String>> groups = new ArrayList<>();
        for (int from = 0; from < arguments.size(); from += size) {
            groups.add(arguments.subList(from, from + size));
        }
        return groups;
    }
}
