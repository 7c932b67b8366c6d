package io.github.antproof.format;

import io.github.antproof.problem.Instance;
import io.github.antproof.problem.numbers.Numbers;
import io.github.antproof.problem.qap.QuadraticAssignment;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** QAPLIB files: a line with n or with n and the optimum, then two matrices. */
final class QaplibReader {
    private QaplibReader() {}

    static Instance read(TextFile source, Consumer<String> warnings) {
        Line header = source.first();
        List<String> words = header.words();
        int size = header.whole(words.get(0), "the size of a QAP", 1, Limits.FACILITIES);
        NumberList numbers = new NumberList(header);
        source.lines().skip(1).forEach(numbers::addAll);
        numbers.requireExactly(2L * size * size, "a QAP of size " + size + ", after its first line,");
        Instance instance =
                header.blame(() -> QuadraticAssignment.of(matrix(numbers, 0, size), matrix(numbers, size, size)));
        if (words.size() == 2) {
            double stated = header.real(words.get(1));
            instance.optimum()
                    .filter(optimum -> optimum.cost() != stated)
                    .ifPresent(optimum -> header.placing(warnings)
                            .accept("the file states an optimum of " + Numbers.text(stated)
                                    + ", but that of its matrices is " + Numbers.text(optimum.cost())
                                    + ", which is used"));
        }
        return instance;
    }

    private static double[][] matrix(NumberList numbers, int firstRow, int size) {
        return IntStream.range(firstRow, firstRow + size)
                .mapToObj(row -> numbers.slice(row * size, size))
                .toArray(double[][]::new);
    }
}
