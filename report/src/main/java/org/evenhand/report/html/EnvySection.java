package org.evenhand.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;

/** The heat map of envy, or for a repair the maps before and after, with the data behind the view of one pair. */
final class EnvySection {
    /** The most agents in a map whose squares can still be read and tapped. */
    static final int MAP_SIZE = 14;

    record Square(boolean self, int column, String level, String amount) {}

    record MapRow(String agent, int index, List<Square> cells) {}

    /** One allocation's maps. Its agents are listed in the order in which they deserve room. */
    private record MapState(String caption, Standing standing, List<Integer> agents, List<EnvyOverview> overview) {}

    private EnvySection() {}

    static Section of(Standing standing) {
        return section(List.of(state("", standing, standing)));
    }

    static Section of(Standing before, Standing after) {
        return section(List.of(state("Before", before, before), state("After", after, before)));
    }

    private static Section section(List<MapState> states) {
        return new Section("envy", "Who envies whom", room -> html(states, room));
    }

    /** Both maps of a repair follow the start's order, so that they can be compared square by square. */
    private static MapState state(String caption, Standing standing, Standing leader) {
        Set<String> telling = new LinkedHashSet<>();
        for (int agent : leader.worstFirst.subList(0, Math.min(leader.worstFirst.size(), MAP_SIZE))) {
            telling.add(leader.instance.agentName(agent));
            mostEnvied(leader, agent, telling).ifPresent(telling::add);
        }
        List<String> worstFirst =
                leader.worstFirst.stream().map(leader.instance::agentName).toList();
        telling.addAll(worstFirst);
        List<Integer> agents = numbers(standing.instance, List.copyOf(telling));
        List<EnvyOverview> overview = agents.size() <= MAP_SIZE
                ? List.of()
                : List.of(EnvyOverview.of(standing, numbers(standing.instance, worstFirst)));
        return new MapState(caption, standing, agents, overview);
    }

    /** Returns whom an agent envies most, of those not yet in the map. */
    private static Optional<String> mostEnvied(Standing standing, int agent, Set<String> taken) {
        int[] row = Verifier.envyOf(standing.allocation, agent);
        return IntStream.range(0, row.length)
                .filter(other -> row[other] > 0 && !taken.contains(standing.instance.agentName(other)))
                .boxed()
                .max(Comparator.comparingInt(other -> row[other]))
                .map(standing.instance::agentName);
    }

    /** Returns the numbers of those names that the instance has: a repair may have dropped some. */
    private static List<Integer> numbers(Instance instance, List<String> names) {
        Map<String, Integer> numbers = new HashMap<>();
        instance.agents().forEach(name -> numbers.put(name, numbers.size()));
        return names.stream().map(numbers::get).filter(Objects::nonNull).toList();
    }

    private static String html(List<MapState> states, Room room) {
        Standing last = states.get(states.size() - 1).standing();
        int k = last.maxEnvy();
        boolean far = states.stream().anyMatch(state -> state.standing().verdict.envy() - k >= Standing.FAR);
        boolean partial = states.get(0).agents().size() > MAP_SIZE;
        return Templates.fill(
                "envy",
                Map.of(
                        "maps",
                        states.stream().map(state -> map(state, room)).toList(),
                        "twoMaps",
                        states.size() > 1,
                        "partial",
                        partial,
                        "within",
                        k == 0 ? "" : k == 1 ? "1" : "1–" + k,
                        "over",
                        (k + 1L) + (far ? "–" + (k + Standing.FAR - 1) : "+"),
                        "far",
                        far ? (k + Standing.FAR) + "+" : ""));
    }

    private static Map<String, Object> map(MapState state, Room room) {
        Standing standing = state.standing();
        List<Integer> shown = state.agents().stream().limit(MAP_SIZE).sorted().toList();
        List<MapRow> rows = new ArrayList<>();
        for (int agent : shown) {
            int[] envy = Verifier.envyOf(standing.allocation, agent);
            List<Square> cells = shown.stream()
                    .map(other -> new Square(other == agent, other, standing.level(envy[other]), "" + envy[other]))
                    .toList();
            rows.add(new MapRow(standing.instance.agentName(agent), agent, cells));
        }
        boolean roomy = rows.size() <= 6;
        boolean upright = roomy && rows.stream().allMatch(row -> row.agent().length() <= 7);
        return Map.of(
                "caption",
                state.caption(),
                "overview",
                state.overview(),
                "roomy",
                roomy,
                "upright",
                upright,
                "rows",
                rows,
                "data",
                PairData.json(standing, state.agents(), room));
    }
}
