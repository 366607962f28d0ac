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
        return control.plain();
    }

    @Override
    public Optional<String> apply(Remedy remedy, Instance instance) {
        return Optional.empty();
    }
}
