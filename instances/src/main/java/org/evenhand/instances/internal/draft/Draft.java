package org.evenhand.instances.internal.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.Warnings;
import org.evenhand.verifier.Ranking;
import org.jspecify.annotations.Nullable;

/** What a reader found. Its rules are not yet held against each other, since later ones may override them. */
public final class Draft {
    /** One agent's scores, by item number. */
    static final class ItemScores {
        final int[] items;
        final double[] values;

        ItemScores(int[] items, double[] values) {
            this.items = items;
            this.values = values;
        }
    }

    /** A word of the scale for each tier that one agent lists, and where they were given. */
    record TierGrades(List<String> words, Location place) {}

    public final Location origin;
    public final NameTable agents = NameTable.agents();
    public final NameTable items;
    public final List<Clause> rules = new ArrayList<>();
    public final Warnings warnings;

    /** The columns of the tables that list items or agents, in the order in which they were read. */
    public final List<ListColumn> listColumns = new ArrayList<>();

    /**
     * Columns that a rule may name, but that state nothing by themselves and are not missed if unused: those with a list's
     * names, and those that the table of wishes has besides. Each is made only when it is asked for.
     */
    public final List<Supplier<ListColumn>> spareColumns = new ArrayList<>();

    /** The same for a table with a row for each pair. */
    public final List<Supplier<PairColumn>> pairColumns = new ArrayList<>();

    /** The headers, folded, that a sentence or a flag names. Such a column gives no rule by itself, other than copies. */
    public final Set<String> namedHeaders = new HashSet<>();

    /** For each column of addresses or numbers, a way to hand each of them, with its agent's name, to a taker. */
    public final List<Consumer<BiConsumer<String, String>>> identifiers = new ArrayList<>();

    /** The name of the sheet with the wishes: empty in delimited text, and null if they are in no table. */
    public @Nullable String sheetName;

    /** Phrases on how the file was read, for the summary. */
    public final List<String> notes = new ArrayList<>();

    /** The items' titles, by name. */
    public final Map<String, String> titles = new HashMap<>();

    /** See {@link org.evenhand.verifier.internal.Terms#nouns}. */
    public Map<String, String> nouns = Map.of();

    /** The sessions of each class that runs more than once, or under another name. */
    public final Map<String, List<String>> sessions = new LinkedHashMap<>();

    /** The rankings of a form with one for each period. */
    public @Nullable PeriodRankings periods;

    /** The list that gave the {@link #sessions}. */
    public @Nullable Location sessionsPlace;

    /** What sentences forbid, on top of all the rules. */
    public final List<Ban> bans = new ArrayList<>();

    /** Whether there are only lists, and no file of wishes. */
    public boolean withoutWishes;

    final List<Ranking> rankings = new ArrayList<>();
    final Map<String, ItemScores> scores = new LinkedHashMap<>();

    /** For each agent whose negative scores made chores, how many of its tiers hold goods. */
    final Map<Integer, Integer> goodTiers = new LinkedHashMap<>();

    /** The words of the grades, best first; empty if there is no scale. */
    List<String> scale = List.of();

    @Nullable
    String unrankedGrade;

    Location scalePlace;

    /** Whether a grade was made forbidden, so that not every forbidden pair is a conflict. */
    boolean gradesForbidden;

    /** By agent's number. */
    final Map<Integer, TierGrades> grades = new HashMap<>();

    final RuleSources origins = new RuleSources();

    private long entries;
    private long bytes;
    private @Nullable Ranking last;

    public Draft(Location origin, NameTable items, Warnings warnings) {
        this.origin = origin;
        this.scalePlace = origin;
        this.items = items;
        this.warnings = warnings;
    }

    public Draft(Location origin) {
        this(origin, NameTable.items(), new Warnings());
    }

    /** Adds an agent, within the limits on size, and returns its number. */
    @SuppressWarnings("ReferenceEquality") // Only the very same ranking shares its memory.
    public int addAgent(String name, Ranking ranking, Location place) {
        entries += ranking.size();
        bytes += ranking == last ? 0 : 4L * ranking.size();
        last = ranking;
        Ceilings.check(entries, Ceilings.ENTRIES, "entry", place);
        Ceilings.checkHeap(agents.size(), bytes, place);
        rankings.add(ranking);
        return agents.add(name, place);
    }

    public void setScores(String agent, int[] scoredItems, double[] values) {
        bytes += 24L * values.length;
        scores.put(agent, new ItemScores(scoredItems, values));
    }

    /**
     * Sets the scale. Every agent that lists something then needs {@link #setGrades}.
     *
     * @param words the grades, best first
     * @param unranked the grade of unranked items, or null to tie them last, past the scale
     */
    public void setScale(List<String> words, @Nullable String unranked) {
        scale = List.copyOf(words);
        unrankedGrade = unranked;
    }

    /** Gives a word of the scale for each tier of an agent's ranking, never a better one after a worse. */
    public void setGrades(int agent, List<String> words) {
        setGrades(agent, words, origin.at(agents.line(agent)));
    }

    /** As {@link #setGrades(int, List)}, for grades that stand apart from the ranking. */
    public void setGrades(int agent, List<String> words, Location place) {
        grades.put(agent, new TierGrades(List.copyOf(words), place));
    }

    /** Replaces the scale, or only the grade of unranked items, as a rules file may. */
    public void overrideScale(@Nullable List<String> words, @Nullable String unranked, Location place) {
        setScale(words == null ? scale : words, unranked);
        scalePlace = place;
    }

    /** Returns the items for which a name in the wishes stands: its sessions, or itself. */
    public List<String> partsOf(String item) {
        return sessions.getOrDefault(item, List.of(item));
    }

    /** Takes a full list of the items: it must hold all that are known, and may add some that nobody ranked. */
    public void declareItems(NameTable declared, Location place, boolean asTyped) {
        boolean[] known = new boolean[declared.size()];
        for (int item = 0; item < items.size(); item++) {
            Location named = origin.at(items.line(item));
            String name = items.name(item);
            known[asTyped ? declared.numberAsTyped(name, named) : declared.number(name, named)] = true;
        }
        int ranked = items.size();
        for (int item = 0; item < known.length; item++) {
            if (!known[item]) {
                items.add(declared.name(item), place);
            }
        }
        if (items.size() > ranked && !withoutWishes) {
            notes.add(TypedText.some(items.list().subList(ranked, items.size())) + " added from " + place.source());
        }
    }
}
