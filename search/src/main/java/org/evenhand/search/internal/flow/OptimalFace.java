package org.evenhand.search.internal.flow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.flow.PrimalDual.FlowStatus;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.problem.Problem;

/**
 * The circulations that are best for some costs in turn, and one of them. By complementary slackness, the optimal flows are
 * exactly those that keep every arc with a reduced cost at its bound. So each cost freezes arcs, and the next is minimised
 * over the rest: no weight grows with the number of costs, and each solve is smaller than the last.
 */
final class OptimalFace {
    /** A convex cost takes an arc for each of its slopes, and is not tried with more than this many in all. */
    private static final int MOST_SEGMENTS = 2_000_000;

    final int[] flow;

    /** The potentials of the last cost minimised. */
    long[] potential = {};

    private final Problem problem;
    private final PairArcs pairs;
    private final ArcList arcs;
    private final int[] lower;
    private final int[] upper;

    /** By node, its number in the graph being solved, or -1. */
    private final int[] number;

    /** The arcs that are not frozen. */
    private final IntArrayList free = new IntArrayList();

    // The pieces of the free arcs under the present cost, in order: an arc has several if its cost is convex.
    private final IntArrayList pieceArc = new IntArrayList();
    private final IntArrayList pieceWidth = new IntArrayList();
    private final LongArrayList pieceCost = new LongArrayList();

    /** The arcs that bring an agent something. */
    private final IntArrayList used = new IntArrayList();

    private boolean balanced;

    OptimalFace(Problem problem, PairArcs pairs) {
        this.problem = problem;
        this.pairs = pairs;
        arcs = pairs.arcs;
        lower = arcs.lowers.toIntArray();
        upper = arcs.uppers.toIntArray();
        flow = lower.clone();
        number = new int[arcs.nodes()];
        for (int arc = 0; arc < flow.length; arc++) {
            if (lower[arc] < upper[arc]) {
                free.add(arc);
            }
        }
    }

    /** Narrows the face to the flows that are best for a cost. Unless that ends optimal, nothing changes. */
    FlowStatus minimise(FoldedCost cost, Budget budget) {
        if (pairs.network.contradictory()) {
            return FlowStatus.INFEASIBLE;
        }
        if (!cutIntoPieces(cost)) {
            return FlowStatus.STOPPED;
        }
        budget.spend(Rates.UPDATE * pieceArc.size());
        if (balanced && isOptimalAlready()) {
            potential = new long[arcs.nodes()];
            freeze();
            return FlowStatus.OPTIMAL;
        }
        ResidualGraph graph = new ResidualGraph(renumber());
        int[] edges = fill(graph);
        budget.spend(Rates.SORTED * edges.length + Rates.SORTED * arcs.nodes());
        PrimalDual solver = new PrimalDual(graph);
        FlowStatus ending = solver.solve(cost.needsScaling(), budget);
        if (ending == FlowStatus.OPTIMAL) {
            for (int at = 0; at < free.size(); at++) {
                flow[free.getInt(at)] = lower[free.getInt(at)];
            }
            for (int piece = 0; piece < edges.length; piece++) {
                flow[pieceArc.getInt(piece)] += graph.flow(edges[piece]);
            }
            potential = new long[arcs.nodes()];
            Arrays.setAll(potential, node -> number[node] < 0 ? 0 : solver.potential[number[node]]);
            balanced = true;
            used.clear();
            for (int arc = pairs.first; arc < flow.length; arc++) {
                if (flow[arc] > 0 && pairs.agent(arc) != PairArcs.HUB) {
                    used.add(arc);
                }
            }
            budget.spend(flow.length);
            freeze();
        }
        return ending;
    }

    private boolean cutIntoPieces(FoldedCost cost) {
        pieceArc.clear();
        pieceWidth.clear();
        pieceCost.clear();
        int subjects = cost.hasSizeCosts() ? problem.subjects() : problem.items();
        int lastArc = subjects == 0 ? -1 : pairs.network.countArc(subjects - 1);
        for (int at = 0; at < free.size() && pieceArc.size() - at <= MOST_SEGMENTS; at++) {
            int arc = free.getInt(at);
            int subject = arc > lastArc ? -1 : pairs.network.subjectOf(arc);
            if (subject >= 0) {
                for (int from = lower[arc], to; from < upper[arc]; from = to) {
                    to = cost.endOfSlope(subject, from, upper[arc]);
                    addPiece(arc, to - from, cost.ofStep(subject, to));
                }
            } else {
                addPiece(arc, upper[arc] - lower[arc], pairs.cost(arc, cost));
            }
        }
        return free.isEmpty() || pieceArc.topInt() == free.topInt();
    }

