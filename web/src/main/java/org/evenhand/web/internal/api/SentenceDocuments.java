package org.evenhand.web.internal.api;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evenhand.instances.Instances;
import org.evenhand.instances.columns.Attribute;
import org.evenhand.instances.columns.ColumnRule.Recipe;
import org.evenhand.instances.columns.SentenceReach;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.instances.internal.sentence.Sentence;
import org.evenhand.instances.internal.sentence.Sentence.Amounts;
import org.evenhand.instances.internal.sentence.Sentence.Grouping;
import org.evenhand.instances.internal.sentence.Sentence.Term;
import org.evenhand.instances.internal.sentence.Sentence.Whose;
import org.evenhand.instances.internal.sentence.SentenceParser;
import org.evenhand.report.request.InstanceSource;
import org.jspecify.annotations.Nullable;

/** What the page's builder needs: the columns that a sentence may name, and a sentence's parts. */
final class SentenceDocuments {
    private static final int MOST_VALUES = 500;

    private SentenceDocuments() {}

    static List<Map<String, Object>> columns(InstanceSource source) {
        List<Attribute> columns =
                Instances.columns(source.file().name(), source.file().content(), source.readOptions());
        return columns.stream().map(column -> column(column, columns)).toList();
    }

    private static Map<String, Object> column(Attribute column, List<Attribute> all) {
        boolean builtIn = column.column().matches("agent|item");
        String name = SentenceParser.quoted(column.column());
        String prefixed = Keyword.of(column.side()).replaceFirst("s$", ".") + name;
        long namesakes = all.stream()
                .filter(other -> other.column().equalsIgnoreCase(column.column()))
                .count();
        return Map.of(
                "side",
                Keyword.of(column.side()),
                "column",
                column.column(),
                "term",
                builtIn ? column.column() : namesakes > 1 ? prefixed : name,
                "prefixed",
                prefixed,
                "values",
                column.values().stream().limit(MOST_VALUES).toList(),
                "isNumeric",
                column.numeric() && !builtIn,
                "isName",
                builtIn);
    }

    static Map<String, Object> of(SentenceReach reach) {
        return Map.of(
                "sentence",
                reach.sentence(),
                "agents",
                reach.agents(),
                "items",
                reach.items(),
                "parts",
                parts(SentenceParser.parse(reach.sentence())));
    }

    /** Returns the likeliest use of a column, as a sentence unless its rule says more than one would. */
    static Optional<Map<String, Object>> suggestion(Attribute attribute) {
        if (!attribute.sentences().isEmpty()) {
            return Optional.of(suggestion("", "", attribute.sentences().get(0), false));
        }
        return attribute.suggestions().stream().findFirst().map(rule -> {
            boolean ofCompany = rule.kind() == Recipe.TOGETHER || rule.kind() == Recipe.APART;

            return suggestion(
                    Keyword.of(rule.kind()),
                    rule.amount(),
                    ofCompany ? "" : rule.sentence().orElse(""),
                    rule.isComplete());
        });
    }

    private static Map<String, Object> suggestion(String kind, String amount, String sentence, boolean isComplete) {
        return Map.of(
                "kind",
                kind,
                "amount",
                amount,
                "sentence",
                sentence,
                "starter",
                SentenceParser.withBoundOfOne(sentence),
                "isComplete",
                isComplete);
    }

    private static Map<String, Object> parts(Sentence sentence) {
        Amounts amount = sentence.amount();
        String least = text(amount.least());
        String most = text(amount.most());
        String kind = amount.all()
                ? "all"
                : most.isEmpty()
                        ? "at least"
                        : least.equals(most)
                                ? "exactly"
                                : !least.isEmpty() ? "range" : most.equals("0") ? "none" : "at most";
        List<Map<String, Object>> tests = sentence.tests().stream()
                .map(test -> Map.of(
                        "column",
                        text(test.column()),
                        "sign",
                        test.operator().sign(),
                        "values",
                        test.values().stream().map(SentenceDocuments::text).toList()))
                .toList();
        return Map.of(
                "groups",
                sentence.groups().stream().map(SentenceDocuments::text).toList(),
                "total",
                text(sentence.total()),
                "amount",
                kind,
                "least",
                least.isEmpty() ? "1" : least,
                "most",
                most.isEmpty() ? "1" : most,
                "orNone",
                sentence.orNone(),
                "tests",
                tests);
    }

    private static String text(Grouping group) {
        String length = BigDecimal.valueOf(group.length())
                .setScale(6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
        return switch (group.by()) {
            case AGENT, ITEM, OPEN_ITEM, MOMENT -> Keyword.of(group.by()).replace('-', ' ');
            case HOURS, DAYS -> length + " " + Keyword.of(group.by());
            case IN_A_ROW -> length + " " + (text(group.column()) + " in a row").strip();
            case VALUE, MARK, COMPANY -> text(group.column());
        };
    }

    private static String text(@Nullable Term term) {
        if (term == null) {
            return "";
        }
        String name = term.quoted() ? '"' + term.text().replace("\"", "\"\"") + '"' : term.text();
        return (term.whose() == Whose.UNSAID ? "" : Keyword.of(term.whose()) + ".") + name;
    }
}
