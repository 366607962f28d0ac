package org.evenhand.search.internal.flow;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A directed graph whose arcs have a least and a greatest flow. Nodes and arcs are numbered as they are added. */
public final class ArcList {
    final IntArrayList tails = new IntArrayList();
    final IntArrayList heads = new IntArrayList();
    final IntArrayList lowers = new IntArrayList();
    final IntArrayList uppers = new IntArrayList();
    private int nodes;
    private boolean contradictory;

    public int addNode() {
        return nodes++;
    }

    public int add(int tail, int head, long lower, long upper) {
        contradictory |= lower > upper;
        tails.add(tail);
        heads.add(head);
        uppers.add((int) Math.min(upper, Integer.MAX_VALUE / 2));
        lowers.add((int) Math.min(lower, uppers.topInt()));
        return tails.size() - 1;
    }

    /** Returns whether some arc was asked to carry more than it can, so that there is no flow. */
    public boolean contradictory() {
        return contradictory;
    }

    public int nodes() {
        return nodes;
    }

    public int size() {
        return tails.size();
    }

    public int tail(int arc) {
        return tails.getInt(arc);
    }

    public int head(int arc) {
        return heads.getInt(arc);
    }

    public int lower(int arc) {
        return lowers.getInt(arc);
    }

    public int upper(int arc) {
        return uppers.getInt(arc);
    }
}
