package org.evenhand.cli.options;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.evenhand.search.Engine;
import org.evenhand.search.Objective;
import org.evenhand.verifier.Unranked;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * An enum as the command line and JSON spell it: {@code ROUND_ROBIN} is {@code round-robin}. A subclass serves an
 * option as both its {@code converter} and its {@code completionCandidates}.
 */
public class Words<E extends Enum<E>> implements ITypeConverter<E>, Iterable<String> {
    private final E[] values;

    protected Words(E[] values) {
        this.values = values;
    }

    public static String of(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public E convert(String typed) {
        for (E value : values) {
            if (of(value).equalsIgnoreCase(typed)) {
                return value;
            }
        }
        throw new TypeConversionException("\"" + typed + "\" is none of " + String.join(", ", this) + ".");
    }

    @Override
    public Iterator<String> iterator() {
        List<String> words = new ArrayList<>();
        for (E value : values) {
            words.add(of(value));
        }
        return words.iterator();
    }

    /** The values of {@code --engine}. */
    public static final class Engines extends Words<Engine> {
        public Engines() {
            super(Engine.values());
        }
    }

    /** The values of {@code --objective}. */
    public static final class Objectives extends Words<Objective> {
        public Objectives() {
            super(Objective.values());
        }
    }

    /** The values of {@code --unranked}. */
    public static final class UnrankedItems extends Words<Unranked> {
        public UnrankedItems() {
            super(Unranked.values());
        }
    }
}
