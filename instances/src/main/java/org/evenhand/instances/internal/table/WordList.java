package org.evenhand.instances.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.NumberColumn;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** The {@link BuiltInWords}, and those of the file that the system property {@code evenhand.words} names. */
final class WordList {
    private static final String PROPERTY = "evenhand.words";
    private static final Map<String, Enum<?>> LABELS = new LinkedHashMap<>();

    static {
        for (WordKind kind : WordKind.values()) {
            LABELS.put(kind.name().toLowerCase(Locale.ROOT).replace('_', ' '), kind);
        }
        for (NumberColumn column : NumberColumn.values()) {
            LABELS.put(label(column), column);
        }
    }

    private static @Nullable WordList loaded;

    /** For each kind and each column, its entries with their positions in their lines, from 1. */
    private final Map<Enum<?>, Map<String, Integer>> entries = new HashMap<>();

    private WordList() {}

    static synchronized WordList get() {
        if (loaded == null) {
            String extra = System.getProperty(PROPERTY);
            loaded = load(extra == null ? null : Path.of(extra));
        }
        return loaded;
    }

    static WordList load(@Nullable Path extra) {
        WordList list = new WordList();
        list.add(BuiltInWords.LINES.split("\n", -1), Location.of("the built-in words"), true);
        if (extra != null) {
            NamedBytes source = NamedBytes.of(extra, null);
            try (Reader text = source.openText()) {
                StringWriter lines = new StringWriter();
                text.transferTo(lines);
                list.add(lines.toString().lines().toArray(String[]::new), source.place(), false);
            } catch (IOException e) {
                throw source.unreadable(e);
            }
        }
        return list;
    }

    /** Returns whether a kind holds this text, which {@link #words} has prepared, or {@link #answer} for a bid. */
    boolean has(WordKind kind, String text) {
        return position(kind, text) > 0;
    }

    /** Returns an entry's position in its line, from 1; or 0. */
    int position(WordKind kind, String text) {
        return entries.getOrDefault(kind, Map.of()).getOrDefault(text, 0);
    }

    /** Returns the entries of a kind, or the headers of a column. */
    Set<String> all(Enum<?> kind) {
        return entries.getOrDefault(kind, Map.of()).keySet();
    }

    /** Returns a cell in lower case, without accents and without the marks that only choose how a sign is drawn. */
    static String answer(String cell) {
        String text = TypedText.fold(cell).replace('_', ' ');
        if (TypedText.isAscii(text)) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        for (char letter : Normalizer.normalize(text, Normalizer.Form.NFD).toCharArray()) {
            if (Character.getType(letter) != Character.NON_SPACING_MARK) {
                plain.append(letter);
            }
        }
        return plain.toString().replace("ß", "ss").replace("œ", "oe");
    }

    /** As {@link #answer}, with one space for each run of punctuation. */
    static String words(String header) {
        StringBuilder words = new StringBuilder();
        for (char letter :
                (TypedText.isAscii(header) ? header.toLowerCase(Locale.ROOT) : answer(header)).toCharArray()) {
            if (Character.isLetterOrDigit(letter)) {
                words.append(letter);
            } else if (words.length() > 0 && words.charAt(words.length() - 1) != ' ') {
                words.append(' ');
            }
        }
        return words.toString().strip();
    }

    private void add(String[] lines, Location source, boolean prepared) {
        for (int number = 1; number <= lines.length; number++) {
            String line = lines[number - 1];
            if (!line.isBlank() && !line.startsWith("#")) {
                String[] parts = line.split(":", 2);
                add(kind(parts[0], source.at(number)), parts.length > 1 ? parts[1] : "", prepared);
            }
        }
    }

    private void add(Enum<?> kind, String line, boolean prepared) {
        Map<String, Integer> known = entries.computeIfAbsent(kind, unused -> new HashMap<>());
        int position = 0;
        for (String entry : line.split(",", -1)) {
            String text = prepared ? entry.trim() : WordKind.BIDS.contains(kind) ? answer(entry) : words(entry);
            if (!text.isEmpty()) {
                known.putIfAbsent(text, ++position);
            }
        }
    }

    private static Enum<?> kind(String label, Location place) {
        Enum<?> kind = LABELS.get(label.strip().toLowerCase(Locale.ROOT).replace('_', ' '));
        if (kind == null) {
            throw place.error(Spelling.unknown("kind of word", label.strip(), LABELS.keySet()));
        }
        return kind;
    }

    /** Returns the label of the lines that hold a column's headers: its key in the singular. */
    static String label(NumberColumn column) {
        String key = column.key().toLowerCase(Locale.ROOT);
        return key.endsWith("s") ? key.substring(0, key.length() - 1) : key;
    }
}
