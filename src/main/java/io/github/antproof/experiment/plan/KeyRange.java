package io.github.antproof.experiment.plan;

import io.github.antproof.problem.BadInputException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.tomlj.TomlTable;

/** {@code { from = 0.01, to = 0.9 }}: the values of a key among which {@code falsify} searches. */
public record KeyRange(double from, double to, boolean whole) {
    /** Empty if the value is not written as a range. */
    static Optional<Object> read(Key key, Object value) {
        if (!key.computable() || !(value instanceof TomlTable table)) {
            return Optional.empty();
        }
        if (!table.keySet().equals(Set.of("from", "to"))) {
            throw new BadInputException("a range of " + key.name() + " is written { from = ..., to = ... }");
        }
        KeyRange range = new KeyRange(end(key, table, "from"), end(key, table, "to"), key.counts());
        if (range.from > range.to) {
            throw new BadInputException("the range of " + key.name() + " has `from` above `to`");
        }
        return Optional.of(range);
    }

    private static double end(Key key, TomlTable table, String end) {
        return key.reader()
                .apply(Objects.requireNonNull(table.get(end)))
                .filter(Number.class::isInstance)
                .map(number -> ((Number) number).doubleValue())
                .orElseThrow(
                        () -> new BadInputException("`" + end + "` of " + key.name() + " must be " + key.expects()));
    }
}
