package io.github.antproof.engine;

import java.util.List;
import java.util.function.Function;

/**
 * What is known of a probe without making one.
 *
 * @param name under which journals hold its readings
 * @param reading their type, which no other probe shares
 * @param read the inverse of {@link Reading#write}
 * @param measures the values that it gives to claims and tables
 */
public record ProbeKind(
        String name,
        Function<CellCache, Probe> create,
        Class<? extends Reading> reading,
        Function<StoredForm.Reader, ? extends Reading> read,
        List<Measure<?>> measures) {
    public static <R extends Reading> ProbeKind of(
            String name,
            Function<CellCache, Probe> create,
            Class<R> reading,
            Function<StoredForm.Reader, R> read,
            Measure<?>... measures) {
        return new ProbeKind(name, create, reading, read, List.of(measures));
    }
}
