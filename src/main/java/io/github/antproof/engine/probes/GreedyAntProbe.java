package io.github.antproof.engine.probes;

import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.Measure;
import io.github.antproof.engine.Probe;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.Reading;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.Sighting;
import io.github.antproof.engine.StoredForm;
import java.util.Optional;

/** Sends the greedy ant out when s* first leads, just after the paper's t0, and when the run ends. */
public final class GreedyAntProbe implements Probe {
    /** The iteration in which the greedy ant first failed to build s*, if it did. */
    public record Trial(Optional<Long> firstMiss) implements Reading {
        @Override
        public void write(StoredForm.Writer out) {
            out.optional(firstMiss, StoredForm.Writer::whole);
        }
    }

    public static final Measure<Trial> TRIED = new Measure<>(
            "greedy_ant_tried",
            Trial.class,
            (trial, cell) -> Optional.of(new Sighting(1, 1)).filter(any -> cell.resolvesOrder()));
    public static final Measure<Trial> MISSED = new Measure<>(
            "greedy_ant_missed", Trial.class, (trial, cell) -> trial.firstMiss.map(t -> new Sighting(1, t)));
    public static final ProbeKind KIND = ProbeKind.of(
            "greedy-ant",
            GreedyAntProbe::new,
            Trial.class,
            in -> new Trial(in.optional(StoredForm.Reader::whole)),
            TRIED,
            MISSED);

    private final GreedyAnt ant;
    private final double t0;
    private boolean dueAtEnd;
    private boolean tried;
    private long lastSeen;
    private Optional<Long> firstMiss = Optional.empty();

    private GreedyAntProbe(CellCache cache) {
        ant = new GreedyAnt(cache.cell().setup().graph());
        t0 = cache.cell().setup().t0();
    }

    @Override
    public void start(Run run) {
        dueAtEnd = false;
        tried = false;
        firstMiss = Optional.empty();
    }

    @Override
    public void afterOptimum(Run run, long offset) {
        lastSeen = run.t();
        boolean leads = run.optimal().above();
        dueAtEnd = leads || (double) offset > t0;
        if ((leads && !tried) || (double) offset == t0 + 1) {
            send(run);
        }
    }

    private void send(Run run) {
        tried = true;
        if (firstMiss.isEmpty() && !ant.builds(run.optimal(), run.colony().trails(), run.key())) {
            firstMiss = Optional.of(lastSeen);
        }
    }

    @Override
    public Optional<Reading> finish(Run run) {
        if (dueAtEnd) {
            send(run);
        }
        return tried ? Optional.of(new Trial(firstMiss)) : Optional.empty();
    }
}
