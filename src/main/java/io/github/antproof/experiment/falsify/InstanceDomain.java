package io.github.antproof.experiment.falsify;

import io.github.antproof.experiment.plan.KeyRange;
import io.github.antproof.experiment.plan.Names;
import io.github.antproof.format.BuiltIns;
import io.github.antproof.problem.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * {@code tsp:4..7}: every built-in instance of those sizes.
 *
 * @param seed the one seed that was written; empty for any, and for families that have none
 */
record InstanceDomain(String family, NumberDomain sizes, Optional<String> seed, boolean seeded) implements Domain {
    private static final Pattern RANGE = Pattern.compile("([a-z]+):(\\d{1,6})\\.\\.(\\d{1,6})(?::(\\d+))?");
    private static final int SEEDS = 1_000_000;

    /** How many instances are tried at each size for a smaller counterexample. */
    private static final int FIRST_SEEDS = 12;

    static Optional<Domain> parse(String text) {
        Matcher range = RANGE.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!range.matches()) {
            return Optional.empty();
        }
        String family = range.group(1);
        if (!BuiltIns.families().contains(family)) {
            throw new BadInputException(text + ": " + Names.unknown("built-in problem", family, BuiltIns.families()));
        }
        KeyRange sizes = new KeyRange(Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3)), true);
        if (sizes.from() > sizes.to()) {
            throw new BadInputException(text + ": a range of sizes has the smaller one first");
        }
        boolean seeded =
                BuiltIns.usages().stream().anyMatch(usage -> usage.startsWith(family + ":") && usage.contains("SEED"));
        return Optional.of(
                new InstanceDomain(family, new NumberDomain(sizes), Optional.ofNullable(range.group(4)), seeded));
    }

    @Override
    public Object draw(UniformRandomProvider random) {
        return name(sizes.draw(random), 1 + random.nextInt(SEEDS));
    }

    @Override
    public Object near(Object value, UniformRandomProvider random) {
        boolean sameSize = anySeed() && random.nextInt(3) > 0;
        return name(sameSize ? part(value, 1) : sizes.near(part(value, 1), random), 1 + random.nextInt(SEEDS));
    }

    @Override
    public List<Object> simpler(Object value) {
        long size = part(value, 1);
        List<Object> smaller = new ArrayList<>(sizes.simpler(size));
        smaller.add(size);
        List<Object> names = new ArrayList<>();
        for (Object other : smaller) {
            long seeds = !other.equals(size)
                    ? (anySeed() ? FIRST_SEEDS : 1)
                    : anySeed() ? Math.min(FIRST_SEEDS, part(value, 2) - 1) : 0;
            for (int first = 1; first <= seeds; first++) {
                names.add(name(other, first));
            }
        }
        return names;
    }

    private boolean anySeed() {
        return seeded && seed.isEmpty();
    }

    private String name(Object size, int drawn) {
        return family + ":" + size
                + (anySeed() ? ":" + drawn : seed.map(fixed -> ":" + fixed).orElse(""));
    }

    private static long part(Object name, int index) {
        return Long.parseLong(name.toString().split(":", -1)[index]);
    }
}
