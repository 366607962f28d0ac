package org.evenhand.instances.internal.limits;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.draft.PairColumn;
import org.evenhand.instances.internal.sentence.Sentence.Criterion;
import org.evenhand.instances.internal.sentence.Sentence.Operator;
import org.evenhand.instances.internal.sentence.Sentence.Term;
import org.evenhand.instances.internal.sentence.Stated;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;

/** Makes the {@link Relation} of a test between the two lists, on a column of pairs, or on the ranks and grades. */
record Joins(Scope scope, Stated stated) {
    /** Joins by an index of the items' values, in time proportional to the cells and to what differs between agents. */
    Relation equal(ListColumn ofAgents, ListColumn ofItems, boolean unequal) {
        Comparand agentCells = new Comparand(scope, ofAgents, ofItems);
        Comparand itemCells = new Comparand(scope, ofItems, ofAgents);
        Map<String, IntArrayList> index = new HashMap<>();
        for (ListColumn.Filled cell : ofItems.cells) {
            for (String key : itemCells.keys(cell.text())) {
                index.computeIfAbsent(key, unused -> new IntArrayList()).add(scope.draft.items.find(cell.subject()));
            }
        }
        int[][] listed = nothingListed();
        Map<List<String>, int[]> shared = new HashMap<>(Map.of(List.of(), Relation.NONE));
        for (ListColumn.Filled cell : ofAgents.cells) {
            List<String> keys = agentCells.keys(cell.text()).stream()
                    .filter(index::containsKey)
                    .toList();
            listed[scope.draft.agents.find(cell.subject())] = shared.computeIfAbsent(
                    keys,
                    unused -> keys.stream()
                            .flatMapToInt(key ->
                                    Objects.requireNonNull(index.get(key)).intStream())
                            .sorted()
                            .distinct()
                            .toArray());
        }
        if (shared.size() == 1) {
            warn("The " + ofAgents + " of " + ofAgents.file + " and the " + ofItems + " of " + ofItems.file
                    + " share no value.");
        }
        if (unequal) {
            warnOfBlanks(ofAgents, "differs from every value");
            warnOfBlanks(ofItems, "differs from every value");
        }
        return Relation.of(listed, agent -> unequal);
    }

    /** Agents whose numbers lie between the same two of the items' are alike. */
    Relation ordered(ListColumn ofAgents, Operator operator, ListColumn ofItems, boolean agentsFirst) {
        Comparand agentCells = new Comparand(scope, ofAgents, ofItems);
        Comparand itemCells = new Comparand(scope, ofItems, ofAgents);
        Map<Integer, Double> numbers = new TreeMap<>();
        ofItems.cells.forEach(cell -> numbers.put(scope.draft.items.find(cell.subject()), itemCells.number(cell)));
        double[] steps = numbers.values().stream()
                .mapToDouble(number -> number)
                .sorted()
                .distinct()
                .toArray();
        int[][] listed = nothingListed();
        Map<Integer, int[]> shared = new HashMap<>();
        for (ListColumn.Filled cell : ofAgents.cells) {
            double own = agentCells.number(cell);
            listed[scope.draft.agents.find(cell.subject())] = shared.computeIfAbsent(
                    Arrays.binarySearch(steps, own),
                    unused -> numbers.entrySet().stream()
                            .filter(item -> agentsFirst
                                    ? operator.holds(own, item.getValue())
                                    : operator.holds(item.getValue(), own))
                            .mapToInt(Map.Entry::getKey)
                            .toArray());
        }
        warnOfBlanks(ofAgents, "never passes the test");
        warnOfBlanks(ofItems, "never passes the test");
        return Relation.of(listed, agent -> false);
    }

    Relation ofCells(ListColumn column, PairColumn pairs, Criterion test) {
        CellTest cells = new CellTest(column, test, stated, scope);
        Predicate<ListColumn.Filled> matches = cells.matcher();
        boolean blanks = cells.takesBlanks();
        Map<Integer, IntArrayList> found = new HashMap<>();
        for (int at = 0; at < pairs.cells().size(); at++) {
            PairColumn.PairCell cell = pairs.cells().get(at);
            for (String item : matches.test(column.cells.get(at)) != blanks
                    ? scope.draft.partsOf(cell.item())
                    : List.<String>of()) {
                found.computeIfAbsent(scope.draft.agents.find(cell.agent()), unused -> new IntArrayList())
                        .add(scope.draft.items.find(item));
            }
        }
        int[][] listed = nothingListed();
        found.forEach((agent, items) ->
                listed[agent] = items.intStream().sorted().distinct().toArray());
        return Relation.of(listed, agent -> (test.operator() == Operator.UNEQUAL) != blanks);
    }

    /** Lists what passes, or where the unranked items pass, what fails. A forbidden good has no rank, and fails. */
    Relation ofRanks(boolean grades, Criterion test) {
        Instance instance = scope.ranked();
        double[] values = test.values().stream()
                .mapToDouble(value -> position(value, grades, instance))
                .toArray();
        int[][] listed = nothingListed();
        BitSet excluding = new BitSet();
        for (int agent = 0; agent < listed.length; agent++) {
            int who = agent;
            IntPredicate passes = rank -> {
                int own = grades ? instance.grade(who, rank) : rank;
                return test.operator() == Operator.UNEQUAL
                        ? Arrays.stream(values).noneMatch(value -> value == own)
                        : Arrays.stream(values)
                                .anyMatch(value -> test.operator().holds(own, value));
            };
            boolean excludes = instance.unrankedRank(agent) > 0 && passes.test(instance.unrankedRank(agent));
            IntArrayList items = new IntArrayList(excludes ? instance.forbidden(agent) : Relation.NONE);
            Ranking explicit = instance.explicitRanking(agent);
            for (int tier = 0; tier < explicit.tierCount(); tier++) {
                if (passes.test(instance.explicitRank(agent, tier)) != excludes) {
                    items.addElements(items.size(), explicit.tier(tier));
                }
            }
            listed[agent] = items.intStream().sorted().distinct().toArray();
            excluding.set(agent, excludes);
        }
        return Relation.of(listed, excluding::get);
    }

    private double position(Term value, boolean grades, Instance instance) {
        List<String> scale =
                grades ? instance.scale().stream().map(TypedText::fold).toList() : List.of();
        boolean isNumber = value.text().matches("\\d{1,9}");
        int onScale = isNumber && !value.quoted() ? -1 : scale.indexOf(TypedText.fold(value.text()));
        if (onScale < 0 && !isNumber) {
            throw stated.error(
                    value.position(),
                    Location.quote(value.text()) + " is no " + (grades ? "grade" : "rank")
                            + "; give a whole number from 1"
                            + (scale.isEmpty() ? "." : ", or one of " + TypedText.some(instance.scale()) + "."));
        }
        return onScale < 0 ? Integer.parseInt(value.text()) : onScale + 1;
    }

    private int[][] nothingListed() {
        int[][] listed = new int[scope.draft.agents.size()][];
        Arrays.fill(listed, Relation.NONE);
        return listed;
    }

    private void warnOfBlanks(ListColumn column, String outcome) {
        if (column.cells.size() >= scope.names(column.side).size()) {
            return;
        }
        Set<String> blank = new LinkedHashSet<>(scope.names(column.side).list());
        column.cells.forEach(cell -> blank.remove(cell.subject()));
        if (!blank.isEmpty()) {
            warn("The " + column + " of " + column.file + " is blank for " + TypedText.some(List.copyOf(blank))
                    + ", and a blank " + outcome + ".");
        }
    }

    private void warn(String text) {
        scope.draft.warnings.add("idle flag", stated.place(), text);
    }
}
