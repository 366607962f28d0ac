package org.evenhand.instances.internal.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.internal.TypedText;

/** The words by which headers are recognised. Each test takes a header as it was typed. */
final class Vocabulary {
    private static final String PEOPLE = "agent|student|reviewer|bidder|participant|person|people|user|voter|member"
            + "|pc member|employee|worker|volunteer|pupil|applicant|heir|player|respondent|staff|who|owner|holder|assignee";
    private static final String THINGS = "item|project|paper|submission|course|shift|task|good|chore|object|topic"
            + "|alternative|option|slot|room|workshop|seminar|job|bundle";
    private static final String CHOICE = "choice|preference|pref|rank|ranked|wish|priority|pick";

    private static final Pattern AGENT = Pattern.compile("(" + PEOPLE + ")s?( ?name)?|(your |full |your full )?names?");
    private static final Pattern AGENT_ID = Pattern.compile("(" + PEOPLE + ") ?(id|no|number|code|e ?mail)");
    private static final Pattern ITEM =
            Pattern.compile("(assigned )?(" + THINGS + ")s?( ?(name|title|id|no|number|code))?");
    private static final Pattern EMAIL = Pattern.compile("(.* )?(e ?mail( address)?|username)");
    private static final Pattern TIME = Pattern.compile("time ?stamp|(start|end|completion|submission|recorded"
            + "|last modified) ?(time|date)|date|time|submitted( at| on)?");
    private static final Pattern BOOKKEEPING = Pattern.compile("|id|no|nr|(response|respondent|collector) ?(id|type)"
            + "|progress|duration in seconds|finished|ip ?address|(total|sum|average|mean)( points| score)?");
    private static final Pattern REMARK =
            Pattern.compile("(.* )?(comments?|notes?|remarks?|description|feedback|anything else)");
    private static final Pattern RANKS = Pattern.compile("\\b(rank(s|ed|ing|ings)?|order|position|place|choice)\\b");
    private static final Pattern SCORES =
            Pattern.compile("\\b(scores?|values?|valuations?|utility|utilities|points|rate|ratings?|affinity)\\b");
    private static final Pattern OTHER_VALUE = Pattern.compile("bids?|preference|pref|priority|answer|response");
    private static final Pattern NUMBERED_CHOICE =
            Pattern.compile("\\b(?:" + CHOICE + ") ?(?:no |number )?(\\d{1,6})\\b");
    private static final Pattern ORDINAL = Pattern.compile("(\\d{1,6})(?:st|nd|rd|th)");
    private static final Pattern CHOICE_WORD = Pattern.compile(CHOICE);
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final List<String> ORDINALS = List.of(
            "first",
            "second",
            "third",
            "fourth",
            "fifth",
            "sixth",
            "seventh",
            "eighth",
            "ninth",
            "tenth",
            "eleventh",
            "twelfth",
            "thirteenth",
            "fourteenth",
            "fifteenth",
            "sixteenth",
            "seventeenth",
            "eighteenth",
            "nineteenth",
            "twentieth");

    private Vocabulary() {}

    /** Returns the header in lower case, with one space for each run of punctuation. */
    static String words(String header) {
        return NOT_A_WORD.matcher(TypedText.fold(header)).replaceAll(" ").strip();
    }

    /** Returns how surely a column of this name holds the agents: 0 for not at all, up to 5. */
    static int agentLikelihood(String header) {
        String words = words(header);
        if (AGENT.matcher(words).matches()) {
            return 5;
        }
        if (AGENT_ID.matcher(words).matches() && !isBookkeeping(header)) {
            return 4;
        }
        if ((words.endsWith(" name") || words.startsWith("name ") || words.contains("your name")) && !isItem(header)) {
            return 3;
        }
        return isEmail(header) ? 2 : words.equals("id") || words.matches("respon(se|dent) ?id") ? 1 : 0;
    }

    static boolean isAgent(String header) {
        return agentLikelihood(header) >= 2;
    }

    static boolean isItem(String header) {
        return ITEM.matcher(words(header)).matches();
    }

    static boolean isEmail(String header) {
        return EMAIL.matcher(words(header)).matches();
    }

    static boolean isTime(String header) {
        return TIME.matcher(words(header)).matches();
    }

    /** Returns whether a column is a form's or a spreadsheet's own, and so no item even if it holds numbers. */
    static boolean isBookkeeping(String header) {
        String words = words(header);
        return isTime(header)
                || (words.isEmpty()
                        ? header.equals("#")
                        : BOOKKEEPING.matcher(words).matches());
    }

    static boolean isRemark(String header) {
        return header.endsWith("?") || REMARK.matcher(words(header)).matches();
    }

    static boolean isValue(String header) {
        return cells(header) != Cells.AUTO || OTHER_VALUE.matcher(words(header)).matches();
    }

    /** Returns what a header says of the numbers below it. */
    static Cells cells(String header) {
        boolean ranks = RANKS.matcher(words(header)).find();
        boolean scores = SCORES.matcher(words(header)).find();
        return ranks == scores ? Cells.AUTO : ranks ? Cells.RANKS : Cells.SCORES;
    }

    /** Returns the place that a header such as "Choice 2" or "Your second choice" asks for, or 0. */
    static int choiceNumber(String header) {
        String words = words(header);
        Matcher numbered = NUMBERED_CHOICE.matcher(words);
        if (numbered.find()) {
            return Integer.parseInt(numbered.group(1));
        }
        List<String> parts = List.of(words.split(" "));
        for (int k = 0; k < parts.size(); k++) {
            boolean beforeChoice = k + 1 < parts.size()
                    && CHOICE_WORD.matcher(parts.get(k + 1)).matches();
            if (ordinal(parts.get(k)) > 0 && (parts.size() == 1 || beforeChoice)) {
                return ordinal(parts.get(k));
            }
            if (beforeChoice && k == 0 && parts.get(k).matches("\\d{1,6}")) {
                return Integer.parseInt(parts.get(k));
            }
        }
        return 0;
    }

    /** Returns 2 for "2nd" or "second", and 0 for a word that is no ordinal. */
    static int ordinal(String word) {
        Matcher digits = ORDINAL.matcher(word);
        return digits.matches() ? Integer.parseInt(digits.group(1)) : ORDINALS.indexOf(word) + 1;
    }
}
