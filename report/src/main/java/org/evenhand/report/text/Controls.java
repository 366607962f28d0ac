package org.evenhand.report.text;

import java.util.Optional;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.English;

/**
 * How the reader gets something done, in the words of the command line or of the page. Each method returns an order in
 * lower case and without a full stop, such as "add --leftovers".
 */
public interface Controls {
    /** Words that name no flag and no button. */
    Controls PLAIN = new Controls() {
        @Override
        public String use(Advice advice) {
            return advice.plain();
        }

        @Override
        public Optional<String> apply(Remedy remedy, Instance instance) {
            return Optional.empty();
        }
    };

    String use(Advice advice);

    /** Returns how to let an agent that was left out stay, with at most this many items. */
    default String keepOnly(String agent, int items) {
        return "keep " + agent + " in, with a maximum of " + English.count(items, "item");
    }

    /** Returns how to put a remedy into effect, or nothing where saying what it is says enough. */
    Optional<String> apply(Remedy remedy, Instance instance);
}
