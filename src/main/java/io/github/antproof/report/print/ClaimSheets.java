package io.github.antproof.report.print;

import io.github.antproof.report.headline.Headline;
import io.github.antproof.report.read.Check;
import io.github.antproof.report.read.ClaimSummary;
import io.github.antproof.report.read.Outcome;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.text.Symbols;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The verdicts as sheets: a line for each claim, and a line for each claim in each cell. */
public final class ClaimSheets {
    public static final String MISPRINT_MARK = " †";
    public static final String MISPRINT =
            "a misprint: a side bound of the preprint that is false for some parameters. The main theorems do not rest on it.";

    private static final int MOST_CHECKS = 8000;

    private ClaimSheets() {}

    /** How to read a table of these findings. */
    public static String legend(List<ClaimSummary> findings) {
        return "Bound and observed value are from the cell that comes closest to breaking the claim, or breaks it most. "
                + "A check could not fail if no outcome of these runs would have violated it, so it is no evidence. "
                + "A claim does not apply to a cell that fails one of its hypotheses."
                + (findings.stream().anyMatch(ClaimSummary::misprint) ? MISPRINT_MARK + " marks " + MISPRINT : "");
    }

    public static PrintedTable findings(Results results) {
        List<ClaimSummary> findings = ClaimSummary.of(results.checks());
        String caption = findings.isEmpty()
                ? "This experiment checks no claim; it measures P*(t) and the best cost."
                : Headline.of(results.checks()).stream().map(Headline::text).collect(Collectors.joining(" "))
                        + " The last five columns count the cells where the claim holds, is violated, could not fail "
                        + "(moot), is inconclusive, and does not apply. " + legend(findings);
        return new PrintedTable.Builder<ClaimSummary>(findings, finding -> finding.users() ? "Your claims" : "")
                .text("Claim", finding -> finding.marked(MISPRINT_MARK))
                .column(
                        "Whose",
                        PrintedTable.Kind.PROSE,
                        finding -> finding.wording().author().words)
                .column(
                        "Statement",
                        PrintedTable.Kind.PROSE,
                        finding -> finding.wording().statement())
                .column(
                        "Bound",
                        PrintedTable.Kind.NUMBER,
                        finding -> finding.closest().promise())
                .number("Observed", finding -> finding.closest().observed())
                .text("Verdict", ClaimSummary::verdict)
                .number("Hold", count(Outcome.HOLDS))
                .number("Viol.", count(Outcome.VIOLATED))
                .number("Moot", count(Outcome.MOOT))
                .number("Inc.", count(Outcome.INCONCLUSIVE))
                .number("N/A", count(Outcome.DOES_NOT_APPLY))
                .build("findings", "Findings", caption, MOST_CHECKS);
    }

    public static PrintedTable claims(Results results) {
        return checks(results.checks(), check -> "");
    }

    /** With the notes, which say which hypothesis fails but would treble the size of the printed tables. */
    public static PrintedTable claimsWithNotes(Results results) {
        return checks(results.checks(), check -> Symbols.powers(check.row().text("note")));
    }

    private static Function<ClaimSummary, String> count(Outcome outcome) {
        return finding -> Long.toString(finding.count(outcome));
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
                        "A check that could not fail holds, but no outcome of these runs would have violated it. "
                                + "A claim that does not apply is still measured; the brackets say what became of its conclusion.",
                        MOST_CHECKS);
    }
}
