package io.github.antproof.engine;

import java.util.Optional;
import java.util.function.BiFunction;

/** A named value of one kind of reading. The least and the greatest over a cell's runs are kept, each with its run. */
public final class Measure<R extends Reading> {
    private final String name;
    private final Class<R> type;
    private final BiFunction<R, Cell, Optional<Sighting>> value;

    /** @param value empty where a reading has no such value */
    public Measure(String name, Class<R> type, BiFunction<R, Cell, Optional<Sighting>> value) {
        this.name = name;
        this.type = type;
        this.value = value;
    }

    public String name() {
        return name;
    }

    public Optional<R> reading(RunRecord record) {
        return record.reading(type);
    }

    public Optional<Sighting> in(RunRecord record, Cell cell) {
        return reading(record).flatMap(reading -> value.apply(reading, cell));
    }
}
