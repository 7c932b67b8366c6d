package io.github.antproof.bench;

import io.github.antproof.problem.numbers.Numbers;
import java.util.Arrays;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A table of measurements, with numbers rounded to the digits that a clock can give. */
final class Rows {
    private final Table table = Table.create();

    Rows(String... columns) {
        Arrays.stream(columns).map(StringColumn::create).forEach(table::addColumns);
    }

    void add(Object... values) {
        for (int column = 0; column < values.length; column++) {
            table.stringColumn(column)
                    .append(
                            values[column] instanceof Double real
                                    ? (real.isNaN() ? "" : Numbers.rounded(Numbers.text(real), 3))
                                    : values[column].toString());
        }
    }

    Table table() {
        return table;
    }
}
