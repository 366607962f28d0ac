package org.evenhand.cli.options;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a count from the command line, and says what is allowed when it is not one. */
public class WholeNumber implements ITypeConverter<Integer> {
    private final int least;

    WholeNumber(int least) {
        this.least = least;
    }

    @Override
    public Integer convert(String typed) {
        long value = typed.matches("[0-9]{1,18}") ? Long.parseLong(typed) : -1;
        if (value < least || value > Integer.MAX_VALUE) {
            throw new TypeConversionException(
                    "\"" + typed + "\" is not a whole number from " + least + " to " + Integer.MAX_VALUE + ".");
        }
        return (int) value;
    }

    /** 0 or more. */
    public static final class FromZero extends WholeNumber {
        public FromZero() {
            super(0);
        }
    }

    /** 1 or more. */
    public static final class FromOne extends WholeNumber {
        public FromOne() {
            super(1);
        }
    }
}
