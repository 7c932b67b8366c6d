package io.github.antproof.report;

import io.github.antproof.report.headline.Headline;
import io.github.antproof.report.read.Check;
import io.github.antproof.report.read.ClaimSummary;
import io.github.antproof.report.read.Groups;
import io.github.antproof.report.read.Outcome;
import io.github.antproof.report.read.Provenance;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.text.Terminal;
import io.github.antproof.report.text.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The account of a results folder that the terminal gives. */
public final class Summary {
    private static final int MOST_SURPRISES = 2;
    private static final String INDENT = "  ";

    private final Path folder;
    private final Results results;
    private final List<List<String>> paragraphs = new ArrayList<>();

    private Summary(Path folder) {
        this.folder = folder;
        this.results = new Results(folder);
    }

    /**
     * The answers and the verdicts, in ASCII lines that each end with a line feed. Only a path, which must stay whole,
     * can make one longer than 80 characters.
     *
     * @throws BadInputException if a table is missing or damaged
     */
    public static String text(Path folder) {
        return new Summary(folder).compose();
    }

    private String compose() {
        Opening opening = Opening.of(results);
        List<ClaimSummary> findings = ClaimSummary.of(results.checks());
        List<ClaimSummary> pressing = findings.stream()
                .filter(finding -> finding.closest().refutes() || finding.users())
                .toList();
        paragraphs.add(Terminal.wrapped(opening.title()));
        opening.waits()
                .ifPresent(waits -> paragraphs.add(
                        Stream.concat(Terminal.wrapped(waits.question()).stream(), waits.terminal().stream())
                                .toList()));
        opening.headlines().forEach(this::tell);
        paragraphs.add(VerdictLines.of(opening.waits().isPresent() ? pressing : findings));
        paragraphs.add(witnesses(pressing));
        paragraphs.add(surprises());
        paragraphs.add(whereToLook());
        return paragraphs.stream()
                .map(lines -> String.join("\n", lines))
                .filter(paragraph -> !paragraph.isBlank())
                .collect(Collectors.joining("\n\n", "", "\n"));
    }

    private void tell(Headline headline) {
        List<String> lines = new ArrayList<>(Terminal.wrapped(headline.question() + " " + headline.answer()));
        headline.details().forEach(detail -> lines.addAll(Terminal.wrapped("- ", detail)));
        paragraphs.add(lines);
    }

    private List<String> witnesses(List<ClaimSummary> findings) {
        Provenance manifest = Provenance.read(folder, warning -> {});
        List<String> lines = new ArrayList<>();
        for (Check check : findings.stream().flatMap(Summary::worthShowing).toList()) {
            if (check.refutes()
                    || (check.applies()
                            && check.outcome() != Outcome.MOOT
                            && check.witness().isPresent())) {
                lines.addAll(Terminal.wrapped(check.claim()
                        + (check.refutes() ? " fails" : " comes closest to failing") + " in cell "
                        + check.cell().number() + (check.measurement().isEmpty() ? "" : ": " + check.measurement())));
                lines.addAll(check.witness()
                        .map(run -> Terminal.command(INDENT, manifest.replay(folder, run)))
                        .orElse(List.of(INDENT + "No single run shows it; see the note in claims.csv.")));
            }
        }
        return lines;
    }

    /** A claim that fails for two reasons, such as a misprint and a user's rule, has a witness for each. */
    private static Stream<Check> worthShowing(ClaimSummary finding) {
        return finding.closest().refutes()
                ? Groups.by(finding.checks(Check::refutes), Check::culprit).stream()
                        .map(alike -> alike.get(0))
                : Stream.of(finding.closest());
    }

    private List<String> surprises() {
        List<Check> surprises =
                results.checks().stream().filter(Check::surprises).toList();
        List<String> lines = new ArrayList<>();
        for (Check check : Groups.first(surprises, MOST_SURPRISES)) {
            lines.addAll(Terminal.wrapped(
                    "UNMET expectation in cell " + check.cell().number() + ": " + check.claim() + " expected \""
                            + check.row().text("expected") + "\", got \"" + check.verdict().words + "\""));
        }
        if (surprises.size() > MOST_SURPRISES) {
            lines.add("... and " + Words.count(surprises.size() - MOST_SURPRISES, "more unmet expectation") + ".");
        }
        return lines;
    }

    private List<String> whereToLook() {
        Path page = folder.resolve(Report.PAGE);
        String label = Files.exists(page) ? "Report, with the tables and figures beside it:" : "Tables:";
        String path = Terminal.quoted(Files.exists(page) ? page : folder);
        return label.length() + path.length() < Terminal.WIDTH ? List.of(label + " " + path) : List.of(label, path);
    }
}
