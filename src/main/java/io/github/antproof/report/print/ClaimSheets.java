package io.github.antproof.report.print;

import io.github.antproof.report.read.Check;
import io.github.antproof.report.read.ClaimSummary;
import io.github.antproof.report.read.Headline;
import io.github.antproof.report.read.Outcome;
import io.github.antproof.report.read.Results;
import java.util.List;
import java.util.function.Function;

/** The verdicts as sheets: a line for each claim, and a line for each claim in each cell. */
public final class ClaimSheets {
    public static final String MISPRINT_MARK = " †";
    public static final String FINDINGS_CAPTION =
            "Bound and observed value are from the cell that comes closest to breaking the claim, or breaks it most. "
                    + "A claim does not apply to a cell that fails one of its hypotheses, and nothing measured there counts against it. "
                    + "Sharp and corrected forms are antproof's, not the paper's. "
                    + "† marks a misprint: a side bound of the preprint that is false for some parameters. The main theorems do not rest on it.";

    private static final int MOST_CHECKS = 8000;

    private ClaimSheets() {}

    public static PrintedTable findings(List<ClaimSummary> findings) {
        Headline headline = Headline.of(findings);
        String answer = Headline.QUESTION + " " + headline.answer() + " " + headline.evidence();
        String counts =
                " The last four columns count the cells where the claim holds, is violated, is inconclusive, and does not apply. ";
        return new PrintedTable.Builder<ClaimSummary>(findings, finding -> "")
                .text("Claim", finding -> finding.marked(MISPRINT_MARK))
                .column("Statement", PrintedTable.Kind.PROSE, ClaimSummary::statement)
                .column(
                        "Bound",
                        PrintedTable.Kind.NUMBER,
                        finding -> finding.closest().promise())
                .number("Observed", finding -> finding.closest().observed())
                .text("Verdict", ClaimSummary::verdict)
                .number("Hold", finding -> Long.toString(finding.count(Outcome.HOLDS)))
                .number("Viol.", finding -> Long.toString(finding.count(Outcome.VIOLATED)))
                .number("Inc.", finding -> Long.toString(finding.count(Outcome.INCONCLUSIVE)))
                .number("N/A", finding -> Long.toString(finding.count(Outcome.DOES_NOT_APPLY)))
                .build(
                        "findings",
                        "Findings",
                        findings.isEmpty() ? answer : answer + counts + FINDINGS_CAPTION,
                        MOST_CHECKS);
    }

    public static PrintedTable claims(Results results) {
        return checks(results.checks(), check -> "");
    }

    /** With the notes, which say which hypothesis fails but would treble the size of the printed tables. */
    public static PrintedTable claimsWithNotes(Results results) {
        return checks(results.checks(), check -> check.row().text("note"));
    }

    private static PrintedTable checks(List<Check> checks, Function<Check, String> note) {
        return new PrintedTable.Builder<Check>(checks, check -> check.cell().heading())
                .text("Claim", Check::claim)
                .column("Bound", PrintedTable.Kind.NUMBER, Check::promise)
                .number("Observed", Check::observed)
                .text("Verdict", Check::words)
                .column("Note", PrintedTable.Kind.PROSE, note)
                .build(
                        "claims",
                        "Every claim in every cell",
                        "A claim that does not apply is still measured; the brackets say what became of its conclusion.",
                        MOST_CHECKS);
    }
}
