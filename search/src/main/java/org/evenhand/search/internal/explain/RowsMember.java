package org.evenhand.search.internal.explain;

import static org.evenhand.search.internal.explain.Wording.terms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Subset;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Limit.Per;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.internal.English;
import org.jspecify.annotations.Nullable;

/**
 * Some rows of one rule. They split into groups and then into rows, except that a limit stays whole. The sentence follows
 * from the rows' shape, and names the flag or column that they came from.
 */
final class RowsMember extends ClashMember {
    private final Problem problem;
    private final List<RowGroup> groups;
    private final RowGroup first;
    private final Side owners;

    RowsMember(Problem problem, List<RowGroup> groups) {
        this.problem = problem;
        this.groups = groups;
        first = groups.get(0);
        owners = Blame.ownersOf(first.origin());
    }

    @Override
    String kind() {
        return first.origin().key();
    }

    @Override
    boolean isSingle() {
        return groups.size() == 1 && (first.rowCount() == 1 || first.origin().limit() != null);
    }

    @Override
    Stream<ClashMember> parts() {
        if (isSingle()) {
            return Stream.of(this);
        }
        // Groups that merely share a number, such as all items with 3 copies, are no step of their own.
        boolean toRows = first.origin().limit() == null && (groups.size() == 1 || first.per() == owners.per);
        Stream<RowGroup> parts = toRows
                ? groups.stream()
                        .flatMap(group -> IntStream.range(0, group.rowCount()).mapToObj(group::row))
                        .sorted(Comparator.comparingInt(row -> owners.of(row).get(0)))
                : groups.stream();
        return parts.map(part -> new RowsMember(problem, List.of(part)));
    }

    @Override
    void addTo(List<RowGroup> all, BitSet[] unenvied) {
        all.addAll(groups);
    }

    private Blame blame() {
        Blame blame = new Blame(problem);
        groups.forEach(blame::add);
        return blame;
    }

    @Override
    boolean isLimit() {
        return first.origin().limit() != null;
    }

    @Override
    Cause.Member describe(Set<String> said) {
        String limit = first.origin().limit();
        if (limit != null) {
            String text = isSingle() ? limitSentence() : "All " + groups.size() + " limits must be kept";
            return new Cause.Member(kind(), null, isSingle() ? limit : null, text + blame().briefNote(said) + ".");
        }
        boolean oneOwner = groups.size() == 1 && owners.of(first).size() == 1;
        String owner = oneOwner ? owners.name(problem, owners.of(first).get(0)) : null;
        String item = isSingle() && first.per() == Per.ITEM
                ? Side.ITEMS.name(problem, first.items().get(0))
                : null;
        // A clash has always called an agent's unranked items forbidden.
        String rule = first.origin().rule() == Rule.UNRANKED ? Rule.FORBIDDEN.key() : kind();
        String text = Blame.namesPairs(first.origin())
                ? pairsSentence(owner, item == null ? null : terms(problem).item(item))
                : amountSentence(
                        oneOwner ? owners.label(problem, owners.of(first).get(0)) : null);
        return new Cause.Member(rule, owners == Side.AGENTS ? owner : null, item, text + blame().briefNote(said) + ".");
    }

    private String pairsSentence(@Nullable String agent, @Nullable String item) {
        String who = agent == null ? terms(problem).say("Each {agent}") : agent;
        if (first.per() == Per.AGENT) {
            int[] ranked = IntStream.range(0, agent == null ? 0 : problem.items())
                    .filter(one -> !first.items().contains(one))
                    .toArray();
            String list = ranked.length == 0 ? "nothing" : Side.ITEMS.list(problem, ranked);
            return who + " may hold only what they ranked" + (agent == null ? "" : ": " + list);
        }
        if (first.min() > 0) {
            return who + " must hold " + (item == null ? terms(problem).say("the {item*} pinned to them") : item);
        }
        return who
                + (item == null
                        ? terms(problem).say(" must hold none of the {item*} forbidden to them")
                        : " must not hold " + item);
    }

