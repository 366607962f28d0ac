package org.evenhand.instances.internal.limits;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.evenhand.instances.columns.Attribute;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.columns.ColumnRule.Recipe;
import org.evenhand.instances.columns.SentenceReach;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.ColumnAmounts;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.StatedLimit;
import org.evenhand.instances.internal.sentence.Sentence.By;
import org.evenhand.instances.internal.sentence.Stated;
import org.evenhand.instances.internal.time.TimeColumns;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/** Applies the sentences and the rules on columns to a draft whose lists have been read. Their limits add to its own. */
public final class ColumnLimits {
    private final Draft draft;
    private final Scope scope;
    private final ItemLengths lengths;
    private final Map<Recipe, List<StatedLimit>> byFlag = new EnumMap<>(Recipe.class);
    private final List<StatedLimit> bySentence = new ArrayList<>();
    private final List<SentenceReach> reaches = new ArrayList<>();
    private final List<ListColumn> slots = new ArrayList<>();
    private @Nullable ListColumn periods;
    private List<String> excused = List.of();

    /** The copies must be settled. Without {@code withLengths}, no rule gives the items lengths. */
    public ColumnLimits(Draft draft, TimeColumns times, boolean severalEach, boolean withLengths) {
        this.draft = draft;
        this.scope = new Scope(draft, times, severalEach);
        this.lengths = new ItemLengths(draft, withLengths);
    }

    /** Adds the copies that a rule takes from a column. */
    public static void addCapacities(Draft draft, List<ColumnRule> rules) {
        for (ColumnRule rule : rules) {
            if (rule.kind() == Recipe.CAPACITY) {
                ColumnAmounts.addAll(
                        RuleKey.COPIES, new ColumnFinder(draft).use(ListSide.ITEMS, rule.column(), rule), draft);
            }
        }
    }

    /** Bans come first, since they change the ranks that other sentences test. */
    public void add(List<ColumnRule> rules, List<Stated> sentences, @Nullable Integer minHolders, boolean orClosed) {
        MinimumHolders minimum = new MinimumHolders(draft, scope.capacities);
        draft.listColumns.stream().filter(column -> column.givesMinimum).forEach(minimum::add);
        sentences.stream().filter(stated -> stated.sentence().isBan()).forEach(this::expand);
        for (ColumnRule rule : rules) {
            byFlag.computeIfAbsent(rule.kind(), unused -> new ArrayList<>()).addAll(limits(rule, minimum));
        }
        List<StatedLimit> together = new ArrayList<>(byFlag.getOrDefault(Recipe.TOGETHER, List.of()));
        List<StatedLimit> apart = new ArrayList<>(byFlag.getOrDefault(Recipe.APART, List.of()));
        for (Stated stated : sentences) {
            if (!stated.sentence().isBan()) {
                for (Expansion.Made made : expand(stated)) {
                    bySentence.add(made.limit());
                    Companies.sort(made.limit(), stated.sentence(), draft.items.size(), together, apart);
                }
            }
        }
        lengths.suggest();
        if (minHolders != null) {
            minimum.setAll(minHolders);
        }
        byFlag.put(Recipe.MIN_HOLDERS, minimum.limits(orClosed));
        Companies.checkAgreement(together, apart);
        if (orClosed && !byFlag.getOrDefault(Recipe.AT_LEAST, List.of()).isEmpty()) {
            draft.warnings.add(
                    "idle flag",
                    Location.of(Control.of("orClosed")),
                    Message.of("No item can close, as {} asks for holders on each.", Control.of("atLeast"))
                            .advising(
                                    "To bind only those that run, use {}.",
                                    Control.of("limit", "for each open item, at least N where ...")));
        }
        List<ColumnRule> sharing = rules.stream()
                .filter(rule -> rule.kind() == Recipe.SHARES || rule.kind() == Recipe.DONE)
                .toList();
        if (!sharing.isEmpty()) {
            excused = new Entitlements(scope, sharing).apply();
        }
        List<StatedLimit> limits = Stream.concat(byFlag.values().stream().flatMap(List::stream), bySentence.stream())
                .toList();
        if (!limits.isEmpty()) {
            nameApart(limits);
            draft.rules.add(new Clause.Limits(limits, true, draft.origin));
            draft.notes.add(English.count(limits.size(), "limit") + " made");
        }
    }

    /** Returns what each sentence touches, those for which a flag stands included. */
    public List<SentenceReach> reaches() {
        return reaches;
    }

