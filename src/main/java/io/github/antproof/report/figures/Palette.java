package io.github.antproof.report.figures;

import io.github.antproof.colony.rules.Families;
import io.github.antproof.colony.rules.Family;
import io.github.antproof.report.chart.Pen;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The pens of one report, in which an algorithm has one colour, and no other curve of a comparison has it. */
final class Palette {
    private final Map<String, Pen> algorithms = new HashMap<>();

    Palette(Results results) {
        List<String> builtIn = Families.ALL.stream().map(Family::name).toList();
        List<String> used =
                results.cells().stream().map(CellRow::algorithm).distinct().toList();
        // A user's rule takes a pen that no built-in algorithm here has. Grey is left to the bounds.
        var free = IntStream.iterate(0, number -> number + 1)
                .filter(number -> number >= builtIn.size() || !used.contains(builtIn.get(number)))
                .filter(number -> number % Pen.DISTINCT != Pen.GREY.number())
                .iterator();
        for (String algorithm : used) {
            algorithms.put(
                    algorithm, Pen.of(builtIn.contains(algorithm) ? builtIn.indexOf(algorithm) : free.nextInt()));
        }
    }

    boolean comparesAlgorithms() {
        return algorithms.size() > 1;
    }

    /** For a cell that stands for its algorithm, or alone in its panel. */
    Pen of(CellRow cell) {
        return comparesAlgorithms() ? algorithms.getOrDefault(cell.algorithm(), Pen.BLUE) : Pen.BLUE;
    }

    /** Study and label, with the algorithm if its colour needs explaining. */
    String name(CellRow cell) {
        boolean unsaid = comparesAlgorithms() && !cell.settings().containsKey(SweptKey.ALGORITHM);
        return unsaid ? cell.name() + " (" + cell.algorithmName() + ")" : cell.name();
    }

    /** For one of some things that have no order and are not algorithms. */
    Pen unordered(int index, int count) {
        return comparesAlgorithms() || count >= Pen.DISTINCT ? Pen.graded(index, count) : Pen.of(index);
    }

    /** A pen for each of these cells: its algorithm's if those differ, with another dash each time that one recurs. */
    List<Pen> apart(List<CellRow> cells) {
        List<Pen.Dash> dashes = List.of(Pen.Dash.SOLID, Pen.Dash.DASH_DOT, Pen.Dash.THIN);
        boolean byAlgorithm =
                cells.size() == 1 || Groups.by(cells, CellRow::algorithm).size() > 1;
        Map<String, Integer> seen = new HashMap<>();
        List<Pen> pens = new ArrayList<>();
        for (CellRow cell : cells) {
            int repeats = seen.merge(cell.algorithm(), 1, Integer::sum) - 1;
            pens.add(
                    byAlgorithm
                            ? of(cell).with(dashes.get(repeats % dashes.size())).shapedAs(of(cell).number() + repeats)
                            : unordered(pens.size(), cells.size()));
        }
        return pens;
    }
}
