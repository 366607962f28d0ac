package org.evenhand.cli.text;

import java.util.List;
import java.util.Optional;
import org.evenhand.report.answer.Standard;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.internal.English;

/** Says how to put a remedy into effect: through the flag or column that the rule came from, or else a fitting flag. */
record RemedyFlags(Instance instance) implements Remedy.Visitor<String> {
    @Override
    public String allowLeftovers(Remedy.AllowLeftovers remedy) {
        return "add --leftovers";
    }

    @Override
    public String setWeights(Remedy.SetWeights remedy) {
        return origin(Rule.WEIGHTS, List.copyOf(remedy.weights().keySet()))
                .map(origin -> "change " + origin)
                .orElse("add a column \"weight\" to a --rules or --agents table");
    }

    @Override
    public String raise(Remedy.Raise remedy) {
        return set(remedy.rule(), remedy.owners(), remedy.value());
    }

    @Override
    public String lower(Remedy.Lower remedy) {
        return set(remedy.rule(), remedy.owners(), remedy.value());
    }

    @Override
    public String allowNone(Remedy.AllowNone remedy) {
        return "add --or-closed, or in JSON \"orNone\": true";
    }

    @Override
    public String drop(Remedy.Drop remedy) {
        if (remedy.rule() == Rule.UNRANKED) {
            return "use --unranked last";
        }
        return "change " + origin(remedy.rule(), remedy.owners()).orElse("the input");
    }

    @Override
    public String freeSizes(Remedy.FreeSizes remedy) {
        return "leave out --keep-sizes";
    }

    @Override
    public String allowEnvy(Remedy.AllowEnvy remedy) {
        return "use --fairness " + Standard.of(new Fairness(remedy.envy()));
    }

    private String set(Rule rule, List<String> owners, int value) {
        Optional<String> origin = origin(rule, owners);
        String flag = switch (rule) {
            case COPIES -> "--copies";
            case MIN_ITEMS -> "--min-items";
            case MAX_ITEMS -> "--max-items";
            case FORBIDDEN, UNRANKED, PINNED, LIMITS, WEIGHTS -> "";
        };
        boolean fromFlag = origin.isEmpty() || origin.get().split(" ", 2)[0].equals(flag);
        if (flag.isEmpty() || !fromFlag) {
            return "change " + origin.orElse("the input");
        }
        return "use " + flag + " " + value + (owners.isEmpty() ? "" : " for all, or a --rules table for some");
    }

    /** Returns where the owners' rule came from, or each place if they differ. No owners means all. */
    private Optional<String> origin(Rule rule, List<String> owners) {
        List<String> all = switch (rule) {
            case COPIES -> instance.items();
            case LIMITS -> instance.limits().stream().map(Limit::name).toList();
            case FORBIDDEN, UNRANKED, PINNED, MIN_ITEMS, MAX_ITEMS, WEIGHTS -> instance.agents();
        };
        List<String> origins = (owners.isEmpty() ? all : owners)
                .stream()
                        .flatMap(owner -> instance.origin(rule, owner).stream())
                        .distinct()
                        .toList();
        return origins.isEmpty() ? Optional.empty() : Optional.of(English.list(origins, 3));
    }
}
