package org.evenhand.instances.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evenhand.instances.format.DoubtException;
import org.evenhand.instances.format.Settlement;
import org.evenhand.instances.format.TableView;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/** A doubt in the making: what was found, what is asked, and each answer with the controls that give it. */
public final class Doubt extends DoubtException implements Refusal {
    private static final long serialVersionUID = 1L;

    private final Location place;
    private final String finding;
    private final String ask;

    /** Each answer by the clause that follows "if" in the message. */
    private final LinkedHashMap<String, Settlement> answers = new LinkedHashMap<>();

    private @Nullable TableView table;

    /**
     * Starts a doubt, which needs at least one {@link #answer}.
     *
     * @param finding a sentence without its full stop
     * @param ask a question, for those who are shown the answers without their controls
     */
    public Doubt(Location place, String finding, String ask) {
        super(finding);
        this.place = place;
        this.finding = finding;
        this.ask = ask;
    }

    /**
     * Adds an answer.
     *
     * @param clause when it is the right one, such as "lower is better"
     * @param controls the options that give it, each with its value
     */
    public Doubt answer(String clause, Control... controls) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Control control : controls) {
            values.put(control.name(), control.values().get(0));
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

    /** Returns whether an answer sets the option with this key. */
    public boolean offers(String key) {
        return answers.values().stream()
                .flatMap(answer -> controls(answer).stream())
                .anyMatch(control -> control.key().equals(key));
    }

    public static List<Control> controls(Settlement answer) {
        return answer.flags().entrySet().stream()
                .map(flag -> Control.named(flag.getKey(), flag.getValue()))
                .toList();
    }

    @Override
    public Location place() {
        return place;
    }

    @Override
    public Message message() {
        List<Message> offers = new ArrayList<>();
        answers.forEach(
                (clause, answer) -> offers.add(Message.of("{} if {}", Message.joined(" ", controls(answer)), clause)));
        return place.says(Message.of("{}; pass {}.", finding, Message.joined(", or ", offers)));
    }

    @Override
    public String getMessage() {
        return message().toString();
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
