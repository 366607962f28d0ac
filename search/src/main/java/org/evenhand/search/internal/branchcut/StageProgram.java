package org.evenhand.search.internal.branchcut;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.search.internal.branchcut.tree.IntegerProgram;
import org.evenhand.search.internal.branchcut.tree.IntegerProgram.VariableRole;
import org.evenhand.search.internal.branchcut.tree.LinearSum;
import org.evenhand.search.internal.branchcut.tree.Quantity;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.Loads;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Rows;
import org.evenhand.verifier.Limit.Per;
import org.jspecify.annotations.Nullable;

/**
 * Writes all of a stage but its envy as an integer program on some free pairs: sizes, holders, side rows, ceilings and
 * cost. An item's convex cost becomes a column for each run of holders that cost the same. A condition becomes a switch y,
 * with min·y ≤ count ≤ max·y, and x ≤ y for each opening pair. Linear in the pairs that are free or held, and their rows.
 */
final class StageProgram {
    final IntegerProgram program = new IntegerProgram();

    /** Bounds on each bundle's size, with what the quotas and the copies to hand out add to the problem's. */
    final int[] minSize;

    final int[] maxSize;

    /** Each bundle's size as something to branch on, where it can vary. */
    final @Nullable Quantity[] sizeCounts;

    private final PairColumns columns;
    private final Problem problem;

    /** The stage's cost and then the ceilings'. */
    private final List<Cost> costs = new ArrayList<>();

    /** For each of those, what the holders' columns and the held pairs add, and what each pair's column does. */
    private final LinearSum[] costSums;

    private final long[][] pairCosts;
    private final LinearSum[] holders;

    StageProgram(Stage stage, PairColumns columns) {
        this.columns = columns;
        problem = stage.problem();
        costs.add(stage.cost());
        stage.ceilings().forEach(ceiling -> costs.add(ceiling.cost()));
        costSums = new LinearSum[costs.size()];
        Arrays.setAll(costSums, cost -> new LinearSum());
        pairCosts = new long[costs.size()][columns.count()];
        holders = new LinearSum[problem.items()];
        Arrays.setAll(holders, item -> new LinearSum());
        minSize = new int[problem.agents()];
        maxSize = new int[problem.agents()];
        sizeCounts = new Quantity[problem.agents()];
        addPairs();
        if (problem.contradictory()) {
            program.require(new LinearSum(), 1, 1);
        }
        boolean sizesSayAll = addSizes();
        boolean holdersSayAll = addHolders();
        if (!sizesSayAll && !holdersSayAll) {
            LinearSum all = new LinearSum();
            Arrays.stream(holders).forEach(sum -> all.add(sum, 1));
            program.require(all, problem.minHandedOut(), LinearSum.NO_MAX);
        }
        addSideRows();
        for (int cost = 0; cost < costs.size(); cost++) {
            Loads loads = costs.get(cost).loads();
            if (loads != null) {
                costSums[cost].add(LoadColumns.add(program, columns, loads), 1);
            }
            for (int column = 0; column < columns.count(); column++) {
                costSums[cost].add(column, 1, pairCosts[cost][column]);
            }
            if (cost > 0) {
                program.require(
                        costSums[cost],
                        LinearSum.NO_MIN,
                        stage.ceilings().get(cost - 1).max());
            }
        }
    }

    LinearSum cost() {
        return costSums[0];
    }

    /** Returns what a pair's column adds to the cost, leaving aside holders' costs that are not linear. */
    long costOf(int column) {
        return pairCosts[0][column];
    }

    private void addPairs() {
        for (int agent = 0; agent < problem.agents(); agent++) {
            for (int item : columns.held[agent]) {
                holders[item].addConstant(1);
                for (int cost = 0; cost < costs.size(); cost++) {
                    costSums[cost].addConstant(
                            costs.get(cost).ofSlot(agent, problem.pairs().slot(agent, item)));
                }
            }
            for (int column = columns.first[agent]; column < columns.first[agent + 1]; column++) {
                int slot = problem.pairs().slot(agent, columns.itemOf[column]);
                // Points that give agents what they like violate fewer rows of envy.
                double rank = problem.pairs().ranks(agent)[slot];
                program.addDecision(1, rank / Math.max(1, problem.instance().rankCount(agent)));
                holders[columns.itemOf[column]].add(column, 1, 1);
                for (int cost = 0; cost < costs.size(); cost++) {
                    pairCosts[cost][column] = costs.get(cost).ofSlot(agent, slot);
                }
            }
        }
    }

