package org.evenhand.search.internal.problem;

import org.evenhand.verifier.Limit.Per;

/**
 * Rows of one shape. A row adds up a {@linkplain Coefficients coefficient} for each of its pairs that is held, and keeps that
 * count from {@code min} to {@code max}. A conditional row does so only while it is <em>open</em>, which it is once one of its
 * {@linkplain #opens opening} pairs is held. Every pair that counts is an opening one, so a closed row counts 0, and only the
 * minimum depends on the condition. Every rule compiles to these.
 *
 * @param per whether there is a row for each of the agents, a row for each of the items, or one in all
 */
public record RowGroup(
        RowOrigin origin,
        Subset agents,
        Subset items,
        Per per,
        int min,
        int max,
        Condition condition,
        Coefficients coefficients) {
    /** In place of a maximum. */
    public static final int NO_MAX = Integer.MAX_VALUE;

    /** When a row is open. */
    public enum Condition {
        ALWAYS,
        /** Once it counts anything: a project has three or none. */
        IF_COUNTING,
        /** Once any of its pairs is held, even one that counts 0: a shift that runs has a leader. */
        IF_HELD
    }

    /** Drops a condition that changes nothing, so that the engines meet as few as possible. */
    public RowGroup {
        if (condition == Condition.IF_HELD && coefficients.isUnit()) {
            condition = Condition.IF_COUNTING;
        }
        if (condition == Condition.IF_COUNTING && (min <= 1 || min > max)) {
            max = min > max ? 0 : max;
            min = 0;
        }
        condition = min == 0 ? Condition.ALWAYS : condition;
    }

    /** Makes rows that count each copy once, and are always open. */
    public RowGroup(RowOrigin origin, Subset agents, Subset items, Per per, int min, int max) {
        this(origin, agents, items, per, min, max, Condition.ALWAYS, Coefficients.UNIT);
    }

    public int rowCount() {
        return switch (per) {
            case AGENT -> agents.size();
            case ITEM -> items.size();
            case TOTAL -> 1;
        };
    }

    /** Returns which of the rows has a pair, or -1 if none does. */
    public int rowOf(int agent, int item) {
        int agentIndex = agents.indexOf(agent);
        int itemIndex = items.indexOf(item);
        return agentIndex < 0 || itemIndex < 0 ? -1 : rowAt(agentIndex, itemIndex);
    }

    int rowAt(int agentIndex, int itemIndex) {
        return switch (per) {
            case AGENT -> agentIndex;
            case ITEM -> itemIndex;
            case TOTAL -> 0;
        };
    }

    /** Returns what a pair counts for, which is 0 outside the group. */
    public int coefficient(int agent, int item) {
        int agentIndex = agents.indexOf(agent);
        int itemIndex = items.indexOf(item);
        return agentIndex < 0 || itemIndex < 0 ? 0 : coefficients.of(agentIndex, itemIndex);
    }

    /** Returns whether every pair counts 1. */
    public boolean countsCopies() {
        return coefficients.isUnit();
    }

    /** Returns whether an item counts the same whoever holds it, namely its {@link #size}. */
    public boolean countsSizes() {
        return coefficients.byItemAlone();
    }

    /** Returns what one of the items counts for, in a group that {@link #countsSizes}. */
    public int size(int item) {
        return coefficients.ofItem(items.indexOf(item));
    }

    public boolean conditional() {
        return condition != Condition.ALWAYS;
    }

    /** Returns whether holding one of a row's pairs, which has this coefficient, opens the row. */
    public boolean opens(int coefficient) {
        return coefficient > 0 || condition == Condition.IF_HELD;
    }

    /** Returns the minimum that holds whether a row is open or not, and so is all that a linear relaxation may assume. */
    public int sureMin() {
        return conditional() ? 0 : min;
    }

    /** Returns whether a row says no more than that its pairs are held all or none, as for friends who stay together. */
    public boolean allOrNone() {
        return conditional() && countsCopies() && min >= largestCount();
    }

    /**
     * Returns how far a row is from being kept: by a change of its count, or by closing it if that is less.
     *
     * @param openers how many of its opening pairs are held
     */
    public long violation(long count, int openers) {
        long below = conditional() ? Math.min(Math.max(count, openers), min - count) : min - count;
        return Math.max(0, Math.max(below, max == NO_MAX ? 0 : count - max));
    }

    /** Returns a count that no row can exceed. */
    public long largestCount() {
        return coefficients.largestCount(agents.size(), per == Per.AGENT, items.size(), per == Per.ITEM);
    }

    /** Returns whether every allocation meets these rows. */
    public boolean asksNothing() {
        boolean neverOpens = condition == Condition.IF_COUNTING && largestCount() == 0;
        return rowCount() == 0 || ((min == 0 || neverOpens) && (max == NO_MAX || max >= largestCount()));
    }

    /** Returns one of the rows as a group of its own. */
    public RowGroup row(int index) {
        return switch (per) {
            case AGENT ->
                new RowGroup(origin, agents.only(index), items, per, min, max, condition, coefficients.forAgent(index));
            case ITEM ->
                new RowGroup(
                        origin,
                        agents,
                        items.only(index),
                        per,
                        min,
                        max,
                        condition,
                        coefficients.forItem(index, agents.size()));
            case TOTAL -> this;
        };
    }
}
