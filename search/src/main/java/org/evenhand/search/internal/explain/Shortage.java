package org.evenhand.search.internal.explain;

import static org.evenhand.search.internal.explain.Wording.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.internal.English;

/**
 * A set of agents or items that needs more than the room open to it, said in one sentence. The set may come from anywhere,
 * as both numbers are counted afresh here, and they are the proof.
 */
final class Shortage {
    private final Market market;
    private final Problem problem;
    private final Side needy;
    private final int[] members;
    private final int[] partners;
    private final long need;
    private final long room;

    private Shortage(Market market, int... members) {
        this.market = market;
        this.members = members;
        problem = market.ledger.problem;
        needy = market.needy;
        partners = market.ledger.partnersAmong(needy, members);
        need = market.needOf(members);
        room = market.roomFor(partners, 0, 0);
    }

    /** Looks in a market for a shortage of all together, of a single member, and of any other set, in that order. */
    static Optional<Cause> find(Market market) {
        int[] inNeed = market.inNeed();
        if (inNeed.length == 0) {
            return Optional.empty();
        }
        int[] suppliers = IntStream.range(0, market.room.length)
                .filter(supplier -> market.room[supplier] > 0)
                .toArray();
        int[] unhindered = new int[market.room.length];
        Arrays.fill(unhindered, Integer.MAX_VALUE);
        boolean capped = IntStream.of(suppliers)
                .allMatch(supplier -> market.roomSource[supplier] != null || market.poolOf[supplier] != Market.NO_POOL);
        if (capped && market.roomFor(unhindered, 0, 0) < market.needOf(inNeed)) {
            return new Shortage(market, inNeed).cause();
        }
        int[] choices = market.ledger.partnersAmong(market.needy.other(), suppliers);
        int[] lacking = IntStream.of(inNeed)
                .filter(member -> choices[member] < market.need[member])
                .toArray();
        if (lacking.length > 0) {
            int fewest =
                    IntStream.of(lacking).map(member -> choices[member]).min().orElseThrow();
            return new Shortage(market, lacking[0]).cause(lacking, fewest);
        }
        // Where no supplier can run out of room, the members do not compete.
        boolean compete = !market.pools.isEmpty()
                || IntStream.of(suppliers).anyMatch(supplier -> market.room[supplier] < inNeed.length);
        return compete ? new Shortage(market, MinimumCut.find(market)).cause() : Optional.empty();
    }

    private Optional<Cause> cause() {
        return cause(members, least(mostValue(), value -> neededUpTo(value) > room) - 1);
    }

    /**
     * Returns the argument, if there is a shortage.
     *
     * @param concerned the members, followed by any others that fall short in the same way
     * @param lowered the greatest need for each of them that would leave no shortage
     */
    private Optional<Cause> cause(int[] concerned, int lowered) {
        if (room >= need) {
            return Optional.empty();
        }
        Blame needs = new Blame(problem);
        IntStream.of(concerned).forEach(member -> needs.add(market.needSource[member], member));
        Blame full = new Blame(problem);
        Blame fullPools = new Blame(problem);
        Blame allFull = new Blame(problem);
        long[] offers = market.offers(partners, 0);
        int tightest = Integer.MAX_VALUE;
        for (int supplier = 0; supplier < partners.length; supplier++) {
            int pool = market.poolOf[supplier];
            if (pool != Market.NO_POOL && market.pools.get(pool).max() < offers[pool]) {
                fullPools.add(market.pools.get(pool));
                allFull.add(market.pools.get(pool));
            } else if (market.room[supplier] < partners[supplier] && market.roomSource[supplier] != null) {
                full.add(market.roomSource[supplier], supplier);
                allFull.add(market.roomSource[supplier], supplier);
                tightest = Math.min(tightest, market.room[supplier]);
            }
        }
        boolean lacksPartners = members.length == 1 && allFull.isEmpty();
        String text = lacksPartners ? ofOne(needs) : ofSeveral(needs, allFull);
        text += lacksPartners || bansMatter() ? Bans.behind(problem, needy, members) : "";
        int[] others = Arrays.copyOfRange(concerned, members.length, concerned.length);
        if (others.length > 0) {
            text += " " + needy.list(problem, others) + English.agree(others.length, " falls", " fall") + " short too.";
        }
        return Cause.counted(
                text, remedies(needs, full, fullPools, tightest, lowered), lastResorts(needs, concerned, lowered));
    }

