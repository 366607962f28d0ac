package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.rankings;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static byte[] workbook() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Workbook book = new Workbook(out, "test", "1.0");
        book.newWorksheet("Read me").value(0, 0, "Rank the shifts.");
        for (int term = 0; term < 2; term++) {
            Worksheet sheet = book.newWorksheet(term == 0 ? "Spring" : "Autumn");
            sheet.value(1, 1, "Name");
            for (int shift = 0; shift < 2; shift++) {
                sheet.value(1, 2 + shift, LocalDate.of(2026, 3, 2 + shift));
                sheet.style(1, 2 + shift).format("d mmm").set();
                sheet.value(3, 2 + shift, 1 + (shift + term) % 2);
            }
            sheet.value(3, 1, 7);
            sheet.style(3, 1).format("000").set();
        }
        book.finish();
        return out.toByteArray();
    }

    @Test
    void theFirstSheetWithATableIsReadAsItIsShown() throws IOException {
        Reading reading = Instances.read("a.xlsx", workbook(), DEFAULTS);
        assertThat(rankings(reading)).isEqualTo("007: 2026-03-02 > 2026-03-03");
        assertThat(reading.summary()).contains("sheet \"Spring\" of 3");
        assertThat(reading.warnings()).anyMatch(warning -> warning.contains("the same header stands on \"Autumn\""));
    }

    @Test
    void aSheetIsPickedByNameOrNumber() throws IOException {
        for (String sheet : List.of("autumn", "3")) {
            assertThat(rankings(Instances.read("a.xlsx", workbook(), DEFAULTS.withSheet(sheet))))
                    .isEqualTo("007: 2026-03-03 > 2026-03-02");
        }
        assertRefused(() -> Instances.read("a.xlsx", workbook(), DEFAULTS.withSheet("Autum")))
                .hasMessageContaining("did you mean \"Autumn\"?");
    }

    @Test
    void aDamagedWorkbookIsAnInputError() {
        assertRefused(() -> Instances.read("a.xlsx", Arrays.copyOf(workbook(), 900), DEFAULTS))
                .hasMessageContaining("not a readable .xlsx");
    }

    @Test
    void theUnpackedSizeIsCheckedBeforeUnpackingAndAgainWhileUnpacking() throws IOException {
        assertRefused(() -> Instances.read("a.xlsx", declaring(2_000_000_000), DEFAULTS))
                .hasMessageContaining("limit is 1,073,741,824 unpacked bytes");
        assertRefused(() -> Instances.read("a.xlsx", declaring(10), DEFAULTS)).hasMessageContaining("not as declared");
    }

    /** Returns an archive of one part whose directory gives this size. */
    private static byte[] declaring(int size) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write(new byte[100_000]);
        }
        ByteBuffer archive = ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        int directory = archive.getInt(archive.limit() - 6);
        return archive.putInt(directory + 24, size).array();
    }
}
