package org.evenhand.report.answer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.evenhand.search.Move;

/** Groups a repair's moves into exchanges, in each of which everyone gives one item and gets one. */
public final class Exchanges {
    /** The moves not yet placed, by giver. The unassigned copies act as one more party, with no name. */
    private final Map<Optional<String>, Deque<Move>> byGiver = new LinkedHashMap<>();

    private final List<List<Move>> exchanges = new ArrayList<>();
    private final List<List<Move>> singles = new ArrayList<>();

    private Exchanges() {}

    /**
     * Returns every move once: swaps and longer rings, each move's receiver giving in the next, and then one by one
     * the moves that lie on no ring, as when an agent has dropped out.
     */
    public static List<List<Move>> of(List<Move> moves) {
        Exchanges grouping = new Exchanges();
        for (Move move : moves) {
            grouping.swapOrKeep(move);
        }
        for (Map.Entry<Optional<String>, Deque<Move>> giver : List.copyOf(grouping.byGiver.entrySet())) {
            while (!giver.getValue().isEmpty()) {
                grouping.walkFrom(giver.getKey());
            }
        }
        grouping.exchanges.addAll(grouping.singles);
        return grouping.exchanges;
    }

    private void swapOrKeep(Move move) {
        Deque<Move> answers = givenBy(Optional.ofNullable(move.to()));
        for (Move answer : answers) {
            if (Objects.equals(answer.to(), move.from())) {
                answers.remove(answer);
                exchanges.add(List.of(answer, move));
                return;
            }
        }
        givenBy(Optional.ofNullable(move.from())).add(move);
    }

    /** Follows moves, cuts off a ring whenever the path meets itself, and steps back from a dead end. */
    private void walkFrom(Optional<String> first) {
        List<Move> path = new ArrayList<>();
        Map<Optional<String>, Integer> givesAt = new HashMap<>();
        Optional<String> party = first;
        do {
            Move next = givenBy(party).poll();
            if (next == null) {
                Move last = path.remove(path.size() - 1);
                singles.add(List.of(last));
                party = Optional.ofNullable(last.from());
                givesAt.remove(party);
                continue;
            }
            givesAt.put(party, path.size());
            path.add(next);
            party = Optional.ofNullable(next.to());
            Integer start = givesAt.get(party);
            if (start != null) {
                List<Move> ring = path.subList(start, path.size());
                ring.forEach(move -> givesAt.remove(Optional.ofNullable(move.from())));
                exchanges.add(List.copyOf(ring));
                ring.clear();
            }
        } while (!path.isEmpty());
    }

    private Deque<Move> givenBy(Optional<String> party) {
        return byGiver.computeIfAbsent(party, key -> new ArrayDeque<>());
    }
}
