package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.evenhand.instances.SampleInputs.read;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.format.Layout;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;

/** Damages good files at random and reads them. As a program it takes the rounds a file, and fails on a crash. */
final class Mutations {
    private static final List<String> SPLICES = List.of(
            "\"",
            ",",
            ";",
            "\n",
            "\t",
            "{",
            "}",
            "[",
            "]",
            ":",
            "#",
            "-",
            " ",
            "0",
            "null",
            "999999",
            "2147483648",
            "99999999999999999999",
            "1e999",
            "[".repeat(100),
            "conflict",
            "Name",
            "item",
            "\uFEFF",
            "sep=\n",
            "1,234",
            "'");
    private static final String OURS = """
            {"format": "evenhand-instance/1", "items": ["x", "y"], "preferences": {"a": ["x", ["y"]], "b": ["y"]},
             "copies": {"x": 2}, "weights": 1, "forbidden": {"b": ["x"]}, "pinned": {"a": ["x"]}, "chores": {"a": ["y"]},
             "limits": [{"name": "l", "items": ["x"], "max": 1}], "leftovers": true, "scores": {"a": {"x": 1.5}}}""";
    private static final List<String> OTHERS = List.of(
            OURS,
            "{\"instance\": " + OURS + ", \"start\": {\"a\": [\"x\"]}}",
            """
            {"valuations": {"a": {"x": 1, "y": -2}, "b": [1, 2]}, "agent_entitlements": [0.5, 1], "item_capacities": 2,
             "item_conflicts": {"x": ["y"]}, "item_categories": {"c": ["x"]}, "category_capacities": {"c": 1}}""",
            "# NUMBER VOTERS: 3\n# CATEGORY NAME 1: yes\n# CATEGORY NAME 2: conflict\n# ALTERNATIVE NAME 1: x\n# ALTERNATIVE NAME 2: y\n2: 1,2\n1: {1,2},{}\n",
            "2\n0,x\n1,y\n3,3,2\n2,0,1\n1,{0,1}\n",
            "evenhand-table/1 scores,x,y\na,1,-2\nb,3 conflict,\n",
            "a: x > y\nb: y = x\n",
            "x,a,0.5\ny,a,1\nx,b,1\n",
            "x,a,-1\n",
            "a,1\n",
            "agent,item,rank\na,x,1\nb,y,1\n",
            "a,x,y\nb,y\n",
            "{\"a\": [\"x\"], \"b\": []}",
            "item,copies\nx,2\ny,1\n",
            "agent,max,pinned\na,2,x\n",
            "agent,item,rule\na,x,pinned\n",
            "{\"items\": [\"x\", \"y\", \"z\"], \"copies\": 2}");

    private static long slowest;
    private static long accepted;

    private Mutations() {}

    public static void main(String[] args) {
        List<String> samples =
                Stream.concat(OTHERS.stream(), LayoutsTest.tables()).toList();
        Instance known = read("a.json", OURS).instance();
        List<Runnable> uses = new ArrayList<>();
        byte[][] file = new byte[1][];
        uses.add(() -> Instances.read("a", file[0], DEFAULTS));
        uses.add(() -> Allocations.read("a", file[0], known));
        uses.add(() -> Instances.withRules(known, "a", file[0]));
        uses.add(() -> read("a.json", OURS, DEFAULTS.withItems("a", file[0])));
        uses.add(() -> read("a.json", OURS, DEFAULTS.withConstraints("a", file[0])));
        uses.add(() -> read("a.json", OURS, DEFAULTS.withMaxPapers("a", file[0])));
        uses.add(() -> LibraryLine.parse("a", file[0], DEFAULTS).start());
        for (int seed = 0; seed < Integer.parseInt(args[0]) * samples.size(); seed++) {
            Random random = new Random(seed);
            file[0] = mutate(samples.get(seed % samples.size()), random);
            ReadOptions flags = DEFAULTS.withLayout(any(Layout.values(), random))
                    .withFormat(any(Format.values(), random))
                    .withHeader(random.nextBoolean());
            uses.forEach(use -> attempt(use, file[0]));
            attempt(() -> Instances.read("a", file[0], flags), file[0]);
        }
        System.out.println("accepted " + accepted + ", slowest " + slowest / 1_000_000 + " ms");
    }

    private static <T> T any(T[] values, Random random) {
        return values[random.nextInt(values.length)];
    }

    private static void attempt(Runnable use, byte[] content) {
        long start = System.nanoTime();
        try {
            use.run();
            accepted++;
        } catch (InvalidInputException e) {
            assertThat(e.getMessage())
                    .matches("(?s)a(\\.json)?(, line \\d+)?: .*|the instance: .*")
                    .doesNotContain("Exception");
        } catch (RuntimeException e) {
            throw new AssertionError("Crashed on:\n" + new String(content, StandardCharsets.UTF_8), e);
        }
        slowest = Math.max(slowest, System.nanoTime() - start);
    }

    private static byte[] mutate(String sample, Random random) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(12));
            switch (random.nextInt(5)) {
                case 0 -> text.delete(at, end);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 2 -> text.setLength(random.nextInt(4) == 0 ? at : text.length());
                default -> text.replace(at, at + random.nextInt(2), SPLICES.get(random.nextInt(SPLICES.size())));
            }
        }
        byte[] content = bytes(text.toString());
        if (content.length > 0 && random.nextInt(8) == 0) {
            content[random.nextInt(content.length)] = (byte) random.nextInt(256);
        }
        return content;
    }
}
