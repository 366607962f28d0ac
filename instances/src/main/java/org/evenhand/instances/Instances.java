package org.evenhand.instances;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.columns.Attribute;
import org.evenhand.instances.internal.AtomicFile;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.draft.Declared;
import org.evenhand.instances.internal.json.JsonOut;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.verifier.Instance;

/**
 * Reads and writes instances: JSON, PrefLib, tables and other tools' files. Whatever is wrong with a file, a missing one
 * included, is an {@link org.evenhand.verifier.InvalidInputException} that names the file, the line and the cause. Files
 * are written whole or not at all.
 */
public final class Instances {
    private Instances() {}

    /** Reads a file with the default options. The other overloads also return the warnings. */
    public static Instance read(Path file) {
        return read(file, ReadOptions.defaults()).instance();
    }

    /** Reads a file, and says how it was read. */
    public static Reading read(Path file, ReadOptions options) {
        return new InstanceReader(options).read(NamedBytes.of(file, options.get(Setting.ENCODING)));
    }

    /** Reads a file's content. The name serves for messages and for its extension. */
    public static Reading read(String name, byte[] content, ReadOptions options) {
        return new InstanceReader(options).read(NamedBytes.of(name, content, options.get(Setting.ENCODING)));
    }

    /** Reads the lists of agents and of items alone, to allocate under the rules with no wishes at all. */
    public static Reading readLists(ReadOptions options) {
        return new InstanceReader(options).readLists();
    }

    /** Returns every column that a {@linkplain ReadOptions#withLimit sentence} may name. Without a name, there are only the lists. */
    public static List<Attribute> columns(String name, byte[] content, ReadOptions options) {
        List<Attribute> columns = new ArrayList<>();
        InstanceReader reader = new InstanceReader(options).listing(columns);
        if (name.isEmpty()) {
            reader.readLists();
        } else {
            reader.read(NamedBytes.of(name, content, options.get(Setting.ENCODING)));
        }
        return columns;
    }

    /** Returns whether a file's name ends as one of the formats does, for picking instances out of a folder. */
    public static boolean hasKnownExtension(String name) {
        return FileKinds.byExtension(NamedBytes.extension(name)) != null;
    }

    /** Returns the instance with the rules of a rules file, JSON or a table, in place of its own. */
    public static Instance withRules(Instance instance, Path rules) {
        return withRules(instance, rules.toString(), NamedBytes.readAll(rules));
    }

    /** As {@link #withRules(Instance, Path)}, for a file's content. */
    public static Instance withRules(Instance instance, String name, byte[] rules) {
        return new InstanceReader(ReadOptions.defaults().withRules(name, rules))
                .finish(Declared.draft(instance))
                .instance();
    }

    /**
     * Writes the format that the extension names, and refuses if that cannot hold one of the rules.
     *
     * @return a warning for anything else that the format cannot hold, such as scores or agents' names
     */
    public static List<String> write(Instance instance, Path file) {
        return new InstanceWriter(instance, file, null, false).write();
    }

    /** Writes any format, and beside it a JSON rules file that restores the rules and scores on reading. */
    public static List<String> write(Instance instance, Path file, Path rulesFile) {
        return new InstanceWriter(instance, file, rulesFile, false).write();
    }

    /** As {@link #write(Instance, Path)}, but a rule that the format cannot hold is left out with a warning. */
    public static List<String> writeWithoutRules(Instance instance, Path file) {
        return new InstanceWriter(instance, file, null, true).write();
    }

    /** Writes an instance's rules and scores as a JSON rules file. */
    public static void writeRules(Instance instance, Path file) {
        AtomicFile.write(file, out -> JsonOut.rules(instance, instance::agentName, true, InstanceWriter.utf8(out)));
    }

    /** Writes JSON with a line an agent, and flushes. {@link LibraryLine#write} gives it in one line. */
    public static void writeJson(Instance instance, Writer out) {
        try {
            JsonOut.instance(instance, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As {@link #writeJson(Instance, Writer)}, in UTF-8. */
    public static void writeJson(Instance instance, OutputStream out) {
        writeJson(instance, new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }
}
