package org.evenhand.cli.batch.run;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.request.Request;

/**
 * What to do with any instance, in one {@link Variant}. It refers to nothing on disk.
 *
 * @param explain whether to go on from a proof of infeasibility to a small clash and the least envy
 */
public record Plan(Request request, boolean explain) implements Serializable {

    /** The manifest's entry which says that lengths are taken from the rules. */
    public static final String LENGTHS = "lengths";

    /** Returns a plan whose request is still to be put {@linkplain Request#on on} an instance. */
    public static Plan of(Question task, OptionValues options, boolean explain) {
        return new Plan(Request.of(task, InputFile.of("INSTANCE", new byte[0]), null, options), explain);
    }

    public Question task() {
        return request.task();
    }

    public SearchSettings search() {
        return request.settings();
    }

    public Variant variant() {
        Map<String, Object> options = search().describe(task());
        return new Variant(
                task().hasEngines() ? Keyword.of(search().engine()) : "",
                search().fairness().toString(),
                options.getOrDefault(SearchSettings.OBJECTIVE.key(), "").toString());
    }

    /** Returns whether a rule on a column may give the items their lengths. */
    public boolean mayImplyLengths() {
        OptionValues options = request.source().options();
        return !options.has(Setting.LENGTHS)
                && (options.has(Setting.named("budget")) || options.has(Setting.named("exactly-one-per")));
    }

    /** Returns the options that bear on the answers of plans that differ only in their variants. */
    public static Map<String, String> describe(List<Plan> plans) {
        Plan plan = plans.get(0);
        Map<String, String> options = new LinkedHashMap<>();
        options.put("task", Keyword.of(plan.task()));
        plan.search().describe(plan.task()).forEach((key, value) -> options.put(key, value.toString()));
        Variant.record(plans.stream().map(Plan::variant).toList(), options);
        if (plan.explain) {
            options.put("explain", "true");
        }
        if (plan.mayImplyLengths()) {
            options.put(LENGTHS, "from the rules");
        }
        options.put("input", plan.request.source().readOptions().toString());
        return options;
    }
}
