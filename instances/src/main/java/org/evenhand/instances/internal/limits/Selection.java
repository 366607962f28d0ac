package org.evenhand.instances.internal.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.draft.PairColumn;
import org.evenhand.instances.internal.sentence.Sentence.Criterion;
import org.evenhand.instances.internal.sentence.Sentence.Operator;
import org.evenhand.instances.internal.sentence.Sentence.Term;
import org.evenhand.instances.internal.sentence.Sentence.Whose;
import org.evenhand.instances.internal.sentence.Stated;
import org.jspecify.annotations.Nullable;

/** What passes a sentence's tests. A test on one list picks its rows, and any other test picks pairs. */
final class Selection {
    private static final List<ListSide> LISTS = List.of(ListSide.AGENTS, ListSide.ITEMS);

    private final Scope scope;
    private final Stated stated;
    private final BitSet agents = new BitSet();
    private final BitSet items = new BitSet();
    private final List<Relation> relations = new ArrayList<>();
    private final Map<List<Object>, int[]> shared = new HashMap<>();
    private final int[] allItems;
    private boolean testsAgents;
    private boolean testsPairs;

    Selection(Scope scope, Stated stated) {
        this.scope = scope;
        this.stated = stated;
        agents.set(0, scope.draft.agents.size());
        items.set(0, scope.draft.items.size());
        stated.sentence().tests().forEach(this::add);
        allItems = items.stream().toArray();
    }

    BitSet of(ListSide side) {
        return side == ListSide.ITEMS ? items : agents;
    }

    /** Returns whether a test picks among the agents. */
    boolean testsAgents() {
        return testsAgents;
    }

    /** Returns whether the items that count depend on the agent. */
    boolean isByPair() {
        return !relations.isEmpty();
    }

    /** Returns whether it depends on the agent through the lists alone, so that many agents are alike. */
    boolean isJoin() {
        return isByPair() && !testsPairs;
    }

    /** Returns the items that count for an agent, ascending. Agents who are alike get the very same array. */
    int[] itemsOf(int agent) {
        List<Object> key = new ArrayList<>();
        int[] candidates = allItems;
        for (Relation relation : relations) {
            key.add(relation.listed(agent));
            key.add(relation.excludes(agent));
            if (!relation.excludes(agent) && relation.listed(agent).length < candidates.length) {
                candidates = relation.listed(agent);
            }
        }
        int[] fewest = candidates;
        return shared.computeIfAbsent(
                key,
                unused -> Arrays.stream(fewest)
                        .filter(item -> counts(agent, item))
                        .toArray());
    }

    private boolean counts(int agent, int item) {
        for (Relation relation : relations) {
            if (!relation.holds(agent, item)) {
                return false;
            }
        }
        return items.get(item);
    }

    private void add(Criterion test) {
        Term right = test.values().get(0);
        List<ListColumn> either = scope.finder.headed(test.column(), LISTS);
        // In "Firm = Firm" it is plain that one of each list is meant.
        ListColumn left = either.size() == 2
                        && !test.operator().orders()
                        && right.whose() == Whose.UNSAID
                        && scope.finder.headed(right, LISTS).equals(either)
                ? ColumnFinder.used(either.get(0), stated.origin().toString())
                : scope.finder.use(test.column(), stated, List.of(ListSide.values()));
        ListColumn other = otherColumn(left, test);
        Joins joins = new Joins(scope, stated);
        if (other != null) {
            boolean agentsFirst = left.side == ListSide.AGENTS;
            ListColumn ofAgents = agentsFirst ? left : other;
            ListColumn ofItems = agentsFirst ? other : left;
            relations.add(
                    test.operator().orders()
                            ? joins.ordered(ofAgents, test.operator(), ofItems, agentsFirst)
                            : joins.equal(ofAgents, ofItems, test.operator() == Operator.UNEQUAL));
        } else if (left.side == ListSide.PAIRS) {
            PairColumn pairs = scope.others.pairsOf(left);
            relations.add(
                    pairs == null
                            ? joins.ofRanks(left.header.equals("grade"), test)
                            : joins.ofCells(left, pairs, test));
            testsPairs = true;
        } else {
            pick(left, test);
        }
    }

    /** A word after the sign is a column of the other list if it says so, or if it is one and is no value. */
    private @Nullable ListColumn otherColumn(ListColumn left, Criterion test) {
        Term right = test.values().get(0);
        List<ListSide> opposite =
                LISTS.stream().filter(side -> side != left.side).toList();
        boolean said = test.values().stream().anyMatch(value -> value.whose() != Whose.UNSAID);
        if (said && (left.side == ListSide.PAIRS || test.values().size() > 1)) {
            throw stated.error(
                    right.position(),
                    "A column of the agents is compared with one of the items, or any column with values; give a value here.");
        }
        boolean named = left.side != ListSide.PAIRS
                && test.values().size() == 1
                && right.position() > 0
                && !right.isNumeric()
                && !scope.finder.headed(right, opposite).isEmpty()
                && !new ValueGroups.Splitter(left, Set.of()).allParts().contains(ValueGroups.matchKey(right.text()));
        return said || named ? scope.finder.use(right, stated, opposite) : null;
    }

    private void pick(ListColumn column, Criterion test) {
        CellTest cells = new CellTest(column, test, stated, scope);
        Predicate<ListColumn.Filled> matches = cells.matcher();
        boolean blanks = cells.takesBlanks();
        BitSet found = new BitSet();
        for (ListColumn.Filled cell : column.cells) {
            if (matches.test(cell) != blanks) {
                found.set(scope.names(column.side).find(cell.subject()));
            }
        }
        if ((test.operator() == Operator.UNEQUAL) != blanks) {
            of(column.side).andNot(found);
        } else {
            of(column.side).and(found);
        }
        testsAgents |= column.side == ListSide.AGENTS;
    }
}
