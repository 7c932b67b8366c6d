package io.github.antproof.report.figures;

import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.text.Symbols;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small multiples: one key tells the curves of a panel apart, and each combination of the others has a panel. */
record Facets(List<Facet> panels, Shortlist<CellRow> cells) {
    static final int MOST_PANELS = 12;
    private static final int MOST_CURVES = 12;

    /** A cell as a curve. Its name is empty if nothing needs telling apart. */
    record Member(CellRow cell, String name, Pen pen) {}

    /** A panel. */
    record Facet(String title, List<Member> members) {
        List<CellRow> cells() {
            return members.stream().map(Member::cell).toList();
        }
    }

    /** For a quantity that means the same on every problem, so that problems may share a panel. */
    static Facets of(Results results, List<CellRow> cells) {
        List<SweptKey> keys = SweptKey.of(cells);
        return keys.size() == 1 && Groups.by(cells, CellRow::study).size() == 1
                ? limited(results, cells, swept(results, cells, keys.get(0)))
                : byProblem(results, cells);
    }

    /** With never two problems in a panel. */
    static Facets byProblem(Results results, List<CellRow> cells) {
        Optional<SweptKey> drawn = SweptKey.of(cells).stream()
                .filter(key -> !key.is(SweptKey.PROBLEM))
                .max(Comparator.comparing((SweptKey key) -> key.is(SweptKey.ALGORITHM))
                        .thenComparingInt(key -> key.samples().size()));
        boolean oneSweep = drawn.isPresent() && Groups.by(cells, CellRow::study).size() == 1;
        return limited(results, cells, oneSweep ? swept(results, cells, drawn.get()) : sideBySide(results, cells));
    }

    /** A panel for each cell. */
    static Facets apart(Results results, List<CellRow> cells) {
        Palette palette = new Palette(results);
        boolean oneStudy = Groups.by(cells, CellRow::study).size() == 1;
        return limited(
                results,
                cells,
                cells.stream()
                        .map(cell -> new Facet(
                                oneStudy ? Wording.name(cell, cells) : cell.nameWithProblem(Set.of()),
                                List.of(new Member(cell, "", palette.of(cell)))))
                        .toList());
    }

    private static List<Facet> swept(Results results, List<CellRow> cells, SweptKey drawn) {
        Palette palette = new Palette(results);
        Set<CellRow> best = drawn.samples().size() > MOST_CURVES ? Shortlist.best(results, cells) : Set.of();
        Set<Integer> bestValues = best.stream().map(drawn::index).collect(Collectors.toSet());
        List<Integer> values = Shortlist.of(
                        IntStream.range(0, drawn.samples().size()).boxed().toList(), MOST_CURVES, bestValues::contains)
                .shown();
        Function<CellRow, Member> member = cell -> {
            if (!drawn.usedBy(cell)) {
                return new Member(cell, Symbols.of(drawn.name()) + " not used", Pen.BLACK);
            }
            int index = values.indexOf(drawn.index(cell));
            Pen pen = drawn.is(SweptKey.ALGORITHM)
                    ? palette.of(cell)
                    : drawn.numeric() ? Pen.graded(index, values.size()) : palette.unordered(index, values.size());
            return new Member(cell, cell.setting(drawn.name()), pen);
        };
        List<SweptKey> others =
                SweptKey.of(cells).stream().filter(key -> !key.is(drawn.name())).toList();
        return SweptKey.combinations(cells, others).stream()
                .map(panel -> new Facet(
                        SweptKey.title(panel, others),
                        panel.stream()
                                .filter(cell -> !drawn.usedBy(cell) || values.contains(drawn.index(cell)))
                                .sorted(Comparator.comparingInt(drawn::index))
                                .map(member)
                                .toList()))
                .filter(facet -> !facet.members.isEmpty())
                .toList();
    }

    /** Cells that form no one sweep: a panel for each problem. A name has the same pen in every panel. */
    private static List<Facet> sideBySide(Results results, List<CellRow> cells) {
        List<List<CellRow>> problems = Groups.by(cells, cell -> cell.row().text("problem")).stream()
                .map(rivals -> oneOfEachAlgorithmFirst(results, rivals))
                .toList();
        Palette palette = new Palette(results);
        Map<CellRow, String> names = new LinkedHashMap<>();
        problems.forEach(rivals -> rivals.forEach(cell -> names.put(
                cell,
                rivals.size() > 1
                        ? Wording.name(cell, rivals)
                        : palette.comparesAlgorithms() ? cell.algorithmName() : "")));
        List<CellRow> firsts = Groups.by(List.copyOf(names.keySet()), cell -> names.getOrDefault(cell, "")).stream()
                .map(same -> same.get(0))
                .toList();
        List<String> distinct =
                firsts.stream().map(cell -> names.getOrDefault(cell, "")).toList();
        List<Pen> pens = palette.apart(firsts);
        return problems.stream()
                .map(rivals -> new Facet(
                        rivals.get(0).problem(),
                        rivals.stream()
                                .map(cell -> {
                                    String name = names.getOrDefault(cell, "");
                                    return new Member(cell, name, pens.get(distinct.indexOf(name)));
                                })
                                .toList()))
                .toList();
    }

    /** Where there are too many, the best of every algorithm stays. */
    private static List<CellRow> oneOfEachAlgorithmFirst(Results results, List<CellRow> rivals) {
        if (rivals.size() <= MOST_CURVES) {
            return rivals;
        }
        Set<CellRow> stay = new HashSet<>(Shortlist.best(results, rivals));
        Groups.by(rivals, CellRow::algorithm).stream()
                .filter(same -> same.stream().noneMatch(stay::contains))
                .forEach(same -> stay.add(same.stream()
                        .min(Comparator.comparingDouble(
                                cell -> Wait.of(results, cell, Wait.MEDIAN).t()))
                        .orElseThrow()));
        return Shortlist.of(rivals, Math.max(MOST_CURVES, stay.size()), stay::contains)
                .shown();
    }

    private static Facets limited(Results results, List<CellRow> cells, List<Facet> all) {
        Set<CellRow> best = all.size() > MOST_PANELS ? Shortlist.best(results, cells) : Set.of();
        List<Facet> panels = Shortlist.of(
                        all, MOST_PANELS, facet -> facet.cells().stream().anyMatch(best::contains))
                .shown();
        Set<CellRow> shown =
                panels.stream().flatMap(facet -> facet.cells().stream()).collect(Collectors.toSet());
        return new Facets(
                panels,
                new Shortlist<>(cells, cells.stream().filter(shown::contains).toList()));
    }

    /** Markers tell curves apart without colour, but crowd a small panel. */
    int markers() {
        return panels.size() == 1 ? Curves.MARKERS : Curves.MARKERS / 2;
    }

    String leftOut(String table) {
        return cells.leftOut(cell -> Wording.name(cell, cells.all()), table);
    }
}
