package org.evenhand.instances.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;

/** The scenarios in which reviewers bid on papers. */
final class Conferences {
    private static final int REVIEWS = 3;
    private static final int CONFLICTS = 10;
    private static final int EAGER = 15;
    private static final int WILLING = 45;
    private static final int UNWILLING = 20;

    /** With fewer papers than this, the lists shrink in proportion. */
    private static final int FULL_LISTS = 150;

    private static final int INSTITUTE = 6;

    private Conferences() {}

    static Instance reviews(Sketch sketch) {
        addReviewers(sketch, false, sketch.agents - REVIEWS);
        return sketch.builder.build();
    }

    static Instance bids(Sketch sketch) {
        addReviewers(sketch, true, sketch.agents - REVIEWS);
        return sketch.builder.build();
    }

    /** Two in five are senior, and half work in institutes of six. */
    static Instance seniors(Sketch sketch) {
        List<Integer> seniors =
                Sketch.slice(sketch.dice("seniors").permutation(sketch.agents), 0, 2 * sketch.agents / 5);
        addReviewers(sketch, true, seniors.size() / 2);
        sketch.limitEachItem("a senior on each paper", seniors, 1, Limit.NO_MAX);
        int[] order = sketch.dice("institutes").permutation(sketch.agents);
        for (int k = 0; k < sketch.agents / 2 / INSTITUTE; k++) {
            sketch.limitEachItem("institute " + (k + 1), Sketch.slice(order, k * INSTITUTE, (k + 1) * INSTITUTE), 0, 1);
        }
        return sketch.builder.build();
    }

    /** Conflicts fall at random among the papers that a reviewer likes best, but no paper gets more than so many. */
    private static void addReviewers(Sketch sketch, boolean graded, int conflictsAPaper) {
        int conflicts = scaled(CONFLICTS, sketch);
        int close = conflicts + Math.max(1, scaled(EAGER, sketch));
        Tastes tastes = sketch.tastes(true);
        Dice shuffles = sketch.dice("conflicts");
        Dice refusals = sketch.dice("refusals");
        int[] conflicted = new int[sketch.items];
        for (int agent = 0; agent < sketch.agents; agent++) {
            int[] liked = tastes.next(close + scaled(WILLING, sketch));
            IntArrayList forbidden = new IntArrayList();
            IntArrayList eager = new IntArrayList();
            for (int position : shuffles.permutation(close)) {
                int paper = liked[position];
                boolean conflict = forbidden.size() < conflicts && conflicted[paper] < conflictsAPaper;
                conflicted[paper] += conflict ? 1 : 0;
                (conflict ? forbidden : eager).add(paper);
            }
            int[] unwilling = others(liked, graded ? scaled(UNWILLING, sketch) : 0, sketch.items, refusals);
            sketch.addTiers(
                    agent,
                    List.of(eager.toIntArray(), Arrays.copyOfRange(liked, close, liked.length), unwilling),
                    graded ? List.of("yes", "maybe", "no") : List.of());
            sketch.builder.forbidden(Sketch.agentName(agent), sketch.itemNames(forbidden.toIntArray()));
        }
        sketch.builder.copies(REVIEWS);
        if (graded) {
            sketch.builder.scale(List.of("yes", "maybe", "no bid", "no")).unrankedGrade("no bid");
        }
    }

    private static int scaled(int count, Sketch sketch) {
        return count * Math.min(FULL_LISTS, sketch.items) / FULL_LISTS;
    }

    /** Returns random papers that are not liked. At least two in five are left, so a draw is seldom repeated. */
    private static int[] others(int[] liked, int count, int items, Dice dice) {
        IntSet taken = new IntOpenHashSet(liked);
        IntArrayList others = new IntArrayList();
        while (others.size() < count) {
            int paper = dice.below(items);
            if (taken.add(paper)) {
                others.add(paper);
            }
        }
        return others.toIntArray();
    }
}
