package io.github.antproof.format;

import io.github.antproof.problem.Instance;
import io.github.antproof.problem.knapsack.Knapsack;
import java.util.List;
import java.util.function.Consumer;

/** Knapsack files: a line with n and the capacity, then a line with profit and weight for each item. */
final class KnapsackReader {
    private static final String IF_COORDINATES = " (if these are coordinates, put the header \"x y\" above them)";

    private KnapsackReader() {}

    static Instance read(TextFile source, Consumer<String> warnings) {
        Line header = source.first();
        int count = header.whole(header.words().get(0), "the number of items", 1, Limits.ITEMS);
        double capacity = amount(header, 1, "the capacity");
        List<Line> lines = source.lines().skip(1).limit(count + 2L).toList();
        boolean endsWithSolution = lines.size() == count + 1 && isSelection(lines.get(count), count);
        List<Line> items = endsWithSolution ? lines.subList(0, count) : lines;
        for (Line item : items) {
            if (item.words().size() != 2) {
                throw item.error("expected a knapsack item's profit and weight, found " + Line.quote(item.text()));
            }
        }
        if (items.size() < count) {
            throw source.last()
                    .error("too few items: the first line announces a knapsack of " + count + ", but there are "
                            + items.size() + IF_COORDINATES);
        }
        if (items.size() > count) {
            throw items.get(count)
                    .error("too many items: the first line announces a knapsack of " + count + IF_COORDINATES);
        }
        double[] profits =
                items.stream().mapToDouble(item -> amount(item, 0, "a profit")).toArray();
        double[] weights =
                items.stream().mapToDouble(item -> amount(item, 1, "a weight")).toArray();
        return header.blame(() -> Knapsack.of(profits, weights, capacity, header.placing(warnings)));
    }

    /** Some collections append an optimal selection. With two items it could not be told from a third item. */
    private static boolean isSelection(Line line, int count) {
        List<String> words = line.words();
        return count > 2
                && words.size() == count
                && words.stream().allMatch(word -> word.equals("0") || word.equals("1"));
    }

    private static double amount(Line line, int index, String what) {
        String word = line.words().get(index);
        double value = line.real(word);
        if (value < 0) {
            throw line.error(what + " must not be negative, but is " + Line.quote(word));
        }
        return value;
    }
}
