package org.evenhand.search.internal.choco.guided;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IVariableMonitor;
import org.chocosolver.solver.variables.IntVar;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.flow.ArcList;
import org.evenhand.search.internal.flow.Network;
import org.evenhand.search.internal.flow.WarmFlow;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Rows;
import org.evenhand.verifier.Limit;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest flow of a problem's {@link Network} that agrees with a model's variables as they stand. An item that is
 * decided to be open gets its minimum of holders. The flow may still break the other rows, and be unfair.
 *
 * <p>A pair that may be held is known by its arc, and those arcs come first.
 */
public final class FlowGuide {
    /** In place of a cost, where no flow agrees with the variables. */
    static final long NO_FLOW = Long.MAX_VALUE;

    /** In place of a pair that may not be held. */
    static final int NO_PAIR = -1;

    /** A count whose least value applies while a variable is 1. */
    private record Opening(BoolVar open, int min) {}

    final Problem problem;
    final Model model;
    final Budget budget;
    final Int2ObjectMap<BoolVar> opens;

    /** Each bundle's size, for branching on; empty if envy does not matter. */
    final IntVar[] sizes;

    /** The flow's holders of each item, and its count in each of the problem's rows. */
    final IntArrayList[] holders;

    final long[] rowCounts;

    /** How many opening pairs of each row the flow holds. */
    final int[] rowOpeners;

    private final Network network;
    private final WarmFlow flow;
    private final Rows.Lookup lookup;
    private final int[][] pairOf;
    private final int[] cellOf;
    private final BoolVar[] variables;
    private final @Nullable Opening[] openings;

    /** The pairs, of which the first {@link #undecided} are not fixed in this node, and the first {@link #free} in the flow. */
    private final int[] order;

    private final int[] place;

    /** The pairs that have been decided since the last {@link #solve}, if only for a moment. */
    private final IntArrayList news = new IntArrayList();

    private final IStateInt undecided;
    private int free;
    private final long costOfNothing;

    /**
     * Follows a matrix of variables.
     *
     * @param opens whether each conditional row counts anything, by its number, for those that have a variable
     */
    public FlowGuide(
            Model model,
            BoolVar[][] holds,
            Int2ObjectMap<BoolVar> opens,
            Problem problem,
            CostsInOrder costs,
            Budget budget) {
        this.model = model;
        this.opens = opens;
        this.problem = problem;
        this.budget = budget;
        int m = problem.items();
        network = new Network(problem, List.of());
        lookup = problem.rows().lookup();
        rowCounts = new long[problem.rows().count()];
        rowOpeners = new int[rowCounts.length];
        holders = new IntArrayList[m];
        Arrays.setAll(holders, item -> new IntArrayList());
        cellOf = IntStream.range(0, holds.length * m)
                .filter(cell -> holds[cell / m][cell % m].getUB() == 1)
                .toArray();
        variables =
                IntStream.of(cellOf).mapToObj(cell -> holds[cell / m][cell % m]).toArray(BoolVar[]::new);
        order = IntStream.range(0, cellOf.length).toArray();
        place = order.clone();
        IntStream.of(order)
                .forEach(pair ->
                        variables[pair].addMonitor((IVariableMonitor<BoolVar>) (variable, event) -> news.add(pair)));
        undecided = model.getEnvironment().makeInt(order.length);
        pairOf = new int[holds.length][m];
        Stream.of(pairOf).forEach(row -> Arrays.fill(row, NO_PAIR));
        ArcList arcs = network.arcs();
        int subjects = costs.sum(cost -> cost.hasSizeCosts() ? 1 : 0) > 0 ? problem.subjects() : m;
        int stretches = IntStream.range(0, subjects)
                .map(subject -> Math.max(0, problem.maxCount(subject)))
                .sum();
        flow = new WarmFlow(arcs.nodes() + subjects, order.length + arcs.size() + stretches, this::follow);
        for (int pair = 0; pair < order.length; pair++) {
            pairOf[agent(pair)][item(pair)] = pair;
        }
        long[] pairCosts = pairCosts(costs);
        for (int pair = 0; pair < order.length; pair++) {
            flow.add(network.tail(agent(pair), item(pair)), network.head(agent(pair), item(pair)), pairCosts[pair]);
        }
        addCounts(arcs, costs, subjects);
        costOfNothing = costs.sum(cost -> IntStream.range(0, subjects)
                .mapToLong(subject -> cost.ofCount(subject, 0))
                .sum());
        openings = openings();
        sizes = IntStream.range(0, problem.envyMatters() ? holds.length : 0)
                .mapToObj(agent -> size(holds[agent], network.bundleArc(agent)))
                .toArray(IntVar[]::new);
    }

    /**
     * Pairs that are held all or none share their cost evenly. No solution's cost changes, and the flow gains little by
     * parting them.
     */
    private long[] pairCosts(CostsInOrder costs) {
        long[] byPair = new long[order.length];
        Arrays.setAll(
                byPair,
                pair -> costs.sum(
                        cost -> cost.ofSlot(agent(pair), problem.pairs().slot(agent(pair), item(pair)))));
        for (RowGroup group : problem.rows().groups()) {
            for (int index = 0; group.allOrNone() && index < group.rowCount(); index++) {
                RowGroup row = group.row(index);
                int[] pairs = IntStream.of(row.agents().members())
                        .flatMap(agent -> IntStream.of(row.items().members()).map(item -> pair(agent, item)))
                        .filter(pair -> pair != NO_PAIR)
                        .toArray();
                long sum = IntStream.of(pairs).mapToLong(pair -> byPair[pair]).sum();
                for (int k = 0; k < pairs.length; k++) {
                    byPair[pairs[k]] = (sum + k) / pairs.length;
                }
            }
        }
        return byPair;
    }

