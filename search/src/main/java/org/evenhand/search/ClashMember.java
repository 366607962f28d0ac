package org.evenhand.search;

import static org.evenhand.search.Wording.holders;
import static org.evenhand.search.Wording.items;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.search.internal.core.Problem;
import org.evenhand.search.internal.exact.Demands;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;

/**
 * One demand of a problem, or a family of them: all of a kind, or all of a kind for one agent.
 *
 * @param agent an agent's number, or {@link #ALL}
 * @param subject the number of an item, a limit or an envied agent, or {@link #ALL}
 */
record ClashMember(Kind kind, int agent, int subject) {
    static final int ALL = -1;

    /** In the order in which they are tried for dropping, so that a clash of plain rules is preferred. */
    enum Kind {
        ENVY("envy", true, true),
        LIMITS("limits", false, true),
        KEEP_SIZES("keepSizes", true, false),
        MIN_ITEMS("minItems", true, false),
        MAX_ITEMS("maxItems", true, false),
        PINNED("pinned", true, true),
        FORBIDDEN("forbidden", true, true),
        UNRANKED("forbidden", true, false),
        COPIES("copies", false, true);

        private final String rule;
        private final boolean perAgent;
        private final boolean perSubject;

        Kind(String rule, boolean perAgent, boolean perSubject) {
            this.rule = rule;
            this.perAgent = perAgent;
            this.perSubject = perSubject;
        }
    }

    /** Returns all that a problem demands, one family for each kind. */
    static List<ClashMember> families(Problem problem) {
        return Stream.of(Kind.values())
                .map(kind -> new ClashMember(kind, ALL, ALL))
                .filter(family -> family.parts(problem).findAny().isPresent())
                .toList();
    }

    boolean isSingle() {
        return (!kind.perAgent || agent != ALL) && (!kind.perSubject || subject != ALL);
    }

    /** Returns a family one step more finely, or a single demand as it is. */
    Stream<ClashMember> parts(Problem problem) {
        if (isSingle()) {
            return Stream.of(this);
        }
        if (kind.perAgent && agent == ALL) {
            return IntStream.range(0, problem.instance().agentCount())
                    .filter(one -> concerns(problem, one))
                    .mapToObj(one -> new ClashMember(kind, one, ALL));
        }
        return subjects(problem.instance()).mapToObj(one -> new ClashMember(kind, agent, one));
    }

    private boolean concerns(Problem problem, int one) {
        Instance instance = problem.instance();
        return switch (kind) {
            case ENVY -> instance.agentCount() > 1 && problem.maxEnvy() < instance.itemCount();
            case KEEP_SIZES -> problem.keptSize(one) >= 0;
            case MIN_ITEMS -> instance.minItems(one) > 0;
            case MAX_ITEMS -> instance.maxItems(one) < instance.itemCount();
            case PINNED -> instance.pinned(one).length > 0;
            case FORBIDDEN -> instance.forbidden(one).length > 0;
            case UNRANKED ->
                instance.unranked() == Unranked.FORBIDDEN
                        && instance.listedRanking(one).size() < instance.itemCount();
            case LIMITS, COPIES -> false;
        };
    }

    private IntStream subjects(Instance instance) {
        return switch (kind) {
            case ENVY -> IntStream.range(0, instance.agentCount()).filter(other -> other != agent);
            case LIMITS -> IntStream.range(0, instance.limits().size());
            case PINNED -> IntStream.of(instance.pinned(agent));
            case FORBIDDEN -> IntStream.of(instance.forbidden(agent));
            case COPIES -> IntStream.range(0, instance.itemCount());
            case KEEP_SIZES, MIN_ITEMS, MAX_ITEMS, UNRANKED -> IntStream.empty();
        };
    }

