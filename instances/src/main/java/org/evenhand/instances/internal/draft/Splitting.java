package org.evenhand.instances.internal.draft;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Location;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.NumberColumn;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/**
 * Replaces items by their parts throughout a draft: a class by its sessions, or an item by its copies. The parts are tied
 * where the whole stood, so envy is the same as among the wholes, and no engine need know of them.
 */
public final class Splitting {
    private final Draft draft;
    private final Map<String, List<String>> parts;

    /** For each item's old number, its parts' new ones. */
    private final int[][] numbers;

    /** A part may be among the items already, so that files could name it. It then moves to where its whole was. */
    private Splitting(Draft draft, Map<String, List<String>> parts) {
        this.draft = draft;
        this.parts = parts;
        Set<String> moved = new HashSet<>();
        parts.values().forEach(moved::addAll);
        moved.removeAll(parts.keySet());
        List<String> wholes = List.copyOf(draft.items.list());
        long[] lines =
                IntStream.range(0, wholes.size()).mapToLong(draft.items::line).toArray();
        draft.items.clear();
        numbers = new int[wholes.size()][];
        for (int item = 0; item < numbers.length; item++) {
            Location place = draft.origin.at(lines[item]);
            numbers[item] = moved.contains(wholes.get(item))
                    ? new int[0]
                    : of(wholes.get(item)).stream()
                            .mapToInt(part -> draft.items.add(part, place))
                            .toArray();
        }
    }

    /** Replaces each class by its sessions. An agent may hold one of them, unless {@code several} or nobody ranked the classes. */
    public static void intoSessions(Draft draft, boolean several) {
        Location list = draft.sessionsPlace;
        if (list == null) {
            return;
        }
        List<StatedLimit> limits = new ArrayList<>();
        Splitting splitting = new Splitting(draft, draft.sessions);
        draft.sessions.forEach((whole, sessions) -> {
            if (sessions.size() > 1 && !several && !draft.withoutWishes) {
                StatedLimit once =
                        new StatedLimit("the sessions of " + whole, list, RuleSources.part("sessions", list));
                once.items = sessions;
                once.max = 1;
                limits.add(once);
            }
        });
        if (!limits.isEmpty()) {
            draft.notes.add(Message.of("nobody gets one name twice (unless you pass {})", Control.of("severalSessions"))
                    .toString());
        }
        splitting.apply(limits, false);
        draft.rules.add(new Clause.Limits(limits, true, list));
    }

    /** Replaces each item by as many as it has copies, so that an agent may hold several. The first keeps the name. */
    public static void intoCopies(Draft draft, ToIntFunction<String> copies, Location flag) {
        Ceilings.check(draft.items.list().stream().mapToLong(copies::applyAsInt).sum(), Ceilings.ITEMS, "copy", flag);
        Map<String, List<String>> parts = new LinkedHashMap<>();
        for (String item : draft.items.list()) {
            if (copies.applyAsInt(item) > 1) {
                List<String> units = new ArrayList<>(List.of(item));
                for (int number = 2; units.size() < copies.applyAsInt(item); number++) {
                    String unit = item + " (copy " + number + ")";
                    if (draft.items.find(unit) < 0) {
                        units.add(unit);
                    }
                }
                parts.put(item, units);
            }
        }
        if (parts.isEmpty()) {
            draft.warnings.add(
                    "idle flag",
                    flag,
                    Message.of(
                            "No item has more than one copy; pass {}, or give a column \"capacity\".",
                            Control.of("copies", "N")));
            return;
        }
        List<StatedLimit> limits = new ArrayList<>();
        new Splitting(draft, parts).apply(limits, true);
        draft.rules.add(new Clause.Limits(limits, true, flag));
        parts.values().forEach(units -> {
            for (int k = 0; k < units.size(); k++) {
                draft.rules.add(new Clause.Amount(RuleKey.COPIES, units.get(k), 1, flag, null));
                draft.rules.add(
                        new Clause.Amount(RuleKey.of(NumberColumn.COPY_NUMBERS), units.get(k), k + 1, flag, null));
            }
        });
        draft.warnings.forget("repeated choice");
        draft.notes.add("one agent may hold several copies of an item");
    }

