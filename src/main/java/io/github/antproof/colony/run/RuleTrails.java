package io.github.antproof.colony.run;

import io.github.antproof.colony.Ant;
import io.github.antproof.colony.Trail;
import io.github.antproof.colony.Trails;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.TrailsOn;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The trails as an update rule sees them: named by components, and with every argument checked. */
final class RuleTrails implements Trails {
    private static final double LARGEST = 1e250;

    private final TrailStore store;
    private final ConstructionGraph graph;
    private final Instance instance;
    private final int @Nullable [][] arcs;
    /** Holds the sequence of an ant that the colony did not make. */
    private final Walk guest;

    private final int[] options;
    private @Nullable List<Trail> all;

    RuleTrails(Setup setup, TrailStore store) {
        this.store = store;
        graph = setup.graph();
        instance = setup.instance();
        arcs = instance.arcs().orElse(null);
        guest = new Walk(setup.solved(), setup.reward());
        options = new int[instance.components()];
    }

    @Override
    public void evaporate(double rho) {
        if (!(rho >= 0 && rho < 1)) {
            throw new IllegalArgumentException("evaporate needs 0 <= rho < 1, not " + rho);
        }
        store.evaporate(rho);
    }

    @Override
    public void deposit(Ant ant, double amount) {
        requireAmount("deposit", amount);
        store.deposit(walkOf(ant), amount);
    }

    @Override
    public void blend(Ant ant, double share, double target) {
        if (!(share >= 0 && share <= 1 && target > 0 && target <= LARGEST)) {
            throw new IllegalArgumentException("blend needs 0 <= share <= 1 and a positive, finite target");
        }
        store.blend(walkOf(ant), share, target);
    }

    @Override
    public void raiseTo(double floor) {
        requireAmount("raiseTo", floor);
        store.raiseTo(floor);
    }

    @Override
    public void lowerTo(double cap) {
        if (!(cap > 0)) {
            throw new IllegalArgumentException("lowerTo needs a positive cap, not " + cap);
        }
        store.lowerTo(cap);
    }

    @Override
    public double get(int from, int to) {
        return store.get(numberOf(from, to));
    }

    @Override
    public void set(int from, int to, double value) {
        requireAmount("set", value);
        // Adding 0 turns −0 into 0, whose bits order as it does.
        store.set(numberOf(from, to), value + 0.0);
    }

    @Override
    public List<Trail> all() {
        if (all == null) {
            all = IntStream.range(0, graph.trails())
                    .mapToObj(trail -> new Trail(graph.tail(trail), graph.head(trail)))
                    .toList();
        }
        return all;
    }

    @Override
    public List<Trail> on(Ant ant) {
        Walk walk = walkOf(ant);
        return IntStream.range(0, walk.trailCount())
                .mapToObj(index -> all().get(walk.trail(index)))
                .toList();
    }

    private static void requireAmount(String step, double amount) {
        if (!(amount >= 0 && amount <= LARGEST)) {
            throw new IllegalArgumentException(step + " needs an amount from 0 to 1e250, not " + amount);
        }
    }

    private int numberOf(int from, int to) {
        boolean onComponents = instance.trailsOn() == TrailsOn.COMPONENTS;
        int components = options.length;
        if (to < 0 || to >= components || from < (onComponents ? -1 : 0) || from >= components) {
            throw noTrail(from, to, "the components are 0 to " + (components - 1));
        }
        if (!onComponents && (arcs == null ? from == to : Arrays.binarySearch(arcs[from], to) < 0)) {
            throw noTrail(from, to, "the problem has no such connection");
        }
        return graph.trail(from, to);
    }

    private static IllegalArgumentException noTrail(int from, int to, String why) {
        return new IllegalArgumentException("there is no trail from " + from + " to " + to + ": " + why);
    }

    private Walk walkOf(Ant ant) {
        return ant instanceof Walk own && own.isOn(graph) ? own : admit(ant);
    }

    private Walk admit(@Nullable Ant ant) {
        if (ant == null) {
            throw new IllegalArgumentException("the ant is null");
        }
        if (ant.dropped()) {
            guest.drop(0);
            return guest;
        }
        int[] sequence = ant.sequence();
        if (sequence == null) {
            throw new IllegalArgumentException("the ant's sequence is null");
        }
        for (int step = 0; step < sequence.length; step++) {
            if (step == guest.sequence.length || instance.isSolution(guest.sequence, step)) {
                throw noSolution(sequence, "it should end after " + step + " components");
            }
            if (!mayFollow(step, sequence[step])) {
                throw noSolution(sequence, "an ant cannot choose component " + sequence[step] + " at index " + step);
            }
            guest.sequence[step] = sequence[step];
        }
        if (!instance.isSolution(guest.sequence, sequence.length)) {
            throw noSolution(sequence, "it is incomplete");
        }
        guest.finish(sequence.length);
        return guest;
    }

    private boolean mayFollow(int length, int component) {
        int option = instance.extensions(guest.sequence, length, options) - 1;
        while (option >= 0 && options[option] != component) {
            option--;
        }
        return option >= 0;
    }

    private static IllegalArgumentException noSolution(int[] sequence, String why) {
        return new IllegalArgumentException("the ant's sequence is no solution, since " + why + ": "
                + Arrays.toString(sequence).replaceFirst("(?<=^.{80}),.*", ", ...]"));
    }
}
