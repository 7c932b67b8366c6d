package io.github.antproof.format;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.numbers.Numbers;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** A trimmed line of a file: the one place where text becomes words and numbers, and complaints get their place. */
record Line(String file, int number, String text) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern COUNT = Pattern.compile("\\+?\\d++");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity|∞)");
    private static final Pattern WITH_COMMA = Pattern.compile("[+-]?[\\d.]*+,[\\d.,]++");
    private static final Pattern UNPRINTABLE = Pattern.compile("\\p{C}");

    List<String> words() {
        return List.of(StringUtils.split(text));
    }

    /** Whether commas or semicolons part its numbers. Between spaces, a comma is rather a decimal one. */
    boolean isDelimited() {
        return text.contains(";")
                || text.contains(", ")
                || (text.contains(",") && !StringUtils.containsWhitespace(text));
    }

    /** Its words, or its cells if it is delimited. There is at least one. */
    List<String> fields() {
        List<String> cells = isDelimited() ? List.of(StringUtils.split(text, ",; \t")) : List.of();
        return cells.isEmpty() ? words() : cells;
    }

    Line withText(String other) {
        return new Line(file, number, other);
    }

    boolean endsFile() {
        return text.regionMatches(true, 0, "EOF", 0, 3) && StringUtils.containsOnly(text.substring(3), " \t:");
    }

    static boolean isNumber(String word) {
        return NUMBER.matcher(word).matches();
    }

    /** The value of a word that can announce a number of things, at most the largest int; else 0. */
    static int count(String word) {
        return COUNT.matcher(word).matches() ? (int) Double.parseDouble(word) : 0;
    }

    static boolean isNotFinite(String word) {
        return NOT_FINITE.matcher(word).matches();
    }

    /** A finite number, with a point for decimals. */
    double real(String word) {
        if (isNumber(word)) {
            double value = Double.parseDouble(word);
            if (Double.isInfinite(value)) {
                throw error(quote(word) + " is too large to be a finite number");
            }
            return value;
        }
        if (WITH_COMMA.matcher(word).matches()) {
            throw error(quote(word) + " has a comma; write decimals with a point, and part numbers with spaces");
        }
        throw error(quote(word) + (isNotFinite(word) ? " is not a finite number" : " is not a number"));
    }

    /** A whole number within a range; {@code what} names it in the refusal. */
    int whole(String word, String what, int least, int most) {
        double value = isNumber(word) ? Double.parseDouble(word) : Double.NaN;
        if (value != Math.rint(value)) {
            throw error(what + " must be a whole number, not " + quote(word));
        }
        if (value < least || value > most) {
            throw error(what + " must be from " + least + " to " + most + ", not " + StringUtils.abbreviate(word, 40));
        }
        return (int) value;
    }

    /** Warns if the optimum that this line's text states is not the computed one. */
    void compareWithOptimum(Instance instance, Consumer<String> warnings) {
        double stated = real(text);
        instance.optimum()
                .map(optimum -> instance.objective(optimum.cost()))
                .filter(computed -> computed != stated)
                .ifPresent(computed -> placing(warnings)
                        .accept("the file states an optimum of " + Numbers.text(stated)
                                + ", but that of its numbers is " + Numbers.text(computed) + ", which is used"));
    }

    BadInputException error(String cause) {
        return BadInputException.at(file, number, cause);
    }

    /** Passes on warnings with this line's place in front. */
    Consumer<String> placing(Consumer<String> warnings) {
        return warning -> warnings.accept(file + ":" + number + ": " + warning);
    }

    /** Runs a step that knows nothing of files, and gives its refusal this line's place. */
    <T> T blame(Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw new BadInputException(file + ":" + number + ": " + e.getMessage(), e);
        }
    }

    /** Some of the user's text, fit for a one-line message. */
    static String quote(String text) {
        return "'"
                + UNPRINTABLE
                        .matcher(StringUtils.abbreviate(StringUtils.normalizeSpace(text), 40))
                        .replaceAll("?") + "'";
    }
}
