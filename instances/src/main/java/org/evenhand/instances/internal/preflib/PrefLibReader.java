package org.evenhand.instances.internal.preflib;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.CellMeter;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.preflib.OrderParser.CountedOrder;

/** Reads a PrefLib file. A line's count becomes agents only once the whole file is known to be within the limits. */
public final class PrefLibReader {
    private static final int BYTES_A_CONFLICT = 64;

    private final Draft draft;
    private final PrefLibHeader header;

    private PrefLibReader(Draft draft, PrefLibHeader header) {
        this.draft = draft;
        this.header = header;
    }

    public static Draft read(NamedBytes source) {
        try (BufferedReader reader = new BufferedReader(new CellMeter(source, ',', false))) {
            PrefLibLines lines = new PrefLibLines(source, reader);
            if (!lines.advance()) {
                throw source.place().error("The file is empty.");
            }
            Draft draft = new Draft(source.place());
            PrefLibReader parser = new PrefLibReader(draft, new PrefLibHeader(lines, source.extension(), draft.items));
            parser.expand(parser.readOrders(lines));
            return draft;
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private List<CountedOrder> readOrders(PrefLibLines lines) throws IOException {
        Ceilings.check(header.voters, Ceilings.AGENTS, "agent", header.votersPlace);
        OrderParser parser = new OrderParser(header, draft);
        List<CountedOrder> orders = new ArrayList<>();
        long voters = 0;
        long entries = 0;
        long bytes = 0;
        for (; !lines.text().isEmpty(); lines.advance()) {
            if (lines.text().startsWith("#")) {
                continue;
            }
            CountedOrder order = parser.parse(lines.text(), lines.place());
            voters += order.count();
            Ceilings.check(voters, Ceilings.AGENTS, "agent", order.place());
            entries +=
                    order.count() * (order.ranking().size() + order.conflicts().size());
            Ceilings.check(entries, Ceilings.ENTRIES, "entry", order.place());
            bytes += 4L * order.ranking().size()
                    + order.count() * order.conflicts().size() * BYTES_A_CONFLICT;
            Ceilings.checkHeap(voters, bytes, order.place());
            checkType(order);
            orders.add(order);
        }
        if (header.voters >= 0 && voters != header.voters) {
            throw header.votersPlace.error("The header counts " + header.voters + " voters, but the orders add up to "
                    + voters + "; the file is cut short, or the header needs correcting.");
        }
        return orders;
    }

    private void checkType(CountedOrder order) {
        if (header.type.startsWith("s")
                && order.ranking().tierCount() < order.ranking().size()) {
            draft.warnings.add("tie", order.place(), "A ." + header.type + " order should have no tie; it is kept.");
        }
        if (header.type.endsWith("c") && order.ranking().size() < draft.items.size()) {
            draft.warnings.add(
                    "incomplete order",
                    order.place(),
                    "A ." + header.type + " order should hold all " + draft.items.size() + " items, but this has "
                            + order.ranking().size() + "; the rest are unranked.");
        }
    }

    private void expand(List<CountedOrder> orders) {
        int count = 1
                + orders.stream()
                        .flatMap(order -> order.entries().stream())
                        .max(Integer::compare)
                        .orElse(-1);
        List<String> grades = header.grades(count);
        List<String> scale = grades.stream().filter(word -> !word.isEmpty()).toList();
        for (CountedOrder order : orders) {
            List<String> words =
                    List.copyOf(order.entries().stream().map(grades::get).toList());
            for (long voter = 0; voter < order.count(); voter++) {
                String name = PrefLibWriter.voterName(draft.agents.size());
                int agent = draft.addAgent(name, order.ranking(), order.place());
                if (!scale.isEmpty()) {
                    draft.setGrades(agent, words);
                }
                if (!order.conflicts().isEmpty()) {
                    draft.rules.add(new Clause.Items(RuleKey.FORBIDDEN, name, order.conflicts(), true, order.place()));
                }
            }
        }
        int unranked = header.unrankedEntry();
        if (!scale.isEmpty()) {
            draft.setScale(scale, unranked < 0 || grades.get(unranked).isEmpty() ? null : grades.get(unranked));
        }
        if (header.isCategorical() && unranked < 0) {
            draft.rules.add(new Clause.Switch(RuleKey.UNRANKED, true, draft.origin));
        }
        draft.notes.add((header.legacy ? "legacy PrefLib ." : "PrefLib .")
                + header.type
                + (scale.isEmpty() ? "" : " (" + String.join(" > ", scale) + ")"));
    }
}
