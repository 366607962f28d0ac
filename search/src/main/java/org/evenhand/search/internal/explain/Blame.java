package org.evenhand.search.internal.explain;

import static org.evenhand.search.internal.explain.Wording.terms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.RowOrigin;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Limit.Per;
import org.evenhand.verifier.Rule;
import org.jspecify.annotations.Nullable;

/**
 * The rules behind one side of an argument. It names them as the user did, and turns "more" and "less" into remedies.
 * With {@link Remedies} it is all that the arguments know of where a row came from.
 */
final class Blame {
    private final Problem problem;

    /** For each rule, the names of the agents, items or limits for which it is blamed. */
    private final Map<Rule, Set<String>> owners = new LinkedHashMap<>();

    /** The rules that give all their owners the same bound. */
    private final Set<Rule> uniform = new HashSet<>();

    private final Set<String> closable = new LinkedHashSet<>();
    private boolean keptSizes;
    private boolean limitHasMaximum;

    Blame(Problem problem) {
        this.problem = problem;
    }

    /** Returns the side whose members own a rule other than a limit. */
    static Side ownersOf(RowOrigin origin) {
        return origin.rule() == Rule.COPIES ? Side.ITEMS : Side.AGENTS;
    }

    /** Returns whether a rule names pairs, and has no number to change. */
    static boolean namesPairs(RowOrigin origin) {
        return origin.rule() == Rule.FORBIDDEN || origin.rule() == Rule.UNRANKED || origin.rule() == Rule.PINNED;
    }

    /** Blames all of a group's rows. */
    Blame add(RowGroup group) {
        if (group.origin().limit() != null) {
            return add(group, 0);
        }
        for (int member : ownersOf(group.origin()).of(group).members()) {
            add(group, member);
        }
        return this;
    }

    /** Blames a group, if there is one, for its row on one agent or item. */
    Blame add(@Nullable RowGroup group, int member) {
        if (group == null) {
            return this;
        }
        Rule rule = group.origin().rule();
        String limit = group.origin().limit();
        Side side = ownersOf(group.origin());
        if (rule == null) {
            keptSizes = true;
            return this;
        }
        owners.computeIfAbsent(rule, unused -> new LinkedHashSet<>())
                .add(limit == null ? side.name(problem, member) : limit);
        limitHasMaximum |= limit != null && group.max() != RowGroup.NO_MAX;
        if (limit == null && side.of(group).isAll()) {
            uniform.add(rule);
        }
        if (limit != null && group.per() != Per.AGENT && group.agents().isAll() && group.sureMin() > 1) {
            closable.add(limit);
        }
        return this;
    }

    boolean isEmpty() {
        return owners.isEmpty() && !keptSizes;
    }

    /** Returns the flags, columns and limits in brackets after a space, or nothing if there is nothing to name. */
    String note() {
        return note(true, new HashSet<>());
    }

    /** As {@link #note()}, for a sentence that states the rule: it has only limits, and flags and columns not yet said. */
    String briefNote(Set<String> said) {
        return note(false, said);
    }

    private String note(boolean withKeys, Set<String> said) {
        Set<String> phrases = new LinkedHashSet<>();
        owners.forEach((rule, names) -> {
            Set<String> typed = new LinkedHashSet<>();
            names.forEach(name ->
                    problem.instance().origin(rule, name).filter(said::add).ifPresent(typed::add));
            if (rule == Rule.LIMITS) {
                phrases.add((names.size() == 1 ? "the limit " : "the limits ")
                        + Wording.list(names.stream().map(terms(problem)::limit).toList())
                        + (typed.isEmpty() ? "" : " from " + Wording.list(List.copyOf(typed))));
            } else if (typed.isEmpty() && withKeys && rule != Rule.COPIES) {
                phrases.add(terms(problem).noun(rule.key()));
            } else {
                phrases.addAll(typed);
            }
        });
        if (keptSizes && withKeys) {
            phrases.add("the bundle sizes to keep");
        }
        return phrases.isEmpty() ? "" : " (" + String.join("; ", phrases) + ")";
    }

    /** Returns the remedies that raise the blamed maxima to a value. A bound that is the same for all stays so. */
    List<Remedy> raise(long value) {
        List<Remedy> remedies = freeSizes();
        owners.forEach((rule, names) -> remedies.add(new Remedy.Raise(
                rule, uniform.contains(rule) && names.size() > 1 ? List.of() : named(rule, names), (int)
                        Math.min(value, Integer.MAX_VALUE - 1))));
        return remedies;
    }

    /** Returns the remedies that lower the blamed minima to a value. */
    List<Remedy> lower(long value) {
        List<Remedy> remedies = freeSizes();
        owners.forEach((rule, names) -> remedies.add(
                value <= 0 && (rule == Rule.MIN_ITEMS || (rule == Rule.LIMITS && !limitHasMaximum))
                        ? new Remedy.Drop(rule, named(rule, names), List.of())
                        : new Remedy.Lower(rule, named(rule, names), (int) Math.max(0, value))));
        return remedies;
    }

    /** Returns the remedies that let the blamed minima go unmet, and change no number: leftovers, and closing. */
    List<Remedy> waive() {
        List<Remedy> remedies = freeSizes();
        closable.forEach(limit -> remedies.add(new Remedy.AllowNone(limit)));
        if (owners.containsKey(Rule.COPIES) && !problem.instance().leftovers()) {
            remedies.add(new Remedy.AllowLeftovers());
        }
        return remedies;
    }

    /** Returns the remedies that drop the blamed rules, for a limit each by itself. */
    List<Remedy> drop() {
        List<Remedy> remedies = freeSizes();
        owners.forEach((rule, names) -> {
            if (rule == Rule.LIMITS) {
                names.forEach(name -> remedies.add(new Remedy.Drop(rule, List.of(name), List.of())));
            } else if (rule != Rule.COPIES) {
                remedies.add(new Remedy.Drop(rule, rule == Rule.UNRANKED ? List.of() : named(rule, names), List.of()));
            }
        });
        return remedies;
    }

    private List<Remedy> freeSizes() {
        return new ArrayList<>(keptSizes ? List.of(new Remedy.FreeSizes()) : List.of());
    }

    private List<String> named(Rule rule, Set<String> names) {
        int all = rule == Rule.COPIES ? problem.items() : problem.agents();
        return rule != Rule.LIMITS && names.size() == all ? List.of() : List.copyOf(names);
    }
}
