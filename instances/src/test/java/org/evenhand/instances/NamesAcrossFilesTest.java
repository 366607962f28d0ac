package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.evenhand.instances.SampleInputs.rankings;
import static org.evenhand.instances.SampleInputs.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.evenhand.instances.format.DoubtException;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;

class NamesAcrossFilesTest {
    private static final String HEADER = "Email,Name,Choice 1,Choice 2\n";
    private static final String FORM = HEADER + "k@x.example,Kim North,desk,lamp\nl@x.example,Lou Süd,lamp,desk\n";

    private static List<Reading> choices(String table, ReadOptions options) {
        DoubtException doubt = catchThrowableOfType(DoubtException.class, () -> read("a.csv", table, options));
        return doubt.choices().stream()
                .map(choice -> read("a.csv", table, options.with(choice)))
                .toList();
    }

    @Test
    void aListAndARuleAreMatchedByAddressAndTheNamesStay() {
        ReadOptions options = DEFAULTS.withAgents(
                        "c.csv",
                        bytes(
                                "Name,E-Mail,Maximum\n\"N., K.\",K@x.example,1\nLouise S,l@x.example,2\nSam,s@x.example,1\n"))
                .withRules("r.csv", bytes("agent,forbidden\nl@x.example,desk\n"));

        Instance instance = read("a.csv", FORM, options).instance();

        assertThat(instance.agents()).containsExactly("Kim North", "Lou Süd", "Sam");
        assertThat(instance.maxItems(0)).isEqualTo(1);
        assertThat(instance.forbidden(1)).containsExactly(0);
    }

    @Test
    void numbersThatContradictTheNamesMatchNobody() {
        String form = "Student id,Student,Choice 1\n1,Kim,desk\n2,Lou,lamp\n";
        ReadOptions options = DEFAULTS.withAgents("c.csv", bytes("Student number,Name\n2,Kim\n1,Sam\n"));

        assertThat(read("a.csv", form, options).instance().agents()).containsExactly("Kim", "Lou", "Sam");
    }

    @Test
    void nearSpellingsAreAskedAbout() {
        ReadOptions options = DEFAULTS.withAgents("c.csv", bytes("Name\nKimberly North\n\"Sud, Lou\"\nSam\n"));

        assertThat(choices(FORM + "s@x.example,Sam,desk\n", options))
                .map(reading -> reading.instance().agentCount())
                .containsExactly(3, 5);
    }

    @Test
    void oneAddressUnderTwoNamesIsAskedAboutOrWarnedOf() {
        assertThat(choices(FORM + "k@x.example,Kimberly North,lamp\n", DEFAULTS))
                .map(SampleInputs::rankings)
                .containsExactly(
                        "Kim North: lamp | Lou Süd: lamp > desk",
                        "Kim North: desk > lamp | Kimberly North: lamp | Lou Süd: lamp > desk");
        assertThat(read("a.csv", FORM + "k@x.example,Sam North,lamp\n").warnings())
                .anyMatch(warning -> warning.contains("they count as two people"));
    }

    @Test
    void anItemThatTheListLacksIsRenamedKeptOrClosed() {
        List<Reading> readings = choices(FORM, DEFAULTS.withItems("i.csv", bytes("Item,Capacity\ndesk,2\nlamps,3\n")));

        assertThat(readings)
                .map(reading ->
                        reading.instance().itemName(1) + reading.instance().copies(1))
                .containsExactly("lamps3", "lamp1", "lamp0");
    }

    @Test
    void aListsNearValuesAndMissingCapacitiesAreWarnedOf() {
        ReadOptions options = DEFAULTS.withItems("i.csv", bytes("Item,Capacity,Maker\ndesk,2,Dr Orr\nlamp,,Dr. Orr\n"));

        assertThat(read("a.csv", FORM, options).warnings())
                .anyMatch(warning -> warning.contains("\"lamp\" has no number"))
                .anyMatch(warning -> warning.contains("--same \"Dr. Orr=Dr Orr\""));
        assertThat(read("a.csv", FORM, options.with("same", "Dr. Orr=Dr Orr")).warnings())
                .noneMatch(warning -> warning.contains("--same"));
    }

    @Test
    void eachTableOfAWorkbookIsFoundOnItsOwnSheet() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            for (String table :
                    List.of("Item,Capacity\ndesk,2\nlamp,3", "Name,Year\nKim North,9\nLou Süd,9\nSam,8", FORM)) {
                Worksheet sheet = book.newWorksheet(table.substring(0, 4));
                List<String> lines = table.lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        sheet.value(row, column, cells[column]);
                    }
                }
            }
        }
        byte[] book = out.toByteArray();

        Reading reading = Instances.read(
                "a.xlsx", book, DEFAULTS.withItems("a.xlsx", book).withAgents("a.xlsx", book));

        assertThat(rankings(reading)).isEqualTo("Kim North: desk > lamp | Lou Süd: lamp > desk | Sam:");
        assertThat(reading.instance().copies(1)).isEqualTo(3);
    }

    @Test
    void aNewerExportIsComparedWithTheOlder() {
        String older = FORM + "g@x.example,Gus,rug\nh@x.example,Hal,desk\n";
        String newer = HEADER
                + "k@x.example,Kim West,table,lamp\nl@x.example,Lou Süd,lamp,table\nh@x.example,Hal,table,vase\ns@x.example,Sam,vase\n";
        ReadOptions options =
                DEFAULTS.withRules("r.json", bytes("{\"pinned\": {\"Gus\": [\"rug\"], \"Lou Süd\": [\"lamp\"]}}"));

        assertThat(Changes.between("a.csv", bytes(older), "b.csv", bytes(newer), options))
                .isEqualTo(new Changes(
                        new Changes.Turnover(List.of("Sam"), List.of("Gus"), Map.of("Kim North", "Kim West")),
                        new Changes.Turnover(List.of("vase"), List.of("rug"), Map.of("desk", "table")),
                        List.of("Hal"),
                        List.of("the rule \"pinned\" on \"Gus\" and \"rug\"")));
    }
}
