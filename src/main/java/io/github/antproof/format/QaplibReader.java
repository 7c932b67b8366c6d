package io.github.antproof.format;

import io.github.antproof.problem.Instance;
import io.github.antproof.problem.qap.QuadraticAssignment;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** QAPLIB files: a line that begins with n, then two matrices, and perhaps a line with the optimum. */
final class QaplibReader implements FormatReader {
    private final TextFile source;
    private final Line header;
    private final List<String> opening;
    private final int size;

    QaplibReader(TextFile source) {
        this.source = source;
        header = source.first();
        opening = header.words();
        size = Line.count(opening.get(0));
    }

    /** Whether these first lines are those of a QAP that is large enough to have very many lines, or very long ones. */
    static boolean mayOpen(TextFile head) {
        int size = Line.count(head.first().words().get(0));
        return 2L * size * size > Limits.MATRIX_CITIES
                && size <= Limits.FACILITIES
                && head.lines().noneMatch(line -> line.text().contains(","))
                && head.lines().skip(1).limit(2).anyMatch(line -> line.words().size() != 2);
    }

    @Override
    public Resemblance resemblance() {
        if (size == 0) {
            return Resemblance.NONE;
        }
        long body = wordsBelow();
        long matrix = (long) size * size;
        boolean pairs = source.lines().allMatch(line -> line.words().size() == 2);
        if (body == 2 * matrix && opening.size() <= 2 && opening.stream().allMatch(Line::isNumber)) {
            if (size == 1 || (pairs && source.isTabbedTable())) {
                return Resemblance.FAINT;
            }
            return pairs || size == 2 ? Resemblance.LIKELY : Resemblance.CERTAIN;
        }
        if (size > 1 && (body == 2 * matrix || endsWithOptimum(body) || beginsOnFirstLine(body))) {
            boolean numbers = source.lines()
                    .skip(1)
                    .allMatch(line -> line.words().stream().allMatch(Line::isNumber));
            return numbers ? Resemblance.LIKELY : Resemblance.FAINT;
        }
        if (opening.size() > 2) {
            return Resemblance.NONE;
        }
        if (body == matrix && size > 2 && opening.size() == 1) {
            return Resemblance.POSSIBLE;
        }
        boolean rowsOfSize =
                source.lines().skip(1).limit(2).allMatch(line -> line.words().size() == size);
        return (body > matrix && body / 3 <= matrix) || (opening.size() == 2 && rowsOfSize) || size > Limits.CITIES
                ? Resemblance.FAINT
                : Resemblance.NONE;
    }

    private long wordsBelow() {
        return source.lines().skip(1).mapToLong(line -> line.words().size()).sum();
    }

    /** Only on a line of its own: elsewhere one number too many is a fault that would shift the rest. */
    private boolean endsWithOptimum(long body) {
        return body == 2L * size * size + 1 && source.last().words().size() == 1;
    }

    private boolean beginsOnFirstLine(long body) {
        int rest = opening.size() - 1;
        return rest > 2 && rest % size == 0 && body + rest == 2L * size * size;
    }

    @Override
    public ProblemReading read(Remarks remarks) {
        header.whole(opening.get(0), "the size of a QAP", 1, Limits.FACILITIES);
        long body = wordsBelow();
        NumberList numbers = new NumberList(header);
        if (beginsOnFirstLine(body)) {
            numbers.addAll(header.withText(String.join(" ", opening.subList(1, opening.size()))));
        }
        source.lines().skip(1).forEach(numbers::addAll);
        numbers.requireExactly(
                2L * size * size + (endsWithOptimum(body) ? 1 : 0),
                "a QAP of size " + size + ", after its first line,");
        Instance instance = header.blame(() -> QuadraticAssignment.of(matrix(numbers, 0), matrix(numbers, size)));
        statedOptimum(body).ifPresent(stated -> stated.compareWithOptimum(instance, remarks));
        String left = endsWithOptimum(body)
                ? ", followed by its optimum"
                : opening.size() > 2 && !beginsOnFirstLine(body) ? ", without the rest of its first line" : "";
        return ProblemReading.of(instance, Format.QAPLIB, "a QAP of size " + size + left, Cities.UNKNOWN);
    }

    private Optional<Line> statedOptimum(long body) {
        if (endsWithOptimum(body)) {
            return Optional.of(source.last());
        }
        return opening.size() == 2 && Line.isNumber(opening.get(1))
                ? Optional.of(header.withText(opening.get(1)))
                : Optional.empty();
    }

    private double[][] matrix(NumberList numbers, int firstRow) {
        return IntStream.range(firstRow, firstRow + size)
                .mapToObj(row -> numbers.slice(row * size, size))
                .toArray(double[][]::new);
    }
}
