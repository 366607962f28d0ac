package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.rankings;
import static org.evenhand.instances.SampleInputs.read;

import java.util.List;
import org.evenhand.instances.format.DoubtException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables in which a person is not simply a row. In the sources, a slash ends a line. */
class ShapesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Name,1st,2nd,,Name,1st,2nd/a,p,q,,b,q,p/c,q,r ~ a: p > q | b: q > p | c: q > r
            ,a,b/2nd choice,p,r/1st choice,q,p ~ a: q > p | b: p > r
            Name,Item,Rank/a,p,1/,q,2/b,q,1/,p,2 ~ a: p > q | b: q > p
            Name,Rank the morning talks,Rank the evening talks/a,p;q,r;s/b,q;p,r;s ~ a: p = r > q = s | b: q = r > p = s
            """)
    void aShapeThatLeavesNoDoubtIsRead(String lines, String expected) {
        assertThat(rankings(read("a.csv", lines.replace('/', '\n')))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Topic,1st choice of,2nd choice of/p,a;b,c/q,c,a/r,,b ~ a: p > q | b: p > r | c: q > p
            Topic,Wanted by/p,a;b/q,b;c ~ a: p | b: p = q | c: q
            Name,Day,1st,2nd/a,Thu,p,q/a,Fri,r,p/b,Thu,q,p ~ a: p (Thu) = r > p (Fri) = q | b: q > p (Thu)
            Name,Day,Club,Rank/a,Thu,p,1/a,Thu,q,2/a,Fri,p,3/b,Thu,q,1/b,Fri,p,2 ~ a: p Thu > q Thu > p Fri | b: q Thu > p Fri
            Lot,Value,a,b/p,90,1,3/q,40,2,1/r,70,3,2 ~ a: p > q > r | b: q > r > p
            Name,1st,2nd,1st,2nd/a,p,q,,/b,,,r,p ~ a: p > q | b: r > p
            Your name,Pupil's name,Choice 1/mum,kim,p/dad,lou,q ~ kim: p | lou: q
            Sukunimi,Etunimi,Paras,Toinen/Aho,a,p,q/Aho,b,q,r/Elo,c,r,p ~ Aho a: p > q | Aho b: q > r | Elo c: r > p
            ,Thu,,Fri/Name,1st,2nd,1st,2nd/a,p,q,p,r/b,q,p,r,p ~ a: p (Fri) = p (Thu) > q = r | b: q = r > p (Fri) = p (Thu)
            """)
    void otherwiseTheRightReadingIsOffered(String lines, String expected) {
        assertThat(offers(lines.replace('/', '\n'))).contains(expected);
    }

    @Test
    void theChildrenOfOneParentAreNeverOfferedAsOnePerson() {
        assertThat(offers("Your name,Child's name,Choice 1\nmum,kim,p\nmum,lou,q\ndad,sam,p\n"))
                .contains("kim: p | lou: q | sam: p")
                .allMatch(offer -> offer.contains("kim") && offer.contains("lou"));
    }

    @Test
    void aNameIsCarriedDownWithAWarningAndOnlyWhereNoNameComesTwice() {
        assertThat(read("a.csv", "Name,Item,Rank\na,p,1\n,q,2\nb,q,1\n").warnings())
                .anyMatch(warning -> warning.contains("the name above it"));
        assertRefused(() -> read("a.csv", "Name,Item,Rank\na,p,1\na,q,2\n,q,1\nb,p,2\n"))
                .hasMessageContaining("has no name");
    }

    @Test
    void unlikeTablesSideBySideAreNotReadInSilence() {
        assertRefused(() -> read("a.csv", "Name,1st,2nd,,Name,Wish\na,p,q,,c,x\nb,q,p,,d,y\n"))
                .hasMessageContaining("move one below the other");
    }

    private static List<String> offers(String table) {
        DoubtException doubt = catchThrowableOfType(DoubtException.class, () -> read("a.csv", table));

        assertThat(doubt).isNotNull();
        return doubt.choices().stream()
                .map(choice -> rankings(read("a.csv", table, DEFAULTS.with(choice))))
                .toList();
    }
}