    private String ofOne(Blame needs) {
        String wants =
                needy.label(problem, members[0]) + " needs " + terms(problem).count(need, needy.unit) + needs.note();
        if (needy == Side.AGENTS) {
            return wants + ", but may take " + (room == 0 ? "none" : "only " + room)
                    + (market.restricted ? " of those that count." : ".");
        }
        return wants + " and " + (room == 0 ? "nobody" : "only " + room) + (market.restricted ? " that it counts" : "")
                + " may take it.";
    }

    private String ofSeveral(Blame needs, Blame full) {
        Side other = needy.other();
        int[] suppliers = IntStream.range(0, partners.length)
                .filter(supplier ->
                        partners[supplier] > 0 && (market.room[supplier] > 0 || market.roomSource[supplier] != null))
                .toArray();
        boolean everyone = members.length == needy.count(problem);
        String who = members.length == 1
                ? needy.label(problem, members[0]) + " needs "
                : "The " + terms(problem).count(members.length, needy.noun)
                        + (everyone ? "" : " " + needy.list(problem, members)) + " need ";
        String wants =
                who + terms(problem).total(need, needy.unit) + (members.length == 1 ? "" : " in all") + needs.note();
        String them = members.length > 1 ? "them" : needy == Side.ITEMS ? "it" : needy.label(problem, members[0]);
        if (suppliers.length == 0) {
            return wants + ", but no " + terms(problem).noun(other.noun) + " is open to " + them + ".";
        }
        String which = suppliers.length == other.count(problem)
                ? ""
                : (market.restricted ? " counted and" : "") + (needy == Side.ITEMS ? " allowed to take " : " open to ")
                        + them + ", " + other.list(problem, suppliers) + ",";
        String has =
                needy == Side.ITEMS ? " can take " : English.agree(suppliers.length, " has", " have") + " room for ";
        return wants + ", but the "
                + (suppliers.length == 1
                        ? "one " + terms(problem).noun(other.noun)
                        : terms(problem).count(suppliers.length, other.noun))
                + which
                + has + (room == 0 ? "none" : "only " + English.number(room)) + full.note() + ".";
    }

    /**
     * A little more room is the likeliest wish, as when reviewers take one more paper. Where it would take far more, the
     * copies were rather meant as seats, which may stay empty.
     */
    private List<Remedy> remedies(Blame needs, Blame full, Blame fullPools, int tightest, int lowered) {
        int most = mostValue();
        int enoughRoom = least(most, value -> market.roomFor(partners, value, 0) >= need);
        int enoughPool = least(most, value -> market.roomFor(partners, 0, value) >= need);
        List<Remedy> raise = new ArrayList<>(enoughPool > most ? List.of() : fullPools.raise(enoughPool));
        raise.addAll(enoughRoom > most ? List.of() : full.raise(enoughRoom));
        boolean modest = needy == Side.ITEMS
                ? enoughRoom <= most && tightest > 1 && 2L * enoughRoom <= 3L * tightest
                : lowered == 0 || enoughPool <= most;
        boolean raiseFirst = modest || raise.contains(new Remedy.FreeSizes());
        List<Remedy> remedies = new ArrayList<>(raiseFirst ? raise : List.of());
        remedies.addAll(needs.waive());
        remedies.addAll(lowered > 0 ? needs.lower(lowered) : List.of());
        remedies.addAll(raise);
        return remedies;
    }

    private List<Remedy> lastResorts(Blame needs, int[] concerned, int lowered) {
        List<Remedy> remedies = new ArrayList<>();
        if (bansMatter()) {
            remedies.addAll(Remedies.allowMore(problem, needy, concerned));
        }
        remedies.addAll(lowered == 0 || market.restricted ? needs.drop() : List.of());
        return remedies;
    }

    /** Returns whether there would be room enough if every pair were allowed. */
    private boolean bansMatter() {
        int[] unhindered = new int[partners.length];
        Arrays.fill(unhindered, members.length);
        return market.roomFor(unhindered, 0, 0) >= need
                || IntStream.range(0, partners.length)
                        .anyMatch(supplier -> market.ledger.isBarred(needy.other(), supplier));
    }

    private int mostValue() {
        return (int) Math.min(need, Integer.MAX_VALUE - 2);
    }

    private long neededUpTo(int value) {
        return IntStream.of(members)
                .mapToLong(member -> Math.min(value, market.need[member]))
                .sum();
    }

    /** Returns the least value up to {@code most} that passes a monotone test, or one more than that if none does. */
    private static int least(int most, IntPredicate test) {
        int low = 0;
        for (int high = most + 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
