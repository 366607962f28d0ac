package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.evenhand.instances.SampleInputs.rankings;
import static org.evenhand.instances.SampleInputs.read;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.format.TableView;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of each column, in any language and any order. */
class ColumnsTest {
    static Stream<String> forms() {
        return Stream.of(
                "Zeitstempel;Name;Klasse;Erstwunsch;Zweitwunsch\n04.05.2026 09:00:00;Ost Kim;5a;p;q\n04.05.2026 09:10:00;Ost Lou;5b;q;p\n",
                "Vorname;Name;2. Wahl;1. Wahl;Bemerkungen\nKim;Ost;q;p;\nLou;Ost;p;q;gern früh\n",
                "Nachname;Vorname;Projektwunsch 1;Projektwunsch 2\nKim;Ost;p;q\nLou;Ost;q;p\n",
                "Klasse;Wie heißt du?;Dein erster Wunsch;Dein zweiter Wunsch;Dritter Wunsch\n5;Ost Kim;p;q;keine\n5;Ost Lou;q;p;\n",
                "Schüler/in;Klasse;p;q\nOst Kim;5;1. Wahl;2. Wahl\nOst Lou;6;Zweitwunsch;Erstwunsch\n",
                "Gutachter;Beitrag;Punkte\nOst Kim;p;9,5\nOst Kim;q;2\nOst Lou;p;1\nOst Lou;q;4\n",
                "Date;NOM;Prénom;Classe;Vœu n°1;Vœu n°2\n2026-05-04;Ost;Kim;4A;p;q\n2026-05-04;Ost;Lou;4B;q;p\n",
                "Horodateur;Nom de l'élève;2e choix;1er choix\n04/05/2026 09:00:00;Ost Kim;q;p\n04/05/2026 09:01:00;Ost Lou;p;q\n",
                "Étudiant(e);1er;2e\nOst Kim;p;q\nOst Lou;q;p\n",
                "Horodateur;Ton pseudo ?;Classe les sujets [p];Classe les sujets [q]\n2026/05/04 9:00:00 AM UTC+2;Ost Kim;1er choix;2ème choix\n2026/05/04 9:05:00 AM UTC+2;Ost Lou;Deuxième;Premier\n",
                "Marca temporal;Nombre;Apellidos;Segunda opción;Primera opción\n4/5/2026 9:00:00;Ost;Kim;q;p\n4/5/2026 9:01:00;Ost;Lou;p;q\n",
                "Alumno/a;Curso;1ª opción;2ª opción\nOst Kim;1º;p;q\nOst Lou;2º;q;p\n",
                "Nombre;p;q\nOst Kim;Sí;No\nOst Lou;Quizás;si\n",
                "Tijdstempel;Voornaam;Achternaam;Tweede keuze;Eerste keuze\n4-5-2026 9:00:00;Ost;Kim;q;p\n4-5-2026 9:01:00;Ost;Lou;p;q\n",
                "Leerling;1e voorkeur;2e voorkeur\nOst Kim;p;q\nOst Lou;q;p\n",
                "Naam;p;q\nOst Kim;Graag;Liever niet\nOst Lou;Nee;Misschien\n",
                "Sygnatura czasowa;Kto;Wybór 2;Wybór 1\n2026-05-04 09:00:00;Ost Kim;q;p\n2026-05-04 09:01:00;Ost Lou;p;q\n",
                "タイムスタンプ;氏名;第１希望;第２希望\n2026/05/04 9:00:00;Ost Kim;p;q\n2026/05/04 9:01:00;Ost Lou;q;p\n",
                "타임스탬프;이름;순위 [p];순위 [q]\n2026. 5. 4 오전 9:00:00;Ost Kim;1;2\n2026. 5. 4 오전 9:01:00;Ost Lou;2;1\n",
                "Aika;Nimi;Posti;p;q\n4.5.2026 klo 9.00.00;Ost Kim;k@x.example;1;2\n4.5.2026 klo 9.01.00;Ost Lou;l@x.example;2;1\n",
                "Given;Family;choice 3-2;choice 3-1\nOst;Kim;q;p\nOst;Lou;p;q\n",
                "Surname;First name;Q7_1;Q7_2\nKim;Ost;p;q\nLou;Ost;q;p\n",
                "First name;Last name;Paper;Rank\nOst;Kim;p;1\nOst;Kim;q;2\nOst;Lou;q;1\nOst;Lou;p;2\n");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aFormIsReadWithNoFlagAndEachColumnIsAccountedFor(String table) {
        Reading reading = read("a.csv", table);
        assertThat(rankings(reading)).isEqualTo("Ost Kim: p > q | Ost Lou: q > p");
        for (TableView.ColumnView column : reading.table().orElseThrow().columns()) {
            if (column.role() == ColumnRole.UNUSED || column.role() == ColumnRole.TIME) {
                assertThat(reading.summary()).contains(column.header());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Opción 1,Opción 2",
                "1a,1e",
                "Premier,Hall",
                "Student N,Project E",
                "Conflict,Peace",
                "Nombre de places,Frank 1"
            })
    void itemsThatResembleWordsOfTheListStayItems(String items) {
        assertThat(read("a.csv", "Name," + items + "\na,1,2\nb,2,1\n")
                        .instance()
                        .items())
                .containsExactly(items.split(","));
    }

    @Test
    void slotsThatLookLikeTimestampsStayItems() {
        assertThat(rankings(read("a.csv", "Kto,W 1,W 2\na,2026-05-04 09:00:00,2026-05-04 10:30:00\n")))
                .isEqualTo("a: 2026-05-04 09:00:00 > 2026-05-04 10:30:00");
    }

    @Test
    void twoColumnsAreJoinedWithoutALayout() {
        ReadOptions options = DEFAULTS.withAgentColumn("B,A");
        assertThat(rankings(read("a.csv", "X,Y,Choice 1\nn,a,p\ns,a,q\n", options)))
                .isEqualTo("a n: p | a s: q");
        assertThat(rankings(read("a.csv", "X,Y,Item,Rank\nn,a,p,1\nn,a,q,2\n", options)))
                .isEqualTo("a n: p > q");
    }

    @Test
    void severalItemsInAChoiceAreTiedEvenIfTheirNamesHoldCommas() {
        assertThat(rankings(read(
                        "a.csv", "Name,Choice 1,Choice 2\na,\"Maps, offline\",rug\nb,\"rug, Maps, offline\",vase\n")))
                .isEqualTo("a: Maps, offline > rug | b: Maps, offline = rug > vase");
        assertThat(rankings(read("a.csv", "Name,Choice 1,Choice 2\na,Maps,\"Maps, offline\"\n")))
                .isEqualTo("a: Maps > Maps, offline");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Reviewer,Paper,Score,Conflict\na,p,3,0\na,q,2,1\n",
                "COI;Paper;Reviewer;Bid\nFALSE;p;a;yes\nTRUE;q;a;\n",
                "Gutachter,Beitrag,Rang,Befangen\na,p,1,nein\na,q,0,ja\n",
                "Reviewer,Paper,Bid,Status\na,p,yes,\na,q,no,conflict\n",
                "Reviewer,Paper,Score,conflicttype\na,p,3,none\na,q,2,Advisor\n",
                "Name,Conflicts,p,q\na,q,1,\n",
                "Name,p,q,Any conflict of interest?\na,1,2,Q\n",
                "Name,p,q\na,1,conflit\n"
            })
    void aColumnOfConflictsForbids(String table) {
        Instance instance = read("a.csv", table).instance();
        assertThat(instance.items()).containsExactly("p", "q");
        assertThat(instance.forbidden(0)).containsExactly(1);
    }

    @Test
    void theViewShowsEachColumnsRoleAndTheFirstRows() {
        TableView view = read(
                        "a.csv",
                        "Title\nTimestamp,Name,2nd,1st,Notes\n"
                                + IntStream.range(0, 10)
                                        .mapToObj(row -> "1/2/26,s" + row + ",q,p\n")
                                        .collect(Collectors.joining()))
                .table()
                .orElseThrow();
        assertThat(view.columns())
                .map(column -> column.letters() + " " + column.role() + " " + column.detail())
                .containsExactly(
                        "A TIME time of the response",
                        "B AGENTS agents",
                        "C CHOICE choice 2",
                        "D CHOICE choice 1",
                        "E UNUSED not used");
        assertThat(view.rowCount()).isEqualTo(10);
        assertThat(view.rows()).hasSize(8).startsWith(List.of("1/2/26", "s0", "q", "p", ""));
    }

    @Test
    void manyUnusedColumnsAreAllNamed() {
        assertThat(read("a.csv", "Name,Choice 1,c,d,e,f,g,h,i\na,p,s,t,u,v,w,x,z\n")
                        .summary())
                .contains("columns \"c\", \"d\", \"e\", \"f\", \"g\" and H-I not used");
    }

    @Test
    void aFormulasErrorIsNoItemInAnExportedFileEither() {
        Reading reading = read("a.csv", "Name,Choice 1,Choice 2\na,p,#NV\nb,#REF!,q\n");
        assertThat(rankings(reading)).isEqualTo("a: p | b: q");
        assertThat(reading.warnings()).singleElement().asString().contains("C2 (#NV) and B3 (#REF!)");
    }

    @Test
    void flagsAreTakenAsTyped() {
        assertThat(DEFAULTS.with("separator", "tab")
                        .with("layout", "Grid")
                        .with("header", "no")
                        .with("copies", "3")
                        .with("items", "i", bytes("p")))
                .isEqualTo(DEFAULTS.withSeparator('\t')
                        .withLayout(Layout.GRID)
                        .withHeader(false)
                        .withCopies(3)
                        .withItems("i", bytes("p")));
        assertRefused(() -> DEFAULTS.with("layuot", "grid")).hasMessageContaining("did you mean \"layout\"?");
        assertRefused(() -> DEFAULTS.with("copies", "-1"))
                .hasMessageContaining("--copies: \"-1\" is not a whole number");
        assertRefused(() -> DEFAULTS.with("scale", "yes,Yes")).hasMessageContaining("different words");
    }
}
