package org.evenhand.instances.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.evenhand.instances.format.DoubtException;
import org.evenhand.instances.format.Settlement;
import org.evenhand.instances.format.TableView;
import org.jspecify.annotations.Nullable;

/** A doubt in the making: what was found, what is asked, and each answer with the flags that give it. */
public final class Doubt extends DoubtException {
    private static final long serialVersionUID = 1L;

    private final String place;
    private final String finding;
    private final String ask;

    /** Each answer by the clause that follows "if" in the message. */
    private final LinkedHashMap<String, Settlement> answers = new LinkedHashMap<>();

    private @Nullable TableView table;

    /**
     * Starts a doubt, which needs at least one {@link #answer}.
     *
     * @param finding a sentence without its full stop
     * @param ask a question, for those who are shown the answers without their flags
     */
    public Doubt(Location place, String finding, String ask) {
        super(finding);
        this.place = place.toString();
        this.finding = finding;
        this.ask = ask;
    }

    /**
     * Adds an answer.
     *
     * @param clause when it is the right one, such as "lower is better"
     * @param flags a flag without its dashes, its value, the next flag, and so on
     */
    public Doubt answer(String clause, String... flags) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int k = 0; k < flags.length; k += 2) {
            values.put(flags[k], flags[k + 1]);
        }
        answers.putIfAbsent(
                clause, new Settlement(Character.toUpperCase(clause.charAt(0)) + clause.substring(1), values));
        return this;
    }

    /** Keeps only these of the answers, unless that would leave none. */
    public void narrowTo(List<Settlement> kept) {
        if (!kept.isEmpty()) {
            answers.values().retainAll(kept);
        }
    }

    /** Sets the table, unless a reader that knew more of it has done so. */
    public Doubt showing(TableView view) {
        table = table == null ? view : table;
        return this;
    }

    /** Returns whether an answer sets this flag. */
    public boolean offers(String flag) {
        return answers.values().stream().anyMatch(answer -> answer.flags().containsKey(flag));
    }

    @Override
    public String getMessage() {
        return answers.entrySet().stream()
                .map(answer -> answer.getValue().commandLine() + " if " + answer.getKey())
                .collect(Collectors.joining(", or ", place + ": " + finding + "; pass ", "."));
    }

    @Override
    public String question() {
        return finding + ". " + ask;
    }

    @Override
    public List<Settlement> choices() {
        return List.copyOf(answers.values());
    }

    @Override
    public Optional<TableView> table() {
        return Optional.ofNullable(table);
    }
}
