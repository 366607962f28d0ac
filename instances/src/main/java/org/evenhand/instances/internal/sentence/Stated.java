package org.evenhand.instances.internal.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/**
 * A sentence, and where it was given.
 *
 * @param place for a complaint about it
 * @param origin for a broken limit, a clash or a remedy
 */
public record Stated(Sentence sentence, Location place, Message origin) {
    private static final Pattern OPENING = Pattern.compile(
            "(?im)^\\h*(?:for e(?:ach|very) |none where |(?:total .{1,200} )?(?:at (?:least|most)|exactly|\\S{1,20} to) [^,;\\t\\n]*(?: where .*)?$)");

    /** Reads a sentence that was typed after its flag, or in the page. */
    public static Stated typed(String text) {
        return parse(text, Location.of(Control.of("limit", text)), "");
    }

    /** Returns whether a file's text is sentences, and no table. */
    public static boolean isFileOf(String head) {
        return OPENING.matcher(head).find();
    }

    /** Reads a sentence on each line. A line that begins with # is a comment. */
    public static List<Stated> lines(List<String> lines, Location file) {
        String name = file.source().replaceFirst("(?s).*[/\\\\]", "");
        List<Stated> sentences = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            String line = TypedText.trim(lines.get(at));
            if (!line.isEmpty() && !line.startsWith("#")) {
                sentences.add(parse(line, file.at(at + 1), " in " + name));
            }
        }
        return sentences;
    }

    private static Stated parse(String text, Location place, String file) {
        try {
            Sentence sentence = SentenceParser.parse(text);
            return new Stated(sentence, place, Message.of("the sentence \"{}\"{}", sentence.text(), file));
        } catch (InvalidInputException fault) {
            throw place.error(fault);
        }
    }

    /** Returns a refusal that gives the position of the part at fault, if the sentence was typed. */
    public InvalidInputException error(int position, Message complaint) {
        return place.error(position == 0 ? complaint : Message.of("At position {}: {}", position, complaint));
    }

    public InvalidInputException error(int position, String complaint) {
        return error(position, Message.just(complaint));
    }
}
