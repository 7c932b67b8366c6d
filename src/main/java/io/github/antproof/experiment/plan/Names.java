package io.github.antproof.experiment.plan;

import io.github.antproof.problem.numbers.Numbers;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Keywords as people type them. */
public final class Names {
    private static final int LONGEST_SHOWN = 60;

    private Names() {}

    public static String fold(String word) {
        return word.strip().toLowerCase(Locale.ROOT);
    }

    /** The message for a word that is not known, with the nearest that is. */
    static String unknown(String what, String word, Collection<String> known) {
        String typed = fold(clip(word));
        DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance();
        String nearest = known.stream()
                .min(Comparator.comparingInt(candidate -> distance.apply(typed, candidate)))
                .orElseThrow();
        return "unknown " + what + " `" + clip(word) + "`; did you mean `" + nearest + "`?";
    }

    /** A value as it would be typed. */
    static String show(Object value) {
        return value instanceof Double real && !real.isNaN() ? Numbers.text(real) : value.toString();
    }

    static String clip(String text) {
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    }
}
