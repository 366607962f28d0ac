package org.evenhand.instances;

import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.internal.AtomicFile;
import org.evenhand.instances.internal.Place;
import org.evenhand.instances.internal.json.JsonOut;
import org.evenhand.verifier.Instance;

/** Picks the writer for a file, and holds back one that would lose a rule. */
final class InstanceWriter {
    private InstanceWriter() {}

    static List<String> write(Instance instance, Path file, boolean mayDropRules) {
        if (FileKinds.toWrite(file) != Format.JSON) {
            throw Place.of(file.toString()).error("Only JSON can be written; use .json.");
        }
        AtomicFile.write(file, out -> JsonOut.instance(instance, new OutputStreamWriter(out, StandardCharsets.UTF_8)));
        return List.of();
    }
}
