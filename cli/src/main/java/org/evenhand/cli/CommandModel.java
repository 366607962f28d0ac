package org.evenhand.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.evenhand.cli.options.Command;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.report.request.ProjectFile;
import org.evenhand.verifier.InvalidInputException;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Turns a command's declarations into picocli's model, and what picocli matched into values. Annotations would do the
 * same by reflection, which takes a third of a short command's time.
 */
final class CommandModel {

    static final String HELP_ALL = "--help-all";

    /** A project brings its own allocation, and two lists need no instance, so what is missing is told after parsing. */
    private static final Set<String> OPTIONAL = Set.of("instance", "allocation", "output");

    private CommandModel() {}

    /** Returns a command's model, with the sections of the help that is asked for. */
    static CommandSpec of(Command.Usage usage, Option.Listing asked) {
        CommandSpec spec = CommandSpec.create();
        for (Option<?> operand : usage.operands()) {

            boolean isOptional = OPTIONAL.contains(operand.key());
            spec.addPositional(PositionalParamSpec.builder()
                    .index(spec.positionalParameters().size() + (operand.repeats() ? "..*" : ""))
                    .arity(operand.repeats() ? "1..*" : isOptional ? "0..1" : "1")
                    .required(!isOptional)
                    .type(operand.repeats() ? List.class : valueType(operand))
                    .auxiliaryTypes(valueType(operand))
                    .paramLabel(operand.syntax().label())
                    .description(operand.help())
                    .userObject(operand)
                    .build());
        }
        int rare = 0;
        for (Option<?> option : usage.options()) {
            rare += option.listing() == Option.Listing.FULL_HELP ? 1 : 0;
        }
        addOptions(
                spec,
                usage.options(),
                asked == Option.Listing.FULL_HELP || (asked == Option.Listing.SHORT_HELP && rare == 0));
        addHelp(spec, rare > 0);
        spec.usageMessage()
                .description(usage.description().toArray(new String[0]))
                .footerHeading("%nExamples:%n")
                .footer(usage.examples().toArray(new String[0]));
        return spec;
    }

    private static void addOptions(CommandSpec spec, List<Option<?>> options, boolean full) {
        Map<String, List<OptionSpec>> sections = new LinkedHashMap<>();
        for (String section : Setting.SECTIONS) {
            sections.put(section, new ArrayList<>());
        }
        for (Option<?> option : options) {
            if (full && !option.section().isEmpty()) {
                sections.computeIfAbsent(option.section(), section -> new ArrayList<>())
                        .add(flag(option, true));
            } else {
                spec.addOption(flag(option, full));
            }
        }
        for (Map.Entry<String, List<OptionSpec>> section : sections.entrySet()) {
            if (!section.getValue().isEmpty()) {
                ArgGroupSpec.Builder group = ArgGroupSpec.builder()
                        .validate(false)
                        .exclusive(false)
                        .order(spec.argGroups().size())
                        .heading("%n" + section.getKey() + ":%n");
                section.getValue().forEach(group::addArg);
                spec.addArgGroup(group.build());
            }
        }
    }

    private static OptionSpec flag(Option<?> option, boolean full) {
        String[] names = new String[option.names().size()];
        for (int k = 0; k < names.length; k++) {
            names[k] = "--" + option.names().get(k);
        }
        ValueSyntax<?> syntax = option.syntax();
        OptionSpec.Builder flag = OptionSpec.builder(names)
                .userObject(option)
                .required(option.isRequired())
                .description(
                        option.help() + (option.repeats() && !option.takesCommas() ? " Repeat it for several." : ""))
                .hidden(option.listing() == Option.Listing.NO_HELP
                        || (option.listing() == Option.Listing.FULL_HELP && !full));
        if (syntax.arity() == 0) {
            return flag.type(boolean.class).build();
        }
        if (!syntax.words().isEmpty()) {
            flag.completionCandidates(syntax.words());
        }
        if (option.repeats()) {
            flag.type(List.class).auxiliaryTypes(valueType(option)).splitRegex(option.takesCommas() ? "," : "");
        } else {
            flag.type(valueType(option));
        }
        if (option.whenBare().isEmpty()) {
            flag.arity(Integer.toString(syntax.arity())).hideParamSyntax(syntax.arity() > 1);
        } else {
            flag.arity("0..1").fallbackValue(option.whenBare());
        }
        return flag.paramLabel(syntax.label()).build();
    }

