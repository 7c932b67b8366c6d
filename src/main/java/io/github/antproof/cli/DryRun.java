package io.github.antproof.cli;

import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.run.Estimate;
import io.github.antproof.experiment.store.Task;
import io.github.antproof.problem.numbers.Numbers;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.text.Terminal;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code run --dry-run}: the cells, and how long what is left of them would take. */
final class DryRun {
    private static final List<String> HEADER =
            List.of("cell", "study", "problem", "algorithm", "engine", "runs", "iterations", "core time", "label");

    private DryRun() {}

    static void print(Plan plan, List<Task> missing, int threads, PrintWriter out) {
        Map<Integer, Long> runsLeft = missing.stream()
                .filter(task -> !task.isCurve())
                .collect(Collectors.groupingBy(Task::cell, Collectors.summingLong(Task::count)));
        List<String> warnings = new ArrayList<>();
        Map<Integer, Double> estimates = Estimate.seconds(plan, runsLeft, warnings::add);
        List<List<String>> rows = new ArrayList<>(List.of(HEADER));
        double total = 0;
        for (PlannedCell cell : plan.cells()) {
            long left = runsLeft.getOrDefault(cell.number(), 0L);
            double seconds = estimates.getOrDefault(cell.number(), 0.0);
            total += seconds;
            rows.add(Stream.of(
                            cell.number(),
                            cell.study(),
                            cell.written().problem(),
                            cell.written().algorithm(),
                            cell.cell().engine().key(),
                            cell.runs(),
                            cell.cell().iterations(),
                            left == 0 ? "-" : spoken(seconds),
                            cell.label())
                    .map(field -> Markup.plain(field.toString()))
                    .toList());
        }
        Terminal.table("rllllrrrl", rows).forEach(out::println);
        long curves = missing.stream().filter(Task::isCurve).count();
        int cores = Math.min(threads, Runtime.getRuntime().availableProcessors());
        out.println(counted(plan.cells().size(), "cell") + ", "
                + runsLeft.values().stream().mapToLong(Long::longValue).sum() + " of " + plan.runs()
                + " runs to make. Estimated time on " + counted(cores, "core") + ": "
                + spoken(total / cores)
                + (curves > 0 ? ", plus " + counted(curves, "exact curve") + "." : "."));
        warnings.forEach(warning -> out.println("warning: " + Markup.plain(warning)));
    }

    static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String spoken(double seconds) {
        if (Double.isInfinite(seconds)) {
            return "very long";
        }
        double[] sizes = {365.25 * 86_400, 86_400, 3600, 60, 1};
        String[] units = {"years", "days", "h", "min", "s"};
        int unit = 0;
        while (unit < sizes.length - 1 && seconds < 2 * sizes[unit]) {
            unit++;
        }
        return Numbers.rounded(Numbers.text(Math.max(0.01, seconds / sizes[unit])), 2) + " " + units[unit];
    }
}
