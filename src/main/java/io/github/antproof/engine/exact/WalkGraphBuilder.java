package io.github.antproof.engine.exact;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.Choice;
import io.github.antproof.engine.SolutionKey;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Builds a {@link WalkGraph} by depth-first search. Forced moves get no node, and states that are one set share one. */
final class WalkGraphBuilder {
    /** With room for the copies that finishing the graph makes. */
    private static final long BYTES_PER_ENTRY = 500;

    private static final long BYTES_PER_LINK = 30;

    private final Setup setup;
    private final Instance instance;
    private final WalkGraph.Size size;
    private final Choice choice;
    private final int[] sequence;
    private final Map<SolutionKey, Integer> numbers = new HashMap<>();
    private final Map<BitSet, Integer> linkOfSet = new HashMap<>();
    private final List<Solution> built = new ArrayList<>();
    private final IntStream.Builder firstLink = IntStream.builder();
    private final IntStream.Builder trails = IntStream.builder();
    private final IntStream.Builder links = IntStream.builder();
    private int nodes;
    private int linkCount;

    private WalkGraphBuilder(Setup setup, WalkGraph.Size size) {
        this.setup = setup;
        this.size = size;
        instance = setup.instance();
        choice = new Choice(setup.graph());
        sequence = new int[instance.maxLength()];
    }

    static Optional<WalkGraph> build(Setup setup, WalkGraph.Size size) {
        Instance instance = setup.instance();
        double sequences = instance.branching()
                .map(options -> Arrays.stream(options).asDoubleStream().reduce(1, (a, b) -> a * b))
                .orElse(1.0);
        if (sequences * Math.max(1, setup.graph().startCount()) > size.links()
                || !instance.enumerate(size.solutions(), (sequence, length) -> {})) {
            return Optional.empty();
        }
        WalkGraphBuilder builder = new WalkGraphBuilder(setup, size);
        return instance.orderFree() && builder.linksAmongSets(0, size.links()) > size.links()
                ? Optional.empty()
                : builder.build();
    }

    /** Counts an order-free problem's links, up to a limit, in a fraction of the time and memory that building takes. */
    private long linksAmongSets(int length, long limit) {
        int count = instance.isSolution(sequence, length) ? 0 : choice.open(sequence, length);
        long found = count > 1 ? count : 0;
        for (int next : Arrays.copyOf(choice.components, count)) {
            if (found <= limit && (length == 0 || next > sequence[length - 1])) {
                sequence[length] = next;
                found += linksAmongSets(length + 1, limit - found);
            }
        }
        return found;
    }

    private Optional<WalkGraph> build() {
        ConstructionGraph graph = setup.graph();
        int[] roots = new int[Math.max(1, graph.startCount())];
        for (int start = 0; start < graph.startCount(); start++) {
            sequence[0] = graph.start(start);
            roots[start] = linkFrom(1);
        }
        if (graph.startCount() == 0) {
            roots[0] = linkFrom(0);
        }
        if (tooLarge()) {
            return Optional.empty();
        }
        Solution[] solutions = built.toArray(Solution[]::new);
        return Optional.of(new WalkGraph(
                roots,
                firstLink.add(linkCount).build().toArray(),
                trails.build().toArray(),
                links.build().toArray(),
                solutions,
                setup.localSearch() ? built.stream().map(this::improved).toArray(Solution[]::new) : solutions));
    }

    /** Refuses in good time what would end in a long struggle of the garbage collector. */
    private void requireHeap() {
        long bytes = BYTES_PER_ENTRY * (built.size() + (long) linkOfSet.size()) + BYTES_PER_LINK * linkCount;
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new BadInputException("enumerating the solutions needs more than the heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB; raise -Xmx in JAVA_OPTS, or set engine = \"simulate\"");
        }
    }

    private boolean tooLarge() {
        return linkCount > size.links() || built.size() > size.solutions();
    }

    private int linkFrom(int length) {
        if (!instance.orderFree()) {
            return explore(length);
        }
        BitSet set = setup.graph().trailSet(sequence, length);
        Integer known = linkOfSet.get(set);
        if (known == null) {
            known = explore(length);
            linkOfSet.put(set, known);
        }
        return known;
    }

    private int explore(int length) {
        if (instance.isSolution(sequence, length)) {
            return WalkGraph.linkTo(number(Solution.of(instance, sequence, length)));
        }
        requireHeap();
        int count = tooLarge() ? 0 : choice.open(sequence, length);
        int[] optionTrails = Arrays.copyOf(choice.trails, count);
        int[] next = Arrays.copyOf(choice.components, count);
        for (int option = 0; option < count; option++) {
            sequence[length] = next[option];
            next[option] = instance.canComplete(sequence, length + 1) ? linkFrom(length + 1) : WalkGraph.HOPELESS;
        }
        if (Arrays.stream(next).allMatch(link -> link == WalkGraph.HOPELESS)) {
            return WalkGraph.DEAD;
        }
        if (count == 1) {
            return next[0];
        }
        firstLink.add(linkCount);
        Arrays.stream(optionTrails).forEach(trails);
        Arrays.stream(next).forEach(links);
        linkCount += count;
        return nodes++;
    }

    private int number(Solution solution) {
        return numbers.computeIfAbsent(SolutionKey.of(setup.graph(), solution.sequence(), solution.cost()), key -> {
            built.add(solution);
            return built.size() - 1;
        });
    }

    private Solution improved(Solution solution) {
        int[] components = solution.sequence();
        System.arraycopy(components, 0, sequence, 0, components.length);
        return Solution.of(instance, sequence, instance.improve(sequence, components.length));
    }
}
