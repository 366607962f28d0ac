package org.evenhand.instances;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.evenhand.instances.format.Settlement;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.draft.ReadingOutcome;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Tries the answers to a doubt before they are offered. An answer that raises another doubt gives way to that one's
 * answers, so each choice is a whole reading. Those that are refused, or that give what another gives, are dropped.
 */
final class ChoiceTrials {
    private static final int MAX_CHOICES = 8;
    private static final int MAX_DEPTH = 3;

    private record Choice(String clause, Map<String, String> flags, ReadingOutcome outcome, boolean first) {}

    private final ReadOptions options;
    private final Function<ReadOptions, ReadingOutcome> reader;
    private final List<Choice> choices = new ArrayList<>();
    private final List<Doubt> leading = new ArrayList<>();
    private @Nullable InvalidInputException refusal;

    /** Takes a reader that throws its doubts untried. */
    ChoiceTrials(ReadOptions options, Function<ReadOptions, ReadingOutcome> reader) {
        this.options = options;
        this.reader = reader;
    }

    /**
     * Returns the options that settle the doubt, if its rivals all fell away.
     *
     * @param scope what the outcomes are of, if they are not of the whole file
     * @throws Doubt with the choices that were tried, otherwise
     */
    ReadOptions settle(Doubt doubt, String scope) {
        expand(doubt, "", Map.of(), true, 0);
        if (choices.isEmpty()) {
            throw refusal != null ? refusal : doubt.place().error(doubt.finding() + ".");
        }
        if (choices.size() == 1 && choices.get(0).first && leading.stream().allMatch(Doubt::yieldsIfAlone)) {
            return with(choices.get(0).flags);
        }
        Map<String, String> opening = doubt.choices().get(0).flags();
        boolean passed = doubt.yieldsIfAlone()
                && leading.size() > 1
                && choices.stream()
                        .allMatch(choice ->
                                choice.clause.startsWith(doubt.clauses().get(0)) && !opening.isEmpty());
        Doubt asked = (passed ? leading.get(1) : doubt).withoutAnswers();
        for (Choice choice : choices) {
            String clause =
                    passed ? choice.clause.substring(doubt.clauses().get(0).length() + 2) : choice.clause;
            asked.answer(
                    clause,
                    shortest(choice),
                    scope
                            + choice.outcome.describe(
                                    choices.stream().map(Choice::outcome).toList()));
        }
        throw asked;
    }

    private void expand(Doubt doubt, String before, Map<String, String> given, boolean first, int depth) {
        if (first) {
            leading.add(doubt);
        }
        for (int k = 0; k < doubt.choices().size() && choices.size() < MAX_CHOICES; k++) {
            Map<String, String> flags = new LinkedHashMap<>(given);
            doubt.choices()
                    .get(k)
                    .flags()
                    .forEach((flag, value) ->
                            flags.merge(flag, value, (old, added) -> flag.equals("same") ? old + "; " + added : added));
            String clause = before + doubt.clauses().get(k);
            try {
                ReadingOutcome outcome = reader.apply(with(flags));
                if (choices.stream().noneMatch(choice -> choice.outcome.isSame(outcome))) {
                    choices.add(new Choice(clause, flags, outcome, first && k == 0));
                }
            } catch (Doubt next) {
                if (depth < MAX_DEPTH && !flags.equals(given)) {
                    expand(next, clause + "; ", flags, first && k == 0, depth + 1);
                }
            } catch (InvalidInputException refused) {
                refusal = refusal == null ? refused : refusal;
            }
        }
    }

    /** Returns a choice's flags less each one without which the outcome is the same. */
    private Map<String, String> shortest(Choice choice) {
        Map<String, String> flags = choice.flags;
        // The layout says most to a reader, so it is the last to go.
        for (String flag : flags.keySet().stream()
                .sorted(Comparator.comparing("layout"::equals))
                .toList()) {
            Map<String, String> fewer = new LinkedHashMap<>(flags);
            fewer.remove(flag);
            if (!fewer.isEmpty() && gives(fewer, choice.outcome)) {
                flags = fewer;
            }
        }
        return flags;
    }

    private boolean gives(Map<String, String> flags, ReadingOutcome outcome) {
        try {
            return reader.apply(with(flags)).isSame(outcome);
        } catch (InvalidInputException doubtOrRefusal) {
            return false;
        }
    }

    private ReadOptions with(Map<String, String> flags) {
        return options.with(new Settlement("", flags));
    }
}