    /** A subject's count passes its own arc, and then one for each stretch on which its cost is linear. */
    private void addCounts(ArcList arcs, CostsInOrder costs, int subjects) {
        for (int arc = 0; arc < arcs.size(); arc++) {
            int subject = network.subjectOf(arc);
            int head = subject >= 0 && subject < subjects ? arcs.nodes() + subject : arcs.head(arc);
            flow.bound(flow.add(arcs.tail(arc), head, 0), arcs.lower(arc), arcs.upper(arc));
        }
        for (int each = 0; each < subjects; each++) {
            int subject = each;
            long[] slopes = IntStream.rangeClosed(1, problem.maxCount(subject))
                    .mapToLong(count -> costs.sum(cost -> cost.ofStep(subject, count)))
                    .toArray();
            for (int from = 0, to = 1; to <= slopes.length; to++) {
                if (to == slopes.length || slopes[to] != slopes[from]) {
                    flow.bound(
                            flow.add(arcs.nodes() + subject, arcs.head(network.countArc(subject)), slopes[from]),
                            0,
                            to - from);
                    from = to;
                }
            }
        }
    }

    private @Nullable Opening[] openings() {
        @Nullable Opening[] found = new Opening[problem.items()];
        for (Int2ObjectMap.Entry<BoolVar> open : opens.int2ObjectEntrySet()) {
            RowGroup row = problem.rows().row(open.getIntKey());
            if (row.per() == Limit.Per.ITEM && row.agents().isAll() && row.countsCopies()) {
                found[row.items().get(0)] = new Opening(open.getValue(), row.min());
            }
        }
        return found;
    }

    private IntVar size(BoolVar[] bundle, int arc) {
        IntVar size =
                model.intVar("size", network.arcs().lower(arc), network.arcs().upper(arc), true);
        if (!size.isInstantiated()) {
            model.sum(bundle, "=", size).post();
        }
        return size;
    }

    private void follow(int arc) {
        if (arc < order.length) {
            if (held(arc)) {
                holders[item(arc)].add(agent(arc));
            } else {
                holders[item(arc)].rem(agent(arc));
            }
            for (int k = lookup.find(agent(arc), item(arc)) - 1; k >= 0; k--) {
                rowCounts[lookup.row[k]] += held(arc) ? lookup.size[k] : -lookup.size[k];
                rowOpeners[lookup.row[k]] += held(arc) ? 1 : -1;
            }
        }
    }

    /** Returns the variables that the flow follows. */
    IntVar[] scope() {
        List<IntVar> scope = new ArrayList<>(Arrays.asList(variables));
        scope.addAll(opens.values());
        scope.addAll(Arrays.asList(sizes));
        scope.removeIf(IntVar::isAConstant);
        // Choco has no propagator without a variable.
        scope.add(model.boolVar(true));
        return scope.toArray(IntVar[]::new);
    }

    /** Brings the flow up to date, and returns its cost or {@link #NO_FLOW}. */
    long solve() {
        // Going back in the tree has brought pairs back, though some may have been decided before that node was left.
        for (int left = undecided.get(); free < left; free++) {
            if (variables[order[free]].isInstantiated()) {
                news.add(order[free]);
            } else {
                flow.bound(order[free], 0, 1);
            }
            budget.spend(Rates.DRAW);
        }
        budget.spend(Rates.DRAW * news.size() + Rates.UPDATE * (sizes.length + openings.length));
        while (!news.isEmpty()) {
            fix(news.popInt());
        }
        undecided.set(free);
        return boundCounts() && flow.solve(budget) ? costOfNothing + flow.value() : NO_FLOW;
    }

    private void fix(int pair) {
        if (place[pair] < free && variables[pair].isInstantiated()) {
            flow.bound(pair, variables[pair].getValue(), variables[pair].getValue());
            int last = order[--free];
            order[place[pair]] = last;
            place[last] = place[pair];
            order[free] = pair;
            place[pair] = free;
        }
    }

    private boolean boundCounts() {
        for (int agent = 0; agent < sizes.length; agent++) {
            flow.bound(order.length + network.bundleArc(agent), sizes[agent].getLB(), sizes[agent].getUB());
        }
        for (int item = 0; item < openings.length; item++) {
            Opening opening = openings[item];
            if (opening != null) {
                int arc = network.holderArc(item);
                int least = Math.max(network.arcs().lower(arc), opening.open.getLB() * opening.min);
                if (least > network.arcs().upper(arc)) {
                    return false;
                }
                flow.bound(order.length + arc, least, network.arcs().upper(arc));
            }
        }
        return !network.contradictory();
    }

    /** Returns how many pairs were undecided at the last {@link #solve}. */
    int undecidedCount() {
        return free;
    }

    int undecided(int index) {
        return order[index];
    }

    int pair(int agent, int item) {
        return pairOf[agent][item];
    }

    int agent(int pair) {
        return cellOf[pair] / holders.length;
    }

    int item(int pair) {
        return cellOf[pair] % holders.length;
    }

    BoolVar variable(int pair) {
        return variables[pair];
    }

    /** Returns whether the flow holds a pair. */
    boolean held(int pair) {
        return flow.flow(pair) == 1;
    }

    /** Returns the size of an agent's bundle in the flow. */
    int size(int agent) {
        return flow.flow(order.length + network.bundleArc(agent));
    }

    /** Returns at least what it costs to decide an undecided pair against the flow. */
    long regret(int pair) {
        return Math.abs(flow.reducedCost(pair));
    }
}
