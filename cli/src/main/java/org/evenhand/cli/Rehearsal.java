package org.evenhand.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the usual commands on a tiny instance, so that the launcher learns which classes to archive for start-up. */
final class Rehearsal {
    private Rehearsal() {}

    /** Takes a folder for its files. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        String json = write(folder, "instance.json", """
                {"format": "evenhand-instance/1", "items": ["a", "b", "c", "d"], "copies": {"d": 1}, "maxItems": 3,
                 "preferences": {"north": ["a", "b", ["c", "d"]], "south": ["c", "b", "a"]},
                 "forbidden": {"south": []}, "limits": [{"name": "pair", "items": ["a", "d"], "max": 2}]}""");
        String table = write(folder, "instance.csv", "Name,Choice 1,Choice 2,Choice 3\nnorth,a,b,d\nsouth,c,b,a\n");
        String form = write(folder, "form.csv", """
                Timestamp,Name,Wishes [Choice 1],Wishes [Choice 2],Remarks
                2026/01/05 8:00:00,north,a,b,
                2026/01/05 9:00:00,south,c,b,"None, thanks"
                2026/01/06 8:00:00,north,b,a,
                """);
        String ranks = write(folder, "ranks.csv", "Rank,a,b,c,d\nnorth,1,2,3,4\nsouth,1,3,2,4\n");
        String bids = write(folder, "bids.csv", "reviewer,paper,bid\nnorth,a,yes\nnorth,b,no\nsouth,a,maybe\n");
        String preflib = write(folder, "instance.soc", """
                # DATA TYPE: soc
                # NUMBER ALTERNATIVES: 2
                # NUMBER VOTERS: 2
                # ALTERNATIVE NAME 1: a
                # ALTERNATIVE NAME 2: b
                2: 1,2
                """);
        String fair = write(folder, "fair.json", "{\"north\": [\"a\", \"d\"], \"south\": [\"b\", \"c\"]}");
        String unfair = write(folder, "unfair.json", "{\"north\": [\"c\", \"d\"], \"south\": [\"a\", \"b\"]}");
        String pairs = write(folder, "pairs.csv", "agent,item\nnorth,c\nnorth,d\nsouth,a\n");
        String result = folder.resolve("result.json").toString();
        run("verify", json, fair);
        run("verify", json, unfair, "--copies", "1", "--fairness", "sd-ef");
        run("verify", json, unfair, "--json");
        run("verify", table, pairs);
        run("convert", preflib, "-");
        run("solve", json, "--time-limit", "2s", "--out", result);
        run("verify", json, result, "--json");
        run("solve", ranks, "--out", folder.resolve("result.csv").toString());
        run("solve", bids);
        run("solve", form);
        run("solve", table, "--max-items", "1", "--leftovers");
        run("repair", json, unfair);
        run("solve", json, "--engine", "choco", "--json");
        run("repair", json, unfair, "--engine", "optaplanner", "--effort", "1");
        run("--help");
        // Last, since it ends the process.
        Main.main(new String[] {"convert", json, "-"});
    }

    private static String write(Path folder, String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static void run(String... arguments) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Main.run(nowhere, nowhere, arguments);
    }
}
