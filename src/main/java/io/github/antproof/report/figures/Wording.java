package io.github.antproof.report.figures;

import io.github.antproof.problem.numbers.Numbers;
import io.github.antproof.problem.numbers.Scientific;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.text.Rounding;
import io.github.antproof.report.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pieces that captions are made of, as markup. */
final class Wording {
    private static final int MOST_NAMED = 4;
    private static final double LARGEST_IN_FULL = 99_999;

    private Wording() {}

    /** To three digits, and whole numbers exactly up to ten million. */
    static String number(double value) {
        return Markup.number(Rounding.brief(Numbers.text(value)));
    }

    /** A cost, with the digits that tell it from others near it. */
    static String cost(double value) {
        return Markup.number(Rounding.to(Numbers.text(value), 5));
    }

    /** Short enough for a tile. */
    static String compact(double value) {
        return value <= LARGEST_IN_FULL ? number(value) : power(StrictMath.log10(value));
    }

    /** The large number whose base-10 logarithm this is. */
    static String power(double log10) {
        if (log10 <= StrictMath.log10(LARGEST_IN_FULL)) {
            return number((double) Math.round(StrictMath.pow(10, log10)));
        }
        return Markup.number(
                Scientific.parse(Rounding.ofLog10(log10)).rounded(2).text());
    }

    static String percent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    /** Names, which may hold commas themselves; of many, the first few and a count. */
    static String some(List<String> names) {
        int more = names.size() - MOST_NAMED;
        return String.join("; ", more > 1 ? Groups.first(names, MOST_NAMED) : names)
                + (more > 1 ? "; and " + Words.number(more) + " more" : "");
    }

    /** "the one cell", "both cells", "all 6 cells" or "2 of 6 cells". */
    static String share(long count, long all, String noun) {
        if (count < all) {
            return Words.number(count) + " of " + Words.count(all, noun);
        }
        return all == 1 ? "the one " + noun : all == 2 ? "both " + noun + "s" : "all " + Words.count(all, noun);
    }

    /** What tells a cell from these others. */
    static String name(CellRow cell, List<CellRow> among) {
        if (among.stream().allMatch(other -> other.study().equals(cell.study()))) {
            return cell.label().isEmpty() ? cell.problem() : cell.label();
        }
        boolean algorithmsDiffer =
                among.stream().anyMatch(other -> !other.algorithm().equals(cell.algorithm()));
        boolean problemsDiffer =
                among.stream().anyMatch(other -> !other.problem().equals(cell.problem()));
        boolean studyMatters = among.stream()
                .anyMatch(other -> other.algorithm().equals(cell.algorithm())
                        && other.problem().equals(cell.problem())
                        && !other.study().equals(cell.study()));
        return joined(
                ", ",
                algorithmsDiffer ? cell.algorithmName() : "",
                problemsDiffer ? cell.problem() : "",
                studyMatters ? cell.shortStudy() : "",
                cell.labelWithout(Set.of("problem", "algorithm")));
    }

    /** Ends a title: ", in the study x" or " on gr17", whichever these cells share. */
    static String where(List<CellRow> cells) {
        CellRow first = cells.get(0);
        boolean oneProblem = Groups.by(cells, CellRow::problem).size() == 1;
        boolean oneStudy = Groups.by(cells, CellRow::study).size() == 1;
        // A run without an experiment file names its study after the problem.
        boolean named = oneStudy && !first.problem().startsWith(first.study());
        return (oneProblem ? " on " + first.problem() : "") + (named ? ", in the study " + first.shortStudy() : "");
    }

    static String sentences(String... sentences) {
        return joined(" ", sentences);
    }

    /** Of those parts that are not empty. */
    static String joined(String gap, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(gap));
    }
}
