package org.evenhand.instances.internal.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.instances.columns.ColumnRule.Recipe;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.draft.StatedLimit;
import org.evenhand.instances.internal.sentence.Sentence;
import org.evenhand.instances.internal.sentence.Sentence.By;
import org.evenhand.instances.internal.sentence.Sentence.Criterion;
import org.evenhand.instances.internal.sentence.Sentence.Grouping;
import org.evenhand.instances.internal.sentence.Sentence.Term;
import org.evenhand.instances.internal.sentence.Sentence.Whose;
import org.evenhand.instances.internal.sentence.SentenceParser;
import org.evenhand.instances.internal.sentence.Stated;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.internal.English;

/** The flags that stand for a sentence. Their limits keep names of their own, which an instance's hash covers. */
final class Shorthands {
    private static final Pattern RANGE = Pattern.compile("N|N\\.\\.(?:N)?|\\.\\.N".replace("N", SentenceParser.NUMBER));

    private final ColumnRule rule;
    private final Scope scope;
    private final ListColumn column;
    private final Location typed;

    Shorthands(ColumnRule rule, Scope scope) {
        this.rule = rule;
        this.scope = scope;
        this.column = scope.finder.use(rule.kind().side(), rule.column(), rule);
        this.typed = ColumnFinder.typedAt(rule);
    }

    /** Returns whether an amount is meant as a number or a range, well formed or not, and so is no column. */
    static boolean isNumeric(String amount) {
        return amount.matches("[-+\\d.,]+");
    }

    /** Returns the sentence, with no positions, and grouped as the flags group. */
    Stated stated() {
        checkAmount();
        Sentence parsed = parsed();
        Whose whose = rule.kind().side() == ListSide.ITEMS ? Whose.ITEM : Whose.AGENT;
        By by = rule.kind() == Recipe.TOGETHER || rule.kind() == Recipe.APART ? By.COMPANY : By.MARK;
        List<Grouping> groups = parsed.groups().stream()
                .map(group -> group.column() == null
                        ? group
                        : new Grouping(by, 0, new Term(whose, rule.column(), true, 0), 0))
                .toList();
        List<Criterion> tests = parsed.tests().stream()
                .map(test -> new Criterion(
                        test.column(), test.operator(), List.of(new Term(Whose.UNSAID, value(), true, 0)), test.text()))
                .toList();
        return new Stated(
                new Sentence(parsed.text(), groups, parsed.total(), parsed.amount(), parsed.orNone(), tests),
                typed,
                typed.asValue());
    }

    private Sentence parsed() {
        if (rule.kind() == Recipe.BUDGET
                && isNumeric(rule.amount())
                && !RANGE.matcher(rule.amount()).matches()) {
            throw typed.error(Location.quote(rule.amount())
                    + " is no budget; give 12 for at most 12, 9..12, or 9.. for at least 9.");
        }
        return SentenceParser.parse(rule.sentence().orElseThrow());
    }

    private void checkAmount() {
        if (!rule.isComplete()) {
            String likely = new Suggestions(scope.draft)
                    .of(column).stream()
                            .filter(other -> other.kind() == rule.kind() && other.isComplete())
                            .findFirst()
                            .map(other -> "did you mean " + other + "?")
                            .orElse("give it as in " + new ColumnRule(rule.kind(), rule.column(), rule.value(), "4")
                                    + ".");
            throw typed.error("The amount is missing; " + likely);
        }
        if (!isNumeric(rule.amount()) && rule.kind().amountSide().isPresent()) {
            scope.finder.use(rule.kind().amountSide().get(), rule.amount(), rule);
        } else if (!rule.amount().isEmpty()
                && rule.kind() != Recipe.BUDGET
                && !rule.amount().matches("\\d{1,9}")) {
            throw typed.error(
                    "The number of holders is " + Location.quote(rule.amount()) + "; give a whole number, 0 or more.");
        }
    }

    /** Returns the rule's value as the column spells it. */
    private String value() {
        return ValueGroups.byValue(column).keySet().stream()
                .filter(value -> ValueGroups.key(value).equals(ValueGroups.key(rule.value())))
                .findFirst()
                .orElseThrow(() -> typed.error(CellTest.nobodyHas(column, rule.value())));
    }

    /** Names a limit, and refuses or warns of what its flag always has. */
    void finish(Expansion.Made made) {
        StatedLimit limit = made.limit();
        String kind = " with " + (rule.value().isEmpty() ? made.agents().label() : column.name() + " " + value());
        limit.name = switch (rule.kind()) {
            case BUDGET -> made.budget();
            case TOGETHER -> made.agents().label() + " together";
            case APART -> made.agents().label() + " apart";
            case AT_LEAST -> "at least " + limit.min + kind;
            case AT_MOST -> "at most " + limit.max + kind;
            case ONE_PER, EXACTLY_ONE_PER, JOINT_CAPACITY, CAPACITY, MIN_HOLDERS, SHARES, DONE, WITH_ONE_OF ->
                made.items().label();
        };
        int agents = made.agents().members().length;
        if (rule.kind() == Recipe.AT_LEAST && agents < limit.min) {
            throw typed.error("The limit " + Location.quote(limit.name) + " cannot be met, as " + column.file
                    + " has only " + English.count(agents, "such agent") + "; lower the number.");
        }
        if (rule.kind() == Recipe.TOGETHER && agents > scope.capacities.greatest()) {
            scope.draft.warnings.add(
                    "oversized group",
                    typed,
                    "The limit " + Location.quote(limit.name) + " joins " + agents
                            + " agents, but no item has so many copies; they can hold nothing.");
        }
    }

    /** Returns a limit for each agent who names friends. The agent counts 1 and a friend 2, so only the agent alone makes 1. */
    List<StatedLimit> withOneOf() {
        List<StatedLimit> limits = new ArrayList<>();
        ValueGroups.named(column, scope.draft.agents).forEach((agent, friends) -> {
            StatedLimit limit = new StatedLimit(
                    agent + " with " + (friends.size() == 1 ? "" : "one of ")
                            + English.list(List.copyOf(friends), TypedText.MAX_LISTED),
                    typed,
                    typed.asValue());
            limit.per = Limit.Per.ITEM;
            limit.agents = Stream.concat(Stream.of(agent), friends.stream()).toList();
            limit.agentSizes = friends.stream().collect(Collectors.toMap(friend -> friend, friend -> 2));
            limit.min = 2;
            limit.orNone = true;
            limits.add(limit);
        });
        return limits;
    }
}
