package org.evenhand.report.request;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.report.answer.Standard;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Origins;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/**
 * What a remedy changes in a request. The terminal's advice and the page's button are both made from this.
 *
 * @param option the option that does the same or the nearest thing, if there is one
 * @param edit the remedy as {@link RuleEdits} takes it; empty where the option does just the same
 * @param origins where the rules that it changes came from
 */
public record RemedyChange(Optional<Assignment> option, Map<String, Object> edit, List<Message> origins) {
    /** An option's key, and its new value: a number, a word, or a Boolean for a switch. */
    public record Assignment(String key, Object value) {
        public Control control() {
            return value instanceof Boolean ? Control.of(key) : Control.of(key, value.toString());
        }
    }

    public static RemedyChange of(Remedy remedy, Instance instance) {
        return remedy.accept(new ChangeMaker(instance));
    }

    private record ChangeMaker(Instance instance) implements Remedy.Visitor<RemedyChange> {
        @Override
        public RemedyChange allowLeftovers(Remedy.AllowLeftovers remedy) {
            return byOption("leftovers", true);
        }

        @Override
        public RemedyChange freeSizes(Remedy.FreeSizes remedy) {
            return byOption("keepSizes", false);
        }

        @Override
        public RemedyChange allowEnvy(Remedy.AllowEnvy remedy) {
            return byOption("fairness", Standard.of(new Fairness(remedy.envy())).toString());
        }

        @Override
        public RemedyChange allowNone(Remedy.AllowNone remedy) {
            return new RemedyChange(
                    Optional.of(new Assignment("orClosed", true)),
                    Map.of("set", "remedy", "kind", "allowNone", "value", remedy.limit()),
                    List.of());
        }

        @Override
        public RemedyChange setWeights(Remedy.SetWeights remedy) {
            return new RemedyChange(
                    Optional.empty(),
                    Map.of("set", "remedy", "kind", "weights", "weights", remedy.weights(), "value", remedy.others()),
                    origins(Rule.WEIGHTS, List.copyOf(remedy.weights().keySet())));
        }

        @Override
        public RemedyChange drop(Remedy.Drop remedy) {
            return remedy.rule() == Rule.UNRANKED
                    ? byOption("unranked", "last")
                    : new RemedyChange(
                            Optional.empty(),
                            edit("drop", remedy.rule(), remedy.owners(), "items", remedy.items()),
                            origins(remedy.rule(), remedy.owners()));
        }

        @Override
        public RemedyChange raise(Remedy.Raise remedy) {
            return renumber("raise", remedy.rule(), remedy.owners(), remedy.value());
        }

        @Override
        public RemedyChange lower(Remedy.Lower remedy) {
            return renumber("lower", remedy.rule(), remedy.owners(), remedy.value());
        }

        /** The option of a rule sets one number for all, so it does just the same only where all have one number now. */
        private RemedyChange renumber(String kind, Rule rule, List<String> owners, int value) {
            IntUnaryOperator numbers = switch (rule) {
                case COPIES -> instance::copies;
                case MIN_ITEMS -> instance::minItems;
                case MAX_ITEMS -> instance::maxItems;
                case FORBIDDEN, UNRANKED, PINNED, LIMITS, WEIGHTS, PRIORITIES -> null;
            };
            boolean same = numbers != null
                    && owners.isEmpty()
                    && IntStream.range(0, Origins.owners(instance, rule).size())
                                    .map(numbers)
                                    .distinct()
                                    .count()
                            == 1;
            return new RemedyChange(
                    numbers == null ? Optional.empty() : Optional.of(new Assignment(rule.key(), value)),
                    same ? Map.of() : edit(kind, rule, owners, "value", value),
                    origins(rule, owners));
        }

        private static RemedyChange byOption(String key, Object value) {
            return new RemedyChange(Optional.of(new Assignment(key, value)), Map.of(), List.of());
        }

        private static Map<String, Object> edit(String kind, Rule rule, List<String> owners, String key, Object value) {
            return Map.of("set", "remedy", "kind", kind, "rule", Keyword.of(rule), "owners", owners, key, value);
        }

        /** No owners means all. */
        private List<Message> origins(Rule rule, List<String> owners) {
            return (owners.isEmpty() ? Origins.owners(instance, rule) : owners)
                    .stream()
                            .flatMap(owner -> Origins.find(instance, rule, owner).stream())
                            .distinct()
                            .toList();
        }
    }
}
