package org.evenhand.report.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.evenhand.report.answer.Totals;
import org.evenhand.verifier.internal.English;

/** Each agent's total of some columns of the items. */
public final class TotalsText {
    private TotalsText() {}

    /** Returns "Totals of Hours: north 12; south 11.5." for each column, the largest first; of more agents, only the two ends. */
    public static List<String> sentences(List<Totals> columns, int mostAgents) {
        List<String> sentences = new ArrayList<>();
        for (Totals column : columns) {
            List<String> totals = column.byAgent().entrySet().stream()
                    .sorted(Map.Entry.<String, BigDecimal>comparingByValue().reversed())
                    .map(total -> total.getKey() + " "
                            + English.decimal(total.getValue().doubleValue()))
                    .toList();
            String shown = totals.size() <= mostAgents
                    ? String.join("; ", totals)
                    : "from " + totals.get(0) + " down to " + totals.get(totals.size() - 1);
            sentences.add("Totals of " + column.column() + ": " + shown + ".");
        }
        return sentences;
    }
}
