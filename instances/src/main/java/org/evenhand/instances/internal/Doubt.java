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
    private boolean yields;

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
        return answer(clause, values, "");
    }

    /** Adds an answer that has been tried, with its flags by name and with what it gives. */
    public Doubt answer(String clause, Map<String, String> flags, String outcome) {
        answers.putIfAbsent(
                clause, new Settlement(Character.toUpperCase(clause.charAt(0)) + clause.substring(1), flags, outcome));
        return this;
    }

    /** Lets the first answer be taken without a question, if the others are refused or give the same. */
    public void yieldIfAlone() {
        yields = true;
    }

    public boolean yieldsIfAlone() {
        return yields;
    }

    public boolean isTried() {
        return answers.values().stream().noneMatch(answer -> answer.outcome().isEmpty());
    }

    public Doubt withoutAnswers() {
        Doubt bare = new Doubt(place, finding, ask);
        bare.table = table;
        return bare;
    }

    public String finding() {
        return finding;
    }

    /** Returns when each of the {@link #choices} is the right one. */
    public List<String> clauses() {
        return List.copyOf(answers.keySet());
    }

    /** Returns the doubt for a terminal: the question, then each choice with its outcome below it. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(place + ": " + question()
                + (answers.size() == 1 ? " If this is right, add its flags:" : " Add the flags of one choice:")));
        answers.forEach((clause, answer) -> {
            lines.add("  " + answer.commandLine() + " if " + clause);
            if (!answer.outcome().isEmpty()) {
                lines.add("      " + answer.outcome());
            }
        });
        return lines;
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
        answers.forEach((clause, answer) -> offers.add(Message.of(
                "{} if {}{}",
                Message.joined(" ", controls(answer)),
                clause,
                answer.outcome().isEmpty() ? "" : " (" + answer.outcome() + ")")));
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
