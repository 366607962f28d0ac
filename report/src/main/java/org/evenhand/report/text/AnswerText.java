package org.evenhand.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.evenhand.instances.ItemSchedule;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.answer.CountAnswer;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.answer.Standard;
import org.evenhand.report.answer.TradeFinding;
import org.evenhand.report.facts.Distribution;
import org.evenhand.search.Reason;
import org.evenhand.search.Result;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.BrokenRule;
import org.evenhand.verifier.Claim;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.internal.English;

/**
 * An answer as lines of plain text: who was placed and how well, the bundles, and then the conclusions, which so stay on
 * the screen. Names are as they were given; pass each line through {@link SafeText} to show it.
 */
public final class AnswerText {
    private static final int MOST_CAUSES = 10;
    private static final int MOST_DEMANDS = 40;

    /** After more lines than this, the opening has left the screen and is said again. */
    private static final int SCREEN_LINES = 40;

    private final Controls controls;
    private final int mostRows;
    private final List<String> lines = new ArrayList<>();

    private AnswerText(Controls controls, int mostRows) {
        this.controls = controls;
        this.mostRows = mostRows;
    }

    /** Returns a solve or a repair. Agents, items and moves are each listed only up to {@code mostRows} of them. */
    public static List<String> of(SearchAnswer answer, Controls controls, int mostRows) {
        AnswerText text = new AnswerText(controls, mostRows);
        SearchWords words = new SearchWords(answer, controls);
        if (answer.result().allocation().isPresent()) {
            text.found(answer, words);
        } else {
            text.nothing(answer.result(), words);
        }
        return text.lines;
    }

    /** Returns a verdict and its causes. The bundles are listed for up to {@code mostRows} agents. */
    public static List<String> of(CheckAnswer answer, Controls controls, int mostRows) {
        AnswerText text = new AnswerText(controls, mostRows);
        text.checked(answer);
        return text.lines;
    }

    /** Returns "There are 590 fair (SD-EF1) allocations." or the like. */
    public static String of(CountAnswer answer) {
        Standard standard = answer.settings().fairness();
        long count = answer.count().count();
        String noun = English.plural(count, "allocation");
        String what = count + " "
                + (standard.best()
                        ? noun + " with the least envy"
                        : standard.none()
                                ? noun + " within the rules, fair or not"
                                : "fair (" + standard.fixed() + ") " + noun);
        String lead = English.agree(count, "There is ", "There are ");
        return answer.count().complete()
                ? lead + what + "."
                : lead + "at least " + what + "; the count was stopped before its end.";
    }

    private void found(SearchAnswer answer, SearchWords words) {
        Result result = answer.result();
        Distribution distribution = new Distribution(result.allocation().orElseThrow());
        List<String> opening = open(distribution, Unserved.in(distribution, answer), answer.schedule());
        if (!result.moves().isEmpty()) {
            boolean exchanges = answer.settings().get(SearchSettings.KEEP_SIZES);
            lines.add(exchanges ? "Exchanges, which leave every bundle's size as it is:" : "Moves:");
            some(
                    exchanges ? MoveText.exchanges(answer.moves()) : MoveText.moves(answer.moves()),
                    mostRows,
                    "more move");
            lines.add("");
        }
        repeat(opening);
        lines.addAll(TotalsText.sentences(answer.totals(), mostRows));
        headline(result.verdict().orElseThrow(), answer.envyIsMoot(), distribution);
        words.leastEnvyMet().ifPresent(lines::add);
        answer.trade().ifPresent(this::trade);
        words.ties().ifPresent(lines::add);
        lines.addAll(words.quality());
        lines.addAll(Remarks.onSearch(answer, distribution, controls));
    }

    private void nothing(Result result, SearchWords words) {
        lines.add(words.failure());
        result.reason().ifPresent(reason -> lines.add(reason.text()));
        if (result.reason().orElse(null) instanceof Reason.Clash clash) {
            some(clash.members().stream().map(member -> "  - " + member.text()).toList(), MOST_DEMANDS, "more demand");
        }
        lines.addAll(words.advice());
    }

    private void checked(CheckAnswer answer) {
        Allocation allocation = answer.allocation();
        Verdict verdict = answer.verdict();
        Distribution distribution = new Distribution(allocation);
        repeat(open(distribution, Unserved.in(distribution), answer.schedule()));
        lines.addAll(TotalsText.sentences(answer.totals(), mostRows));
        headline(verdict, answer.envyIsMoot(), distribution);
        some(verdict.claims(), Claim::sentence, "more claim");
        some(verdict.brokenRules(), BrokenRule::message, "more broken rule");
        some(
                verdict.witnesses(),
                witness -> VerdictWords.envy(witness) + " " + witness.sentence(),
                "more envious agent");
        if (!verdict.witnesses().isEmpty()) {
            String worst = verdict.witnesses().get(0).agent();
            if (allocation.size(allocation.instance().agentNumber(worst)) == 0) {
                lines.add(worst + " holds nothing. If they have dropped out, " + controls.use(Advice.LEAVE_OUT) + ".");
            }
        }
        if (allocation.instance().hasWishes()) {
            lines.add("The rank sum is " + English.number(verdict.rankSum()) + ".");
        }
        lines.addAll(Remarks.onCheck(distribution));
        answer.trade().ifPresent(this::trade);
    }

    /** Where envy cannot tell allocations apart, the priorities are all that the verdict is about. */
    private void headline(Verdict verdict, boolean envyIsMoot, Distribution distribution) {
        boolean kept = verdict.fair() && distribution.instance().priorities().exist();
        if (!kept || !envyIsMoot) {
            lines.add(VerdictWords.headline(verdict, envyIsMoot));
        }
        if (kept) {
            lines.add(PriorityWords.KEPT);
        }
    }

    /** Adds the opening and the tables, and returns the opening. */
    private List<String> open(Distribution distribution, Unserved unserved, ItemSchedule schedule) {
        List<String> opening = unserved.sentences();
        opening.addAll(new Overview(distribution).lines());
        lines.addAll(opening);
        lines.add("");
        if (distribution.instance().agentCount() <= mostRows) {
            lines.addAll(BundleText.tables(distribution, schedule, mostRows));
        }
        List<String> full = distribution.instance().itemCount() > mostRows
                ? List.of()
                : PriorityWords.waitingLists(distribution.allocation(), mostRows);
        if (!full.isEmpty()) {
            lines.add("Cut-offs and waiting lists:");
            full.forEach(line -> lines.add("  " + line));
            lines.add("");
        }
        return opening;
    }

    private void repeat(List<String> opening) {
        if (lines.size() > SCREEN_LINES) {
            lines.addAll(opening);
        }
    }

    private void trade(TradeFinding trade) {
        lines.add(VerdictWords.trade(trade));
        some(trade.exchanges(), exchange -> exchange.text() + ".", "more step");
    }

    private <T> void some(List<T> causes, Function<T, String> sentence, String noun) {
        for (T cause : causes.subList(0, Math.min(causes.size(), MOST_CAUSES))) {
            lines.add("  " + sentence.apply(cause));
        }
        more(causes.size() - MOST_CAUSES, noun);
    }

    private void some(List<String> rows, int most, String noun) {
        lines.addAll(rows.subList(0, Math.min(rows.size(), most)));
        more(rows.size() - most, noun);
    }

    private void more(int count, String noun) {
        if (count > 0) {
            lines.add("  ... and " + English.count(count, noun) + "; to see them all, " + controls.use(Advice.SEE_ALL)
                    + ".");
        }
    }
}
