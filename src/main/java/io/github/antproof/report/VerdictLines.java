package io.github.antproof.report;

import io.github.antproof.report.print.ClaimSheets;
import io.github.antproof.report.read.Check;
import io.github.antproof.report.read.ClaimSummary;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Outcome;
import io.github.antproof.report.text.Terminal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The terminal's table of claims. The verdicts head its sections, since 80 columns leave no room for one more. */
final class VerdictLines {
    private static final List<Outcome> COUNTED =
            List.of(Outcome.HOLDS, Outcome.VIOLATED, Outcome.MOOT, Outcome.INCONCLUSIVE, Outcome.DOES_NOT_APPLY);
    private static final List<String> HEADER =
            List.of("claim", "bound", "observed", "hold", "viol", "moot", "inc", "n/a");
    private static final String ALIGNMENT = "lllrrrrr";
    private static final Comparator<ClaimSummary> GRAVEST_FIRST = Comparator.comparing(
                    (ClaimSummary finding) -> finding.closest().culprit())
            .thenComparing(finding -> !finding.closest().refutes())
            .thenComparing(ClaimSummary::outcome);

    private VerdictLines() {}

    static List<String> of(List<ClaimSummary> findings) {
        if (findings.isEmpty()) {
            return List.of();
        }
        List<List<ClaimSummary>> sections =
                Groups.by(findings.stream().sorted(GRAVEST_FIRST).toList(), VerdictLines::heading);
        List<List<String>> rows = Stream.concat(
                        Stream.of(HEADER),
                        sections.stream().flatMap(List::stream).map(VerdictLines::row))
                .toList();
        Iterator<List<String>> set = Terminal.fitted(ALIGNMENT, rows).iterator();
        List<String> lines = new ArrayList<>(set.next());
        for (List<ClaimSummary> section : sections) {
            lines.add(heading(section.get(0)));
            section.forEach(finding -> lines.addAll(set.next()));
        }
        lines.addAll(
                Terminal.wrapped(
                        "The counts are of cells where it holds, is violated, could not have failed "
                                + "(moot), is inconclusive, does not apply. Bound and observed are from the cell nearest to breaking it."));
        if (findings.stream().anyMatch(ClaimSummary::misprint)) {
            lines.addAll(Terminal.wrapped("* ", "Marks " + ClaimSheets.MISPRINT));
        }
        return lines;
    }

    private static String heading(ClaimSummary finding) {
        String verdict = finding.verdict().replace("violated", "VIOLATED");
        return verdict.substring(0, 1).toUpperCase(Locale.ROOT) + verdict.substring(1) + ":";
    }

    private static List<String> row(ClaimSummary finding) {
        Check closest = finding.closest();
        Stream<String> texts = Stream.of(
                " " + Terminal.plain(finding.marked(" *")),
                closest.row().has("bound") ? (closest.relation() + " " + closest.bound()).strip() : "-",
                closest.row().has("observed") ? closest.observed() : "-");
        Stream<String> counts = COUNTED.stream().map(finding::count).map(count -> count == 0 ? "." : count.toString());
        return Stream.concat(texts, counts).toList();
    }
}
