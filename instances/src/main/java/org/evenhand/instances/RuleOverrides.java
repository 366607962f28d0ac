package org.evenhand.instances;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ForbiddenGrades;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.limits.ColumnLimits;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.instances.internal.priority.PriorityFlags;
import org.evenhand.instances.internal.sentence.Stated;
import org.evenhand.instances.internal.table.CellMark;
import org.evenhand.instances.internal.time.TimeColumns;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.internal.Control;

/** Lays the options' own rules, which are the flags, over a draft whose files have all been read. */
final class RuleOverrides {
    private final ReadOptions options;
    private final Draft draft;

    private RuleOverrides(ReadOptions options, Draft draft) {
        this.options = options;
        this.draft = draft;
    }

    /** Returns what made the limits, and knows what they touch. */
    static ColumnLimits apply(ReadOptions options, List<Stated> sentences, TimeColumns times, Draft draft) {
        new RuleOverrides(options, draft).apply();
        ColumnLimits limits = new ColumnLimits(
                draft, times, options.get(Setting.SEVERAL_EACH, false), !options.get(Setting.SWAP_SIDES, false));
        limits.add(
                options.columnRules(),
                sentences,
                (Integer) options.get(Setting.MIN_HOLDERS),
                options.get(Setting.OR_CLOSED, false));
        return limits;
    }

    private void apply() {
        ColumnLimits.addCapacities(draft, options.columnRules());
        addAmount(Setting.COPIES, RuleKey.COPIES);
        addAmount(Setting.MIN_ITEMS, RuleKey.MIN_ITEMS);
        // To OpenReview's matcher, the one number is only the default for those whom the file does not name.
        List<Clause> own = new ArrayList<>();
        for (InputFile file : options.all(Setting.MAX_PAPERS)) {
            draft.rules.stream()
                    .filter(clause -> clause.key() == RuleKey.MAX_ITEMS
                            && clause.place().source().equals(file.name()))
                    .forEach(own::add);
        }
        addAmount(Setting.MAX_ITEMS, RuleKey.MAX_ITEMS);
        draft.rules.addAll(own);
        addAmount(Setting.LENGTHS, RuleKey.LENGTHS);
        addSwitch(Setting.LEFTOVERS, RuleKey.LEFTOVERS, true);
        addSwitch(Setting.CHORES, RuleKey.CHORES, true);
        addSwitch(Setting.UNRANKED, RuleKey.UNRANKED, Unranked.FORBIDDEN);
        addPriorities();
        List<String> grades = options.all(Setting.FORBID_GRADE);
        if (!grades.isEmpty()) {
            ForbiddenGrades.apply(grades, RuleOverrides::level, draft);
        }
    }

    private void addPriorities() {
        options.all(Setting.RANKING_COLUMN).forEach(column -> PriorityFlags.addRankings(column, draft));
        PriorityFlags.addOrder(options.all(Setting.ORDER), draft);
        for (String text : options.all(Setting.LOTTERY)) {
            Location place = Location.of(Control.of(Setting.LOTTERY.key()));
            draft.rules.add(new Clause.Lottery(text, place, place.asValue()));
        }
    }

    private static int level(String word) {
        CellMark mark = CellMark.of(word);
        return mark.kind() == CellMark.CellKind.BID ? mark.level() : 0;
    }

    private void addAmount(Option<Integer> option, RuleKey key) {
        Integer value = options.get(option);
        if (value != null) {
            Location place = Location.of(Control.of(option.key()));
            draft.rules.add(new Clause.Amount(key, null, value, place, place.asValue()));
        }
    }

    private <T> void addSwitch(Option<T> option, RuleKey key, T on) {
        T value = options.get(option);
        if (value != null) {
            Location place = Location.of(
                    option.syntax().arity() == 0
                            ? Control.of(option.key())
                            : Control.of(option.key(), option.syntax().typed(on)));
            draft.rules.add(new Clause.Switch(key, value.equals(on), place, value.equals(on) ? place.asValue() : null));
        }
    }
}
