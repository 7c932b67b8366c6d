package io.github.antproof.engine.skip;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.SolvedInstance;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.SolutionKey;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TourInstance;
import io.github.antproof.problem.bits.BitString;
import io.github.antproof.problem.knapsack.Knapsack;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The jumps from each ŝ that a cell's runs have settled on, within a bounded memory. */
final class ImprovementCache {
    private static final long MOST_NUMBERS = 8_000_000;

    /** What a table's key and objects take, in numbers, beside one bit for each trail. */
    private static final int OVERHEAD = 40;

    /** A run walks so many ants for each better solution before it computes their chances, which takes about as long. */
    private static final int ANTS_PER_SOLUTION = 4;

    /** So few better solutions are always worth it. */
    private static final int FEW = 256;

    /** Where more of the ants than this are candidates, walking is as quick, and a bound may even exceed 1. */
    private static final double MOST_CANDIDATES = 0.5;

    /** Some seconds of walking. */
    private static final double MANY_ANTS = 3e7;

    private final Setup setup;
    private final JumpMethod method;
    private final @Nullable BestSolutionLister lists;
    private final Map<SolutionKey, Jumps> tables = new ConcurrentHashMap<>();
    private final AtomicLong held = new AtomicLong();

    ImprovementCache(Cell cell) {
        this(cell.setup(), JumpMethod.of(cell.setup()).orElseThrow(), BestSolutionLister::of);
    }

    ImprovementCache(Setup setup, JumpMethod method, Function<SolvedInstance, BestSolutionLister> listsOf) {
        this.setup = setup;
        this.method = method;
        lists = method == JumpMethod.SHORTLIST ? listsOf.apply(setup.solved()) : null;
    }

    /** Empty if a run that has walked so many ants since it found this ŝ is to walk on. What is cached has no say. */
    Optional<Jumps> on(Solution best, double antsWalked) {
        if (!reaches(best, antsWalked)) {
            return Optional.empty();
        }
        if (held.get() > MOST_NUMBERS) {
            held.set(0);
            tables.clear();
        }
        Jumps jumps = tables.computeIfAbsent(keyOf(best), key -> {
            Jumps table = method == JumpMethod.ENUMERATION
                    ? Improvements.on(setup, best)
                    : new CandidateJumps(candidates(best), setup.ants());
            held.addAndGet((long) table.size() + OVERHEAD + setup.graph().trails() / Long.SIZE);
            return table;
        });
        return jumps instanceof CandidateJumps drawn && drawn.candidates().chance() > MOST_CANDIDATES
                ? Optional.empty()
                : Optional.of(jumps);
    }

    /** Whether the better solutions are known, and few enough for what the run has walked. */
    boolean reaches(Solution best, double antsWalked) {
        long most = Math.max(FEW, (long) (antsWalked / ANTS_PER_SOLUTION));
        return lists == null || lists.below(best.cost(), most).isPresent();
    }

    Candidates candidates(Solution best) {
        Instance instance = setup.instance();
        if (instance instanceof BitString string) {
            BitFlip flip = BitFlip.on(setup, best);
            return string.countsLeadingOnes()
                    ? new LeadingOnesCandidates(string, best, flip)
                    : new OnesCandidates(string, best, flip);
        }
        // Tables ask for the latest list each time, so that those that have been outgrown can be freed.
        Supplier<BestSolutions> list = Objects.requireNonNull(lists)::latest;
        double[] weights = SettledTrails.shares(setup, best);
        if (instance instanceof Knapsack knapsack) {
            return new PackingCandidates(knapsack, weights, list, best.cost());
        }
        SolutionChance chance = instance instanceof TourInstance
                ? new TourChance(setup.graph(), weights)
                : new SequenceChance(setup.graph(), weights);
        return new ListedCandidates(instance, chance, list, best.cost());
    }

    /** Once a run has walked very many ants: why it will never get a table for this ŝ; empty if it yet may. */
    Optional<String> whyStuck(Solution best, double antsWalked) {
        if (antsWalked < MANY_ANTS) {
            return Optional.empty();
        }
        OptionalInt listed = lists == null ? OptionalInt.empty() : lists.fallsShortOf(best.cost());
        if (listed.isPresent()) {
            return Optional.of("that solution is not among the best " + listed.getAsInt()
                    + " solutions, which are all that skip" + " can list");
        }
        return tables.containsKey(keyOf(best)) && reaches(best, antsWalked)
                ? Optional.of(CandidateJumps.LOOSE)
                : Optional.empty();
    }

    private SolutionKey keyOf(Solution solution) {
        return SolutionKey.of(setup.graph(), solution.sequence(), solution.cost());
    }
}
