package org.evenhand.cli.batch.library;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.evenhand.verifier.InvalidInputException;

/** The name, place and hash of each instance that a folder is to hold. */
public final class Catalogue {
    private final Object2IntMap<String> places = new Object2IntOpenHashMap<>();
    private final LongList hashes = new LongArrayList();
    private String libraryHash = "";
    private long librarySize;

    private Catalogue() {
        places.defaultReturnValue(-1);
    }

    /** Reads a whole library once and lists one shard of it. If stopped, the list is partial and of no use. */
    public static Catalogue of(Library library, Shard shard, BooleanSupplier stopped) {
        Catalogue catalogue = new Catalogue();
        MessageDigest whole = Entry.sha256();
        try (Cursor cursor = library.cursor()) {
            for (Entry entry = cursor.next(); entry != null && !stopped.getAsBoolean(); entry = cursor.next()) {
                long hash = entry.hash();
                whole.update((entry.name() + "\n" + hash + "\n").getBytes(StandardCharsets.UTF_8));
                if (shard.holds(catalogue.librarySize++)) {
                    catalogue.add(entry.name(), hash);
                }
            }
        }
        catalogue.libraryHash = HexFormat.of().toHexDigits(Entry.finish(whole));
        return catalogue;
    }

    /** Lists some instances of a library that is not at hand, from their hashes by name. */
    public static Catalogue of(Map<String, Long> hashes, String libraryHash, long librarySize) {
        Catalogue catalogue = new Catalogue();
        hashes.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(NaturalOrder::compare))
                .forEach(instance -> catalogue.add(instance.getKey(), instance.getValue()));
        catalogue.libraryHash = libraryHash;
        catalogue.librarySize = librarySize;
        return catalogue;
    }

    private void add(String name, long hash) {
        if (places.put(name, hashes.size()) >= 0) {
            throw new InvalidInputException("Two instances would both be named " + name + ". Rename one's file.");
        }
        hashes.add(hash);
    }

    public int size() {
        return hashes.size();
    }

    /** Returns an instance's place from 0, or -1 if it is not listed. */
    public int place(String name) {
        return places.getInt(name);
    }

    public long hash(int place) {
        return hashes.getLong(place);
    }

    /** Returns a hash of the names and contents of the whole library, the same for all its shards. */
    public String libraryHash() {
        return libraryHash;
    }

    /** Returns the number of instances in all shards together. */
    public long librarySize() {
        return librarySize;
    }
}
