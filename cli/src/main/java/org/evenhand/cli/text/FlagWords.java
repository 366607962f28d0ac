package org.evenhand.cli.text;

import java.util.Optional;
import org.evenhand.report.text.Control;
import org.evenhand.report.text.Controls;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Instance;

/** Advice in the words of the command line. */
public final class FlagWords implements Controls {
    @Override
    public String use(Control control) {
        return switch (control) {
            case FILL -> "add --fill";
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
        return "take " + agent + " out of --without, and add a --rules table with the header agent,maximum and the row "
                + agent + "," + items;
    }

    @Override
    public Optional<String> apply(Remedy remedy, Instance instance) {
        return Optional.of(remedy.accept(new RemedyFlags(instance)));
    }
}
