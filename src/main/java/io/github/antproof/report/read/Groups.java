package io.github.antproof.report.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Grouping and thinning that keep the order of the tables. */
public final class Groups {
    private Groups() {}

    public static <T> List<List<T>> by(List<T> items, Function<T, ?> key) {
        Map<Object, List<T>> groups = new LinkedHashMap<>();
        items.forEach(item ->
                groups.computeIfAbsent(key.apply(item), k -> new ArrayList<>()).add(item));
        return List.copyOf(groups.values());
    }

    /** At most {@code most} items, evenly spaced from the first to the last. */
    public static <T> List<T> spread(List<T> items, int most) {
        if (items.size() <= most) {
            return items;
        }
        double step = (items.size() - 1.0) / Math.max(1, most - 1);
        return IntStream.range(0, most)
                .mapToObj(i -> items.get((int) Math.round(i * step)))
                .toList();
    }

    /** As few lists of at most {@code most} items as will do, and of about equal length. */
    public static <T> List<List<T>> chunks(List<T> items, int most) {
        int count = (items.size() + most - 1) / most;
        return IntStream.range(0, count)
                .mapToObj(i -> items.subList(i * items.size() / count, (i + 1) * items.size() / count))
                .toList();
    }

    public static <T> List<T> first(List<T> items, int most) {
        return items.subList(0, Math.min(most, items.size()));
    }
}
