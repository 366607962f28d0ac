package org.evenhand.cli.batch.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.evenhand.cli.batch.library.Catalogue;
import org.evenhand.cli.batch.library.Shard;
import org.evenhand.verifier.InvalidInputException;

/** Joins the folders of one library's shards into the folder of a run over all of it. The shards are only read. */
public final class Merge {
    private final List<Path> shards;
    private final Manifest whole;

    /** Refuses folders that differ in their options or their library. */
    public Merge(List<Path> shards) throws IOException {
        this.shards = shards;
        Manifest first = manifest(shards.get(0));
        this.whole = new Manifest(first.options(), Shard.WHOLE, first.libraryHash(), first.librarySize());
        for (Path shard : shards) {
            requireAlike(shard);
        }
    }

    /** Returns the manifest of the merged folder. */
    public Manifest manifest() {
        return whole;
    }

    /** Adds the rows that the folder lacks, so that a merge can be repeated as more shards finish. */
    public Journal into(Folder folder, Consumer<String> warn) throws IOException {
        Map<String, Long> hashes = new HashMap<>();
        Consumer<ResultRow> list = row -> hashes.putIfAbsent(row.instance(), row.inputHash());
        for (Path shard : shards) {
            forEachRow(shard, list);
        }
        List<ResultRow> earlierErrors = new ArrayList<>();
        if (Files.exists(folder.rows())) {
            requireAlike(folder.path());
            forEachRow(folder.path(), list.andThen(row -> {
                if (row.isError()) {
                    earlierErrors.add(row);
                }
            }));
        }
        Catalogue catalogue = Catalogue.of(hashes, whole.libraryHash(), whole.librarySize());
        // A shard may have replaced an error row since the last merge, so error rows are taken out and offered last.
        Journal journal = Journal.open(folder, whole, catalogue, Set.of(Redo.ERRORS), warn);
        try {
            for (boolean errors : List.of(false, true)) {
                for (Path shard : shards) {
                    forEachRow(shard, row -> {
                        if (row.isError() == errors) {
                            journal.append(row);
                        }
                    });
                }
            }
            earlierErrors.forEach(journal::append);
            return journal;
        } catch (IOException | RuntimeException e) {
            journal.close();
            throw e;
        }
    }

    private void requireAlike(Path folder) throws IOException {
        Manifest other = manifest(folder);
        List<String> differences = whole.differences(other.options());
        if (!differences.isEmpty()) {
            throw new InvalidInputException(folder + " was run with other options than " + shards.get(0) + ": "
                    + String.join("; ", differences) + ". Merge only the shards of one command.");
        }
        if (!other.libraryHash().equals(whole.libraryHash())) {
            throw new InvalidInputException(folder + " was run on another library than " + shards.get(0)
                    + ", or on the same one under other paths. Merge only the shards of one command.");
        }
    }

    private static void forEachRow(Path folder, Consumer<ResultRow> action) throws IOException {
        RowFile.scan(
                folder.resolve(Folder.ROWS),
                (offset, line) -> ResultRow.parse(line).ifPresent(action));
    }

    private static Manifest manifest(Path folder) throws IOException {
        if (!Files.isRegularFile(folder.resolve(Folder.MANIFEST))) {
            throw new InvalidInputException(
                    folder + " has no " + Folder.MANIFEST + ". Give --merge the --out folders of the shards.");
        }
        return Manifest.read(folder.resolve(Folder.MANIFEST));
    }
}
