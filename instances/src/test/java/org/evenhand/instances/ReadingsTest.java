package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;
import static org.evenhand.instances.SampleInputs.rankings;
import static org.evenhand.instances.SampleInputs.read;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.instances.format.DoubtException;
import org.evenhand.instances.format.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that look like something else at first sight. In the sources, a slash ends a line. */
class ReadingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            n,oui,non/s,non,oui ~ n: Column B > Column C | s: Column C > Column B
            Name,Ranking/n,p;q/// s phoned in/s,q;p ~ n: p > q | s: q > p
            date,n@x.example,p,q/date,s@x.example,q,p ~ n@x.example: p > q | s@x.example: q > p
            Topic,Tutor,Capacity,n,s/p,Lee,4,1,2/q,Orr,5,2,1 ~ n: p > q | s: q > p
            Name,Response/n,[p q] [r]/s,[r] [p q] ~ n: p q > r | s: r > p q
            Name,How many shifts,p,q/n,2,1,2/s,2,2,1 ~ n: p > q | s: q > p
            Name,Dish,Rating,Portions/n,p,9,1/n,q,2,1/s,p,1,3/s,q,4,2 ~ n: p > q | s: q > p
            Name,Your 2nd favourite club,Tell us your 1st club/n,q,p/s,p,q ~ n: p > q | s: q > p
            Name,Choice 1,Choice 2/n,p,q/s,Don't mind,Don't mind ~ n: p > q | s:
            ,Mon,,Tue/Name,am,pm,am/n,1,2,3/s,3,2,1 ~ n: Mon am > Mon pm > Tue am | s: Tue am > Mon pm > Mon am
            Id,Mail,Order them,/,,p,q/7,n@x.example,1,2/8,s@x.example,2,1 ~ 7: p > q | 8: q > p
            Date,n,s/2026-05-04,yes,no/2026-05-05,no,yes ~ n: 2026-05-04 > 2026-05-05 | s: 2026-05-05 > 2026-05-04
            ,p,q/,-,-/n,1,2/s,2,1 ~ n: p > q | s: q > p
            Name;p;q,,/n;1;2,,/s;2;1,, ~ n: p > q | s: q > p
            Timestamp,Name,9:00 - 10:00,9:00 - 11:00/2026-05-04,n,1,2 ~ n: 9:00 - 10:00 > 9:00 - 11:00
            Name,Morning 1,Morning 2,Evening 1,Evening 2/n,p,q,r,s/e,q,p,r,s ~ e: q = r > p = s | n: p = r > q = s
            """)
    void aClearWinnerIsTakenWithoutAQuestion(String table, String expected) {
        assertThat(rankings(read("a.csv", table.replaceAll("(?<!/)/", "\n")))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            1,2,2/2,1,3/3,3,1 ~ Row 1: Column A > Column B = Column C | Row 2: Column B > Column A > Column C | Row 3: Column C > Column A = Column B
            Kid,Yes,Yes,Not/1,2,3,4/2,3,1,/3,1,2,4 ~ 1: 2 > 3 | 2: 3 > 1 | 3: 1 > 2
            Kid,Likes,Likes/n,p,q/s,q,p ~ n: p > q | s: q > p
            Name,When are you free?/n,p;q/s,q ~ n: p = q | s: q
            Timestamp,Name,I cannot do [p],I cannot do [q]/2026-05-04,n,yes,no ~ n: q > p
            Rank,p,q,r/n,0,1,2/s,2,0,1 ~ n: p > q > r | s: q > r > p
            Name,p,q,r/n,Agree,Strongly disagree,Agree/s,Disagree,Disagree,Strongly agree ~ n: p = r > q | s: r > p = q
            Username,Pupil's name,Choice 1/home,n,p/home,s,q ~ home n: p | home s: q
            """)
    void otherwiseOneOfTheChoicesIsRight(String lines, String expected) {
        String table = lines.replace('/', '\n');
        DoubtException doubt = catchThrowableOfType(DoubtException.class, () -> read("a.csv", table));

        assertThat(doubt).isNotNull();
        assertThat(doubt.choices())
                .map(choice -> rankings(read("a.csv", table, DEFAULTS.with(choice))))
                .contains(expected);
    }

    @Test
    void rowsAndColumnsCanBePointedAt() {
        String table = "by,the,office\nx,y,z\nseats,4,4\nn,p,q\ns,q,p\nsigned,by,me\n";
        ReadOptions options =
                DEFAULTS.with("header-rows", "2").with("rows", "4-5").with("layout", "choices");

        assertThat(rankings(read("a.csv", table, options))).isEqualTo("n: p > q | s: q > p");
        assertRefused(() -> DEFAULTS.with("rows", "5-4")).hasMessageContaining("a range such as 3-5");
    }

    @Test
    void aSessionHasThePlaceThatItsClassHadInItsOwnPeriod() {
        String form = "Name,Slot 1 choice 1,Slot 1 choice 2,Slot 2 choice 1,Slot 2 choice 2\nn,Art,Gym,Band,Art\n";
        ReadOptions periods = DEFAULTS.withLayout(Layout.PERIODS);
        byte[] list = bytes("Class,Period\nArt,1\nArt,2\nGym,1\nBand,2\n");

        assertThat(rankings(read("a.csv", form, periods))).isEqualTo("n: Art (Slot 1) = Band > Art (Slot 2) = Gym");
        assertThat(rankings(read("a.csv", form, periods.withItems("i.csv", list))))
                .isEqualTo("n: Art 1 = Band 2 > Art 2 = Gym 1");
    }

    @Test
    void aColumnThatOnlyALateRowFillsIsNotLostToTheSample() {
        String rows = IntStream.range(0, 5_000)
                .mapToObj(row -> "a" + row + (row == 4_000 ? ",p,q,r\n" : ",p,q\n"))
                .collect(Collectors.joining());

        assertThat(read("a.csv", rows).instance().items()).containsExactly("p", "q", "r");
    }

    @Test
    void aWordThatOnlyStandsAloneMayBeNoItem() {
        assertThat(read("a.csv", "Name,Choice 1,Choice 2\nn,p,q\ns,q,p\ne,surprise me\n")
                        .warnings())
                .anyMatch(warning -> warning.contains("\"surprise me\" is only ever chosen alone"));
    }
}
