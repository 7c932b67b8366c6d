package io.github.antproof.format;

import io.github.antproof.problem.Instance;
import io.github.antproof.problem.knapsack.Knapsack;
import java.util.List;

/**
 * The parts of a knapsack file, in whichever layout they stood.
 *
 * @param count with n as its text
 * @param capacity with the capacity as its text
 * @param columns what each item's line holds
 */
record KnapsackLines(Line count, Line capacity, List<Line> items, List<String> columns) {
    static final List<String> PLAIN = List.of("profit", "weight");
    static final List<String> NUMBERED = List.of("number", "profit", "weight");
    static final List<String> WITH_CHOICE = List.of("number", "profit", "weight", "choice");

    /** Whether there are as many items as announced. */
    boolean addsUp() {
        return items.size() == Line.count(count.text()) && shareInShape() == 1;
    }

    double shareInShape() {
        return items.stream()
                        .filter(item -> item.fields().size() == columns.size())
                        .count()
                / (double) Math.max(1, items.size());
    }

    /** One column of the items that have it as a number. */
    double[] numbers(String column) {
        int index = columns.indexOf(column);
        return items.stream()
                .map(Line::fields)
                .filter(fields -> fields.size() > index && Line.isNumber(fields.get(index)))
                .mapToDouble(fields -> Double.parseDouble(fields.get(index)))
                .toArray();
    }

    ProblemReading read(String which, Remarks remarks) {
        int announced = count.whole(count.text(), "the number of items", 1, Limits.ITEMS);
        for (Line item : items) {
            if (item.fields().size() != columns.size()) {
                throw item.error("expected a knapsack item's "
                        + String.join(", ", columns.subList(0, columns.size() - 1)) + " and "
                        + columns.get(columns.size() - 1) + ", found " + Line.quote(item.text()));
            }
        }
        if (items.size() != announced) {
            Line place = items.isEmpty() ? count : items.get(Math.min(announced, items.size() - 1));
            throw place.error("too " + (items.size() < announced ? "few" : "many") + " items: line " + count.number()
                    + " announces a knapsack of " + announced + ", but there are " + items.size());
        }
        double room = amount(capacity, capacity.text(), "the capacity");
        double[] profits = amounts("profit");
        double[] weights = amounts("weight");
        Instance instance = count.blame(() -> Knapsack.of(profits, weights, room, count.placing(remarks)));
        String words = "a knapsack of " + announced + (announced == 1 ? " item" : " items") + " with capacity "
                + capacity.text() + which;
        return ProblemReading.of(instance, Format.KNAPSACK, words, Cities.UNKNOWN);
    }

    private double[] amounts(String column) {
        int index = columns.indexOf(column);
        return items.stream()
                .mapToDouble(item -> amount(item, item.fields().get(index), "a " + column))
                .toArray();
    }

    private static double amount(Line line, String word, String what) {
        double value = line.real(word);
        if (value < 0) {
            throw line.error(what + " must not be negative, but is " + Line.quote(word));
        }
        return value;
    }
}
