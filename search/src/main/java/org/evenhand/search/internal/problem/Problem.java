package org.evenhand.search.internal.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * What an allocation must satisfy, as the engines see it: some rows and a largest envy. The rows appear as bounds on each
 * bundle's size and each item's holders, a state for each slot, and the {@link Rows} that remain. A minimum may exceed
 * its maximum, and then there is no solution. Envy is always the instance's own, whichever rows are asked for. Immutable.
 */
public final class Problem {
    /** The state of a slot whose items the agent may not hold. An empty rest has it too. */
    public static final byte FORBIDDEN = -1;

    /** The state of a slot that is left to the search. */
    public static final byte OPEN = 0;

    /** The state of a slot whose item the agent must hold. A rest never has it. */
    public static final byte PINNED = 1;

    private final Pairs pairs;
    private final List<RowGroup> groups;
    private final Presolve bounds;
    private final Rows rows;
    private final byte[][] states;
    private final int[] minSize;
    private final int maxEnvy;
    private final long minHandedOut;
    private final long seats;

    /** The agents whose claims count, or null for all. Only Choco's filters ask. */
    private final @Nullable BitSet claimants;

    private volatile @Nullable Quotas quotas;
    private volatile @Nullable ClaimSets claimSets;

    /** Makes the problem of any rows. An envy of the number of items or more asks for the rows alone. */
    public Problem(Pairs pairs, List<RowGroup> groups, int maxEnvy) {
        this.pairs = pairs;
        this.groups = List.copyOf(groups);
        claimants = null;
        bounds = new Presolve(pairs, groups);
        rows = new Rows(bounds.remaining, bounds.minSize.length, bounds.minHolders.length);
        states = bounds.states;
        minSize = bounds.minSize;
        this.maxEnvy = Math.min(maxEnvy, bounds.minHolders.length);
        minHandedOut = Arrays.stream(bounds.minHolders).asLongStream().sum();
        seats = Arrays.stream(bounds.maxHolders).asLongStream().sum();
    }

    private Problem(Problem base, byte[][] states, int[] minSize, int maxEnvy, long minHandedOut) {
        this(base, states, minSize, maxEnvy, minHandedOut, base.claimants);
    }

    private Problem(
            Problem base, byte[][] states, int[] minSize, int maxEnvy, long minHandedOut, @Nullable BitSet claimants) {
        this.claimants = claimants;
        claimSets = base.claimSets;
        pairs = base.pairs;
        groups = base.groups;
        bounds = base.bounds;
        rows = base.rows;
        seats = base.seats;
        this.states = states;
        this.minSize = minSize;
        this.maxEnvy = Math.min(maxEnvy, bounds.minHolders.length);
        this.minHandedOut = minHandedOut;
    }

    /** Returns the problem of all an instance's rules. */
    public static Problem of(Instance instance, int maxEnvy) {
        return new Problem(Pairs.of(instance, null), RuleCompiler.compile(instance), maxEnvy);
    }

    /** Returns the same rows with another largest envy. */
    public Problem withMaxEnvy(int envy) {
        return Math.min(envy, items()) == maxEnvy ? this : new Problem(this, states, minSize, envy, minHandedOut);
    }

    /** Returns this problem with only some agents' claims counting, for a Choco model that stands for a part of the demands. */
    public Problem withClaimants(BitSet agents) {
        return new Problem(this, states, minSize, maxEnvy, minHandedOut, agents);
    }

    /** Returns this problem with at least so many copies handed out, which tightens the quotas. */
    public Problem handingOut(long least) {
        return least <= minHandedOut ? this : new Problem(this, states, minSize, maxEnvy, least);
    }

    /** Returns this problem with at least one item for each agent that passes a test. */
    public Problem serving(IntPredicate agents) {
        int[] least = minSize.clone();
        Arrays.setAll(least, agent -> Math.max(least[agent], agents.test(agent) ? 1 : 0));
        return new Problem(this, states, least, maxEnvy, minHandedOut);
    }

    /** Returns this problem with the open slots that pass a test forbidden. */
    public Problem forbidding(Pairs.SlotTest test) {
        byte[][] fewer = new byte[states.length][];
        for (int agent = 0; agent < fewer.length; agent++) {
            fewer[agent] = states[agent].clone();
            for (int slot = 0; slot < fewer[agent].length; slot++) {
                if (fewer[agent][slot] == OPEN && test.holds(agent, slot)) {
                    fewer[agent][slot] = FORBIDDEN;
                }
            }
        }
        return new Problem(this, fewer, minSize, maxEnvy, minHandedOut);
    }

