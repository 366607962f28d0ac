package org.evenhand.cli.options;

import java.util.Iterator;
import org.evenhand.report.answer.Keyword;
import org.evenhand.search.Engine;
import org.evenhand.search.Objective;
import org.evenhand.verifier.Unranked;

/** An enum as an option's value. A subclass is both its {@code converter} and its {@code completionCandidates}. */
public class EnumWords<E extends Enum<E>> extends Typed<E> implements Iterable<String> {
    private final E[] values;

    protected EnumWords(E[] values) {
        this.values = values;
    }

    @Override
    E parse(String typed) {
        return Keyword.parse(values, typed);
    }

    @Override
    public Iterator<String> iterator() {
        return Keyword.all(values).iterator();
    }

    /** The values of {@code --engine}. */
    public static final class Engines extends EnumWords<Engine> {
        public Engines() {
            super(Engine.values());
        }
    }

    /** The values of {@code --objective}. */
    public static final class Objectives extends EnumWords<Objective> {
        public Objectives() {
            super(Objective.values());
        }
    }

    /** The values of {@code --unranked}. */
    public static final class UnrankedItems extends EnumWords<Unranked> {
        public UnrankedItems() {
            super(Unranked.values());
        }
    }
}