    /** Adds the sizes, and returns whether they imply the copies to hand out. */
    private boolean addSizes() {
        long spare = -problem.minHandedOut();
        for (int agent = 0; agent < problem.agents(); agent++) {
            maxSize[agent] = Math.min(
                    columns.pairsOf(agent),
                    Math.min(problem.maxSize(agent), problem.quotas().maxSize(agent)));
            spare += maxSize[agent];
        }
        boolean sizesCost = costs.stream().anyMatch(Cost::hasSizeCosts);
        long least = 0;
        for (int agent = 0; agent < problem.agents(); agent++) {
            int asked = Math.max(problem.minSize(agent), problem.quotas().minSize(agent));
            minSize[agent] = (int) Math.max(asked, maxSize[agent] - Math.max(-1, spare));
            LinearSum size = new LinearSum().addConstant(columns.held[agent].length);
            IntStream.range(columns.first[agent], columns.first[agent + 1]).forEach(column -> size.add(column, 1, 1));
            int fewest = (int) Math.max(minSize[agent], size.least());
            if (!sizesCost
                    || fewest > maxSize[agent]
                    || !addCountCosts(problem.items() + agent, size, fewest, maxSize[agent])) {
                program.require(size, minSize[agent], maxSize[agent]);
            }
            if (minSize[agent] < maxSize[agent] && size.size() > 1) {
                sizeCounts[agent] = new Quantity(size);
                program.addCount(sizeCounts[agent]);
            }
            least += Math.max(minSize[agent], size.least());
        }
        return least >= problem.minHandedOut();
    }

    /** Adds the holders and their costs, and returns whether they imply the copies to hand out. */
    private boolean addHolders() {
        long spare = -problem.minHandedOut();
        for (int item = 0; item < holders.length; item++) {
            spare += mostHolders(item);
        }
        long least = 0;
        for (int item = 0; item < holders.length; item++) {
            int max = mostHolders(item);
            int min = (int)
                    Math.max(Math.max(problem.minHolders(item), holders[item].least()), max - Math.max(-1, spare));
            least += min;
            if (min > max || !addCountCosts(item, holders[item], min, max)) {
                program.require(holders[item], min, max);
            }
            if (min < max && holders[item].size() > 1) {
                program.addCount(new Quantity(holders[item]));
            }
        }
        return least >= problem.minHandedOut();
    }

    private int mostHolders(int item) {
        return (int) Math.min(problem.maxHolders(item), holders[item].most());
    }

    /** Adds the costs of a subject's count, and returns whether that took a row, which then bounds the count too. */
    private boolean addCountCosts(int subject, LinearSum count, int min, int max) {
        boolean linear = min == max || endOfRun(subject, min, max) == max;
        for (int cost = 0; cost < costs.size(); cost++) {
            costSums[cost].addConstant(costs.get(cost).ofCount(subject, min));
            if (linear && min < max) {
                long slope = costs.get(cost).ofStep(subject, max);
                costSums[cost].addConstant(slope * (count.constant() - min));
                for (int term = 0; term < count.size(); term++) {
                    pairCosts[cost][count.column(term)] += slope;
                }
            }
        }
        if (!linear) {
            LinearSum balance = new LinearSum().add(count, 1);
            for (int from = min, to; from < max; from = to) {
                to = endOfRun(subject, from, max);
                int run = addRun(count, from, to);
                balance.add(run, to - from, -1);
                for (int cost = 0; cost < costs.size(); cost++) {
                    costSums[cost].add(run, to - from, costs.get(cost).ofStep(subject, to));
                }
            }
            program.require(balance, min, min);
        }
        return !linear;
    }

