package org.evenhand.search.internal.explain;

import static org.evenhand.search.internal.explain.Wording.terms;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.Quotas;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.internal.English;

/** The counting arguments that rest on fairness among all agents as well as on the rows. */
final class FairnessCounts {
    private final Ledger ledger;
    private final Problem problem;
    private final Instance instance;
    private final String under;

    FairnessCounts(Ledger ledger) {
        this.ledger = ledger;
        problem = ledger.problem;
        instance = problem.instance();
        under = "Under " + new Fairness(problem.maxEnvy());
    }

    Optional<Cause> find() {
        return problem.envyMatters()
                ? oneBundle().or(this::allBundles).or(this::someBundles).or(this::favourites)
                : Optional.empty();
    }

    /** Fairness keeps bundles close in size, which one agent's rules may not allow. */
    private Optional<Cause> oneBundle() {
        Quotas quotas = problem.quotas();
        for (int agent = 0; agent < problem.agents(); agent++) {
            int[] pins = ledger.pinned(Side.AGENTS, agent);
            int fairMost = quotas.maxSize(agent);
            if (fairMost < Math.max(problem.minSize(agent), pins.length)) {
                boolean pinned = fairMost >= problem.minSize(agent);
                Blame needs = ledger.minima(Side.AGENTS, agent);
                return Cause.counted(
                        instance.agentName(agent)
                                + (pinned
                                        ? " is pinned to " + terms(problem).count(pins.length, "item")
                                        : " must hold at least "
                                                + terms(problem).count(problem.minSize(agent), "item") + needs.note())
                                + ". " + under + " the others would have to keep up, and " + thereAreOnly() + ".",
                        Remedies.fitWeights(problem),
                        pinned
                                ? Remedies.unpin(problem, agent, Arrays.copyOfRange(pins, fairMost, pins.length))
                                : needs.lower(fairMost));
            }
            if (quotas.minSize(agent) > problem.maxSize(agent)) {
                return Cause.counted(
                        instance.agentName(agent) + " " + ledger.atMost(Side.AGENTS, agent) + ". " + under
                                + " the others cannot take so many more that all " + problem.minHandedOut()
                                + " are handed out." + bans(),
                        Remedies.fitWeights(problem),
                        ledger.maxima(Side.AGENTS, agent).raise(problem.maxSize(agent) + 1L),
                        leftovers());
            }
        }
        return Optional.empty();
    }

    private Optional<Cause> allBundles() {
        int[] agents = ledger.all(Side.AGENTS);
        long least = IntStream.of(agents).mapToLong(problem.quotas()::minSize).sum();
        long most = IntStream.of(agents).mapToLong(problem.quotas()::maxSize).sum();
        long total = problem.minHandedOut();
        if (most >= total && least <= problem.seats()) {
            return Optional.empty();
        }
        boolean even = instance.hasEqualWeights()
                && problem.maxEnvy() == 0
                && total == problem.seats()
                && total % agents.length != 0
                && IntStream.of(agents)
                        .allMatch(
                                agent -> problem.minSize(agent) == 0 && problem.maxSize(agent) > total / agents.length);
        String why;
        if (even) {
            why = " all bundles must be the same size, but " + terms(problem).count(total, "copy")
                    + " cannot be divided evenly among " + terms(problem).count(agents.length, "agent") + ".";
        } else if (most < total) {
            why = " no bundle may be far ahead of the others, which leaves room for only " + most + " of the "
                    + terms(problem).count(total, "copy") + " that must be handed out.";
        } else {
            why = " no bundle of chores may be far behind the others, which takes "
                    + terms(problem).count(least, "copy") + ", but " + thereAreOnly() + ".";
        }
        return Cause.counted(under + why + bans(), Remedies.fitWeights(problem), leftovers());
    }

    /** Those who alone count towards a limit's minima may not be allowed so many more items than the others. */
    private Optional<Cause> someBundles() {
        for (RowGroup group : problem.rows().groups()) {
            if (group.sureMin() == 0
                    || !group.countsCopies()
                    || !ledger.afford(group.agents().size())) {
                continue;
            }
            int[] agents = group.agents().members();
            long needed = (long) group.min() * group.rowCount();
            long most =
                    IntStream.of(agents).mapToLong(problem.quotas()::maxSize).sum();
            if (most < needed) {
                Blame limit = new Blame(problem).add(group);
                return Cause.counted(
                        Side.AGENTS.list(problem, agents) + " must hold "
                                + terms(problem).count(needed, "item")
                                + " in all" + limit.note() + ". " + under
                                + " the others would have to keep up, which leaves them only " + English.number(most)
                                + ".",
                        Remedies.fitWeights(problem),
                        limit.lower(most / group.rowCount()),
                        limit.drop());
            }
        }
        return Optional.empty();
    }

    /** Under SD-EF, whoever ranks a good first and alone envies any other holder, unless it holds a copy too. */
    private Optional<Cause> favourites() {
        int[] fans = new int[problem.items()];
        for (int agent = 0; agent < problem.agents() && problem.maxEnvy() == 0; agent++) {
            int item = favourite(agent);
            if (item >= 0 && ++fans[item] > problem.maxHolders(item) && problem.minHolders(item) > 0) {
                int[] all = IntStream.range(0, problem.agents())
                        .filter(fan -> favourite(fan) == item)
                        .toArray();
                Blame copies = ledger.maxima(Side.ITEMS, item);
                return Cause.counted(
                        Side.AGENTS.list(problem, all) + " rank " + Side.ITEMS.label(problem, item)
                                + " first. Under SD-EF each of them must hold it, but it has only "
                                + terms(problem).count(problem.maxHolders(item), "copy") + copies.note() + ".",
                        leftovers());
            }
        }
        return Optional.empty();
    }

    /** Returns the good that is an agent's smallest top set, or -1. */
    private int favourite(int agent) {
        Ranking ranking = instance.explicitRanking(agent);
        boolean alone = ranking.size() > 0 && ranking.tierEnd(0) == 1 && instance.unrankedRank(agent) != 1;
        return alone && instance.goodTiers(agent) > 0 && instance.maxItems(agent) > 0 ? ranking.item(0) : -1;
    }

    /** An agent that may take nothing holds the others back. */
    private String bans() {
        return Bans.behind(
                problem,
                Side.AGENTS,
                IntStream.of(ledger.all(Side.AGENTS))
                        .filter(agent -> ledger.isBarred(Side.AGENTS, agent))
                        .toArray());
    }

    private String thereAreOnly() {
        return (problem.seats() == 1 ? "there is only " : "there are only ")
                + terms(problem).count(problem.seats(), "copy");
    }

    private List<Remedy> leftovers() {
        return ledger.minima(Side.ITEMS, ledger.all(Side.ITEMS)).waive();
    }
}
