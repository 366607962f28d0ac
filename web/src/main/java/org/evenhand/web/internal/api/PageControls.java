package org.evenhand.web.internal.api;

import java.util.Optional;
import org.evenhand.report.text.Advice;
import org.evenhand.report.text.Controls;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Instance;

/** Advice in the words of the page's own controls. */
enum PageControls implements Controls {
    INSTANCE;

    @Override
    public String use(Advice advice) {
        return switch (advice) {
            case FILL -> "tick “Hand out what is free, too”";
            case NO_OVERLAP -> "add the limit “" + Advice.NO_OVERLAP_SENTENCE + "” under Rules";
            case NO_LENGTHS -> "add a column “length” to the list, with 1 in every row";
            case CAPACITIES -> "set the places of each under Rules";
            case SCORE -> "choose the goal “The highest total score” under Rules";
            case MORE_TIME, MORE_EFFORT -> "choose a longer search under Solve";
            case LEAST_ENVY -> "allow “As little as the rules allow” under Rules";
            case MORE_MEMORY -> "start Evenhand with more memory, as in JAVA_OPTS=-Xmx8g";
            case IMPROVE -> "tick “Then make the trades that help somebody and hurt nobody”";
            case ONE_EACH, AUTO_ENGINE, LEAVE_OUT, UNGROUP, SEE_ALL -> advice.plain();
        };
    }

    /** A remedy is a button, which needs no instructions. */
    @Override
    public Optional<String> apply(Remedy remedy, Instance instance) {
        return Optional.empty();
    }
}
