package io.github.antproof.problem.common;

import io.github.antproof.problem.BadInputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Solutions as people write them: numbers from 1, or a 0 or 1 for each position. */
public final class SolutionText {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\h,;]+");
    private static final Pattern SMALL_NUMBER = Pattern.compile("\\d{1,9}");

    private SolutionText() {}

    /** Numbers from 1 to {@code most}, returned from 0. */
    public static int[] indices(String text, String noun, int most) {
        return words(text).stream()
                .mapToInt(word -> {
                    int number = SMALL_NUMBER.matcher(word).matches() ? Integer.parseInt(word) : 0;
                    if (number < 1 || number > most) {
                        throw new BadInputException("'" + StringUtils.abbreviate(word, 30) + "' is no " + noun
                                + ": they are numbered 1 to " + most);
                    }
                    return number - 1;
                })
                .toArray();
    }

    public static int[] distinct(int[] indices, String noun) {
        BitSet seen = new BitSet();
        for (int index : indices) {
            if (seen.get(index)) {
                throw new BadInputException(noun + " " + (index + 1) + " appears twice");
            }
            seen.set(index);
        }
        return indices;
    }

    public static int[] permutation(int[] indices, String noun, int size) {
        if (distinct(indices, noun).length != size) {
            throw new BadInputException(
                    "a solution names each " + noun + " once: expected " + size + " numbers, found " + indices.length);
        }
        return indices;
    }

    /** Exactly {@code count} zeros and ones, with or without spaces. */
    public static int[] bits(String text, int count) {
        String digits = String.join("", words(text));
        if (!StringUtils.containsOnly(digits, "01")) {
            throw new BadInputException("a solution is written with 0 and 1 only, such as \"0 1 1\"");
        }
        if (digits.length() != count) {
            throw new BadInputException("expected " + count + " zeros and ones, found " + digits.length());
        }
        return digits.chars().map(digit -> digit - '0').toArray();
    }

    public static String fromOne(int[] sequence, int length) {
        return join(length, step -> sequence[step] + 1);
    }

    public static String join(int count, IntUnaryOperator numberAt) {
        return IntStream.range(0, count)
                .map(numberAt)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
    }

    private static List<String> words(String text) {
        return Arrays.stream(SEPARATORS.split(text, -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
