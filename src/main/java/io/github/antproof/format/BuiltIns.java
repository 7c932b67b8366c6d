package io.github.antproof.format;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.bits.BitString;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.lang3.StringUtils;

/** The instances that need no file, such as {@code trap:8} and {@code tsp:12:7}. */
public final class BuiltIns {
    private static final List<Family> FAMILIES = List.of(
            new Family("tsp", 3, Limits.CITIES, true, RandomInstances::tsp),
            new Family("atsp", 3, Limits.MATRIX_CITIES, true, RandomInstances::atsp),
            new Family("qap", 1, Limits.FACILITIES, true, RandomInstances::qap),
            new Family("knapsack", 1, Limits.ITEMS, true, RandomInstances::knapsack),
            bits("onemax"),
            bits("leadingones"),
            bits("needle"),
            bits("trap"));

    private record Family(
            String name, int least, int most, boolean seeded, BiFunction<Integer, Long, ProblemReading> make) {
        String usage() {
            return name + (seeded ? ":N:SEED" : ":N");
        }
    }

    private BuiltIns() {}

    private static Family bits(String name) {
        return new Family(name, 1, Limits.BITS, false, (size, seed) -> ProblemReading.of(BitString.of(name, size)));
    }

    /** The words that may stand before the colon. */
    public static List<String> families() {
        return FAMILIES.stream().map(Family::name).toList();
    }

    /** Such as {@code tsp:N:SEED}. */
    public static List<String> usages() {
        return FAMILIES.stream().map(Family::usage).toList();
    }

    /** Whether a family's name and a colon open the text, whatever follows. */
    public static boolean isBuiltIn(String spec) {
        return spec.contains(":") && family(spec).isPresent();
    }

    public static Instance of(String spec) {
        return reading(spec).instance();
    }

    public static ProblemReading reading(String spec) {
        Family family = family(spec)
                .orElseThrow(() -> new BadInputException(Line.quote(spec) + " is no built-in problem; the families are "
                        + String.join(", ", families())));
        String[] parts = StringUtils.stripAll(spec.split(":", -1));
        String usage = Line.quote(spec) + ": write " + family.usage();
        if (parts.length != (family.seeded() ? 3 : 2)) {
            throw new BadInputException(usage);
        }
        long size = whole(parts[1], usage);
        if (size < family.least() || size > family.most()) {
            throw new BadInputException(usage + " with N from " + family.least() + " to " + family.most());
        }
        long seed = family.seeded() ? whole(parts[2], usage) : 0;
        return Limits.withinHeap(spec, () -> family.make().apply((int) size, seed));
    }

    private static Optional<Family> family(String spec) {
        String name = StringUtils.substringBefore(spec, ':').strip().toLowerCase(Locale.ROOT);
        return FAMILIES.stream().filter(family -> family.name().equals(name)).findFirst();
    }

    private static long whole(String word, String usage) {
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw new BadInputException(usage + " with whole numbers of at most 18 digits", e);
        }
    }
}
