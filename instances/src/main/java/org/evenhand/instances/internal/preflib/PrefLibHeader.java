package org.evenhand.instances.internal.preflib;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.internal.English;

/** What a PrefLib file says before its orders: its type, its items with their ids, and its categories. */
final class PrefLibHeader {
    private static final List<String> TYPES = List.of("soc", "soi", "toc", "toi", "cat");

    final boolean legacy;

    /** Categories' names, in the order of an order's entries. */
    final List<String> categories;

    String type;
    String description = "";
    long voters = -1;
    Location votersPlace;

    private final NameTable items;
    private final Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
    private final TreeMap<Long, String> categoriesById = new TreeMap<>();

    /** Reads up to the first order, on which the lines then stand. */
    PrefLibHeader(PrefLibLines lines, String extension, NameTable items) throws IOException {
        this.items = items;
        this.type = TYPES.contains(extension) ? extension : "toi";
        this.votersPlace = lines.place();
        this.legacy = !lines.text().startsWith("#");
        numbers.defaultReturnValue(-1);
        if (legacy) {
            readLegacy(lines);
        } else {
            readCurrent(lines);
        }
        categories = new ArrayList<>(categoriesById.values());
    }

    /** Returns the number of the item with this id, or -1. */
    int item(long id) {
        return id > Integer.MAX_VALUE ? -1 : numbers.get((int) id);
    }

    boolean isCategorical() {
        return type.equals("cat");
    }

    boolean isConflict(int entry) {
        return isCategorical() && entry < categories.size() && Categories.isConflict(categories.get(entry));
    }

    /** Returns the position of the category that Evenhand filled with the unranked items, or -1. */
    int unrankedEntry() {
        Matcher said = Categories.UNRANKED.matcher(description);
        return said.matches() && Integer.parseInt(said.group(1)) <= categories.size()
                ? Integer.parseInt(said.group(1)) - 1
                : -1;
    }

    /** Returns, for each of this many categories, its word in the scale; empty for one that is no grade. */
    List<String> grades(int count) {
        Matcher said = Categories.UNRANKED.matcher(description);
        boolean pastTheScale = said.matches() && said.group(2) != null;
        boolean tiersOnly = description.equals(Categories.LABEL)
                && categories.stream()
                        .allMatch(name -> Categories.isConflict(name)
                                || Categories.TIER.matcher(name).matches());
        List<String> grades = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int entry = 0; entry < Math.max(count, categories.size()); entry++) {
            String name = entry < categories.size() && !categories.get(entry).isEmpty()
                    ? categories.get(entry)
                    : "Category " + (entry + 1);
            while (taken.contains(name)) {
                name += " (" + (entry + 1) + ")";
            }
            grades.add(tiersOnly || isConflict(entry) || (pastTheScale && entry == unrankedEntry()) ? "" : name);
            taken.add(grades.get(entry));
        }
        return grades;
    }

    private void readLegacy(PrefLibLines lines) throws IOException {
        if (!lines.text().matches("\\d+,*")) {
            throw lines.place()
                    .error("A PrefLib file begins with \"# KEY: value\" lines or the number of items, not "
                            + Location.quote(lines.text()) + ".");
        }
        long count = whole(lines.text().replace(",", ""), lines);
        Ceilings.check(count, Ceilings.ITEMS, "item", lines.place());
        for (int item = 0; item < count; item++) {
            String[] parts = lines.next("the name of item " + (item + 1) + " of " + count)
                    .split(",", 2);
            if (parts.length < 2) {
                throw lines.place().error("Expected an id, a comma and a name, not " + Location.quote(parts[0]) + ".");
            }
            declare(parts[0], parts[1], lines);
        }
        String[] totals = lines.next("the line \"voters,sum,orders\"")
                .replaceFirst(",+$", "")
                .split(",", -1);
        if (totals.length != 3) {
            throw lines.place()
                    .error("Expected \"voters,sum,orders\" after " + English.count(count, "name") + ", not "
                            + Location.quote(lines.text()) + ".");
        }
        voters = whole(totals[1], lines);
        votersPlace = lines.place();
        lines.advance();
    }

    private void readCurrent(PrefLibLines lines) throws IOException {
        long count = -1;
        Location countPlace = lines.place();
        for (; lines.text().startsWith("#"); lines.advance()) {
            String[] parts = lines.text().substring(1).split(":", 2);
            String key = TypedText.tidy(parts[0]).toUpperCase(Locale.ROOT);
            String value = parts.length < 2 ? "" : TypedText.trim(parts[1]);
            if (key.startsWith("ALTERNATIVE NAME")) {
                declare(key.substring("ALTERNATIVE NAME".length()), value, lines);
            } else if (key.startsWith("CATEGORY NAME")) {
                type = "cat";
                if (categoriesById.put(whole(key.substring("CATEGORY NAME".length()), lines), value) != null) {
                    throw lines.place().error("This category's id is declared twice; give each its own.");
                }
            } else if (key.equals("NUMBER ALTERNATIVES")) {
                count = whole(value, lines);
                countPlace = lines.place();
                Ceilings.check(count, Ceilings.ITEMS, "item", countPlace);
            } else if (key.equals("DESCRIPTION")) {
                description = value;
            } else if (key.equals("NUMBER VOTERS")) {
                voters = whole(value, lines);
                votersPlace = lines.place();
            } else if (key.equals("DATA TYPE") && !value.isEmpty()) {
                type = TypedText.fold(value);
                if (!TYPES.contains(type)) {
                    throw lines.place()
                            .error("The data type " + Location.quote(value) + " holds no rankings; give one of "
                                    + String.join(", ", TYPES) + ".");
                }
            }
        }
        if (items.size() == 0 && count != 0) {
            throw countPlace.error("No item is named; give each a line \"# ALTERNATIVE NAME 1: its name\".");
        }
        if (count >= 0 && count != items.size()) {
            throw countPlace.error("NUMBER ALTERNATIVES is " + count + ", but " + items.size()
                    + " have an ALTERNATIVE NAME; make them agree.");
        }
    }

    private void declare(String idText, String given, PrefLibLines lines) {
        long id = whole(idText, lines);
        if (id > Integer.MAX_VALUE) {
            throw lines.place().error("The id " + id + " is above the limit of " + Integer.MAX_VALUE + ".");
        }
        if (item(id) >= 0) {
            throw lines.place()
                    .error("The id " + id + " is declared twice, first for " + Location.quote(items.name(item(id)))
                            + "; give each item its own.");
        }
        String name = TypedText.trim(given).isEmpty() ? Long.toString(id) : TypedText.trim(given);
        while (items.find(name) >= 0) {
            name += " (" + id + ")";
        }
        numbers.put((int) id, items.add(name, lines.place()));
    }

    private static long whole(String text, PrefLibLines lines) {
        String digits = TypedText.trim(text);
        if (!digits.matches("\\d{1,18}")) {
            throw lines.place()
                    .error("Expected a whole number of up to 18 digits, not " + Location.quote(digits) + ".");
        }
        return Long.parseLong(digits);
    }
}
