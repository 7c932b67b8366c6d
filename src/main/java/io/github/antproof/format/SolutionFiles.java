package io.github.antproof.format;

import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TourInstance;
import io.github.antproof.problem.numbers.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a solution from a TSPLIB tour, a QAPLIB .sln, or a file that holds it as experiment files write it. */
public final class SolutionFiles {
    private SolutionFiles() {}

    /** The cost is always computed; one that the file states is only compared with it. */
    public static Solution read(Instance instance, String name, byte[] content, Consumer<String> warnings) {
        return Limits.withinHeap(name, () -> {
            TextFile source = TextFile.of(name, content, warnings);
            if (TsplibFile.recognises(source)) {
                return tour(instance, TsplibFile.of(source, warnings), warnings);
            }
            if (instance instanceof TourInstance || instance.kind().equals("qap")) {
                return permutation(instance, source, warnings);
            }
            String text = source.lines().map(Line::text).collect(Collectors.joining(" "));
            return source.first().blame(() -> instance.parse(text));
        });
    }

    private static Solution tour(Instance instance, TsplibFile file, Consumer<String> warnings) {
        Line heading = file.requiredHeading("TOUR_SECTION");
        if (!(instance instanceof TourInstance)) {
            throw heading.error("this is a tour, but the problem is of the kind " + instance.kind());
        }
        file.dimension().ifPresent(line -> requireSize(instance, line));
        List<Line> words = words(file.linesOf("TOUR_SECTION"));
        List<Line> cities =
                words.stream().takeWhile(word -> !word.text().equals("-1")).toList();
        words.stream()
                .skip(cities.size())
                .filter(word -> !word.text().equals("-1"))
                .findFirst()
                .ifPresent(word -> word.placing(warnings).accept("only the first tour of the file is read"));
        return parse(instance, heading, fromOne(instance, cities, warnings));
    }

    private static Solution permutation(Instance instance, TextFile source, Consumer<String> warnings) {
        List<Line> words = words(source.lines());
        Line first = source.first();
        int size = instance.size();
        int onFirstLine = words(Stream.of(first)).size();
        // A header is "n cost" or "n", on a line of its own unless the count of numbers leaves no doubt.
        int header = words.size() == size + 2 ? 2 : 0;
        if (header == 0 && onFirstLine > 0 && onFirstLine <= 2 && words.size() != size) {
            boolean announced = words.get(0).text().equals(Integer.toString(size));
            header = announced || (onFirstLine == 2 && words.size() > size + 1) ? onFirstLine : 0;
        }
        // Some files give the cost alone. A closed tour has one number too many as well, but ends as it begins.
        if (header == 0
                && onFirstLine == 1
                && words.size() == size + 1
                && !words.get(0).text().equals(words.get(size).text())) {
            int[] numbers = fromOne(instance, words.subList(1, size + 1), warnings);
            return checked(instance, parse(instance, source.last(), numbers), numbers, words.get(0), warnings);
        }
        if (header > 0) {
            requireSize(instance, words.get(0));
        }
        int[] numbers = fromOne(instance, words.subList(header, words.size()), warnings);
        Solution solution = parse(instance, source.last(), numbers);
        return header == 2 ? checked(instance, solution, numbers, words.get(1), warnings) : solution;
    }

    /** Some of QAPLIB's solutions list each location's facility, and only their cost gives that away. */
    private static Solution checked(
            Instance instance, Solution solution, int[] numbers, Line cost, Consumer<String> warnings) {
        double stated = cost.real(cost.text());
        if (solution.cost() == stated) {
            return solution;
        }
        Optional<Solution> inverse = Optional.of(numbers)
                .filter(given -> instance.kind().equals("qap"))
                .map(given -> parse(instance, cost, inverse(given)))
                .filter(other -> other.cost() == stated);
        cost.placing(warnings)
                .accept(
                        inverse.isPresent()
                                ? "the permutation is read as its inverse, which has the stated cost; as written it costs "
                                        + Numbers.text(solution.cost())
                                : "the file states a cost of " + Numbers.text(stated) + ", but its solution costs "
                                        + Numbers.text(solution.cost()));
        return inverse.orElse(solution);
    }

    private static int[] inverse(int[] numbers) {
        int[] inverse = new int[numbers.length];
        for (int place = 0; place < numbers.length; place++) {
            inverse[numbers[place] - 1] = place + 1;
        }
        return inverse;
    }

    private static void requireSize(Instance instance, Line size) {
        if (size.real(size.text()) != instance.size()) {
            throw size.error("this solution is for size " + Line.quote(size.text()) + ", but the problem has size "
                    + instance.size());
        }
    }

    /** A permutation that holds 0 counts from 0. */
    private static int[] fromOne(Instance instance, List<Line> words, Consumer<String> warnings) {
        Optional<Line> zero =
                words.stream().filter(word -> word.text().equals("0")).findFirst();
        int first = zero.isPresent() ? 0 : 1;
        boolean[] seen = new boolean[instance.size() + 1];
        int[] numbers = new int[words.size()];
        for (int place = 0; place < numbers.length; place++) {
            Line word = words.get(place);
            int written = word.whole(word.text(), "each number of this solution", first, instance.size() - 1 + first);
            // One more number may close a tour, which is for the instance to judge.
            if (seen[written] && place < instance.size()) {
                throw word.error(written + " appears twice");
            }
            seen[written] = true;
            numbers[place] = written + 1 - first;
        }
        zero.ifPresent(word -> word.placing(warnings).accept("the solution is read as numbered from 0"));
        return numbers;
    }

    private static Solution parse(Instance instance, Line place, int[] numbers) {
        String text = Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        return place.blame(() -> instance.parse(text));
    }

    /** Each word as a line of its own, so that it keeps its place. */
    private static List<Line> words(Stream<Line> lines) {
        List<Line> words = new ArrayList<>();
        lines.forEach(line -> line.withText(line.text().replace(',', ' ').replace(';', ' '))
                .words()
                .forEach(word -> words.add(line.withText(word))));
        return words;
    }
}
