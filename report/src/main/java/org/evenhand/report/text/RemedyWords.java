package org.evenhand.report.text;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Origins;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Terms;

/** Puts a remedy in words. */
public final class RemedyWords implements Remedy.Visitor<String> {
    private static final int MOST_NAMES = 4;

    private final Terms terms;

    private RemedyWords(Terms terms) {
        this.terms = terms;
    }

    /** Returns what the remedy does, as an order with no flag and no full stop, fit for a button. */
    public static String label(Remedy remedy, Instance instance) {
        return remedy.accept(new RemedyWords(Origins.terms(instance)));
    }

    /** Returns whether a remedy allows pairs that are forbidden by name, which may be conflicts of interest. */
    public static boolean liftsBan(Remedy remedy) {
        return remedy instanceof Remedy.Drop drop && drop.rule() == Rule.FORBIDDEN;
    }

    /** Returns what the remedy does, and how the reader gets that done. */
    public static String sentence(Remedy remedy, Instance instance, Controls controls) {
        return label(remedy, instance)
                + controls.apply(remedy, instance).map(how -> ": " + how).orElse("") + ".";
    }

    @Override
    public String allowLeftovers(Remedy.AllowLeftovers remedy) {
        return terms.say("Let {copy*} stay unassigned");
    }

    @Override
    public String setWeights(Remedy.SetWeights remedy) {
        List<String> weights = new ArrayList<>();
        remedy.weights()
                .forEach((agent, weight) -> weights.add(agent + (weights.isEmpty() ? " a weight of " : " ") + weight));
        return "Give " + English.list(weights, MOST_NAMES) + ", and everyone else " + remedy.others()
                + ", so that bundles are compared in proportion to load";
    }

    @Override
    public String raise(Remedy.Raise remedy) {
        return "Raise " + amount(remedy.rule(), remedy.owners(), "maximum") + " to " + English.number(remedy.value());
    }

    @Override
    public String lower(Remedy.Lower remedy) {
        return "Lower " + amount(remedy.rule(), remedy.owners(), "minimum") + " to " + English.number(remedy.value());
    }

    @Override
    public String allowNone(Remedy.AllowNone remedy) {
        return terms.say("Let any {item} close where it cannot reach the minimum of ")
                + limits(List.of(remedy.limit()));
    }

    @Override
    public String drop(Remedy.Drop remedy) {
        String who = names(remedy.owners(), "everyone");
        return switch (remedy.rule()) {
            case FORBIDDEN ->
                "Override a conflict of interest or another ban, and let " + who + " hold "
                        + items(remedy.items(), "what is now forbidden");
            case UNRANKED -> terms.say("Let {agent*} hold {item*} that they did not rank");
            case PINNED -> "Unpin " + items(remedy.items(), "every {item}") + " from " + who;
            case MIN_ITEMS -> "Drop " + amount(remedy.rule(), remedy.owners(), "minimum");
            case MAX_ITEMS, COPIES, WEIGHTS -> "Drop " + amount(remedy.rule(), remedy.owners(), "maximum");
            case PRIORITIES -> "Drop the priorities";
            case LIMITS -> "Drop " + limits(remedy.owners());
        };
    }

    @Override
    public String freeSizes(Remedy.FreeSizes remedy) {
        return "Let the sizes of the bundles change";
    }

    @Override
    public String allowEnvy(Remedy.AllowEnvy remedy) {
        return "Accept an envy of " + terms.count(remedy.envy(), "item");
    }

    private String amount(Rule rule, List<String> owners, String side) {
        return switch (rule) {
            case COPIES -> terms.say("the {copy*} of ") + items(owners, "every {item}");
            case MIN_ITEMS, MAX_ITEMS ->
                "the " + side + terms.say(" number of {item*} for ") + names(owners, "everyone");
            case LIMITS -> "the " + side + " of " + limits(owners);
            case WEIGHTS -> "the weight of " + names(owners, "everyone");
            case FORBIDDEN, UNRANKED, PINNED, PRIORITIES ->
                throw new IllegalArgumentException("The rule " + rule + " has no amount.");
        };
    }

    private String limits(List<String> owners) {
        return owners.isEmpty()
                ? "every limit"
                : "the " + English.plural(owners.size(), "limit") + " "
                        + English.list(owners.stream().map(terms::limit).toList(), MOST_NAMES);
    }

    private String items(List<String> names, String all) {
        return names(names.stream().map(terms::item).toList(), terms.say(all));
    }

    private static String names(List<String> names, String all) {
        return names.isEmpty() ? all : English.list(names, MOST_NAMES);
    }
}
