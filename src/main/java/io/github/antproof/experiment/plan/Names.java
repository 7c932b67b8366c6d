package io.github.antproof.experiment.plan;

import io.github.antproof.problem.numbers.Numbers;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Keywords as people type them. */
public final class Names {
    private static final int LONGEST_SHOWN = 60;
    private static final int MOST_LISTED = 12;
    private static final int SHORTEST_STEM = 4;
    private static final int LETTERS_PER_SLIP = 5;

    /** What the literature and other programs call our words. */
    private static final Map<String, List<String>> SYNONYMS = Map.ofEntries(
            Map.entry("rho", List.of("evaporation", "evaporationrate", "decay", "ρ")),
            Map.entry("ants", List.of("m", "nants", "numants", "colonysize", "population")),
            Map.entry("iterations", List.of("horizon", "maxiter", "maxiterations", "generations", "steps")),
            Map.entry("runs", List.of("trials", "tries", "repetitions", "repeats", "replications")),
            Map.entry("problem", List.of("instance", "instances", "file")),
            Map.entry("study", List.of("studies")),
            Map.entry("mmas", List.of("maxmin", "maxminantsystem")),
            Map.entry("acs", List.of("antcolonysystem")),
            Map.entry("as", List.of("antsystem")),
            Map.entry("eas", List.of("elitist")),
            Map.entry("rank", List.of("ras", "asrank")));

    private Names() {}

    public static String fold(String word) {
        return word.strip().toLowerCase(Locale.ROOT);
    }

    /** The one known word that was clearly meant: by another name, mistyped, or cut short. Empty if in doubt. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String word = letters(clip(typed));
        DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance();
        int mostSlips = word.length() < 3 ? 0 : 1 + (word.length() - 3) / LETTERS_PER_SLIP;
        List<String> closest = IntStream.rangeClosed(0, mostSlips)
                .mapToObj(slips -> those(known, other -> distance.apply(word, letters(other)) == slips))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        return only(those(
                        known, other -> SYNONYMS.getOrDefault(other, List.of()).contains(word)))
                .or(() -> only(closest))
                .or(() -> only(those(
                        known,
                        other ->
                                word.length() >= SHORTEST_STEM && letters(other).startsWith(word))));
    }

    private static String letters(String word) {
        return fold(word).replaceAll("[-_ ]", "");
    }

    private static List<String> those(Collection<String> known, Predicate<String> test) {
        return known.stream().filter(test).distinct().toList();
    }

    private static Optional<String> only(List<String> words) {
        return words.size() == 1 ? Optional.of(words.get(0)) : Optional.empty();
    }

    /** The message for a word that is not known, with the one that was meant or else a short list of all. */
    public static String unknown(String what, String word, Collection<String> known) {
        return "unknown " + what + " `" + clip(word) + "`"
                + nearest(word, known)
                        .map(near -> "; did you mean `" + near + "`?")
                        .orElse(known.size() > MOST_LISTED ? "" : "; use one of " + String.join(", ", known));
    }

    /** A value as it would be typed. */
    static String show(Object value) {
        return value instanceof Double real && !real.isNaN() ? Numbers.text(real) : value.toString();
    }

    static String clip(String text) {
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    }
}
