package io.github.antproof.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Knapsack files: "n capacity" on one line or on two, then profit and weight for each item; or n, numbered items and the
 * capacity last; or {@link KeyedKnapsacks}.
 */
final class KnapsackReader implements FormatReader {
    private static final Pattern PROFIT = Pattern.compile("(?i)(profit|value)s?");
    private static final Pattern WEIGHT = Pattern.compile("(?i)(weight|size)s?");
    private static final int MOST_LINES_ABOVE = 20;

    private final TextFile source;
    private final List<Line> lines;
    /** The order that a header or a comment gives the two columns; empty if none does. */
    private final Optional<List<String>> named;

    KnapsackReader(TextFile source) {
        this.source = source;
        lines = source.lines()
                .dropWhile(line -> line.fields().stream().noneMatch(Line::isNumber))
                .filter(line -> !line.endsFile() && columnsNamedBy(line.text()).isEmpty())
                .limit(Limits.ITEMS + 4L)
                .toList();
        named = namedBelow(0);
    }

    private Optional<List<String>> namedBelow(int lineNumber) {
        return source.text()
                .lines()
                .limit(MOST_LINES_ABOVE)
                .skip(lineNumber)
                .flatMap(line -> columnsNamedBy(line).stream())
                .findFirst();
    }

    private static Optional<List<String>> columnsNamedBy(String line) {
        List<String> columns = Arrays.stream(StringUtils.split(line, "#,; \t", 3))
                .map(word -> PROFIT.matcher(word).matches()
                        ? "profit"
                        : WEIGHT.matcher(word).matches() ? "weight" : "")
                .toList();
        return Optional.of(columns).filter(any -> columns.size() == 2 && columns.containsAll(KnapsackLines.PLAIN));
    }

    @Override
    public Resemblance resemblance() {
        if (KeyedKnapsacks.recognises(source)) {
            return Resemblance.CERTAIN;
        }
        if (lines.size() < 2 || Line.count(lines.get(0).fields().get(0)) == 0) {
            return Resemblance.NONE;
        }
        return parts().filter(parts -> parts.shareInShape() >= 0.5)
                .map(parts -> lines.get(0).fields().size() == 2 ? ofPairs(parts) : ofOwnLines(parts))
                .orElseGet(() -> lacksCapacity() ? Resemblance.POSSIBLE : Resemblance.NONE);
    }

    private Optional<KnapsackLines> parts() {
        if (lines.size() < 2) {
            return Optional.empty();
        }
        Line first = lines.get(0);
        List<String> opening = first.fields();
        Line count = first.withText(opening.get(0));
        Line last = lines.get(lines.size() - 1);
        if (opening.size() == 2) {
            return Optional.of(plain(count, first.withText(opening.get(1)), 1));
        }
        if (opening.size() == 1 && lines.get(1).fields().size() == 1) {
            return Optional.of(
                    plain(count, lines.get(1).withText(lines.get(1).fields().get(0)), 2));
        }
        return opening.size() == 1 && last.fields().size() == 1 && itemsAreNumbered()
                ? Optional.of(new KnapsackLines(
                        count,
                        last.withText(last.fields().get(0)),
                        lines.subList(1, lines.size() - 1),
                        KnapsackLines.NUMBERED))
                : Optional.empty();
    }

    private KnapsackLines plain(Line count, Line capacity, int firstItem) {
        // Some collections append an optimal selection. With two items it could not be told from a third item.
        List<String> last = lines.get(lines.size() - 1).fields();
        boolean selection = last.size() > 2
                && last.size() == Line.count(count.text())
                && last.stream().allMatch(word -> word.equals("0") || word.equals("1"));
        List<Line> items = lines.subList(firstItem, lines.size() - (selection ? 1 : 0));
        return new KnapsackLines(count, capacity, items, named.orElse(KnapsackLines.PLAIN));
    }

    private boolean itemsAreNumbered() {
        List<List<String>> items = lines.stream()
                .skip(1)
                .limit(3)
                .map(Line::fields)
                .takeWhile(fields -> fields.size() > 1)
                .toList();
        return items.stream().allMatch(fields -> fields.size() == 3)
                && CsvRow.counts(items.stream().map(fields -> fields.get(0)).toList());
    }

    /** Items numbered from 0 that lost their last line are a count and numbered points. */
    private boolean lacksCapacity() {
        return lines.size() > 2
                && lines.get(0).fields().size() == 1
                && lines.get(1).fields().get(0).equals("0")
                && itemsAreNumbered()
                && lines.stream().skip(1).allMatch(line -> line.text().matches("\\d++(\\s++[1-9]\\d*+){2}"));
    }

    private static Resemblance ofOwnLines(KnapsackLines parts) {
        if (parts.addsUp()) {
            return Resemblance.CERTAIN;
        }
        return parts.items().size() > 2 ? Resemblance.LIKELY : Resemblance.FAINT;
    }

    /** In this layout every line is a pair, as in a list of points. Only the count and the sizes tell them apart. */
    private Resemblance ofPairs(KnapsackLines parts) {
        // Above the first line, such a header would make that line an item.
        if (namedBelow(lines.get(0).number()).isPresent()) {
            return Resemblance.CERTAIN;
        }
        boolean delimited = lines.get(0).isDelimited();
        if (PointsReader.namesAxes(source.commentAbove()) || delimited) {
            return parts.addsUp() ? Resemblance.FAINT : Resemblance.NONE;
        }
        if (source.isTabbedTable()) {
            return parts.addsUp() ? Resemblance.LIKELY : Resemblance.NONE;
        }
        double capacity = Line.isNumber(parts.capacity().text())
                ? Double.parseDouble(parts.capacity().text())
                : 0;
        double[] profits = parts.numbers("profit");
        double[] weights = parts.numbers("weight");
        boolean plausible = Arrays.stream(profits).allMatch(profit -> profit > 0)
                && Arrays.stream(weights).allMatch(weight -> weight > 0)
                && Arrays.stream(weights).filter(weight -> weight > capacity).count() <= weights.length / 10;
        if (parts.addsUp()) {
            boolean untitled = lines.get(0).equals(source.first());
            boolean tight = Arrays.stream(weights).sum() > capacity;
            return untitled && ((plausible && tight) || lines.size() < 3) ? Resemblance.CERTAIN : Resemblance.LIKELY;
        }
        double announced = Line.count(parts.count().text());
        int found = parts.items().size();
        boolean near = found >= announced / 4 && found <= 2 * announced;
        boolean noCoordinate = announced > 100 * Arrays.stream(profits).max().orElse(0);
        if (plausible && (near || noCoordinate)) {
            return Resemblance.LIKELY;
        }
        boolean capacityFirst = capacity == found && Arrays.stream(weights).sum() > announced;
        return plausible || near || capacityFirst ? Resemblance.POSSIBLE : Resemblance.NONE;
    }

    @Override
    public ProblemReading read(Remarks remarks) {
        if (KeyedKnapsacks.recognises(source)) {
            return KeyedKnapsacks.read(source, remarks);
        }
        return parts().orElseThrow(
                        () -> source.last()
                                .error(
                                        "a knapsack's capacity must follow n, or stand alone on the line after its numbered items"))
                .read(
                        named.filter(columns -> !columns.equals(KnapsackLines.PLAIN))
                                .map(any -> ", weights before profits")
                                .orElse(""),
                        remarks);
    }
}
