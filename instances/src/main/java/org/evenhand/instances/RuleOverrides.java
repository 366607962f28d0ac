package org.evenhand.instances;

import java.util.List;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ForbiddenGrades;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.limits.ColumnLimits;
import org.evenhand.instances.internal.table.CellMark;
import org.evenhand.verifier.Unranked;

/** Lays the options' own rules, which are the flags, over a draft whose files have all been read. */
final class RuleOverrides {
    private final ReadOptions options;
    private final Draft draft;

    private RuleOverrides(ReadOptions options, Draft draft) {
        this.options = options;
        this.draft = draft;
    }

    static void apply(ReadOptions options, Draft draft) {
        new RuleOverrides(options, draft).apply();
    }

    private void apply() {
        ColumnLimits columns = new ColumnLimits(draft, options.columnRules());
        columns.addCapacities();
        addAmount(Setting.COPIES, RuleKey.COPIES, "--copies");
        addAmount(Setting.MIN_ITEMS, RuleKey.MIN_ITEMS, "--min-items");
        addAmount(Setting.MAX_ITEMS, RuleKey.MAX_ITEMS, "--max-items");
        addSwitch(Setting.LEFTOVERS, RuleKey.LEFTOVERS, "true", "--leftovers");
        addSwitch(Setting.CHORES, RuleKey.CHORES, "true", "--chores");
        addSwitch(Setting.UNRANKED, RuleKey.UNRANKED, Unranked.FORBIDDEN.name(), "--unranked forbidden");
        List<String> grades = options.forbiddenGrades();
        if (!grades.isEmpty()) {
            ForbiddenGrades.apply(grades, RuleOverrides::level, draft);
        }
        String minHolders = options.get(Setting.MIN_HOLDERS);
        columns.addLimits(
                minHolders == null ? null : Integer.valueOf(minHolders),
                Boolean.parseBoolean(options.get(Setting.OR_CLOSED)));
    }

    private static int level(String word) {
        CellMark mark = CellMark.of(word);
        return mark.kind() == CellMark.CellKind.BID ? mark.level() : 0;
    }

    private void addAmount(Setting setting, RuleKey key, String flag) {
        String value = options.get(setting);
        if (value != null) {
            draft.rules.add(new Clause.Amount(key, null, Integer.parseInt(value), Location.of(flag), flag));
        }
    }

    private void addSwitch(Setting setting, RuleKey key, String on, String flag) {
        String value = options.get(setting);
        if (value != null) {
            draft.rules.add(
                    new Clause.Switch(key, value.equals(on), Location.of(flag), value.equals(on) ? flag : null));
        }
    }
}
