package org.evenhand.cli.options;

import org.evenhand.verifier.InvalidInputException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's value as the page would, and hands a complaint to picocli, which adds the option's name. */
abstract class Typed<T> implements ITypeConverter<T> {
    abstract T parse(String typed);

    @Override
    public final T convert(String typed) {
        try {
            return parse(typed);
        } catch (InvalidInputException complaint) {
            throw new TypeConversionException(String.valueOf(complaint.getMessage()));
        }
    }
}
