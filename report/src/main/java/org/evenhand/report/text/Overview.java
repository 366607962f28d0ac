package org.evenhand.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Placing;
import org.evenhand.report.facts.Distribution;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Origins;
import org.evenhand.verifier.internal.English;

/** Who was placed and how well, in a few sentences. It is cheap, as it looks at no pair of agents. */
public final class Overview {
    private static final int MOST_NAMES = 6;

    /** The later choices of a long ranking are counted together. */
    private static final int MOST_CHOICES = 6;

    private static final List<String> ORDINALS =
            List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth");

    private final Distribution distribution;

    public Overview(Distribution distribution) {
        this.distribution = distribution;
    }

    /** Returns "33 first choices, 13 second, 1 not on their list, 2 without a place." or "398 yes, 68 maybe, 62 no." */
    public String places() {
        if (distribution.places().isEmpty()) {
            return "Nobody holds anything.";
        } else if (!distribution.instance().hasWishes()) {
            return loads();
        }
        List<Map.Entry<Placing, Integer>> choices = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Map.Entry<Placing, Integer> entry : distribution.places().entrySet()) {
            if (entry.getKey().kind() == Placing.Basis.CHOICE) {
                choices.add(entry);
            } else {
                others.add(phrase(entry.getKey(), entry.getValue()));
            }
        }
        List<String> parts = choices(choices);
        parts.addAll(others);
        int unplaced = distribution.unplaced().size();
        if (unplaced > 0) {
            parts.add(
                    distribution.isSingle()
                            ? English.number(unplaced) + " without a place"
                            : Origins.terms(distribution.instance()).count(unplaced, "agent") + " with nothing");
        }
        return String.join(", ", parts) + ".";
    }

    /** With no wishes, the sizes of the bundles are all the news. */
    private String loads() {
        Map<Integer, Integer> bySize = new TreeMap<>(Comparator.reverseOrder());
        IntStream.range(0, distribution.instance().agentCount())
                .forEach(agent -> bySize.merge(distribution.allocation().size(agent), 1, Integer::sum));
        List<String> parts = new ArrayList<>();
        bySize.forEach((size, agents) -> parts.add((bySize.size() == 1
                        ? "Everyone holds "
                        : English.number(agents) + English.agree(agents, " holds ", " hold "))
                + (size == 0
                        ? "nothing"
                        : Origins.terms(distribution.instance()).count(size, "item"))));
        return English.list(parts, MOST_CHOICES) + ".";
    }

    /** Returns "a first choice", or what stands for it on the instance's scale. */
    public static String best(Instance instance) {
        return instance.scale().isEmpty()
                ? "a first choice"
                : "an item at \"" + instance.scale().get(0) + "\"";
    }

    /** Returns "Worst off: s11 (not on their list).", unless every holder has the best. {@link Unserved} names the others. */
    public Optional<String> worstOff() {
        for (Distribution.Group group : distribution.worstOff()) {
            if (group.placing().isPresent()) {
                return Optional.of((distribution.unplaced().isEmpty() ? "Worst off: " : "Worst off of the rest: ")
                        + English.list(group.agents(), MOST_NAMES) + " (" + label(group) + ").");
            }
        }
        return Optional.empty();
    }

    /** Returns what the members of a group have in common. */
    public String label(Distribution.Group group) {
        if (group.placing().isPresent()) {
            Placing placing = group.placing().get();
            return switch (placing.kind()) {
                case GRADE -> "holding \"" + placing.label() + "\"";
                case CHOICE -> (distribution.isSingle() ? "" : "holding their ") + placing.label();
                case UNLISTED, UNANSWERED, FORBIDDEN ->
                    (distribution.isSingle() ? "" : "holding an item ") + placing.label();
            };
        }
        return (group.answered() ? "" : "did not answer, and ")
                + (distribution.isSingle() ? "without a place" : "with nothing");
    }

    /** Returns "Closed, with no holder: chem.", if any item is. */
    public Optional<String> closed() {
        List<String> closed = distribution.closed();
        return closed.isEmpty()
                ? Optional.empty()
                : Optional.of(Origins.terms(distribution.instance()).say("Closed, with no {holder}: ")
                        + English.list(closed, 2 * MOST_NAMES) + ".");
    }

    /** Returns the places, how many got the best where those count copies and not agents, the worst off and what closed. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(places()));
        if (!distribution.isSingle() && distribution.instance().hasWishes()) {
            Instance instance = distribution.instance();
            lines.add(English.number(distribution.withTheBest()) + " of "
                    + Origins.terms(instance).count(instance.agentCount(), "agent") + " got "
                    + (instance.scale().isEmpty() ? "their first choice" : best(instance)) + ".");
        }
        worstOff().ifPresent(lines::add);
        closed().ifPresent(lines::add);
        return lines;
    }

    private static List<String> choices(List<Map.Entry<Placing, Integer>> choices) {
        int named = choices.size() <= MOST_CHOICES ? choices.size() : MOST_CHOICES - 1;
        List<String> parts = new ArrayList<>();
        for (Map.Entry<Placing, Integer> entry : choices.subList(0, named)) {
            String word = ordinal(entry.getKey());
            parts.add(
                    parts.isEmpty()
                            ? English.count(entry.getValue(), word + " choice")
                            : English.number(entry.getValue()) + " " + word);
        }
        if (named < choices.size()) {
            long later = 0;
            for (Map.Entry<Placing, Integer> entry : choices.subList(named, choices.size())) {
                later += entry.getValue();
            }
            parts.add(English.number(later) + " from "
                    + ordinal(choices.get(named).getKey()) + " to "
                    + ordinal(choices.get(choices.size() - 1).getKey()));
        }
        return parts;
    }

    private static String ordinal(Placing choice) {
        return choice.number() <= ORDINALS.size()
                ? ORDINALS.get(choice.number() - 1)
                : English.ordinal(choice.number());
    }

    private String phrase(Placing placing, int count) {
        String number = English.number(count) + " ";
        return switch (placing.kind()) {
            // A scale of numbers would read "3 5, 2 4".
            case GRADE ->
                number
                        + (Character.isLetter(placing.label().charAt(0))
                                ? placing.label()
                                : "at \"" + placing.label() + "\"");
            case UNANSWERED ->
                number
                        + (distribution.isSingle()
                                ? "placed without having answered"
                                : "held by those who did not answer");
            case CHOICE, UNLISTED, FORBIDDEN -> number + placing.label();
        };
    }
}
