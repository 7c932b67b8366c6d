package io.github.antproof.report.answer;

import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Results;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The cells that are ranked together, best first: by the highest share that each reached and the iterations for it, or
 * else by its final best values. Ties keep the order of the cells, as in ranking.csv.
 *
 * @param title its problem, and its group too if the experiment has several
 */
record Contest(String title, List<Standing> standings) {
    private static final Comparator<Standing> BEST_FIRST = Comparator.<Standing>comparingInt(
                    standing -> -standing.highestShare().map(Share::ordinal).orElse(-1))
            .thenComparingDouble(
                    standing -> standing.highestShare().map(standing::needs).orElseGet(standing::gap));

    static List<Contest> of(Results results) {
        List<Standing> all = results.cells().stream()
                .flatMap(cell -> Standing.of(results, cell).stream())
                .toList();
        boolean severalGroups =
                Groups.by(all, standing -> group(standing.cell())).size() > 1;
        return Groups.by(all, standing -> standing.at(Share.HALF).text("contest")).stream()
                .map(standings -> {
                    CellRow cell = standings.get(0).cell();
                    return new Contest(
                            cell.problem() + (severalGroups ? " (" + group(cell) + ")" : ""),
                            standings.stream().sorted(BEST_FIRST).toList());
                })
                .toList();
    }

    private static String group(CellRow cell) {
        return cell.row().has("group") ? cell.row().text("group") : cell.study();
    }

    static List<CellRow> cells(List<Contest> contests) {
        return contests.stream()
                .flatMap(contest -> contest.standings.stream())
                .map(Standing::cell)
                .toList();
    }

    Standing leader() {
        return standings.get(0);
    }

    List<Standing> rivals() {
        return standings.subList(1, standings.size());
    }

    /** The highest share that a cell reached; empty if in every cell most runs are censored. */
    Optional<Share> highestShare() {
        return leader().highestShare();
    }

    /** What sets a cell apart from its rivals; for a cell without any, the title. */
    String name(Standing standing) {
        if (rivals().isEmpty()) {
            return title;
        }
        CellRow cell = standing.cell();
        String label = cell.labelWithout(Set.of("problem", "optimum"));
        if (standings.stream().allMatch(other -> other.cell().study().equals(cell.study()))) {
            return label.isEmpty() ? cell.problem() : label;
        }
        return label.isEmpty() ? cell.shortStudy() : cell.shortStudy() + ": " + label;
    }

    /** What stands above its lines in a table; nothing where {@link #name} says it. */
    String heading() {
        return rivals().isEmpty() ? "" : title;
    }
}
