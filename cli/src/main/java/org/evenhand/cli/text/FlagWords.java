package org.evenhand.cli.text;

import java.util.List;
import java.util.Optional;
import org.evenhand.report.request.RemedyChange;
import org.evenhand.report.text.Advice;
import org.evenhand.report.text.Controls;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Message;

/** Advice in the words of the command line. */
public final class FlagWords implements Controls {
    private static final int MOST_ORIGINS = 3;

    @Override
    public String use(Advice advice) {
        return switch (advice) {
            case FILL -> "add --fill";
            case IMPROVE -> "add --improve";
            case ONE_EACH -> "add --min-items 1";
            case NO_OVERLAP -> "add --limit '" + Advice.NO_OVERLAP_SENTENCE + "'";
            case NO_LENGTHS -> "add --lengths 1";
            case CAPACITIES -> "add --copies N, or --items FILE with a column \"capacity\"";
            case SCORE -> "use --objective score";
            case MORE_TIME -> "try a longer --time-limit";
            case MORE_EFFORT -> "try a greater --effort";
            case AUTO_ENGINE -> "try --engine auto";
            case LEAST_ENVY -> "use --fairness best";
            case MORE_MEMORY ->
                "raise Java's heap limit, as with JAVA_OPTS=-Xmx"
                        + (2 + (Runtime.getRuntime().maxMemory() >> 29)) + "g";
            case LEAVE_OUT -> "name them with --without";
            case UNGROUP -> "take those who left out of that group in the --agents table";
            case SEE_ALL -> "add --json";
        };
    }

    @Override
    public String keepOnly(String agent, int items) {
        return "name them with --leaving in place of --without";
    }

    @Override
    public Optional<String> apply(Remedy remedy, Instance instance) {
        return Optional.of(how(remedy, RemedyChange.of(remedy, instance)));
    }

    /** Names the flag that does it, unless the rule came from a file, which the flag would override for everybody. */
    private static String how(Remedy remedy, RemedyChange change) {
        RemedyChange.Assignment option = change.option().orElse(null);
        List<Message> origins = change.origins();
        if (option != null && origins.stream().allMatch(origin -> origin.isControl(option.key()))) {
            String verb = option.value() instanceof Boolean on ? (on ? "add " : "leave out ") : "use ";
            return verb + option.control() + forSome(remedy);
        } else if (!origins.isEmpty()) {
            return "change "
                    + English.list(origins.stream().map(Message::toString).toList(), MOST_ORIGINS);
        }
        return remedy instanceof Remedy.SetWeights
                ? "add a column \"weight\" to a --rules or --agents table"
                : "change the input";
    }

    /** A flag holds for all, so this tells how to change only what the remedy names. */
    private static String forSome(Remedy remedy) {
        if (remedy instanceof Remedy.AllowNone) {
            return ", or in JSON \"orNone\": true";
        }
        boolean hasOwners = (remedy instanceof Remedy.Raise raise
                        && !raise.owners().isEmpty())
                || (remedy instanceof Remedy.Lower lower && !lower.owners().isEmpty());
        return hasOwners ? " for all, or a --rules table for some" : "";
    }
}
