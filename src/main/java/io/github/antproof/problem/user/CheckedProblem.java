package io.github.antproof.problem.user;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Problem;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.problem.numbers.Numbers;
import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;

/** A user's problem, held to the contract of {@link Problem} on every call. A breach is bad input that names the class. */
final class CheckedProblem implements Problem {
    private static final int MOST_COMPONENTS = 10_000_000;

    private final Problem problem;
    private final int components;
    private final int maxLength;
    private final TrailsOn trailsOn;
    private final boolean closed;
    private final int[] starts;
    private final ThreadLocal<Scratch> scratch;

    /** One thread's working room. A component is marked when its stamp is the current one. */
    private static final class Scratch {
        final long[] stamps;
        final int[] options;
        long stamp;

        Scratch(int components) {
            stamps = new long[components];
            options = new int[components];
        }
    }

    CheckedProblem(Problem problem) {
        this.problem = problem;
        components = ask("components", problem::components);
        if (components < 1 || components > MOST_COMPONENTS) {
            throw breach("components() is " + components + ", but must be from 1 to " + MOST_COMPONENTS);
        }
        maxLength = ask("maxLength", problem::maxLength);
        if (maxLength < 1 || maxLength > components) {
            throw breach("maxLength() is " + maxLength + ", but must be from 1 to components(), " + components);
        }
        trailsOn = ask("trailsOn", problem::trailsOn);
        closed = ask("closed", problem::closed);
        starts = ask("starts", problem::starts).clone();
        scratch = ThreadLocal.withInitial(() -> new Scratch(components));
        if (starts.length == 0 && trailsOn != TrailsOn.COMPONENTS) {
            throw breach("starts() is empty, but with trails on connections an ant needs a vertex to start from");
        }
        requireNew("starts", starts, 0, starts, starts.length);
    }

    private <T> T ask(String method, Supplier<T> question) {
        T answer;
        try {
            answer = question.get();
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw threw(method, e);
        }
        if (answer == null) {
            throw breach(method + "() returned null");
        }
        return answer;
    }

    @Override
    public int components() {
        return components;
    }

    @Override
    public int maxLength() {
        return maxLength;
    }

    @Override
    public TrailsOn trailsOn() {
        return trailsOn;
    }

    @Override
    public boolean closed() {
        return closed;
    }

    @Override
    public int[] starts() {
        return starts.clone();
    }

    @Override
    public int extensions(int[] sequence, int length, int[] out) {
        if (length == 0 && starts.length > 0) {
            System.arraycopy(starts, 0, out, 0, starts.length);
            return starts.length;
        }
        long before = checksum(sequence, length);
        int count;
        try {
            count = problem.extensions(sequence, length, out);
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw threw("extensions", e);
        }
        requireUnchanged("extensions", before, sequence, length);
        if (count < 0 || count > components) {
            throw breach("extensions() returned " + count + ", which is no number of components");
        }
        requireNew("extensions", sequence, length, out, count);
        if (count > 0 && length >= maxLength && !askIsSolution(sequence, length)) {
            throw breach("the state " + show(sequence, length)
                    + " is no solution and has extensions, but maxLength() is " + maxLength);
        }
        return count;
    }

    @Override
    public boolean isSolution(int[] sequence, int length) {
        boolean solution = length > 0 && askIsSolution(sequence, length);
        if (!solution && length >= maxLength) {
            // A caller may stop here, and a wrong maxLength() would then pass for a dead end.
            extensions(sequence, length, scratch.get().options);
        }
        return solution;
    }

    private boolean askIsSolution(int[] sequence, int length) {
        long before = checksum(sequence, length);
        boolean solution;
        try {
            solution = problem.isSolution(sequence, length);
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw threw("isSolution", e);
        }
        requireUnchanged("isSolution", before, sequence, length);
        return solution;
    }

    @Override
    public double cost(int[] sequence, int length) {
        long before = checksum(sequence, length);
        double cost;
        try {
            cost = problem.cost(sequence, length);
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw threw("cost", e);
        }
        requireUnchanged("cost", before, sequence, length);
        if (!Double.isFinite(cost)) {
            throw breach("cost() of " + show(sequence, length) + " is " + cost + ", but must be finite");
        }
        // Adding zero turns -0.0 into 0.0, so that equal costs have equal bits.
        return cost + 0.0;
    }

    @Override
    public double heuristic(int from, int to) {
        double value;
        try {
            value = problem.heuristic(from, to);
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw threw("heuristic", e);
        }
        if (!(value > 0 && Double.isFinite(value))) {
            throw breach("heuristic(" + from + ", " + to + ") is " + (Double.isNaN(value) ? "NaN" : Numbers.text(value))
                    + ", but must be positive and finite");
        }
        return value;
    }

    @Override
    public int improve(int[] sequence, int length) {
        double before = cost(sequence, length);
        int improved;
        try {
            improved = problem.improve(sequence, length);
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            throw threw("improve", e);
        }
        if (improved < 1 || improved > maxLength) {
            throw breach("improve() returned the length " + improved + ", but maxLength() is " + maxLength);
        }
        if (feasibleSteps(sequence, improved) < improved || !isSolution(sequence, improved)) {
            throw breach("improve() gave " + show(sequence, improved) + ", which is no solution that an ant can build");
        }
        double after = cost(sequence, improved);
        if (after > before) {
            throw breach("improve() raised the cost from " + Numbers.text(before) + " to " + Numbers.text(after));
        }
        return improved;
    }

    /** How many of the sequence's components an ant could choose in turn, before it must stop or go another way. */
    int feasibleSteps(int[] sequence, int length) {
        int[] options = scratch.get().options;
        for (int step = 0; step < length; step++) {
            int option = isSolution(sequence, step) ? -1 : extensions(sequence, step, options) - 1;
            while (option >= 0 && options[option] != sequence[step]) {
                option--;
            }
            if (option < 0) {
                return step;
            }
        }
        return length;
    }

    private void requireNew(String method, int[] sequence, int length, int[] offered, int count) {
        Scratch marks = scratch.get();
        long stamp = ++marks.stamp;
        for (int step = 0; step < length; step++) {
            marks.stamps[sequence[step]] = stamp;
        }
        for (int index = 0; index < count; index++) {
            int component = offered[index];
            if (component < 0 || component >= components) {
                throw breach(method + "() gave " + component + ", but components are 0 to " + (components - 1));
            }
            if (marks.stamps[component] == stamp) {
                throw breach(
                        method + "() repeats component " + component + " after the state " + show(sequence, length));
            }
            marks.stamps[component] = stamp;
        }
    }

    private void requireUnchanged(String method, long before, int[] sequence, int length) {
        if (checksum(sequence, length) != before) {
            throw breach(method + "() changed the sequence that it was given");
        }
    }

    private static long checksum(int[] sequence, int length) {
        long sum = 0;
        for (int step = 0; step < length; step++) {
            sum = sum * 0x9E3779B97F4A7C15L + sequence[step];
        }
        return sum;
    }

    private static String show(int[] sequence, int length) {
        return StringUtils.abbreviate(Arrays.toString(Arrays.copyOf(sequence, length)), 80);
    }

    private BadInputException threw(String method, Throwable thrown) {
        String place = Arrays.stream(thrown.getStackTrace())
                .filter(frame ->
                        frame.getClassName().startsWith(problem.getClass().getName()))
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        return new BadInputException(
                problem.getClass().getName() + ": " + method + "() threw "
                        + StringUtils.normalizeSpace(thrown.toString()) + place,
                thrown);
    }

    BadInputException breach(String cause) {
        return new BadInputException(problem.getClass().getName() + ": " + cause);
    }
}
