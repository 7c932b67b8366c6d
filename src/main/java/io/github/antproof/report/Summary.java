package io.github.antproof.report;

import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Check;
import io.github.antproof.report.read.ClaimSummary;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Headline;
import io.github.antproof.report.read.Outcome;
import io.github.antproof.report.read.Provenance;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.TableRow;
import io.github.antproof.report.text.Rounding;
import io.github.antproof.report.text.Terminal;
import io.github.antproof.report.text.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The one-screen account of a results folder. */
public final class Summary {
    private static final int MOST_CLAIMS = 16;
    private static final int MOST_CELLS = 16;
    private static final int MOST_WITNESSES = 3;
    private static final int MOST_SURPRISES = 2;
    private static final int LONGEST_CLAIM = 30;
    private static final int LONGEST_CELL_NAME = 44;

    private final Path folder;
    private final Results results;
    private final List<ClaimSummary> findings;
    private final List<String> lines = new ArrayList<>();

    private Summary(Path folder) {
        this.folder = folder;
        this.results = new Results(folder);
        this.findings = ClaimSummary.of(results);
    }

    /**
     * Whether the paper holds, claim by claim, in ASCII lines that each end with a line feed.
     *
     * @throws BadInputException if a table is missing or damaged
     */
    public static String text(Path folder) {
        return new Summary(folder).compose();
    }

    private String compose() {
        Headline headline = Headline.of(findings);
        lines.addAll(Terminal.wrapped(Headline.QUESTION + " " + headline.answer()));
        lines.addAll(Terminal.wrapped(headline.evidence()));
        lines.add("");
        if (findings.isEmpty()) {
            cells();
        } else {
            claims();
        }
        lines.add("");
        witnesses();
        surprises();
        boolean page = Files.exists(folder.resolve(Report.PAGE));
        lines.add(
                page
                        ? "Report, with the tables and figures beside it: "
                                + Terminal.quoted(folder.resolve(Report.PAGE))
                        : "Tables: " + Terminal.quoted(folder));
        return String.join("\n", lines) + "\n";
    }

    private void claims() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("claim", "bound", "observed", "verdict", "hold", "viol", "inc", "n/a"));
        for (ClaimSummary finding : Groups.first(findings, MOST_CLAIMS)) {
            Check closest = finding.closest();
            List<String> row = new ArrayList<>(List.of(
                    Terminal.ascii(finding.marked(" *"), LONGEST_CLAIM),
                    closest.row().has("bound") ? (closest.relation() + " " + closest.bound()).strip() : "-",
                    closest.row().has("observed") ? closest.observed() : "-",
                    finding.verdict().replace("violated", "VIOLATED")));
            Stream.of(Outcome.HOLDS, Outcome.VIOLATED, Outcome.INCONCLUSIVE, Outcome.DOES_NOT_APPLY)
                    .map(finding::count)
                    .forEach(count -> row.add(count == 0 ? "." : count.toString()));
            rows.add(row);
        }
        lines.addAll(Terminal.table("llllrrrr", rows));
        lines.add("The counts are of cells (" + results.cells().size()
                + " in all) where it holds, is violated, is inconclusive, does not apply.");
        lines.add("Bound and observed are from the cell nearest to breaking it."
                + Words.shown(rows.size() - 1, findings.size(), "claims"));
        if (findings.stream().anyMatch(ClaimSummary::misprint)) {
            lines.add(
                    "* A misprint: a side bound that is false for some parameters. The main theorems do not rest on it.");
        }
    }

    private void cells() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("cell", "study", "t", "P*(t)", "mean best", "optimum"));
        for (CellRow cell : Groups.first(results.cells(), MOST_CELLS)) {
            TableRow horizon = results.horizon(cell);
            rows.add(List.of(
                    Integer.toString(cell.number()),
                    Terminal.ascii((cell.study() + " " + cell.row().text("label")).strip(), LONGEST_CELL_NAME),
                    Rounding.brief(horizon.digits("t")),
                    Rounding.brief(horizon.digits("p_star")),
                    Rounding.cost(cell.row().digits("mean_best"), cell.row().digits("optimum")),
                    Rounding.cost(cell.row().digits("optimum"), cell.row().digits("mean_best"))));
        }
        lines.addAll(Terminal.table("rlrrrr", rows));
        if (results.cells().size() > MOST_CELLS) {
            lines.add("... and " + Words.count(results.cells().size() - MOST_CELLS, "more cell")
                    + " in cells.csv and pstar.csv.");
        }
    }

    private void witnesses() {
        List<Check> worst = findings.stream()
                .filter(finding -> finding.outcome() == Outcome.VIOLATED)
                .sorted(Comparator.comparing(ClaimSummary::misprint))
                .map(ClaimSummary::closest)
                .toList();
        String replay = Provenance.read(folder, warning -> {}).replay(folder);
        List<List<String>> rows = new ArrayList<>();
        for (Check check : Groups.first(worst, MOST_WITNESSES)) {
            String command = check.replay(replay)
                    .orElse("no single run; see cell " + check.cell().number() + " in claims.csv");
            rows.add(List.of(" ", Terminal.ascii(check.claim(), LONGEST_CLAIM), command));
        }
        if (!rows.isEmpty()) {
            lines.add("To watch a violation" + (worst.size() > rows.size() ? " (the report lists them all):" : ":"));
            lines.addAll(Terminal.table("lll", rows));
        }
    }

    private void surprises() {
        List<Check> surprises =
                results.checks().stream().filter(Check::surprises).toList();
        for (Check check : Groups.first(surprises, MOST_SURPRISES)) {
            lines.add(Terminal.ascii(
                    "UNMET expectation in cell " + check.cell().number() + ": " + check.claim() + " expected \""
                            + check.row().text("expected") + "\", got \"" + check.verdict().words + "\"",
                    Terminal.WIDTH));
        }
        if (surprises.size() > MOST_SURPRISES) {
            lines.add("... and " + Words.count(surprises.size() - MOST_SURPRISES, "more unmet expectation") + ".");
        }
    }
}