    /** Returns the instance, for its rankings, weights and names. Its rules are in the rows. */
    public Instance instance() {
        return pairs.instance();
    }

    public int agents() {
        return bounds.minSize.length;
    }

    public int items() {
        return bounds.minHolders.length;
    }

    public Pairs pairs() {
        return pairs;
    }

    /** Returns all the rows as they were asked for. */
    public List<RowGroup> groups() {
        return groups;
    }

    /** Returns the rows that the sizes, holders and states do not express. */
    public Rows rows() {
        return rows;
    }

    public int maxEnvy() {
        return maxEnvy;
    }

    /** Returns whether some allocation within the sizes might have too much envy. */
    public boolean envyMatters() {
        int largest = Arrays.stream(bounds.maxSize).max().orElse(0);
        // With mixed items one agent's goods and the other's chores add up.
        boolean mixed = instance().hasChores() && !instance().allChores();
        return agents() > 1 && maxEnvy < Math.min(items(), mixed ? 2L * largest : largest);
    }

    /** Returns whether anybody can be passed over. */
    public boolean claimsMatter() {
        return instance().priorities().exist() && (claimants == null || !claimants.isEmpty());
    }

    public boolean isClaimant(int agent) {
        return claimants == null || claimants.get(agent);
    }

    public ClaimSets claimSets() {
        ClaimSets known = claimSets;
        if (known == null) {
            known = new ClaimSets(instance());
            claimSets = known;
        }
        return known;
    }

    /** Returns whether the sizes, holders and states are all that there is to keep, which makes it a min-cost flow. */
    public boolean isFlow() {
        return rows.count() == 0 && !envyMatters() && !claimsMatter();
    }

    /** Returns whether some pair must be both held and not held, which the states cannot show. */
    public boolean contradictory() {
        return bounds.contradictory;
    }

    public int minSize(int agent) {
        return minSize[agent];
    }

    public int maxSize(int agent) {
        return bounds.maxSize[agent];
    }

    public int minHolders(int item) {
        return bounds.minHolders[item];
    }

    /** Returns the most holders of an item, which is at most the number of agents. */
    public int maxHolders(int item) {
        return bounds.maxHolders[item];
    }

    /** Returns how many counts may have a cost. The <em>subjects</em> that have one are the items, and after them the agents. */
    public int subjects() {
        return items() + agents();
    }

    /** Returns a subject's fewest holders, or least size. */
    public int minCount(int subject) {
        return subject < items() ? minHolders(subject) : minSize(subject - items());
    }

    public int maxCount(int subject) {
        return subject < items() ? maxHolders(subject) : maxSize(subject - items());
    }

    public boolean oneEachAtMost() {
        return Arrays.stream(bounds.maxSize).allMatch(size -> size <= 1);
    }

    /** Returns the fewest copies handed out in all. */
    public long minHandedOut() {
        return minHandedOut;
    }

    /** Returns the most copies that the items have seats for and the bundles room for. */
    public long maxHandedOut() {
        return bounds.maxHandedOut;
    }

    /** Returns the sum of {@link #maxHolders}. */
    public long seats() {
        return seats;
    }

    /** Returns the state of each of an agent's slots. The array must not be changed. */
    public byte[] states(int agent) {
        return states[agent];
    }

    /** Returns the state of a pair. */
    public byte state(int agent, int item) {
        return states[agent][pairs.slot(agent, item)];
    }

    /** Returns a new separator of the rows of fairness, in a relaxation's form, among some agents that are free to change. */
    public FairnessRows fairnessRows(
            RankedItems ranked, IntPredicate isFree, FairnessRows.Form form, double tolerance) {
        return new FairnessRows(this, null, ranked, isFree, form, tolerance);
    }

    /** As {@link #fairnessRows}, for the rows that say that nobody is passed over. */
    public FairnessRows claimRows(RankedItems ranked, IntPredicate isFree, FairnessRows.Form form, double tolerance) {
        return new FairnessRows(this, claimSets(), ranked, isFree, form, tolerance);
    }

    /** Returns the counts that fairness implies. */
    public Quotas quotas() {
        Quotas known = quotas;
        if (known == null) {
            known = new Quotas(this);
            quotas = known;
        }
        return known;
    }

    /** Returns whether an allocation has the sizes asked for, and passes the full check of the instance's rules. */
    public boolean accepts(Allocation allocation) {
        for (int agent = 0; agent < agents(); agent++) {
            if (allocation.size(agent) < minSize(agent) || allocation.size(agent) > maxSize(agent)) {
                return false;
            }
        }
        return NoWorse.keptBy(allocation, groups) && Verifier.isFair(allocation, new Fairness(maxEnvy), 1);
    }
}
