package io.github.antproof.format;

import io.github.antproof.problem.Instance;
import io.github.antproof.problem.path.ShortestPath;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** DIMACS shortest-path graphs: "p sp vertices arcs", then "a tail head length" lines, with comments after "c". */
final class DimacsReader implements FormatReader {
    private static final Pattern PROBLEM = Pattern.compile("(?i)p\\s++(sp\\b.*|[a-z]++\\s++\\d++\\s++\\d++)");
    private static final Pattern ARC = Pattern.compile("(?i)a\\s++\\d++\\s++\\d++\\s++\\S++");

    private final TextFile source;
    private final Route route;

    DimacsReader(TextFile source, Route route) {
        this.source = source;
        this.route = route;
    }

    @Override
    public Resemblance resemblance() {
        return recognises(source) ? Resemblance.CERTAIN : Resemblance.NONE;
    }

    /** Either the problem line opens the file, or it is missing and more than one arc follows. */
    static boolean recognises(TextFile source) {
        List<Line> opening =
                source.lines().filter(line -> !isComment(line)).limit(2).toList();
        return opening.stream().anyMatch(line -> PROBLEM.matcher(line.text()).matches())
                || (opening.size() == 2
                        && opening.stream()
                                .allMatch(line -> ARC.matcher(line.text()).matches()));
    }

    static boolean isComment(Line line) {
        return line.text().regionMatches(true, 0, "c", 0, 1);
    }

    @Override
    public ProblemReading read(Remarks remarks) {
        Iterator<Line> lines = source.lines().filter(line -> !isComment(line)).iterator();
        Line header = lines.hasNext() ? lines.next() : source.first();
        List<String> sizes = header.words();
        if (sizes.size() != 4
                || !sizes.get(0).equalsIgnoreCase("p")
                || !sizes.get(1).equalsIgnoreCase("sp")) {
            throw header.error(
                    "expected \"p sp VERTICES ARCS\" of a shortest-path problem, found " + Line.quote(header.text()));
        }
        int vertices = header.whole(sizes.get(2), "the number of vertices", 2, Limits.VERTICES);
        int arcs = header.whole(sizes.get(3), "the number of arcs", 0, Limits.ARCS);
        IntStream.Builder tails = IntStream.builder();
        IntStream.Builder heads = IntStream.builder();
        DoubleStream.Builder lengths = DoubleStream.builder();
        for (int arc = 0; arc < arcs; arc++) {
            if (!lines.hasNext()) {
                throw source.last()
                        .error("too few arcs: line " + header.number() + " announces " + arcs + ", but there are "
                                + arc);
            }
            Line line = lines.next();
            List<String> words = line.words();
            if (words.size() != 4 || !words.get(0).equalsIgnoreCase("a")) {
                throw line.error("expected \"a TAIL HEAD LENGTH\", found " + Line.quote(line.text()));
            }
            tails.add(line.whole(words.get(1), "a vertex", 1, vertices) - 1);
            heads.add(line.whole(words.get(2), "a vertex", 1, vertices) - 1);
            lengths.add(line.real(words.get(3)));
        }
        while (lines.hasNext()) {
            Line extra = lines.next();
            if (!extra.endsFile()) {
                throw extra.error(
                        "too many arcs or other lines: line " + header.number() + " announces " + arcs + " arcs");
            }
        }
        int[] sources = sources(header, route, vertices);
        int target =
                header.whole(Long.toString(route.target().orElse((long) vertices)), "the key target", 1, vertices) - 1;
        Instance instance = header.blame(() -> ShortestPath.of(
                vertices,
                tails.build().toArray(),
                heads.build().toArray(),
                lengths.build().toArray(),
                sources,
                target,
                header.placing(remarks)));
        String words = "a graph of " + vertices + " vertices and " + arcs + (arcs == 1 ? " arc" : " arcs");
        return ProblemReading.of(instance, Format.DIMACS, words, Cities.UNKNOWN);
    }

    private static int[] sources(Line header, Route route, int vertices) {
        List<String> words =
                header.withText(route.sources().orElse("1").replace(',', ' ')).words();
        if (words.isEmpty()) {
            throw header.error("the key sources names no vertex");
        }
        return words.stream()
                .mapToInt(word -> header.whole(word, "a vertex in the key sources", 1, vertices) - 1)
                .toArray();
    }
}
