package io.github.antproof.experiment.plan;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.Judgement;
import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.exact.ExactCurve;
import io.github.antproof.engine.exact.ExactEngine;
import io.github.antproof.engine.probes.TransitionProbe;
import io.github.antproof.engine.simulate.Simulation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Cells for tests, from a few lines of TOML. Files are looked up among the reference instances. */
public final class Plans {
    public static final Path REFERENCE = Path.of("src/test/resources/reference");

    private Plans() {}

    /** Keys are separated by semicolons or line ends, and strings may be in single quotes. */
    public static Plan plan(String toml) {
        return Plan.of(
                new ExperimentSource(
                        "test.toml",
                        toml.replace(';', '\n'),
                        Map.of(),
                        ExperimentSource.beside(REFERENCE.resolve("test.toml"))),
                UserCode.on(List.of()),
                warning -> {});
    }

    public static Set<String> keys() {
        return Key.ALL.keySet();
    }

    public static PlannedCell cell(String toml) {
        return plan(toml).cell(1);
    }

    public static Setup setup(String toml) {
        return cell(toml + "; engine = 'simulate'").setup();
    }

    public static List<RunRecord> records(PlannedCell cell) {
        Simulation simulation = new Simulation(new CellCache(cell.cell()), KernelKind.best());
        return LongStream.rangeClosed(1, cell.runs()).mapToObj(simulation::run).toList();
    }

    /** Judges as one cell the runs that another has made. */
    public static Map<String, Judgement> judge(PlannedCell cell, PlannedCell madeBy) {
        Evidence evidence = new Evidence(cell.cell(), cell.checkpoints(), cell.confidence(), Optional.empty());
        long run = 0;
        for (RunRecord record : records(madeBy)) {
            evidence.add(++run, record);
        }
        return cell.claims().stream().collect(Collectors.toMap(Claim::name, claim -> claim.judge(evidence, 1e-9)));
    }

    public static Map<String, Judgement> judge(String toml) {
        PlannedCell cell = cell(toml);
        return judge(cell, cell);
    }

    public static ExactCurve exact(PlannedCell cell) {
        return ExactEngine.curve(cell.setup(), cell.checkpoints(), ExactEngine.USUAL_STATES);
    }

    public static TransitionProbe.Aftermath aftermath(RunRecord record) {
        return record.reading(TransitionProbe.Aftermath.class).orElseThrow();
    }
}
