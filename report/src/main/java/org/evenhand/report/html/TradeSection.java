package org.evenhand.report.html;

import java.util.List;
import java.util.Map;
import org.evenhand.report.answer.TradeFinding;
import org.evenhand.report.text.VerdictWords;
import org.evenhand.verifier.Efficiency;
import org.evenhand.verifier.internal.English;

/** Whether a trade would make some better off and nobody worse, and its steps. */
final class TradeSection {
    private static final int MOST_SHOWN = 500;

    private TradeSection() {}

    static Section of(TradeFinding trade) {
        return new Section("trade", "Would a trade help?", room -> {
            List<Efficiency.Exchange> shown = room.first(trade.exchanges(), MOST_SHOWN);
            int omitted = trade.exchanges().size() - shown.size();
            return Templates.fill(
                    "trade",
                    Map.of(
                            "finding",
                            VerdictWords.trade(trade),
                            "simple",
                            !trade.found() && !trade.complete(),
                            "steps",
                            shown.stream().map(Efficiency.Exchange::text).toList(),
                            "note",
                            omitted == 0 ? "" : "And " + English.count(omitted, "more step") + "."));
        });
    }
}
