package io.github.antproof.problem.user;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.BoundedSearch;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.Problem;
import io.github.antproof.problem.SequenceVisitor;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.problem.common.CachingInstance;
import io.github.antproof.problem.common.Fingerprint;
import io.github.antproof.problem.common.SolutionText;
import java.util.Arrays;
import java.util.Optional;

/** A user's own {@link Problem} as an instance: checked on every call, and solved by exhaustive search. */
public final class UserInstance extends CachingInstance {
    private static final long QUICK_STEPS = 10_000_000;
    private static final long MOST_STEPS = 200_000_000;

    private final CheckedProblem problem;
    private final String identity;

    private UserInstance(CheckedProblem problem, String identity) {
        this.problem = problem;
        this.identity = identity;
    }

    /**
     * Wraps a problem. Any method may then throw a {@link BadInputException} that names its class and what it did wrong.
     *
     * @param identity a text that changes whenever the problem does, such as a hash of its code
     */
    public static Instance of(Problem problem, String identity) {
        return new UserInstance(new CheckedProblem(problem), identity);
    }

    @Override
    public String kind() {
        return "user";
    }

    @Override
    public int size() {
        return problem.components();
    }

    @Override
    public int components() {
        return problem.components();
    }

    @Override
    public int maxLength() {
        return problem.maxLength();
    }

    @Override
    public TrailsOn trailsOn() {
        return problem.trailsOn();
    }

    @Override
    public int[] starts() {
        return problem.starts();
    }

    @Override
    public boolean closed() {
        return problem.closed();
    }

    @Override
    public int extensions(int[] sequence, int length, int[] out) {
        return problem.extensions(sequence, length, out);
    }

    @Override
    public boolean isSolution(int[] sequence, int length) {
        return problem.isSolution(sequence, length);
    }

    @Override
    public double cost(int[] sequence, int length) {
        return problem.cost(sequence, length);
    }

    @Override
    public double heuristic(int from, int to) {
        return problem.heuristic(from, to);
    }

    @Override
    public int improve(int[] sequence, int length) {
        return problem.improve(sequence, length);
    }

    @Override
    public boolean enumerate(long limit, SequenceVisitor visitor) {
        return SequenceSearch.enumerate(problem, MOST_STEPS, limit, visitor);
    }

    @Override
    public Optional<BoundedSearch> boundedSearch() {
        return optimum().map(searchable -> sieve -> SequenceSearch.offerAll(problem, sieve));
    }

    @Override
    public Solution parse(String text) {
        int[] sequence = SolutionText.distinct(SolutionText.indices(text, "component", size()), "component");
        int[] roomy = Arrays.copyOf(sequence, Math.max(sequence.length, maxLength()));
        int steps = problem.feasibleSteps(roomy, sequence.length);
        if (steps < sequence.length) {
            throw new BadInputException(
                    "an ant cannot choose component " + (sequence[steps] + 1) + " at step " + (steps + 1));
        }
        if (!problem.isSolution(roomy, sequence.length)) {
            throw new BadInputException("these components are no complete solution");
        }
        return Solution.of(this, roomy, sequence.length);
    }

    @Override
    public String format(int[] sequence, int length) {
        return SolutionText.fromOne(sequence, length);
    }

    @Override
    protected Optional<Optimum> solve() {
        return SequenceSearch.extreme(problem, MOST_STEPS, 1);
    }

    @Override
    protected Optional<Solution> findWorst() {
        return SequenceSearch.extreme(problem, MOST_STEPS, -1)
                .map(dearest -> dearest.solutions().get(0));
    }

    @Override
    protected boolean solvesQuickly() {
        return SequenceSearch.extreme(problem, QUICK_STEPS, 1).isPresent();
    }

    @Override
    protected void describe(Fingerprint content) {
        content.add(identity);
    }
}
