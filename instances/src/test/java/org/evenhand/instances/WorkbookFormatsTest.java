package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.evenhand.instances.SampleInputs.rankings;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as other programs write them, spelt out part by part. */
class WorkbookFormatsTest {
    private static final String TRANSITIONAL = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String STRICT = "http://purl.oclc.org/ooxml/spreadsheetml/main";
    private static final String HEADER = row(1, text("Name"), text("p"), text("q"), text("r"));

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(bytes(part.getValue()));
            }
        }
        return out.toByteArray();
    }

    /** Style 1 is a date, and style 2 a duration. */
    private static Reading xlsx(String namespace, String before, String rows, String after) throws IOException {
        Map<String, String> parts = Map.of(
                "xl/workbook.xml",
                "<workbook xmlns='" + namespace
                        + "' xmlns:r='r'><sheets><sheet name='One' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='x/worksheet' Target='/xl/one.xml'/>"
                        + "<Relationship Id='b' Type='x/styles' Target='styles.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='46'/></cellXfs></styleSheet>",
                "xl/one.xml",
                "<worksheet xmlns='" + namespace + "'>" + before + "<sheetData>" + rows + "</sheetData>" + after
                        + "</worksheet>");
        return Instances.read("a.xlsx", zip(parts), DEFAULTS);
    }

    private static Reading xlsx(String rows) throws IOException {
        return xlsx(TRANSITIONAL, "", rows, "");
    }

    private static String row(int number, String... cells) {
        return "<row r='" + number + "'>" + String.join("", cells) + "</row>";
    }

    private static String text(String text) {
        return "<c t='inlineStr'><is><r><t>" + text + "</t></r><rPh><t>guide</t></rPh></is></c>";
    }

    private static String number(int value) {
        return "<c><v>" + value + "</v></c>";
    }

    @ParameterizedTest
    @ValueSource(strings = {TRANSITIONAL, STRICT})
    void aDateIsADateHoweverItIsStored(String namespace) throws IOException {
        String rows = row(
                        1,
                        text("Name"),
                        "<c s='1'><v>46146</v></c>",
                        "<c s='1'><f>B1+1</f><v>46147</v></c>",
                        "<c t='d'><v>2026-05-06T09:30:00Z</v></c>")
                + row(2, text("n"), number(1), number(2), number(3));
        assertThat(xlsx(namespace, "", rows, "").instance().items())
                .containsExactly("2026-05-04", "2026-05-05", "2026-05-06 09:30");
    }

    @Test
    void anErrorIsABlankWithAWarningAndAnEmptyTextIsJustABlank() throws IOException {
        Reading reading = xlsx(HEADER
                + row(
                        2,
                        text("n"),
                        number(1),
                        "<c t='e'><f>NA()</f><v>#N/A</v></c>",
                        "<c t='str'><f>\"\"</f><v/></c>"));
        assertThat(rankings(reading)).isEqualTo("n: p");
        assertThat(reading.warnings()).singleElement().asString().contains("C2 (#N/A)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<c><f>C2+1</f><v/></c>", "<c t='str'><f>C2</f></c>"})
    void aFormulaWithoutAValueIsRefused(String cell) {
        assertRefused(() -> xlsx(HEADER + row(2, text("n"), number(1), number(2), cell)))
                .hasMessageContaining("cell D2 has no stored value");
    }

    @Test
    void whatIsHiddenIsReadWithAWarning() throws IOException {
        String rows = HEADER + "<row r='3' hidden='1'>" + text("n") + number(1) + number(2) + number(3) + "</row>";
        Reading reading = xlsx(TRANSITIONAL, "<cols><col min='4' max='16384' hidden='true'/></cols>", rows, "");
        assertThat(rankings(reading)).isEqualTo("n: p > q > r");
        assertThat(reading.warnings()).singleElement().asString().contains("row 3 and column D.");
    }

    @Test
    void aMergedRankIsATieButAMergedTitleStaysATitle() throws IOException {
        String rows = row(1, text("Wishes"))
                + HEADER.replace("'1'", "'2'")
                + row(3, text("n"), number(1), "<c/>", number(3))
                + row(4, text("s"), number(2), number(1));
        String merges =
                "<mergeCells><mergeCell ref='A1:D1'/><mergeCell ref='B3:C3'/><mergeCell ref='D3:D4'/></mergeCells>";
        assertThat(rankings(xlsx(TRANSITIONAL, "", rows, merges))).isEqualTo("n: p = q > r | s: q > p > r");
    }

    @Test
    void anEntityIsNotFollowed() {
        assertRefused(() -> xlsx(HEADER + row(2, text("&secret;"), number(1)))).hasMessageContaining("not a readable");
    }

    @Test
    void anOdsFileIsReadWithItsRepeatsMergesAndComments() throws IOException {
        String content = """
                <o:document-content xmlns:o='o' xmlns:t='t' xmlns:x='x'>
                <o:automatic-styles><o:style o:name='off'><o:table-properties t:display='false'/></o:style></o:automatic-styles>
                <o:body><o:spreadsheet>
                <t:table t:name='Old' t:style-name='off'><t:table-row>
                  <t:table-cell t:number-columns-repeated='2'><x:p>old</x:p></t:table-cell></t:table-row></t:table>
                <t:table t:name='New'><t:table-column t:number-columns-repeated='16384'/>
                <t:table-row><t:table-cell><x:p>Name</x:p></t:table-cell>
                  <t:table-cell o:value-type='string'><o:annotation><x:p>note</x:p></o:annotation><x:p>big<x:s/><x:span>hall</x:span></x:p></t:table-cell>
                  <t:table-cell o:value-type='date' o:date-value='2026-05-04'><x:p>04.05.26</x:p></t:table-cell>
                  <t:table-cell o:value-type='time' o:time-value='PT09H30M00S'/>
                  <t:table-cell t:number-columns-repeated='16380'/></t:table-row>
                <t:table-row t:number-rows-repeated='2'><t:table-cell/></t:table-row>
                <t:table-row t:visibility='collapse'><t:table-cell o:value-type='float' o:value='7'><x:p>007</x:p></t:table-cell>
                  <t:table-cell o:value-type='float' o:value='2' t:number-columns-spanned='2'><x:p>2,00</x:p></t:table-cell>
                  <t:covered-table-cell/><t:table-cell o:value-type='float' o:value='1'/></t:table-row>
                <t:table-row t:number-rows-repeated='1048570'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>
                </t:table></o:spreadsheet></o:body></o:document-content>""";
        Reading reading = Instances.read("a.ods", zip(Map.of("content.xml", content)), DEFAULTS);
        assertThat(rankings(reading)).isEqualTo("007: 09:30 > 2026-05-04 = big hall");
        assertThat(reading.warnings()).singleElement().asString().contains("row 4");
        assertThat(reading.table().orElseThrow().sheets()).containsExactly("Old", "New");
    }

    @Test
    void anXlsFileIsReadAsDoodleWritesIt() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet("Poll");
            sheet.createRow(0).createCell(0).setCellValue("Poll \"Desk duty\"");
            HSSFCellStyle date = book.createCellStyle();
            date.setDataFormat((short) 14);
            sheet.createRow(2).createCell(1).setCellValue(LocalDate.of(2026, 5, 4));
            sheet.getRow(2).getCell(1).setCellStyle(date);
            sheet.addMergedRegion(new CellRangeAddress(2, 2, 1, 2));
            List<List<String>> rows =
                    List.of(List.of("", "am", "pm"), List.of("n", "(OK)", "OK"), List.of("s", "OK", ""));
            for (int k = 0; k < rows.size(); k++) {
                HSSFRow row = sheet.createRow(3 + k);
                for (int column = 0; column < 3; column++) {
                    row.createCell(column).setCellValue(rows.get(k).get(column));
                }
            }
            sheet.getRow(5).getCell(2).setCellErrorValue(FormulaError.NA);
            book.write(out);
        }
        assertThat(rankings(Instances.read("a.xls", out.toByteArray(), DEFAULTS)))
                .isEqualTo("n: 2026-05-04 pm > 2026-05-04 am | s: 2026-05-04 am");
        assertRefused(() -> Instances.read("a.xls", Arrays.copyOf(out.toByteArray(), 700), DEFAULTS))
                .hasMessageContaining("not a readable");
    }

    @Test
    void aCellThatExcelCannotOpenIsNotWritten(@TempDir Path folder) {
        Instance instance = Instance.builder().agent("n", "x".repeat(32_768)).build();
        assertRefused(() -> Instances.write(instance, folder.resolve("a.xlsx")))
                .hasMessageContainingAll("Cell B1", "32,767");
        assertRefused(() -> Instances.write(instance, folder.resolve("a.xls")))
                .hasMessageContaining("does not write \".xls\"");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void noWorkbookLibraryLoadsForACsvFile() throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : (System.getProperty("jdk.module.path", "")
                        + File.pathSeparator
                        + System.getProperty("java.class.path"))
                .split(File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        List<String> loaded = new ArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
                    @Override
                    protected Class<?> findClass(String name) throws ClassNotFoundException {
                        loaded.add(name);
                        return super.findClass(name);
                    }
                }) {
            Class<?> options = loader.loadClass(ReadOptions.class.getName());
            loader.loadClass(Instances.class.getName())
                    .getMethod("read", String.class, byte[].class, options)
                    .invoke(
                            null,
                            "a.csv",
                            bytes("Name,Choice 1\nn,p\n"),
                            options.getMethod("defaults").invoke(null));
        }
        assertThat(loaded)
                .anyMatch(name -> name.contains(".csv."))
                .noneMatch(name -> name.matches(".*\\.(poi|dhatim|compress|log4j)\\..*"));
    }

    @Test
    void aDurationGoesOnPastADayAndAScriptsZerosAreWarnedOf() throws IOException {
        Reading reading = xlsx(row(1, text("Score"), "<c s='2'><v>1.5</v></c>", text("q"))
                + row(2, text("a"), "<c><f>4+5</f><v>0</v></c>", number(2)));

        assertThat(reading.instance().items()).containsExactly("36:00", "q");
        assertThat(reading.warnings()).singleElement().asString().contains("stored value 0");
    }
}
