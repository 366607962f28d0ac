package org.evenhand.instances.internal.limits;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;
import org.evenhand.verifier.internal.Spelling;

/** Finds the column that a flag names: by header, whatever its case and spacing, or else by letter. */
public final class ColumnFinder {
    private static final Pattern FORMULA_ERROR = Pattern.compile("#[\\p{Lu}/0¡¿]{3,}[!?]");

    private final List<ListColumn> columns;

    public ColumnFinder(List<ListColumn> columns) {
        this.columns = columns;
    }

    /** Returns whether one of the rules names this column, which then gives no rule by itself. */
    public boolean isClaimed(ListColumn column, List<ColumnRule> rules) {
        for (ColumnRule rule : rules) {
            if (find(rule.kind().side(), rule.column()).equals(Optional.of(column))
                    || rule.kind()
                            .amountSide()
                            .flatMap(side -> find(side, rule.amount()))
                            .equals(Optional.of(column))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the column, marked as used by the rule. */
    ListColumn use(ListSide side, String wanted, ColumnRule rule) {
        return use(side, wanted, typedAt(rule), rule.toString());
    }

    /** Returns the column that was asked for at a place, marked with this use. */
    public ListColumn use(ListSide side, String wanted, Location typed, String use) {
        ListColumn column = find(side, wanted).orElseThrow(() -> typed.error(complaint(side, wanted)));
        for (ListColumn.Filled cell : column.cells) {
            if (FORMULA_ERROR.matcher(cell.text()).matches()) {
                throw cell.place()
                        .error("The " + column + " of " + Location.quote(cell.subject()) + " shows the error "
                                + cell.text() + "; mend the formula, or empty the cell.");
            }
        }
        column.use = column.use == null ? use : column.use;
        return column;
    }

    /** Returns a rule's place in a message: as it was typed. */
    static Location typedAt(ColumnRule rule) {
        return Location.of(rule.isComplete() ? control(rule) : control(rule.kind(), rule.column()));
    }

    static Control control(ColumnRule rule) {
        return control(rule.kind(), rule.arguments().stream().skip(1).toArray(String[]::new));
    }

    public static Control control(ColumnRule.Recipe kind, String... values) {
        return Control.named(Keyword.of(kind), values);
    }

    /** A later file overrides an earlier one, so the last of a name counts. */
    private Optional<ListColumn> find(ListSide side, String wanted) {
        List<ListColumn> own = of(side);
        String key = TypedText.fold(wanted);
        List<ListColumn> named = own.stream()
                .filter(column ->
                        !key.isEmpty() && TypedText.fold(column.header).equals(key))
                .toList();
        if (named.isEmpty()) {
            return own.stream().filter(column -> column.letters.equals(wanted)).findFirst();
        }
        ListColumn last = named.get(named.size() - 1);
        for (ListColumn other : named.subList(0, named.size() - 1)) {
            if (other.file.equals(last.file)) {
                throw last.file.error("Both column " + other.letters + " and column " + last.letters + " are headed "
                        + Location.quote(wanted) + "; give the letter of the one that you mean.");
            }
        }
        return Optional.of(last);
    }

    private List<ListColumn> of(ListSide side) {
        return columns.stream().filter(column -> column.side == side).toList();
    }

    private Message complaint(ListSide side, String wanted) {
        String list = side == ListSide.ITEMS ? "items" : "agents";
        Optional<ListColumn> misplaced = find(side == ListSide.ITEMS ? ListSide.AGENTS : ListSide.ITEMS, wanted);
        if (misplaced.isPresent()) {
            return Message.of(
                    "This needs a column of the {}, but {} is in {}; name a column of the table given with {}.",
                    list,
                    misplaced.get(),
                    misplaced.get().file,
                    Control.of(list));
        }
        List<String> names = of(side).stream().map(ListColumn::name).toList();
        if (names.isEmpty()) {
            return Message.of(
                    "No table of the {} has a column {}; give one with {}.",
                    list,
                    Location.quote(wanted),
                    Control.of(list, "FILE"));
        }
        return Message.of(
                "The {} have no column {}; {}",
                list,
                Location.quote(wanted),
                Spelling.nearest(wanted, names)
                        .map(near -> "did you mean " + Location.quote(near) + "?")
                        .orElse("they have " + TypedText.some(names) + "."));
    }
}
