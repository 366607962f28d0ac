package org.evenhand.instances.internal;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Spelling;

/** The agents' or the items' names, numbered in order of arrival, each with the line that brought it. */
public final class NameTable {
    private static final int AMBIGUOUS = -1;

    /** A table's names arrive after its last byte was read, so the heap is watched here too, about once a megabyte. */
    private static final int NAMES_BETWEEN_LOOKS = 1 << 13;

    private final String kind;
    private final int limit;
    private final List<String> names = new ArrayList<>();
    private final LongArrayList lines = new LongArrayList();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, Integer> folded = new HashMap<>();
    private final Map<String, Integer> aliases = new HashMap<>();
    private int foldedCount;

    private NameTable(String kind, int limit) {
        this.kind = kind;
        this.limit = limit;
    }

    public static NameTable agents() {
        return new NameTable("agent", Ceilings.AGENTS);
    }

    public static NameTable items() {
        return new NameTable("item", Ceilings.ITEMS);
    }

    /** Adds new names and returns this table. */
    public NameTable addAll(List<String> more, Location place) {
        for (String name : more) {
            add(name, place);
        }
        return this;
    }

    /** Adds a name that must be new, and returns its number. */
    public int add(String name, Location place) {
        if (TypedText.trim(name).isEmpty()) {
            throw place.error("An " + kind + " has no name; give it one.");
        }
        Ceilings.check(names.size() + 1L, limit, kind, place);
        Ceilings.checkText(name.length(), place);
        if (names.size() % NAMES_BETWEEN_LOOKS == NAMES_BETWEEN_LOOKS - 1) {
            HeapGuard.check(place);
        }
        if (numbers.putIfAbsent(name, names.size()) != null) {
            throw place.error("The " + kind + " " + Location.quote(name) + " is listed twice; keep one or rename one.");
        }
        names.add(name);
        lines.add(place.line());
        return names.size() - 1;
    }

    /** Forgets all names, for numbering them anew. */
    public void clear() {
        names.clear();
        lines.clear();
        numbers.clear();
        folded.clear();
        foldedCount = 0;
    }

    /** Returns the number of exactly this name, or -1. */
    public int find(String name) {
        Integer number = numbers.get(name);
        return number == null ? -1 : number;
    }

    /** Returns the number of this name, or of the only one that differs from it in spacing or case alone, or -1. */
    public int findAsTyped(String name) {
        int exact = find(name);
        if (exact < 0) {
            exact = find(TypedText.trim(name));
        }
        if (exact >= 0) {
            return exact;
        }
        for (; foldedCount < names.size(); foldedCount++) {
            String key = TypedText.fold(names.get(foldedCount));
            folded.put(key, folded.containsKey(key) ? AMBIGUOUS : foldedCount);
        }
        String key = TypedText.fold(name);
        return folded.getOrDefault(key, aliases.getOrDefault(key, -1));
    }

    /** Lets {@link #findAsTyped} take another spelling or an identifier for a known name. A name itself comes first. */
    public void alias(String other, String name) {
        int number = findAsTyped(name);
        if (number >= 0 && !other.equals(name)) {
            aliases.put(TypedText.fold(other), number);
        }
    }

    /** As {@link #find}, but an unknown name is an error. */
    public int number(String name, Location place) {
        return known(find(name), name, place);
    }

    /** As {@link #findAsTyped}, but an unknown name is an error. */
    public int numberAsTyped(String name, Location place) {
        return known(findAsTyped(name), TypedText.trim(name), place);
    }

    /** As {@link #find}, but an unknown name is added. */
    public int findOrAdd(String name, Location place) {
        int number = find(name);
        return number >= 0 ? number : add(name, place);
    }

    public InvalidInputException unknown(String name, Location place) {
        int alike = findAsTyped(name);
        boolean invisible = alike >= 0 && TypedText.tidy(name).equals(TypedText.tidy(names.get(alike)));
        return place.error(Spelling.unknown(kind, name, names)
                + (invisible ? " They differ in their spaces, or in how an accent is stored." : ""));
    }

    public String name(int number) {
        return names.get(number);
    }

    public long line(int number) {
        return lines.getLong(number);
    }

    public int size() {
        return names.size();
    }

    public List<String> list() {
        return names;
    }

    private int known(int number, String name, Location place) {
        if (number < 0) {
            throw unknown(name, place);
        }
        return number;
    }
}
