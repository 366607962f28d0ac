package org.evenhand.instances;

import java.io.Serializable;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** A file that goes with an instance, held in memory so that options need no disk. */
final class Attachment implements Serializable {
    private static final long serialVersionUID = 1L;

    /** What the file holds, in the order in which the files apply. */
    enum FileRole {
        ITEMS("items"),
        AGENTS("agents"),
        CONSTRAINTS("constraints"),
        MAX_PAPERS("maxPapers"),
        RULES("rules");

        final String label;

        FileRole(String label) {
            this.label = label;
        }

        /** Returns the role for a flag without its dashes. */
        static FileRole of(String flag) {
            List<String> flags = Arrays.stream(values())
                    .map(role -> role.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .toList();
            if (!flags.contains(flag) && !flag.equals("conflicts")) {
                throw new InvalidInputException(Spelling.unknown("flag", flag, flags));
            }
            return flags.contains(flag) ? values()[flags.indexOf(flag)] : CONSTRAINTS;
        }
    }

    final FileRole role;
    final String name;
    private final byte[] content;

    Attachment(FileRole role, String name, byte[] content) {
        this.role = role;
        this.name = name;
        this.content = content.clone();
    }

    NamedBytes source(@Nullable String encoding) {
        return NamedBytes.of(name, content, encoding);
    }

    /** Returns the role and a digest of the content. The name is left out: moving a file changes no rule. */
    @Override
    public String toString() {
        try {
            return role + ":"
                    + HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("SHA-256 is missing from this Java platform.", e);
        }
    }
}