    /** Picocli only splits the arguments, but it completes a file's name only for a path. */
    private static Class<?> valueType(Option<?> option) {
        return option.syntax().isPath() ? Path.class : String.class;
    }

    static CommandSpec addHelp(CommandSpec spec, boolean hasMore) {
        OptionSpec.Builder help = hasMore
                ? OptionSpec.builder("-h", "--help", HELP_ALL)
                        .description("Show this help. " + HELP_ALL
                                + " adds the rarer flags, such as those for priorities, a lottery and reading tables.")
                : OptionSpec.builder("-h", "--help").description("Show this help.");
        spec.addOption(help.usageHelp(true).build());
        spec.usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .optionListHeading("%nOptions:%n");
        return spec;
    }

    /** Returns the values of what was matched, or throws a {@link ParameterException} that names the flag. */
    static OptionValues values(ParseResult parsed) {
        OptionValues values = OptionValues.NONE;
        List<Option<?>> given = new ArrayList<>();
        for (ArgSpec argument : parsed.matchedArgs()) {
            Option<?> option = (Option<?>) argument.userObject();
            if (!given.contains(option)) {
                given.add(option);
                values = add(values, option, argument);
            } else if (!option.repeats() && option.section().isEmpty()) {
                // Only a rule may be given again, so that a script can override its own.
                throw new ParameterException(
                        argument.command().commandLine(), option.flag() + " is given twice; keep one.");
            }
        }
        values.requireCompatible(given, true);
        return withOperands(values, parsed.commandSpec());
    }

    /** With both lists and one operand too few, it is the instance that was left out. */
    @SuppressWarnings("unchecked") // Those operands are paths.
    private static OptionValues withOperands(OptionValues values, CommandSpec spec) {
        List<Option<Path>> operands = new ArrayList<>();
        spec.positionalParameters().forEach(operand -> operands.add((Option<Path>) operand.userObject()));
        if (operands.isEmpty()
                || !operands.get(0).key().equals("instance")
                || values.has(operands.get(operands.size() - 1))) {
            return values;
        }
        Option<Path> last = operands.get(operands.size() - 1);
        List<Path> first = values.all(operands.get(0));
        // A file that exists is rather the wishes than an output, and must not be written over.
        Predicate<Path> isInstance = file ->
                file.toString().endsWith(ProjectFile.EXTENSION) || (last.key().equals("output") && Files.exists(file));
        if (values.has(Setting.AGENTS)
                && values.has(Setting.ITEMS)
                && first.size() == operands.size() - 1
                && first.stream().noneMatch(isInstance)) {
            return first.isEmpty()
                    ? values
                    : values.withAll(operands.get(0), List.of()).withAll(last, first);
        }
        if (first.isEmpty() || last.key().equals("output")) {
            throw new ParameterException(
                    spec.commandLine(),
                    "Missing required parameter: '"
                            + operands.get(first.size()).syntax().label() + "'");
        }
        return values;
    }

    private static OptionValues add(OptionValues values, Option<?> option, ArgSpec argument) {
        Object matched = argument.getValue();
        List<?> words = matched instanceof List<?> list ? list : List.of(matched);
        List<String> uses = new ArrayList<>();
        for (int k = 0; k < words.size(); k++) {
            uses.add(
                    option.syntax().arity() == 2
                            ? words.get(k) + " " + words.get(++k)
                            : words.get(k).toString());
        }
        try {
            return values.withTyped(option, uses);
        } catch (InvalidInputException refusal) {
            if (option.syntax().isPath()) {
                throw refusal;
            }
            throw new ParameterException(
                    argument.command().commandLine(),
                    "Invalid value for option '" + option.flag() + "': " + refusal.getMessage());
        }
    }
}
