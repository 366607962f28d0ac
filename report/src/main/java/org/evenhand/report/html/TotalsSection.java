package org.evenhand.report.html;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.evenhand.report.answer.Totals;
import org.evenhand.verifier.internal.English;

/** Each agent's total of some columns of the items. */
final class TotalsSection {
    private static final int MOST_SHOWN = 2500;

    record TotalsRow(String agent, List<String> cells) {}

    private TotalsSection() {}

    static Section of(List<Totals> given) {
        List<String> columns = given.stream().map(Totals::column).toList();
        List<Map<String, BigDecimal>> totals =
                given.stream().map(Totals::byAgent).toList();
        List<String> agents = List.copyOf(totals.get(0).keySet());
        return new Section("totals", "The totals", room -> {
            List<TotalsRow> rows = room.first(agents, MOST_SHOWN).stream()
                    .map(agent -> row(agent, totals))
                    .toList();
            String note = rows.size() == agents.size()
                    ? ""
                    : "To keep this page small, these are the first " + English.number(rows.size()) + " of "
                            + English.count(agents.size(), "participant") + ".";
            return Templates.fill("totals", Map.of("columns", columns, "rows", rows, "note", note));
        });
    }

    private static TotalsRow row(String agent, List<Map<String, BigDecimal>> totals) {
        return new TotalsRow(
                agent,
                totals.stream()
                        .map(each -> English.decimal(
                                each.getOrDefault(agent, BigDecimal.ZERO).doubleValue()))
                        .toList());
    }
}
