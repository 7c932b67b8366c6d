package io.github.antproof.experiment.tables;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.Finding;
import io.github.antproof.claims.Judgement;
import io.github.antproof.claims.Verdict;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.run.JudgedCell;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** claims.csv: the verdicts. */
final class ClaimsTable {
    private record Row(PlannedCell cell, Judgement judgement) {
        Claim claim() {
            return judgement.claim();
        }

        Optional<Judgement.Blame> blame() {
            return judgement.blame(cell.setup());
        }

        Finding finding() {
            return judgement.finding();
        }
    }

    private ClaimsTable() {}

    static void write(List<JudgedCell> cells, TableSink sink) throws IOException {
        List<Row> rows = cells.stream()
                .flatMap(cell -> cell.judgements().stream().map(judgement -> new Row(cell.planned(), judgement)))
                .toList();
        new TableColumns<>("claims", Row::cell)
                .text("claim", row -> row.claim().name())
                .flag("applies", row -> row.judgement.applies())
                .text("verdict", row -> row.finding().verdict().key())
                .raw("bound", row -> row.finding().bound().text())
                .raw("observed", row -> row.finding().observed().text())
                .wholeIfAny("run", row -> ifPositive(row.finding().run()))
                .wholeIfAny("t", row -> ifPositive(row.finding().t()))
                .text("note", row -> row.judgement.note())
                .realIfAny("log10_bound", row -> row.finding().bound().log10())
                .realIfAny("log10_observed", row -> row.finding().observed().log10())
                .text("relation", row -> row.claim().relation())
                .flag("misprint", row -> row.judgement.misprint())
                .text(
                        "expected",
                        row -> Optional.ofNullable(
                                        row.cell.expected().get(row.claim().name()))
                                .map(Verdict::key)
                                .orElse(""))
                .text("statement", row -> row.claim().statement())
                .flag("could_fail", row -> row.finding().couldFail())
                .text("origin", row -> row.claim().origin().key())
                .text("refines", row -> row.claim().refines().orElse(""))
                .text("blame", row -> row.blame().map(Judgement.Blame::key).orElse(""))
                .text(
                        "promise",
                        row -> row.blame()
                                .filter(Judgement.Blame.RULE::equals)
                                .map(rule -> row.claim().promise())
                                .orElse(""))
                .text("formula", row -> row.claim().formula())
                .write(rows, sink);
    }

    private static OptionalLong ifPositive(long value) {
        return value > 0 ? OptionalLong.of(value) : OptionalLong.empty();
    }
}
