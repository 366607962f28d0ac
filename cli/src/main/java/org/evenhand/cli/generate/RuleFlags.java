package org.evenhand.cli.generate;

import static org.evenhand.instances.internal.option.ValueSyntax.decimal;
import static org.evenhand.instances.internal.option.ValueSyntax.whole;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.generate.Generator;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Unranked;

/** The ties and rules that go on top of a family's rankings. */
final class RuleFlags {

    static final List<Option<?>> ALL = new ArrayList<>();

    private static final Option<Integer> TIERS =
            declare("tiers", whole(1), "Cut each list into N tiers of nearly equal size.");
    private static final Option<Double> TIES =
            declare("ties", decimal("P"), "Join each tier to the next with chance P.");
    private static final Option<Integer> LIST_LENGTH =
            declare("listLength", whole(1), "Each agent lists only its best N items.");
    private static final Option<Unranked> UNRANKED = declare(
                    "unranked", Setting.UNRANKED.syntax(), "The items off a short list are tied last, or forbidden.")
            .byDefault(Unranked.LAST);
    private static final Option<Integer> COPIES =
            declare("copies", whole(1), "Every item exists N times.").byDefault(1);
    private static final Option<Double> CONFLICTS =
            declare("conflicts", decimal("P"), "Forbid an item to an agent with chance P.");
    private static final Option<Double> CHORES = declare(
                    "chores",
                    decimal("SHARE"),
                    "Every item is a chore; or, for mixed items, this share of each ranking, such as 0.3.")
            .whenBare("1");
    private static final Option<Integer> WEIGHTS = declare("weights", whole(1), "Draw each agent's weight from 1 to N.")
            .byDefault(1);
    private static final Option<Double> PINS = declare("pins", decimal("P"), "Pin a copy to an agent with chance P.");
    private static final Option<Integer> LIMITS =
            declare("limits", whole(0), "Add N groups of items, which may overlap, each with a limit.");
    private static final Option<Integer> LIMIT_MAX = declare(
                    "limitMax", whole(1), "Nobody holds more than N of such a group.")
            .byDefault(1);
    private static final Option<Integer> MIN_ITEMS = declare("minItems", whole(0), Setting.MIN_ITEMS.help());
    private static final Option<Integer> MAX_ITEMS = declare("maxItems", whole(0), Setting.MAX_ITEMS.help());
    private static final Option<Boolean> LEFTOVERS = declare("leftovers", ValueSyntax.SWITCH, Setting.LEFTOVERS.help());

    private RuleFlags() {}

    private static <T> Option<T> declare(String key, ValueSyntax<T> syntax, String help) {
        Option<T> option = Option.of(key, syntax, help).under("Ties and rules");
        ALL.add(option);
        return option;
    }

    static Generator applyTo(Generator plain, OptionValues given) {
        if (given.has(LIMIT_MAX) && given.get(LIMITS, 0) == 0) {
            throw new InvalidInputException("--limit-max has no effect without groups; give --limits too.");
        }
        Generator generator = plain.withTiers(given.get(TIERS, Integer.MAX_VALUE))
                .withTies(given.get(TIES, 0.0))
                .withShortLists(given.get(LIST_LENGTH, Integer.MAX_VALUE), given.get(UNRANKED))
                .withCopies(given.get(COPIES))
                .withConflicts(given.get(CONFLICTS, 0.0))
                .withChores(given.get(CHORES, 0.0))
                .withWeights(given.get(WEIGHTS))
                .withPins(given.get(PINS, 0.0))
                .withLimits(given.get(LIMITS, 0), given.get(LIMIT_MAX))
                .withMinItems(given.get(MIN_ITEMS, 0))
                .withLeftovers(given.get(LEFTOVERS, false));
        return given.has(MAX_ITEMS) ? generator.withMaxItems(given.get(MAX_ITEMS)) : generator;
    }
}
