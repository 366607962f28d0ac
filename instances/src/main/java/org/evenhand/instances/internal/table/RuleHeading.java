package org.evenhand.instances.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evenhand.instances.columns.Attribute.Side;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.verifier.internal.Spelling;

/** The headers by which a column of a list states a rule by itself, in English, German, French, Spanish and Dutch. */
enum RuleHeading {
    COPIES(Side.ITEMS, "copies", "capacity"),
    MIN_HOLDERS(Side.ITEMS, "minimum"),
    MIN_ITEMS(Side.AGENTS, "minimum"),
    MAX_ITEMS(Side.AGENTS, "maximum", "capacity"),
    WEIGHTS(Side.AGENTS, "weight"),
    FORBIDDEN(Side.AGENTS, "forbidden", "conflicts"),
    PINNED(Side.AGENTS, "pinned"),
    CHORES(Side.AGENTS, "chores");

    private static final String MOST = "max(?:imum|imale?|imaal|imo|ima)?|at most|upper|hochstens|hochst|obergrenze";
    private static final String LEAST = "min(?:imum|imale?|imaal|imo|ima)?|at least|lower|mindestens|mindest|untergrenze";
    private static final String CAPACITY = "capacity|quota|kapazitat|capacite|capacidad|capaciteit|cupos?";
    private static final String SEATS = "copies|seats|places|spots|spaces|vacancies|quantity|count|reviews|platze|plaetze"
            + "|menge|quantite|plazas|cantidad|plaatsen|plekken";
    private static final String HOLDERS = "size|holders|agents|students?|pupils|participants|people|persons|members"
            + "|reviewers|volunteers|staff|attendees|enroll?ment|teilnehmer(?:zahl)?|teilnehmende|schuler|studierende"
            + "|personen|(?:gruppen)?gro(?:ss|ß)e|effectif|taille|eleves|etudiants|personnes|alumnos|estudiantes"
            + "|participantes|personas|tamano|deelnemers|leerlingen|studenten|(?:groeps)?grootte";
    private static final String LOADS = "items|load|papers|reviews|projects|courses|shifts|tasks|workshops|kurse|schichten"
            + "|cours|cursos|turnos|diensten|vakken";
    private static final String FILLERS = "number|num|no|nr|of|group|team|class|bound|limit|available|total|anzahl|zahl|der"
            + "|nombre|nb|de|d|numero|aantal";

    /** A bound on one of these is no bound on a number of items or of holders. */
    private static final Pattern MEASURES = Pattern.compile("hours?|minutes|days|time|duration|credits?|ects|points|score"
            + "|grade|mark|gpa|age|year|level|cost|price|budget|weight|distance|stunden|alter|heures|horas|edad|uren|leeftijd");

    private static final Pattern GREATEST = bound(MOST);
    private static final Pattern SMALLEST = bound(LEAST);
    private static final Pattern FILLER = Pattern.compile("\\b(?:" + FILLERS + ")\\b");

    private final Side side;
    private final List<String> usual;

    RuleHeading(Side side, String... usual) {
        this.side = side;
        this.usual = List.of(usual);
    }

    /** Returns the rule that a header surely states. */
    static Optional<RuleHeading> of(String header, Side side) {
        String words = Vocabulary.words(header);
        return all(side).filter(heading -> heading.fits(words)).findFirst();
    }

    /**
     * Returns the rule that a header such as "max talks" states if its column holds numbers, unless it is about a measure
     * or about another column.
     */
    static Optional<RuleHeading> guess(String header, Side side, List<String> otherHeaders) {
        Matcher bound = Pattern.compile("(?:max(?:imum)? ?|(min)(?:imum)? )(\\w+)").matcher(Vocabulary.words(header));
        if (!bound.matches()
                || MEASURES.matcher(bound.group(2)).matches()
                || otherHeaders.stream().map(Vocabulary::words).anyMatch(bound.group(2)::equals)) {
            return Optional.empty();
        }
        if (bound.group(1) == null) {
            return Optional.of(side == Side.ITEMS ? COPIES : MAX_ITEMS);
        }
        return side == Side.ITEMS ? Optional.empty() : Optional.of(MIN_ITEMS);
    }

