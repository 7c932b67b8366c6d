package io.github.antproof.experiment.store;

import io.github.antproof.engine.Cell;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.Reading;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.Sighting;
import io.github.antproof.engine.StoredForm;
import io.github.antproof.engine.probes.CeilingProbe;
import io.github.antproof.engine.probes.ChoiceProbe;
import io.github.antproof.engine.probes.GreedyAntProbe;
import io.github.antproof.engine.probes.HeuristicOrder;
import io.github.antproof.engine.probes.HeuristicTransitionProbe;
import io.github.antproof.engine.probes.LimitProbe;
import io.github.antproof.engine.probes.Probes;
import io.github.antproof.engine.probes.Span;
import io.github.antproof.engine.probes.TransitionProbe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A run as a journal of format 1 holds it: 24 words in a fixed order, turned into the readings of today's probes. */
final class Format1Record {
    static final int WORDS = 24;

    private static final long NONE = -1;

    private final Cell cell;
    private @Nullable List<String> probes;

    Format1Record(Cell cell) {
        this.cell = cell;
    }

    /** The probes whose readings the words stand for. Where their heuristic transition had false rivals, it is left out. */
    List<String> probes() {
        if (probes == null) {
            probes = Probes.at(Cell.Depth.CHOICES, List.of()).stream()
                    .filter(probe ->
                            !probe.equals(HeuristicTransitionProbe.KIND) || HeuristicOrder.asInFormat1(cell.setup()))
                    .map(ProbeKind::name)
                    .toList();
        }
        return probes;
    }

    RunRecord read(long[] words) {
        StoredForm.Reader in = new StoredForm.Reader(words);
        long tStar = in.whole();
        double best = in.real();
        Sighting peak = in.sighting();
        Optional<Double> brokenCeiling = Optional.of(in.real()).filter(ceiling -> ceiling > 0);
        boolean startAboveReward = in.flag();
        Sighting choice = in.sighting();
        Optional<Sighting> lateChoice = Optional.of(in.sighting()).filter(late -> late.t() > 0);
        long followed = in.whole();
        long lastNotAbove = in.whole();
        long lastOffFloor = in.whole();
        long lastMisled = in.whole();
        boolean longEnough = in.flag();
        double onTrail = in.real();
        double offTrail = in.real();
        boolean greedyTried = in.flag();
        long greedyMiss = in.whole();
        LimitProbe.Hits hits = new LimitProbe.Hits(
                in.whole(), in.whole(), Optional.of(in.real()).filter(ln -> ln <= 0), in.flag());
        boolean mayRelapse = in.flag();

        long base = cell.offsetBase(tStar);
        List<Reading> readings = new ArrayList<>();
        if (peak.t() > 0) {
            readings.add(new CeilingProbe.Peak(peak, brokenCeiling, startAboveReward));
        }
        if (followed != NONE) {
            Span transition = Span.through(base, lastNotAbove, followed).unfinishedIf(mayRelapse);
            Span floorTime = Span.past(base, lastOffFloor, followed);
            readings.add(new TransitionProbe.Aftermath(
                    base, followed, transition, floorTime, longEnough, onTrail, offTrail));
        }
        if (followed != NONE && cell.setup().beta() > 0 && probes().contains(HeuristicTransitionProbe.KIND.name())) {
            readings.add(new HeuristicTransitionProbe.Misled(Span.through(base, lastMisled, followed)));
        }
        if (greedyTried) {
            readings.add(
                    new GreedyAntProbe.Trial(greedyMiss == NONE ? Optional.empty() : Optional.of(base + greedyMiss)));
        }
        if (tStar != NONE && peak.t() > 0) {
            readings.add(hits);
        }
        if (choice.t() > 0) {
            readings.add(new ChoiceProbe.LeastChoice(choice, lateChoice));
        }
        return new RunRecord(tStar == NONE ? OptionalLong.empty() : OptionalLong.of(tStar), best, probes(), readings);
    }
}