    /** Adds the column for how many of a count lie above {@code from}, up to {@code to}. */
    private int addRun(LinearSum count, int from, int to) {
        return program.addHelper(
                VariableRole.DERIVED, to - from, point -> Math.max(0, Math.min(to, count.valueAt(point)) - from));
    }

    /** Returns up to what count each copy after {@code from} adds the same to every cost. */
    private int endOfRun(int subject, int from, int max) {
        int end = max;
        for (Cost cost : costs) {
            int same = from + 1;
            while (cost.hasCountCosts() && same < end && cost.ofStep(subject, same + 1) == cost.ofStep(subject, same)) {
                same++;
            }
            end = cost.hasCountCosts() ? same : end;
        }
        return end;
    }

    private void addSideRows() {
        Rows rows = problem.rows();
        Int2ObjectMap<SideSums> sums = new Int2ObjectLinkedOpenHashMap<>();
        Rows.Lookup lookup = rows.lookup();
        for (int agent = 0; rows.count() > 0 && agent < problem.agents(); agent++) {
            for (int item : columns.held[agent]) {
                for (int k = lookup.find(agent, item) - 1; k >= 0; k--) {
                    SideSums side = sums.computeIfAbsent(lookup.row[k], row -> new SideSums());
                    side.count.addConstant(lookup.size[k]);
                    side.openers.addConstant(1);
                }
            }
            for (int column = columns.first[agent]; column < columns.first[agent + 1]; column++) {
                for (int k = lookup.find(agent, columns.itemOf[column]) - 1; k >= 0; k--) {
                    SideSums side = sums.computeIfAbsent(lookup.row[k], row -> new SideSums());
                    side.count.add(column, 1, lookup.size[k]);
                    side.openers.add(
                            column, 1, rows.groups().get(lookup.group[k]).conditional() ? 1 : 0);
                }
            }
        }
        SideSums nothing = new SideSums();
        for (int number = 0; number < rows.groups().size(); number++) {
            RowGroup group = rows.groups().get(number);
            for (int index = 0; index < group.rowCount(); index++) {
                addSideRow(group, index, sums.getOrDefault(rows.firstRow(number) + index, nothing));
            }
        }
    }

    /** A side row's count, and if it is conditional, how many of its opening pairs are held. */
    private static final class SideSums {
        final LinearSum count = new LinearSum();
        final LinearSum openers = new LinearSum();
    }

    private void addSideRow(RowGroup group, int index, SideSums side) {
        LinearSum sum = side.count;
        LinearSum openers = side.openers;
        long max = group.max() == RowGroup.NO_MAX ? sum.most() : Math.min(group.max(), sum.most());
        if (!group.countsCopies()) {
            KnapsackRounding.add(program, sum, max);
            KnapsackRounding.add(program, new LinearSum().add(sum, -1), -group.sureMin());
        }
        if (!group.conditional() || openers.least() > 0) {
            if (group.min() == max) {
                program.require(sum, group.min(), max);
            } else {
                program.requireLazily(sum, group.min(), max);
            }
            return;
        }
        if (group.per() == Per.ITEM) {
            int item = group.items().get(index);
            max = Math.min(
                    max,
                    (long) problem.maxHolders(item)
                            * (group.countsSizes()
                                    ? group.size(item)
                                    : group.coefficients().largest()));
        }
        if (max < group.min()) {
            program.requireLazily(openers, 0, 0);
            return;
        }
        int open = program.addHelper(VariableRole.SWITCH, 1, point -> Math.signum(openers.valueAt(point)));
        program.requireLazily(new LinearSum().add(sum, 1).add(open, 1, -group.min()), 0, LinearSum.NO_MAX);
        program.requireLazily(new LinearSum().add(sum, 1).add(open, 1, -max), LinearSum.NO_MIN, 0);
        for (int term = 0; term < openers.size(); term++) {
            program.requireLazily(
                    new LinearSum().add(openers.column(term), 1, 1).add(open, 1, -1), LinearSum.NO_MIN, 0);
        }
    }
}
