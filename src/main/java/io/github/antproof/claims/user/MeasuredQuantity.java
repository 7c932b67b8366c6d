package io.github.antproof.claims.user;

import io.github.antproof.engine.Cell;
import io.github.antproof.engine.ProbeKind;
import io.github.antproof.engine.probes.HeuristicTransitionProbe;
import io.github.antproof.engine.probes.LargestTrailProbe;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What may stand on the left of a user's claim. */
public enum MeasuredQuantity {
    TRANSITION(Cell.Depth.TRAILS),
    FLOOR_TIME(Cell.Depth.TRAILS),
    HEURISTIC_TRANSITION(Cell.Depth.TRAILS),
    LEAST_CHOICE(Cell.Depth.CHOICES),
    LARGEST_TRAIL(Cell.Depth.TRAILS),
    T_STAR(Cell.Depth.SEARCH),
    BEST(Cell.Depth.SEARCH),
    P_STAR(Cell.Depth.SEARCH),
    MEAN_T_STAR(Cell.Depth.SEARCH),
    LIMIT(Cell.Depth.TRAILS);

    final Cell.Depth depth;

    MeasuredQuantity(Cell.Depth depth) {
        this.depth = depth;
    }

    public static Set<String> names() {
        return Arrays.stream(values())
                .map(quantity -> quantity.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    public static MeasuredQuantity named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** The names that its bound may use. */
    public Set<String> vocabulary() {
        return this == P_STAR
                ? Stream.concat(CellValues.NAMES.stream(), Stream.of("t")).collect(Collectors.toSet())
                : CellValues.NAMES;
    }

    boolean statistical() {
        return this == P_STAR || this == MEAN_T_STAR || this == LIMIT;
    }

    List<ProbeKind> probes() {
        return switch (this) {
            case HEURISTIC_TRANSITION -> List.of(HeuristicTransitionProbe.KIND);
            case LARGEST_TRAIL -> List.of(LargestTrailProbe.KIND);
            default -> List.of();
        };
    }
}
