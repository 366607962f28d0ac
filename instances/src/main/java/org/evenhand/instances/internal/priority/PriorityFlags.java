package org.evenhand.instances.internal.priority;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.limits.ColumnFinder;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/** Adds to a draft the priorities that the options state. */
public final class PriorityFlags {
    private static final Pattern ORDER = Pattern.compile(
            "(.+?)\\s*:\\s*(?:(highest|latest)|lowest|earliest|([^:,]+(?:,[^:,]+)+))\\s*",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private PriorityFlags() {}

    private static Matcher parse(String typed) {
        Matcher order = ORDER.matcher(typed);
        if (!order.matches()) {
            String column = typed.replaceFirst(":[^:]*$", "");
            throw Location.of(Control.of("priority", typed))
                    .error(
                            "Say which end comes first: {} or {}. Or list the values in order, as in {}.",
                            Control.of("priority", column + ":highest"),
                            Control.of("priority", column + ":lowest"),
                            Control.of("priority", column + ":A,B,C"));
        }
        return order;
    }

    /** Keeps the columns of some orders from giving a rule by themselves, as one headed "weight" would. */
    public static void reserveColumns(List<String> orders, Draft draft) {
        orders.forEach(
                typed -> draft.namedHeaders.add(TypedText.fold(parse(typed).group(1))));
    }

    /** Adds one order from columns of the agents, each later one breaking ties. A blank cell comes last. */
    public static void addOrder(List<String> orders, Draft draft) {
        if (orders.isEmpty()) {
            return;
        }
        List<double[]> keys = orders.stream().map(typed -> keys(typed, draft)).toList();
        Comparator<Integer> comparison = keys.stream()
                .map(key -> Comparator.<Integer>comparingDouble(agent -> key[agent]))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        List<Integer> agents = IntStream.range(0, draft.agents.size())
                .boxed()
                .sorted(comparison)
                .toList();
        List<List<String>> tiers = new ArrayList<>();
        for (int at = 0; at < agents.size(); at++) {
            if (at == 0 || comparison.compare(agents.get(at - 1), agents.get(at)) != 0) {
                tiers.add(new ArrayList<>(1));
            }
            tiers.get(tiers.size() - 1).add(draft.agents.name(agents.get(at)));
        }
        Message origin = Message.joined(
                " ",
                orders.stream()
                        .map(typed -> Message.of("{}", Control.of("priority", typed)))
                        .toList());
        draft.rules.add(new Clause.Order(RuleKey.PRIORITIES, null, tiers, Location.of(Control.of("priority")), origin));
    }

    /** Returns a number for each agent, of which the lower comes first. */
    private static double[] keys(String typed, Draft draft) {
        Matcher order = parse(typed);
        Control flag = Control.of("priority", typed);
        ListColumn column =
                new ColumnFinder(draft).use(ListSide.AGENTS, order.group(1), Location.of(flag), flag.toString());
        double[] values =
                order.group(3) == null ? ColumnOrder.values(column) : ColumnOrder.listed(column, order.group(3));
        double[] keys = new double[draft.agents.size()];
        Arrays.fill(keys, Double.POSITIVE_INFINITY);
        for (int at = 0; at < values.length; at++) {
            ListColumn.Filled cell = column.cells.get(at);
            keys[draft.agents.number(cell.subject(), cell.place())] = order.group(2) == null ? values[at] : -values[at];
        }
        List<String> blank = IntStream.range(0, keys.length)
                .filter(agent -> keys[agent] == Double.POSITIVE_INFINITY)
                .mapToObj(draft.agents::name)
                .toList();
        if (!blank.isEmpty()) {
            draft.warnings.add(
                    "blank priority " + typed,
                    column.file,
                    "The " + column + " is blank for " + TypedText.some(blank) + "; put last.");
        }
        return keys;
    }

    /** Adds each item's order from a column of the items. */
    public static void addRankings(String column, Draft draft) {
        Control flag = Control.of("itemRankings", column);
        ItemRankings.read(
                new ColumnFinder(draft).use(ListSide.ITEMS, column, Location.of(flag), flag.toString()), draft);
    }

    /** Adds each item's order from a table of its own. */
    public static void addRankings(Sheet sheet, Cells cells, @Nullable Character decimal, Draft draft) {
        ItemRankings.read(sheet, cells, decimal, draft);
    }
}