    /** Adds this to the demands; envy goes to {@code envied}, for each agent those it must not envy. */
    void addTo(Problem problem, Demands demands, BitSet[] envied) {
        Instance instance = problem.instance();
        if (kind == Kind.ENVY && agent != ALL) {
            envied[agent].set(Math.max(subject, 0), subject == ALL ? envied.length : subject + 1);
            envied[agent].clear(agent);
        } else if (!isSingle()) {
            parts(problem).forEach(part -> part.addTo(problem, demands, envied));
        } else {
            switch (kind) {
                case LIMITS -> demands.limit(instance.limits().get(subject));
                case KEEP_SIZES -> demands.size(agent, problem.keptSize(agent), problem.keptSize(agent));
                case MIN_ITEMS -> demands.size(agent, instance.minItems(agent), Integer.MAX_VALUE);
                case MAX_ITEMS -> demands.size(agent, 0, instance.maxItems(agent));
                case PINNED -> demands.pin(agent, subject);
                case FORBIDDEN -> demands.forbid(agent, subject);
                case UNRANKED -> demands.listedOnly(agent);
                default -> demands.copies(subject);
            }
        }
    }

    Reason.Demand describe(Problem problem) {
        Instance instance = problem.instance();
        String who = agent == ALL ? null : instance.agentName(agent);
        String what = subject == ALL ? null : subjectName(instance);
        return new Reason.Demand(
                kind.rule, who, what, (isSingle() ? sentence(problem) : familySentence(problem)) + ".");
    }

    private String subjectName(Instance instance) {
        return switch (kind) {
            case ENVY -> instance.agentName(subject);
            case LIMITS -> instance.limits().get(subject).name();
            default -> instance.itemName(subject);
        };
    }

    private String sentence(Problem problem) {
        Instance instance = problem.instance();
        String who = agent == ALL ? "" : instance.agentName(agent);
        String what = subject == ALL ? "" : subjectName(instance);
        return switch (kind) {
            case ENVY -> who + " must not envy " + what + envyBeyond(problem);
            case LIMITS -> {
                Limit limit = instance.limits().get(subject);
                yield "Nobody may hold more than " + items(limit.max()) + " of " + what;
            }
            case KEEP_SIZES -> who + " must keep a bundle of " + items(problem.keptSize(agent));
            case MIN_ITEMS -> who + " must hold at least " + items(instance.minItems(agent));
            case MAX_ITEMS -> who + " may hold at most " + items(instance.maxItems(agent));
            case PINNED -> who + " must hold " + what;
            case FORBIDDEN -> who + " must not hold " + what;
            case UNRANKED -> who + " may hold only what they ranked: " + listed(instance);
            case COPIES ->
                what
                        + (instance.leftovers() ? " may have at most " : " must have exactly ")
                        + holders(instance.copies(subject));
        };
    }

    private String listed(Instance instance) {
        Ranking listed = instance.listedRanking(agent);
        return listed.size() == 0
                ? "nothing"
                : Wording.list(IntStream.range(0, listed.size())
                        .mapToObj(position -> instance.itemName(listed.item(position)))
                        .toList());
    }

    private String familySentence(Problem problem) {
        String who = agent == ALL ? "Each agent" : problem.instance().agentName(agent);
        return switch (kind) {
            case ENVY -> (agent == ALL ? "Nobody may" : who + " must not") + " envy anybody" + envyBeyond(problem);
            case LIMITS -> "Every bundle must keep within the limits";
            case KEEP_SIZES -> "Every bundle must keep its size";
            case MIN_ITEMS -> "Each agent must hold at least their minItems";
            case MAX_ITEMS -> "Each agent may hold at most their maxItems";
            case PINNED -> who + " must hold the items pinned to them";
            case FORBIDDEN -> who + " must hold none of the items forbidden to them";
            case UNRANKED -> "Each agent may hold only what they ranked";
            case COPIES ->
                problem.instance().leftovers()
                        ? "No item may have more holders than copies"
                        : "Every item must have as many holders as copies";
        };
    }

    private static String envyBeyond(Problem problem) {
        return problem.maxEnvy() == 0 ? "" : " by more than " + items(problem.maxEnvy());
    }
}
