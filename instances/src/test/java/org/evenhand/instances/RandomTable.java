package org.evenhand.instances;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.format.Layout;

/** A random instance, and a table of it as somebody might have kept it. */
final class RandomTable {
    /** The words of one language; the last is one that Evenhand does not know. */
    private record Words(
            String person,
            String thing,
            String choice,
            String rank,
            String score,
            String time,
            String group,
            String remark,
            String total,
            List<String> bids) {}

    private static final List<Words> LANGUAGES = List.of(
            new Words(
                    "Student",
                    "Project",
                    "Choice %d",
                    "Rank",
                    "Score",
                    "Timestamp",
                    "Year",
                    "Comments",
                    "Total",
                    List.of("yes", "maybe", "no")),
            new Words(
                    "Name",
                    "Kurs",
                    "%d. Wunsch",
                    "Rang",
                    "Punkte",
                    "Zeitstempel",
                    "Klasse",
                    "Bemerkungen",
                    "Summe",
                    List.of("Ja", "Vielleicht", "Nein")),
            new Words(
                    "Nom",
                    "Atelier",
                    "Vœu %d",
                    "Classement",
                    "Valeur",
                    "Horodateur",
                    "Niveau",
                    "Remarques",
                    "Somme",
                    List.of("oui", "peut-être", "non")),
            new Words(
                    "Alumno",
                    "Taller",
                    "Preferencia %d",
                    "Orden",
                    "Puntos",
                    "Marca temporal",
                    "Edad",
                    "Comentarios",
                    "Total",
                    List.of("Sí", "Quizás", "No")),
            new Words(
                    "Osoba",
                    "Temat",
                    "Wybór %d",
                    "Miejsce",
                    "Ocena",
                    "Sygnatura",
                    "Rok",
                    "Uwagi",
                    "",
                    List.of("tak", "może", "nie")));

    private static final List<String> PEOPLE = List.of(
            "Ada Moss", "Ben Hale", "Cleo Park", "Dan Orr", "Zoë Vale", "Eli Ng", "Fay Roth", "Gus Webb", "Hana Ito");
    private static final List<String> THINGS =
            List.of("Kite", "Loom", "Nest", "Solar car", "Café app", "Mill", "Maps, offline", "Chess");

    final List<String> agents;
    final List<String> items;

    /** For each agent, the level of each item: 1 is best, and 0 is not ranked. */
    private final List<int[]> levels = new ArrayList<>();

    private final Random random;
    private final Words words;
    private final Layout layout;
    private final String cells;
    private final List<List<String>> rows = new ArrayList<>();

    RandomTable(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        words = LANGUAGES.get(random.nextInt(LANGUAGES.size()));
        layout = List.of(Layout.CHOICES, Layout.LIST, Layout.GRID, Layout.TRANSPOSED, Layout.LONG)
                .get(random.nextInt(5));
        boolean named = layout == Layout.CHOICES || layout == Layout.LIST;
        cells = named ? "ranks" : List.of("ranks", "scores", "bids").get(random.nextInt(3));
        agents = SampleInputs.pick(random, PEOPLE, 3 + random.nextInt(6));
        items = SampleInputs.pick(random, THINGS, 3 + random.nextInt(5));
        int length =
                cells.equals("ranks") && random.nextBoolean() ? 2 + random.nextInt(items.size() - 1) : items.size();
        for (int agent = 0; agent < agents.size(); agent++) {
            int[] own = new int[items.size()];
            List<String> order = SampleInputs.pick(random, items, length);
            order.forEach(item -> own[items.indexOf(item)] =
                    cells.equals("ranks") ? order.indexOf(item) + 1 : 1 + random.nextInt(cells.equals("bids") ? 3 : 9));
            levels.add(own);
        }
        switch (layout) {
            case TRANSPOSED -> writeByItem();
            case LONG -> writePairs();
            default -> writeByAgent(length);
        }
    }

    /** Takes rankings as {@link SampleInputs#rankings} gives them. The people may go by their names or by their addresses. */
    boolean isRight(String rankings) {
        Map<String, String> byName = new TreeMap<>();
        Map<String, String> byAddress = new TreeMap<>();
        for (int agent = 0; agent < agents.size(); agent++) {
            String tiers = ": " + String.join(" > ", tiers(agent));
            byName.put(agents.get(agent), agents.get(agent) + tiers);
            byAddress.put(address(agent + 1), address(agent + 1) + tiers);
        }
        return Stream.of(byName, byAddress)
                .anyMatch(lines -> String.join(" | ", lines.values()).equals(rankings));
    }

    private static String address(int row) {
        return "s" + row + "@school.example";
    }

    private List<String> tiers(int agent) {
        return IntStream.rangeClosed(1, 9)
                .mapToObj(level -> items.stream()
                        .filter(item -> levels.get(agent)[items.indexOf(item)] == level)
                        .sorted()
                        .collect(Collectors.joining(" = ")))
                .filter(tier -> !tier.isEmpty())
                .toList();
    }

