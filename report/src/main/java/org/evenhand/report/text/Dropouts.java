package org.evenhand.report.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.internal.English;

/** Warns of what leaves with the agents that drop out: their pins, and their part in a limit's minimum. */
public final class Dropouts {
    private static final int MOST_WARNINGS = 5;
    private static final int MOST_NAMES = 4;

    private final Instance instance;
    private final Controls controls;
    private final BitSet gone = new BitSet();

    private Dropouts(Instance instance, List<String> without, Controls controls) {
        this.instance = instance;
        this.controls = controls;
        for (String name : without) {
            gone.set(instance.agentNumber(name));
        }
    }

    /** Returns the warnings, for an instance that still has the agents named in {@code without}. */
    public static List<String> warnings(Instance instance, List<String> without, Controls controls) {
        if (without.isEmpty()) {
            return List.of();
        }
        Dropouts dropouts = new Dropouts(instance, without, controls);
        List<String> pins = new ArrayList<>();
        dropouts.gone.stream().forEach(agent -> dropouts.pins(agent).ifPresent(pins::add));
        List<String> limits = new ArrayList<>();
        instance.limits().forEach(limit -> dropouts.minimum(limit).ifPresent(limits::add));
        List<String> warnings = first(pins, "more agent", " pins.");
        warnings.addAll(first(limits, "more limit", " a minimum that the rest cannot meet."));
        return warnings;
    }

    private static List<String> first(List<String> warnings, String noun, String ending) {
        List<String> first = new ArrayList<>(warnings.subList(0, Math.min(warnings.size(), MOST_WARNINGS)));
        int more = warnings.size() - first.size();
        if (more > 0) {
            first.add(English.count(more, noun) + English.agree(more, " has", " have") + ending);
        }
        return first;
    }

    private Optional<String> pins(int agent) {
        List<String> items = Arrays.stream(instance.pinned(agent))
                .mapToObj(instance::itemName)
                .toList();
        int count = items.size();
        String name = instance.agentName(agent);
        String it = English.agree(count, "it", "them");
        return count == 0
                ? Optional.empty()
                : Optional.of("The " + English.plural(count, "pin") + " on " + English.list(items, MOST_NAMES)
                        + English.agree(count, " goes", " go") + " with " + name + ", so someone else may get " + it
                        + ". To let " + name + " keep " + it + " and nothing more, " + controls.keepOnly(name, count)
                        + ".");
    }

    private Optional<String> minimum(Limit limit) {
        if (limit.min() == 0 || limit.per() == Limit.Per.AGENT) {
            return Optional.empty();
        }
        List<Integer> members = limit.agents()
                .orElseGet(
                        () -> IntStream.range(0, instance.agentCount()).boxed().toList());
        List<Integer> rest = members.stream().filter(agent -> !gone.get(agent)).toList();
        long most = most(limit, rest);
        if (most >= limit.min() || most(limit, members) < limit.min() || (limit.orNone() && rest.isEmpty())) {
            return Optional.empty();
        }
        String left = names(members.stream().filter(gone::get).toList());
        String cause = "Without " + left + ", the rest cannot reach the minimum of " + limit.min() + " in the limit \""
                + limit.name() + "\", so ";
        if (limit.orNone() && !limit.ifOpen() && limit.agents().isPresent()) {
            return Optional.of(cause + names(rest) + " can hold none of its items. Lower that minimum to " + most
                    + ", or " + controls.use(Advice.UNGROUP) + ".");
        }
        Remedy remedy = most > 0
                ? new Remedy.Lower(Rule.LIMITS, List.of(limit.name()), (int) most)
                : new Remedy.Drop(Rule.LIMITS, List.of(limit.name()), List.of());
        return Optional.of(cause
                + (limit.orNone() || limit.ifOpen() ? "its items must close. " : "no allocation keeps the rules. ")
                + RemedyWords.sentence(remedy, instance, controls));
    }

    /** Returns an upper bound on the least of a limit's counts that these agents can reach. */
    private long most(Limit limit, List<Integer> agents) {
        int items = limit.items().size();
        long size = Math.max(
                1, limit.sizes().values().stream().mapToLong(each -> each).max().orElse(1));
        long copies = 0;
        long onOneItem = 0;
        for (int agent : agents) {
            int counted = limit.pairs()
                    .map(pairs -> pairs.getOrDefault(agent, List.of()).size())
                    .orElse(items);
            copies += (long) limit.agentSize(agent) * Math.min(counted, instance.maxItems(agent));
            onOneItem += counted > 0 ? limit.agentSize(agent) : 0;
        }
        if (limit.per() == Limit.Per.TOTAL) {
            return copies * size;
        }
        return (limit.orNone() || limit.ifOpen() || items == 0 ? onOneItem : copies / items) * size;
    }

    private String names(List<Integer> agents) {
        return English.list(agents.stream().map(instance::agentName).toList(), MOST_NAMES);
    }
}