    private void addPiece(int arc, int width, long cost) {
        pieceArc.add(arc);
        pieceWidth.add(width);
        pieceCost.add(cost);
    }

    /** Returns whether the flow uses no arc that has a cost, as is common for the worst places. */
    private boolean isOptimalAlready() {
        for (int piece = 0; piece < pieceArc.size(); piece++) {
            long cost = pieceCost.getLong(piece);
            if (cost < 0 || (cost > 0 && flow[pieceArc.getInt(piece)] > lower[pieceArc.getInt(piece)])) {
                return false;
            }
        }
        return true;
    }

    /** Numbers the nodes that the free arcs touch, or before there is a flow all of them, and returns how many there are. */
    private int renumber() {
        Arrays.fill(number, balanced ? -1 : 0);
        for (int at = 0; balanced && at < free.size(); at++) {
            number[arcs.tail(free.getInt(at))] = number[arcs.head(free.getInt(at))] = 0;
        }
        int count = 0;
        for (int node = 0; node < number.length; node++) {
            number[node] = number[node] < 0 ? -1 : count++;
        }
        return count;
    }

    /** Writes the pieces into a graph, with the present flow, and returns their edges. */
    private int[] fill(ResidualGraph graph) {
        int[] edges = new int[pieceArc.size()];
        for (int piece = 0; piece < edges.length; piece++) {
            graph.count(number[arcs.tail(pieceArc.getInt(piece))], number[arcs.head(pieceArc.getInt(piece))]);
        }
        graph.layOut();
        for (int piece = 0, unplaced = 0; piece < edges.length; piece++) {
            int arc = pieceArc.getInt(piece);
            unplaced = piece > 0 && pieceArc.getInt(piece - 1) == arc ? unplaced : flow[arc] - lower[arc];
            int part = Math.min(unplaced, pieceWidth.getInt(piece));
            edges[piece] = graph.add(
                    number[arcs.tail(arc)],
                    number[arcs.head(arc)],
                    pieceWidth.getInt(piece),
                    part,
                    pieceCost.getLong(piece));
            unplaced -= part;
        }
        for (int arc = 0; !balanced && arc < flow.length; arc++) {
            graph.excess[arcs.tail(arc)] -= flow[arc];
            graph.excess[arcs.head(arc)] += flow[arc];
        }
        return edges;
    }

    private void freeze() {
        for (int piece = 0; piece < pieceArc.size(); piece++) {
            int arc = pieceArc.getInt(piece);
            long reduced = pieceCost.getLong(piece) + potential[arcs.tail(arc)] - potential[arcs.head(arc)];
            lower[arc] += reduced < 0 ? pieceWidth.getInt(piece) : 0;
            upper[arc] -= reduced > 0 ? pieceWidth.getInt(piece) : 0;
        }
        free.removeIf((int arc) -> lower[arc] == upper[arc]);
        freezeDeadEnds();
    }

    /** The only free arc at a node cannot change, and most agents soon have just one. */
    private void freezeDeadEnds() {
        int[] degree = new int[arcs.nodes()];
        for (int at = 0; at < free.size(); at++) {
            degree[arcs.tail(free.getInt(at))]++;
            degree[arcs.head(free.getInt(at))]++;
        }
        free.removeIf((int arc) -> degree[arcs.tail(arc)] == 1 || degree[arcs.head(arc)] == 1);
    }

    /** Returns a cost of the present flow. */
    long value(Cost cost) {
        long total = 0;
        for (int at = 0; cost.hasPairCosts() && at < used.size(); at++) {
            int arc = used.getInt(at);
            total += flow[arc] * cost.ofSlot(pairs.agent(arc), pairs.slot(arc));
        }
        for (int subject = 0; cost.hasCountCosts() && subject < problem.subjects(); subject++) {
            total += cost.ofCount(subject, flow[pairs.network.countArc(subject)]);
        }
        return total;
    }
}