    /** Adds to {@code limits} those that state a pin, which any one part meets. */
    private void apply(List<StatedLimit> limits, boolean areCopies) {
        IdentityHashMap<Ranking, Ranking> shared = new IdentityHashMap<>();
        long entries = 0;
        for (int agent = 0; agent < draft.rankings.size(); agent++) {
            draft.rankings.set(agent, shared.computeIfAbsent(draft.rankings.get(agent), this::split));
            entries += draft.rankings.get(agent).size();
            Ceilings.check(entries, Ceilings.ENTRIES, "entry", draft.origin);
        }
        draft.scores.replaceAll((agent, scores) -> new Draft.ItemScores(
                Arrays.stream(scores.items)
                        .flatMap(item -> Arrays.stream(numbers[item]))
                        .toArray(),
                IntStream.range(0, scores.items.length)
                        .flatMap(at -> Arrays.stream(numbers[scores.items[at]]).map(part -> at))
                        .mapToDouble(at -> scores.values[at])
                        .toArray()));
        List<Clause> clauses = List.copyOf(draft.rules);
        draft.rules.clear();
        clauses.forEach(clause -> add(clause, limits, areCopies));
        draft.bans.replaceAll(ban -> new Ban(ban.agents(), of(ban.items()), ban.place(), ban.origin()));
        draft.listColumns.forEach(this::split);
        draft.spareColumns.replaceAll(maker -> () -> split(maker.get()));
        parts.forEach((whole, own) -> Optional.ofNullable(draft.titles.get(whole))
                .ifPresent(title -> own.forEach(part -> draft.titles.putIfAbsent(part, title))));
    }

    private void add(Clause clause, List<StatedLimit> limits, boolean areCopies) {
        String subject = clause.subject();
        if (clause instanceof Clause.Amount amount
                && subject != null
                && !amount.key().column().ofAgents()) {
            of(subject)
                    .forEach(part -> draft.rules.add(
                            new Clause.Amount(amount.key(), part, amount.value(), amount.place(), amount.origin())));
        } else if (clause instanceof Clause.Order order && subject != null) {
            of(subject)
                    .forEach(part -> draft.rules.add(
                            new Clause.Order(order.key(), part, order.tiers(), order.place(), order.origin())));
        } else if (clause instanceof Clause.Items items) {
            List<String> named = new ArrayList<>();
            for (String item : items.items()) {
                if (items.key() == RuleKey.PINNED && of(item).size() > 1) {
                    StatedLimit pin = new StatedLimit(item + " for " + items.subject(), items.place(), items.origin());
                    pin.agents = List.of(items.subject());
                    pin.items = of(item);
                    pin.min = 1;
                    limits.add(pin);
                } else {
                    named.addAll(of(item));
                }
            }
            draft.rules.add(
                    new Clause.Items(items.key(), items.subject(), named, items.adds(), items.place(), items.origin()));
        } else if (clause instanceof Clause.Limits stated) {
            draft.rules.add(new Clause.Limits(
                    stated.limits().stream()
                            .flatMap(limit -> split(limit, areCopies))
                            .toList(),
                    stated.adds(),
                    stated.place()));
        } else {
            draft.rules.add(clause);
        }
    }

    /** A limit for each item binds each session, but all the copies of an item together. */
    private Stream<StatedLimit> split(StatedLimit limit, boolean areCopies) {
        if (!areCopies || limit.per != Limit.Per.ITEM) {
            return Stream.of(limit.on(limit.name, limit.per, limit.items == null ? null : of(limit.items), this::of));
        }
        if (limit.ifOpen) {
            throw limit.place.error(
                    "The limit {} binds only open items, which cannot be told while an agent may hold several copies; use \"or none\", or leave out {}.",
                    Location.quote(limit.name),
                    Control.of("severalEach"));
        }
        Set<String> units =
                parts.values().stream().flatMap(own -> own.stream().skip(1)).collect(Collectors.toSet());
        return (limit.items == null ? draft.items.list() : limit.items)
                .stream()
                        .filter(item -> !units.contains(item))
                        .map(item -> limit.on(limit.name + ", on " + item, Limit.Per.TOTAL, of(item), this::of));
    }

    private Ranking split(Ranking ranking) {
        IntArrayList order = new IntArrayList();
        int[] ends = new int[ranking.tierCount()];
        for (int tier = 0; tier < ends.length; tier++) {
            for (int item : ranking.tier(tier)) {
                order.addElements(order.size(), numbers[item]);
            }
            ends[tier] = order.size();
        }
        return Ranking.of(order.toIntArray(), ends);
    }

    private ListColumn split(ListColumn column) {
        if (column.side == ListSide.ITEMS) {
            column.byValue = null;
            column.cells = column.cells.stream()
                    .flatMap(cell -> of(cell.subject()).stream()
                            .map(part -> new ListColumn.Filled(part, cell.text(), cell.place())))
                    .toList();
        }
        return column;
    }

    private List<String> of(String item) {
        return parts.getOrDefault(item, List.of(item));
    }

    private List<String> of(List<String> items) {
        return items.stream().flatMap(item -> of(item).stream()).distinct().toList();
    }
}