    private String amountSentence(@Nullable String owner) {
        boolean kept = first.origin().rule() == null;
        if (owner != null && kept) {
            return owner + " must keep a bundle of " + terms(problem).count(first.min(), "item");
        }
        if (owner != null) {
            return owner + bounds(owners);
        }
        if (kept) {
            return "Every bundle must keep its size";
        }
        if (owners == Side.ITEMS) {
            return first.min() < first.max()
                    ? terms(problem).say("No {item} may have more {holder*} than {copy*}")
                    : terms(problem).say("Every {item} must have as many {holder*} as {copy*}");
        }
        if (groups.size() == 1 && first.agents().isAll()) {
            return terms(problem).say("Each {agent}") + bounds(owners);
        }
        return first.min() > 0
                ? terms(problem).say("Each {agent} must hold at least their least number of {item*}")
                : terms(problem).say("Each {agent} may hold at most their greatest number of {item*}");
    }

    /** Returns " must hold at least 2 items" and the like. */
    private String bounds(Side side) {
        String unit = terms(problem).noun(side.unit);
        return (first.min() > 0 || first.max() == 0 ? " must " : " may ") + side.verb + " "
                + (first.countsCopies()
                        ? Wording.range(first.min(), first.max(), unit)
                        : English.plural(2, unit) + " of total size " + Wording.range(first.min(), first.max()));
    }

    private String limitSentence() {
        String agents = named(Side.AGENTS);
        String items = named(Side.ITEMS);
        if (first.per() == Per.ITEM
                && first.allOrNone()
                && first.min() == first.agents().size()) {
            return agents + " must stay together" + (first.items().isAll() ? "" : " on " + items);
        }
        String condition = switch (first.condition()) {
            case ALWAYS -> "";
            case IF_COUNTING -> ", or none";
            case IF_HELD -> ", or be closed";
        };
        String ofItems = first.items().isAll() ? "" : " among " + items;
        String ofAgents = first.agents().isAll() ? "" : " among " + agents;
        return switch (first.per()) {
                    case AGENT -> each(Side.AGENTS) + bounds(Side.AGENTS) + ofItems;
                    case ITEM -> each(Side.ITEMS) + bounds(Side.ITEMS) + ofAgents;
                    case TOTAL ->
                        "Together, " + (first.items().isAll() ? terms(problem).say("the {item*}") : items)
                                + bounds(Side.ITEMS) + ofAgents;
                }
                + condition;
    }

    private String each(Side side) {
        Subset members = side.of(first);
        return members.isAll()
                ? "Each " + terms(problem).noun(side.noun)
                : (members.size() == 1 ? "" : "Each of ") + named(side);
    }

    private String named(Side side) {
        int[] members = side.of(first).members();
        return members.length == 0 ? "no " + terms(problem).noun(side.noun) : side.list(problem, members);
    }

    @Override
    List<Remedy> remedies() {
        Blame blame = blame();
        Rule rule = first.origin().rule();
        if (rule != null && Blame.namesPairs(first.origin())) {
            return isSingle() && first.per() == Per.ITEM
                    ? List.of(new Remedy.Drop(
                            rule,
                            Side.AGENTS.names(problem, first.agents().members()),
                            Side.ITEMS.names(problem, first.items().members())))
                    : blame.drop();
        }
        List<Remedy> remedies = new ArrayList<>(blame.waive());
        if (groups.size() == 1) {
            boolean together = first.allOrNone();
            boolean fixedCopies = rule == Rule.COPIES && first.min() > 0;
            if (first.min() > 0 && !together && !fixedCopies) {
                remedies.addAll(blame.lower(first.min() - 1L));
            }
            if (first.max() < first.largestCount() && !fixedCopies) {
                remedies.addAll(blame.raise(first.max() + 1L));
            }
        }
        remedies.addAll(blame.drop());
        return remedies;
    }
}
