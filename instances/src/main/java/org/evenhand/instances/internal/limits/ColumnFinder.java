package org.evenhand.instances.internal.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.instances.internal.sentence.Sentence.Term;
import org.evenhand.instances.internal.sentence.SentenceParser;
import org.evenhand.instances.internal.sentence.Stated;
import org.evenhand.instances.internal.time.Times;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Message;
import org.evenhand.verifier.internal.Spelling;

/** Finds the column that a flag or a sentence names: by header, whatever its case and spacing, or else by letter. */
public final class ColumnFinder {
    private static final Pattern FORMULA_ERROR = Pattern.compile("#[\\p{Lu}/0¡¿]{3,}[!?]");
    private static final int MOST_LISTED = 20;

    private final Draft draft;
    private final OtherColumns others;

    public ColumnFinder(Draft draft) {
        this(draft, new OtherColumns(draft, () -> Times.NONE));
    }

    ColumnFinder(Draft draft, OtherColumns others) {
        this.draft = draft;
        this.others = others;
    }

    /** Returns whether one of the rules names this column, which then gives no rule by itself. */
    public boolean isClaimed(ListColumn column, List<ColumnRule> rules) {
        for (ColumnRule rule : rules) {
            if (in(draft.listColumns, rule.kind().side(), rule.column(), true).equals(Optional.of(column))
                    || rule.kind()
                            .amountSide()
                            .flatMap(side -> in(draft.listColumns, side, rule.amount(), true))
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
        List<ListColumn> found = find(List.of(side), wanted, true);
        if (found.isEmpty()) {
            throw typed.error(complaint(List.of(side), wanted));
        }
        return used(found.get(0), use);
    }

    /** Returns the column that a part of a sentence names, which must be on one of these sides. */
    ListColumn use(Term term, Stated stated, List<ListSide> allowed) {
        List<ListSide> sides = sidesOf(term, allowed);
        List<ListColumn> found = find(sides, term.text(), true);
        if (found.isEmpty()) {
            throw stated.error(term.position(), complaint(sides.isEmpty() ? allowed : sides, term.text()));
        }
        if (found.size() > 1) {
            List<String> ways = found.stream().map(ColumnFinder::prefixed).toList();
            throw stated.error(
                    term.position(),
                    "More than one table has a column " + Location.quote(term.text()) + "; write "
                            + String.join(" or ", ways) + ".");
        }
        return used(found.get(0), stated.origin().toString());
    }

    /** Returns the columns with a term's text as their header, at most one from each side. */
    List<ListColumn> headed(Term term, List<ListSide> allowed) {
        return find(sidesOf(term, allowed), term.text(), false);
    }

    /** Returns a column's name as a sentence has it where there can be no doubt. */
    static String prefixed(ListColumn column) {
        String whose = switch (column.side) {
            case AGENTS -> "agent.";
            case ITEMS -> "item.";
            case PAIRS -> "pair.";
        };
        return whose + SentenceParser.quoted(column.name());
    }

    private static List<ListSide> sidesOf(Term term, List<ListSide> allowed) {
        List<ListSide> said = switch (term.whose()) {
            case UNSAID -> allowed;
            case AGENT -> List.of(ListSide.AGENTS);
            case ITEM -> List.of(ListSide.ITEMS);
            case PAIR -> List.of(ListSide.PAIRS);
        };
        return said.stream().filter(allowed::contains).toList();
    }

    static ListColumn used(ListColumn column, String use) {
        for (ListColumn.Filled cell : column.cells) {
            if (cell.text().startsWith("#")
                    && FORMULA_ERROR.matcher(cell.text()).matches()) {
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

    /** On one side a list's column comes before one of the wishes. Those that no table has come last of all. */
    private List<ListColumn> find(List<ListSide> sides, String wanted, boolean byLetter) {
        List<ListColumn> found = new ArrayList<>();
        for (ListSide side : sides) {
            in(draft.listColumns, side, wanted, false)
                    .or(() -> in(others.spare(), side, wanted, false))
                    .ifPresent(found::add);
        }
        for (ListSide side : found.isEmpty() ? sides : List.<ListSide>of()) {
            in(draft.listColumns, side, wanted, byLetter)
                    .or(() -> in(others.builtIn(), side, wanted, false))
                    .ifPresent(found::add);
        }
        return found;
    }

    /** A later file overrides an earlier one, so the last of a name counts. */
    private static Optional<ListColumn> in(List<ListColumn> columns, ListSide side, String wanted, boolean byLetter) {
        String key = TypedText.fold(wanted);
        List<ListColumn> own =
                columns.stream().filter(column -> column.side == side).toList();
        List<ListColumn> named = own.stream()
                .filter(column ->
                        !key.isEmpty() && TypedText.fold(column.header).equals(key))
                .toList();
        if (named.isEmpty()) {
            return own.stream()
                    .filter(column -> byLetter && column.letters.equals(wanted))
                    .findFirst();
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

    private Message complaint(List<ListSide> sides, String wanted) {
        String lists = String.join(" or the ", sides.stream().map(Keyword::of).toList());
        Control list = Control.of(sides.contains(ListSide.ITEMS) ? "items" : "agents");
        List<ListColumn> misplaced = find(List.of(ListSide.values()), wanted, true);
        if (!misplaced.isEmpty()) {
            ListColumn column = misplaced.get(0);
            return Message.of(
                    "This needs a column of the {}, but {} is in {} and describes the {}; name another.",
                    lists,
                    column,
                    column.file,
                    Keyword.of(column.side));
        }
        List<ListColumn> known = others.all().stream()
                .filter(column -> sides.contains(column.side))
                .toList();
        List<String> names = known.stream().map(ListColumn::name).distinct().toList();
        Message near = Spelling.nearest(wanted, names)
                .map(name -> Message.of("did you mean {}?", Location.quote(name)))
                .orElse(Message.of(
                        "add it to a table given with {}.",
                        sides.size() == 1
                                ? Control.of(list.key(), "FILE")
                                : Message.of("{} or {}", Control.of("agents", "FILE"), Control.of("items", "FILE"))));
        List<String> existing = new ArrayList<>();
        for (ListSide side : sides) {
            List<String> own = known.stream()
                    .filter(column -> column.side == side)
                    .map(column -> Location.quote(column.name()))
                    .distinct()
                    .toList();
            existing.add("The " + Keyword.of(side) + " have " + English.list(own, MOST_LISTED) + ".");
        }
        return Message.of(
                "{} no column {}; {} {}",
                sides.size() == 1 ? "The " + lists + " have" : "There is",
                Location.quote(wanted),
                near,
                String.join(" ", existing));
    }
}
