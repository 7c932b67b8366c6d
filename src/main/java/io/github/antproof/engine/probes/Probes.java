package io.github.antproof.engine.probes;

import io.github.antproof.engine.Cell;
import io.github.antproof.engine.ProbeKind;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The list of measurements. */
public final class Probes {
    /** Every probe. Beside those of its depth, a cell gets the ones that its claims and tables ask for. */
    public static final List<ProbeKind> ALL = List.of(
            CeilingProbe.KIND,
            TransitionProbe.KIND,
            HeuristicTransitionProbe.KIND,
            GreedyAntProbe.KIND,
            LimitProbe.KIND,
            ChoiceProbe.KIND,
            FloorProbe.KIND,
            OneAntProbe.KIND,
            LargestTrailProbe.KIND,
            BestSoFarProbe.KIND);

    private Probes() {}

    /** Empty for a probe that a later version stored. */
    public static Optional<ProbeKind> named(String name) {
        return ALL.stream().filter(kind -> kind.name().equals(name)).findFirst();
    }

    /** Those of this depth, on which the usual tables rest, and the wanted ones: each once, in the order of the list. */
    public static List<ProbeKind> at(Cell.Depth depth, Collection<ProbeKind> wanted) {
        Set<ProbeKind> kinds = new HashSet<>(wanted);
        if (depth != Cell.Depth.SEARCH) {
            kinds.addAll(List.of(
                    CeilingProbe.KIND,
                    TransitionProbe.KIND,
                    HeuristicTransitionProbe.KIND,
                    GreedyAntProbe.KIND,
                    LimitProbe.KIND));
        }
        if (depth == Cell.Depth.CHOICES) {
            kinds.add(ChoiceProbe.KIND);
        }
        return ALL.stream().filter(kinds::contains).toList();
    }
}