    private String value(int agent, int item) {
        int level = levels.get(agent)[item];
        return level == 0
                ? ""
                : cells.equals("bids")
                        ? words.bids.get(level - 1)
                        : "" + (cells.equals("ranks") ? level : 100 - 10 * level);
    }

    private void writeByAgent(int length) {
        boolean form = random.nextInt(3) == 0;
        String question = cells.equals("ranks") ? words.rank : words.score;
        List<String> header =
                new ArrayList<>(List.of(!form && layout == Layout.GRID && random.nextInt(4) == 0 ? "" : words.person));
        switch (layout) {
            case CHOICES ->
                IntStream.rangeClosed(1, length).forEach(place -> header.add(words.choice.formatted(place)));
            case LIST -> header.add(words.rank);
            default -> items.forEach(item -> header.add(form ? question + " [" + item + "]" : item));
        }
        rows.add(header);
        String mark = random.nextBoolean() ? "; " : " > ";
        for (int agent = 0; agent < agents.size(); agent++) {
            int who = agent;
            List<String> row = new ArrayList<>(List.of(agents.get(agent)));
            switch (layout) {
                case CHOICES -> row.addAll(tiers(agent));
                case LIST -> row.add(String.join(mark, tiers(agent)));
                default -> IntStream.range(0, items.size()).forEach(item -> row.add(value(who, item)));
            }
            rows.add(row);
        }
        if (layout == Layout.CHOICES && !form && random.nextInt(4) == 0) {
            rows.remove(0);
            return;
        }
        // Under a header that nothing knows, a number beside scores cannot be told from one more item.
        if (random.nextInt(3) == 0 && (!words.total.isEmpty() || !cells.equals("scores"))) {
            addColumn(1, words.group, row -> "" + (9 + random.nextInt(3)));
        }
        if (random.nextInt(3) == 0) {
            addColumn(1, "E-Mail", RandomTable::address);
        }
        if (form) {
            addColumn(0, words.time, row -> "2026-05-04 09:1" + row + ":2" + row);
        }
        addRemarks();
        if (layout == Layout.GRID
                && !form
                && !cells.equals("bids")
                && !words.total.isEmpty()
                && random.nextInt(3) == 0) {
            rows.add(Stream.concat(
                            Stream.of(words.total), Stream.generate(() -> "12").limit(items.size()))
                    .toList());
        }
    }

    private void writeByItem() {
        // With no word for items in the corner, only ranks show which way round a table is.
        boolean telling = !words.total.isEmpty();
        rows.add(new ArrayList<>(Stream.concat(Stream.of(telling ? words.thing : "Item"), agents.stream())
                .toList()));
        for (int item = 0; item < items.size(); item++) {
            List<String> row = new ArrayList<>(List.of(items.get(item)));
            for (int agent = 0; agent < agents.size(); agent++) {
                row.add(value(agent, item));
            }
            rows.add(row);
        }
        if (random.nextInt(3) == 0) {
            addColumn(1, "Supervisor", row -> "Dr " + "ABC".charAt(row % 3));
        }
        if (random.nextInt(3) == 0) {
            addColumn(1, "Capacity", row -> "" + (10 + row % 3));
        }
    }

    private void writePairs() {
        rows.add(new ArrayList<>(List.of(words.person, words.thing, cells.equals("ranks") ? words.rank : words.score)));
        for (int agent = 0; agent < agents.size(); agent++) {
            for (int item = 0; item < items.size(); item++) {
                if (levels.get(agent)[item] > 0) {
                    rows.add(new ArrayList<>(List.of(agents.get(agent), items.get(item), value(agent, item))));
                }
            }
        }
        Collections.shuffle(rows.subList(1, rows.size()), random);
        if (random.nextInt(4) == 0) {
            rows.remove(0);
        } else {
            addRemarks();
        }
    }

    private void addRemarks() {
        if (random.nextInt(3) == 0) {
            addColumn(
                    rows.get(0).size(), words.remark, row -> row == 2 ? "see you, and thanks" : row == 3 ? "late" : "");
        }
    }

    private void addColumn(int at, String header, IntFunction<String> cell) {
        for (int row = 0; row < rows.size(); row++) {
            rows.get(row).add(at, row == 0 ? header : cell.apply(row));
        }
    }

    String text() {
        String separator = List.of(",", ";", "\t", "|").get(random.nextInt(4));
        String title = List.of("", "", "Spring term\n\n", "Wishes" + separator + separator + "\n")
                .get(random.nextInt(4));
        return title
                + rows.stream()
                        .map(row -> row.stream()
                                        .map(cell -> cell.contains(separator) ? '"' + cell + '"' : cell)
                                        .collect(Collectors.joining(separator))
                                + "\n")
                        .collect(Collectors.joining());
    }
}