    /** Returns the agents whose share is nothing. */
    public List<String> excused() {
        return excused;
    }

    /** Returns the items of each period, in order, from the first column that looks like a timetable's. */
    public Map<String, List<String>> periods() {
        Map<String, List<String>> byPeriod = new LinkedHashMap<>();
        Stream.concat(
                        Stream.ofNullable(periods),
                        Stream.concat(slots.stream(), draft.listColumns.stream())
                                .filter(Suggestions::isOfPeriods))
                .findFirst()
                .ifPresent(column -> Succession.ofValues(scope, column)
                        .forEach(step -> byPeriod.put(step.getKey(), List.copyOf(step.getValue()))));
        return byPeriod;
    }

    /** Returns every column that a sentence may name. */
    public List<Attribute> columns() {
        Map<String, Attribute> columns = new LinkedHashMap<>();
        for (ListColumn column : scope.others.all()) {
            columns.putIfAbsent(
                    TypedText.fold(ColumnFinder.prefixed(column)),
                    ColumnReport.attribute(column, List.of(), List.of()));
        }
        return List.copyOf(columns.values());
    }

    private List<StatedLimit> limits(ColumnRule rule, MinimumHolders minimum) {
        return switch (rule.kind()) {
            case CAPACITY, SHARES, DONE -> List.of();
            case MIN_HOLDERS -> {
                minimum.add(scope.finder.use(ListSide.ITEMS, rule.column(), rule));
                yield List.of();
            }
            case WITH_ONE_OF -> expected(new Shorthands(rule, scope).withOneOf(), ColumnFinder.typedAt(rule));
            case ONE_PER, EXACTLY_ONE_PER, JOINT_CAPACITY, BUDGET, TOGETHER, APART, AT_LEAST, AT_MOST -> {
                Shorthands shorthand = new Shorthands(rule, scope);
                List<Expansion.Made> made = expand(shorthand.stated());
                made.forEach(shorthand::finish);
                yield made.stream().map(Expansion.Made::limit).toList();
            }
        };
    }

    private List<Expansion.Made> expand(Stated stated) {
        Expansion expansion = new Expansion(scope, stated);
        List<Expansion.Made> made = expansion.apply();
        List<StatedLimit> limits = made.stream().map(Expansion.Made::limit).toList();
        int agents = expansion.touched(ListSide.AGENTS);
        reaches.add(
                new SentenceReach(stated.sentence().text(), agents, expansion.touched(ListSide.ITEMS), made.size()));
        if (agents == 0 && !stated.sentence().tests().isEmpty()) {
            draft.warnings.add(
                    "idle flag",
                    stated.place(),
                    "This matches nobody, as no agent and item pass its tests; check them.");
        } else if (!expansion.isOtherRule()) {
            expected(limits, stated.place());
        }
        expansion.slots().ifPresent(column -> {
            if (Expansion.isOne(stated.sentence().amount().least())
                    && !stated.sentence().orNone()) {
                lengths.fromSlots(column, limits, stated.place());
                periods = periods == null ? column : periods;
            } else {
                slots.add(column);
                lengths.noteGroups(column, limits, stated.place());
            }
        });
        expansion.sizes().ifPresent(column -> lengths.fromBudget(column, limits, stated.place()));
        if (stated.sentence().has(By.OPEN_ITEM) && !scope.capacities.mayBeLeftOver()) {
            draft.warnings.add("idle flag", stated.place(), MinimumHolders.NONE_CAN_CLOSE);
        }
        return made;
    }

    private List<StatedLimit> expected(List<StatedLimit> limits, Location place) {
        if (limits.isEmpty()) {
            draft.warnings.add(
                    "idle flag", place, "This makes no limit, as no allocation could break it; check the column.");
        }
        return limits;
    }

    /** A reason calls a limit by its name, so no two may share one. */
    private void nameApart(List<StatedLimit> limits) {
        Set<String> taken = new HashSet<>();
        for (Clause clause : draft.rules) {
            if (clause instanceof Clause.Limits earlier) {
                earlier.limits().forEach(limit -> taken.add(limit.name));
            }
        }
        Map<String, Integer> numbers = new HashMap<>();
        for (StatedLimit limit : limits) {
            String plain = limit.name;
            while (!taken.add(limit.name)) {
                limit.name = plain + " (" + (numbers.merge(plain, 1, Integer::sum) + 1) + ")";
            }
        }
    }
}