    /** Returns the header of a rule that this one seems to mistype. */
    static Optional<String> meant(String header, Side side) {
        String words = Vocabulary.words(header);
        List<String> alike = Stream.concat(all(side).flatMap(heading -> heading.usual.stream()), Stream.of("maximum"))
                .filter(usual -> words.startsWith(usual.substring(0, 1)) && Math.abs(usual.length() - words.length()) <= 1)
                .filter(usual -> words.chars().filter(letter -> usual.indexOf(letter) < 0).count() <= 1)
                .toList();
        return Spelling.nearest(words, alike);
    }

    RuleKey key() {
        return switch (this) {
            case COPIES -> RuleKey.COPIES;
            case MIN_HOLDERS -> RuleKey.LIMITS;
            case MIN_ITEMS -> RuleKey.MIN_ITEMS;
            case MAX_ITEMS -> RuleKey.MAX_ITEMS;
            case WEIGHTS -> RuleKey.WEIGHTS;
            case FORBIDDEN -> RuleKey.FORBIDDEN;
            case PINNED -> RuleKey.PINNED;
            case CHORES -> RuleKey.CHORES;
        };
    }

    /** Returns what the column is said to give. */
    String use() {
        return this == MIN_HOLDERS ? "minimum holders" : key().json();
    }

    /** Returns the flag that gives this rule from a column of any name. */
    Optional<ColumnRule.Kind> flag() {
        return switch (this) {
            case COPIES -> Optional.of(ColumnRule.Kind.CAPACITY);
            case MIN_HOLDERS -> Optional.of(ColumnRule.Kind.MIN_HOLDERS);
            case MIN_ITEMS, MAX_ITEMS, WEIGHTS, FORBIDDEN, PINNED, CHORES -> Optional.empty();
        };
    }

    /** Returns whether the column's cells list items, and hold no number. */
    boolean listsItems() {
        return switch (this) {
            case FORBIDDEN, PINNED, CHORES -> true;
            case COPIES, MIN_HOLDERS, MIN_ITEMS, MAX_ITEMS, WEIGHTS -> false;
        };
    }

    private static Stream<RuleHeading> all(Side side) {
        return Stream.of(values()).filter(heading -> heading.side == side);
    }

    private boolean fits(String words) {
        String holders = HOLDERS + "|" + SEATS + "|" + CAPACITY;
        String loads = LOADS + "|" + CAPACITY;
        return switch (this) {
            case COPIES -> bare(words).matches(SEATS + "|" + CAPACITY) || bounds(GREATEST, words, holders);
            case MIN_HOLDERS -> bounds(SMALLEST, words, holders);
            case MIN_ITEMS -> bounds(SMALLEST, words, loads);
            case MAX_ITEMS -> words.matches(CAPACITY) || bounds(GREATEST, words, loads);
            case WEIGHTS -> words.matches("weights?|entitlements?");
            case FORBIDDEN -> words.matches("forbidden|forbid|conflicts?|coi");
            case PINNED -> words.matches("pinned|pin|forced");
            case CHORES -> words.matches("chores?");
        };
    }

    /** Matches a word for a bound before or after the rest of a header, as in "maxsize" or "effectif maximum". */
    private static Pattern bound(String words) {
        return Pattern.compile("(?:" + words + ") ?(.*)|(.+) (?:" + words + ")");
    }

    private static boolean bounds(Pattern bound, String words, String nouns) {
        Matcher match = bound.matcher(words);
        if (!match.matches()) {
            return false;
        }
        String rest = bare(match.group(1) == null ? match.group(2) : match.group(1));
        return rest.isEmpty() || rest.matches(nouns);
    }

    private static String bare(String words) {
        return FILLER.matcher(words).replaceAll("").strip();
    }
}
