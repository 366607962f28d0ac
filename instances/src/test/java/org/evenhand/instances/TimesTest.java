package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.bytes;

import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimesTest {
    /** Reads the items a and b from a header and two rows, in which an underscore stands for a comma within a cell. */
    private static Reading read(String header, String a, String b, String... sentences) {
        String list = ("item," + header + "\na," + a + "\nb," + b + "\n")
                .replaceAll("[^,\n]*_[^,\n]*", "\"$0\"")
                .replace('_', ',');
        ReadOptions options = DEFAULTS.withItems("items.csv", bytes(list));
        for (String sentence : sentences) {
            options = options.withLimit(sentence);
        }
        return Instances.read("in.json", bytes("{\"preferences\": {\"north, jr\": [\"a\", \"b\"]}}"), options);
    }

    private static Allocation both(Reading reading) {
        return Allocation.of(reading.instance(), new int[][] {{0, 1}});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Start,End                | 09:00,13:00                       | 12:59,14:00                       | true
            Start,End                | 09:00,13:00                       | 13:00,14:00                       | false
            From,To                  | 9am,1pm                           | 12:30 PM,2 p.m.                   | true
            From,To                  | 9,5                               | 1,2                               | true
            Time                     | 11-1pm                            | 12-2pm                            | true
            Time                     | 9.00–10.30                        | 10.30–12.00                       | false
            Horaire                  | lundi 9h-10h30                    | lundi 10h à 11h                   | true
            Tag,Von,Bis              | Mo,22:00,06:00                    | Di,05:00,13:00                    | true
            Day,Start,End            | Mon,22:00,06:00                   | Mon,05:00,13:00                   | false
            Day,Time                 | MWF,10:00-10:50                   | TTh,10:00-11:15                   | false
            Day,Time                 | Mon-Fri,10:00-10:50               | Thursday,10:30-11:15              | true
            When                     | Mon 9-11; Thu 14-16               | Thu 15-17                         | true
            When                     | Mon 9-11; Thu 14-16               | Mon 15-17                         | false
            Day,Start,Duration       | 1,09:00,90                        | 1,10:15,1 h                       | true
            Day,Start,Duration       | 1,09:00,90                        | 2,10:15,1:30                      | false
            Start,End                | 2027-03-01 22:00,2027-03-02 06:00 | 2027-03-02,2027-03-02 08:00       | true
            Start,End                | 2027-03-01T22:00,2027-03-02       | 2027-03-02 00:00,2027-03-02 08:00 | false
            Date,Start,End           | 31/03/2027,2200,0600              | 01/04/2027,0500,0900              | true
            Date,Start,End           | 3/31/27,10:00 pm,6:00 am          | 4/1/27,5:00 am,9:00 am            | true
            Date,Time                | Thu 31 Dec,23:00-01:00            | Fri 1 Jan,00:30-02:00             | true
            When                     | March 3_ 2027 9am to noon         | 3rd March 2027 11:00-12:00        | true
            Datum,Uhrzeit            | 3.3.2027,9-12 Uhr                 | 4.3.2027,9-12 Uhr                 | false
            """)
    void timesAreReadAsPeopleWriteThem(String header, String a, String b, boolean overlap) {
        Reading plain = read(header, a, b);

        assertThat(plain.schedule().overlaps(both(plain))).hasSize(overlap ? 1 : 0);
        assertThat(read(header, a, b, "for each agent and moment, at most 1")
                        .instance()
                        .limits())
                .hasSize(overlap ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Day,Start,End | Mon,14:00,22:00 | Tue,09:00,17:00 | for each agent and 11 hours, at most 1       | 0
            Day,Start,End | Mon,14:00,22:00 | Tue,08:59,17:00 | for each agent and 11 hours, at most 1       | 1
            Date          | 2027-03-01      | 2027-03-08      | for each agent and 7 days, at most 1         | 0
            Date          | 2027-03-01      | 2027-03-07      | for each agent and 1 week, at most 1         | 1
            Date          | 2027-03-07      | 2027-03-08      | for each agent and week, at most 1           | 0
            Date          | 2027-03-07      | 2027-03-08      | for each agent and 2 days in a row, at most 1 | 1
            Date          | 2027-03-06      | 2027-03-07      | for each agent, at most 1 where weekday = Sat or Sun | 1
            Start,End     | 09:00,13:30     | 14:00,18:00     | for each agent, total hours at most 8        | 1
            """)
    void restAndRunsAreSentences(String header, String a, String b, String sentence, int broken) {
        assertThat(Verifier.verify(both(read(header, a, b, sentence)), Fairness.SD_EF1)
                        .brokenRules())
                .hasSize(broken);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Start,End | 8pm,1am        | 7pm,9pm        | End > 22:00
        Start,End | 8pm,1am        | 7pm,11pm       | End > midnight
        Day       | Sat            | Sun            | Day = Saturday
        Date      | 03/07/2027     | 14/07/2027     | Date = 3 July
        Date      | 03/07/2027     | 14/07/2027     | Date = Sat
        Date      | Mon 01/03/2027 | Tue 02/03/2027 | Date < 2027-03-02
        Date      | 2027-07-03     | 2027-07-14     | day = "1-5 July 2027"
        """)
    void aTestReadsDaysAndTimesAsTheyAreMeant(String header, String a, String b, String test) {
        assertThat(read(header, a, b, "none where " + test).instance().forbidden(0))
                .containsExactly(0);
    }

    @Test
    void aTimeThatMakesNoSenseIsRefusedOnlyWhenASentenceNeedsIt() {
        assertThat(read("Start,End", "09:00,13:00", "soon,14:00").schedule()).isEqualTo(ItemSchedule.NONE);
        assertRefused(() -> read("Start,End", "09:00,13:00", "soon,14:00", "for each agent and moment, at most 1"))
                .hasMessageContaining("items.csv, line 3: \"soon\" in the column \"Start\"");
        assertRefused(() -> read("Date", "2027-02-30", "2027-03-01", "for each agent and 2 days, at most 1"))
                .hasMessageContaining("\"2027-02-30\", the time of \"a\"");
    }

    @Test
    void datesThatCouldBeEitherWayRoundSayHowTheyWereRead() {
        assertThat(read("Date,Start", "3/4/2027,09:00", "3/5/2027,09:00").warnings())
                .anyMatch(text -> text.contains("\"a\" is read as 4 Mar 2027 09:00"));
    }

    @Test
    void aCalendarHasAnEventForEachMeeting() {
        Reading reading = read("Date,Start,End", "2027-03-01,22:00,06:00", "2027-03-05,,");

        assertThat(reading.schedule().calendars(both(reading)).get("north, jr"))
                .startsWith("BEGIN:VCALENDAR\r\n")
                .contains(
                        "X-WR-CALNAME:north\\, jr\r\n",
                        "SUMMARY:a\r\nDTSTART:20270301T220000\r\nDTEND:20270302T060000\r\n",
                        "DTSTART;VALUE=DATE:20270305\r\nDTEND;VALUE=DATE:20270306\r\n");
        Reading undated = read("Day", "Mon", "Tue");
        assertRefused(() -> undated.schedule().calendars(both(undated))).hasMessageContaining("no dates");
    }
}
