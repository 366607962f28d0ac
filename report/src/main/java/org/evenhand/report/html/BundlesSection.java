package org.evenhand.report.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evenhand.report.facts.Holding;
import org.evenhand.search.Move;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.English;

/** Each agent's bundle with its ranks, and what nobody holds. */
final class BundlesSection {
    private static final int MOST_AGENTS = 2500;
    private static final int MOST_ITEMS = 25_000;

    /** A longer bundle is folded, so that one card does not stretch its whole row. */
    private static final int MOST_UNFOLDED = 12;

    record CardLine(String item, String place, boolean first, List<String> tags) {}

    record Card(
            String agent,
            String facts,
            String level,
            String envy,
            List<CardLine> lines,
            List<CardLine> folded,
            String foldedCount,
            String more) {}

    private final Standing standing;
    private final Set<List<String>> received = new HashSet<>();

    private BundlesSection(Standing standing, List<Move> moves) {
        this.standing = standing;
        for (Move move : moves) {
            if (move.to() != null) {
                received.add(List.of(move.to(), move.item()));
            }
        }
    }

    /** Returns the section, in which the items that {@code moves} brought are marked as new. */
    static Section of(String title, Standing standing, List<Move> moves) {
        return new Section("bundles", title, new BundlesSection(standing, moves)::html);
    }

    private String html(Room room) {
        List<Integer> shown = room.first(standing.worstFirst, MOST_AGENTS);
        int total = shown.stream().mapToInt(standing.allocation::size).sum();
        int most = total <= room.of(MOST_ITEMS) ? total : Math.max(1, room.of(MOST_ITEMS) / shown.size());
        List<Card> cards =
                shown.stream().sorted().map(agent -> card(agent, most)).toList();
        int n = standing.instance.agentCount();
        String note = shown.size() == n
                ? ""
                : "To keep this page small, these are the " + English.number(shown.size())
                        + (standing.moot ? " worst off of " : " most envious of ") + English.count(n, "participant")
                        + ".";
        List<String> left = leftOver();
        List<String> leftShown = room.first(left, 1000);
        int leftOmitted = left.size() - leftShown.size();
        return Templates.fill(
                "bundles",
                Map.of(
                        "cards", cards,
                        "note", note,
                        "anyLeft", !left.isEmpty(),
                        "left", leftShown,
                        "moreLeft", leftOmitted == 0 ? "" : English.number(leftOmitted)));
    }

    private Card card(int agent, int most) {
        Instance instance = standing.instance;
        String name = instance.agentName(agent);
        List<Holding> bundle = standing.distribution.bundle(agent);
        List<CardLine> lines =
                bundle.stream().limit(most).map(held -> line(name, held)).toList();
        String facts = English.count(bundle.size(), "item")
                + (instance.hasEqualWeights() ? "" : ", weight " + English.number(instance.weight(agent)));
        int envy = standing.envy[agent];
        int omitted = bundle.size() - lines.size();
        int fold = lines.size() <= MOST_UNFOLDED ? lines.size() : MOST_UNFOLDED - 2;
        return new Card(
                name,
                facts,
                standing.level(envy),
                standing.moot
                        ? ""
                        : envy == 0
                                ? "no envy"
                                : "envy " + English.number(envy)
                                        + (envy > standing.maxEnvy() ? ", too much" : ", allowed"),
                lines.subList(0, fold),
                lines.subList(fold, lines.size()),
                fold == lines.size() ? "" : English.number(lines.size() - fold),
                omitted == 0 ? "" : English.number(omitted));
    }

    private CardLine line(String agent, Holding holding) {
        List<String> tags = new ArrayList<>();
        if (received.contains(List.of(agent, holding.name()))) {
            tags.add("new");
        }
        if (holding.pinned()) {
            tags.add("fixed in advance");
        }
        if (holding.chore() && !standing.instance.allChores()) {
            tags.add("chore");
        }
        return new CardLine(holding.name(), holding.place(), holding.placing().isBest(), tags);
    }

    private List<String> leftOver() {
        Instance instance = standing.instance;
        return standing.distribution.items().stream()
                .filter(item -> item.free() > 0)
                .map(item -> instance.itemName(item.item())
                        + (item.copies() == 1 ? "" : " × " + English.number(item.free())))
                .toList();
    }
}
