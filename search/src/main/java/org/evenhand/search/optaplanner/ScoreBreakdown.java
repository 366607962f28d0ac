package org.evenhand.search.optaplanner;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evenhand.search.internal.annealing.Position;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.BrokenRule;
import org.evenhand.verifier.ClaimTracker;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Verifier;
import org.evenhand.verifier.internal.Accounts;
import org.evenhand.verifier.internal.EnvyTracker;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.api.score.constraint.ConstraintMatchTotal;
import org.optaplanner.core.impl.score.constraint.DefaultConstraintMatchTotal;

/** Breaks a position's score down into constraint matches, which the full check words. */
final class ScoreBreakdown {
    private static final String PACKAGE = "org.evenhand";

    private final Map<String, DefaultConstraintMatchTotal<HardSoftLongScore>> totals = new LinkedHashMap<>();

    private ScoreBreakdown() {}

    static List<ConstraintMatchTotal<HardSoftLongScore>> of(Scoring scoring, Position position) {
        Problem problem = scoring.space().problem;
        Allocation allocation = Allocation.of(problem.instance(), position.seats.bundles());
        ScoreBreakdown breakdown = new ScoreBreakdown();
        breakdown.addEnvy(allocation, position.tracker);
        breakdown.addRules(
                Verifier.verify(allocation, new Fairness(problem.maxEnvy())).brokenRules(),
                position.violations() - position.tracker.violations());
        breakdown.addGoals(scoring, position);
        return new ArrayList<>(breakdown.totals.values());
    }

    private void addEnvy(Allocation allocation, EnvyTracker tracker) {
        Accounts accounts = tracker.unfairAccounts();
        int[] envious = IntStream.range(0, accounts.size())
                .map(k -> tracker.observer(accounts.get(k)))
                .distinct()
                .sorted()
                .toArray();
        for (int agent : envious) {
            for (int other = 0; other < tracker.seats.nobody; other++) {
                int claim = tracker instanceof ClaimTracker claims ? claims.claim(agent, other) : 0;
                if (claim > 0) {
                    List<String> names = allocation.instance().agents();
                    add("priorities", List.of(names.get(agent), names.get(other)), HardSoftLongScore.ofHard(-claim));
                }
                int violations = tracker.violations(agent, other) - claim;
                if (violations > 0) {
                    add("envy", Verifier.witness(allocation, agent, other), HardSoftLongScore.ofHard(-violations));
                }
            }
        }
    }

    /** Rules that bound the same count are scored together, so the broken ones share their violations evenly. */
    private void addRules(List<BrokenRule> broken, long violations) {
        for (int k = 0; k < broken.size(); k++) {
            long share = (violations + broken.size() - 1 - k) / broken.size();
            add(broken.get(k).rule(), broken.get(k), HardSoftLongScore.ofHard(-share));
        }
    }

    private void addGoals(Scoring scoring, Position position) {
        Map<String, Long> losses = new LinkedHashMap<>();
        for (int k = 0; k < scoring.terms().size(); k++) {
            Scoring.WeighedCost term = scoring.terms().get(k);
            losses.merge(term.goal(), term.weight() * position.value(k) + (k == 0 ? scoring.constant() : 0), Long::sum);
        }
        losses.forEach((goal, loss) -> add("goal " + goal, goal, HardSoftLongScore.ofSoft(-loss)));
    }

    private void add(String constraint, Object justification, HardSoftLongScore score) {
        totals.computeIfAbsent(constraint, name -> new DefaultConstraintMatchTotal<>(PACKAGE, name))
                .addConstraintMatch(List.of(justification), score);
    }
}
