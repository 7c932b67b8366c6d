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
import org.apache.commons.lang3.StringUtils;

/** {@code run --dry-run}: the cells, and how long what is left of them would take. */
final class DryRun {
    private static final List<String> HEADER =
            List.of("cell", "study", "problem", "algorithm", "engine", "runs", "iterations", "core time", "label");

    private static final int STUDY = HEADER.indexOf("study");
    private static final int LABEL = HEADER.indexOf("label");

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
                            brief(cell.cell().iterations()),
                            left == 0 ? "-" : spoken(seconds),
                            cell.label())
                    .map(field -> Markup.plain(field.toString()))
                    .toList());
        }
        table(rows).forEach(out::println);
        long curves = missing.stream().filter(Task::isCurve).count();
        int cores = Math.min(threads, Runtime.getRuntime().availableProcessors());
        Lines.paragraph(counted(plan.cells().size(), "cell") + ", "
                        + runsLeft.values().stream().mapToLong(Long::longValue).sum() + " of " + plan.runs()
                        + " runs to make. Estimated time on " + counted(cores, "core") + ": "
                        + spoken(total / cores)
                        + (curves > 0 ? ", plus " + counted(curves, "exact curve") + "." : "."))
                .forEach(out::println);
        warnings.forEach(
                warning -> Lines.message("warning: " + Markup.plain(warning)).forEach(out::println));
    }

    /** Where the whole table is too wide, each study heads its rows, and labels that still do not fit go beneath. */
    private static List<String> table(List<List<String>> rows) {
        List<String> whole = Terminal.table("rllllrrrl", rows);
        if (whole.stream().allMatch(line -> line.length() <= Terminal.WIDTH)) {
            return whole;
        }
        List<String> narrow = Terminal.table(
                "rlllrrr",
                rows.stream()
                        .map(row -> Stream.concat(Stream.of(row.get(0)), row.subList(STUDY + 1, LABEL).stream())
                                .toList())
                        .toList());
        List<String> lines = new ArrayList<>(List.of(narrow.get(0)));
        for (int at = 1; at < rows.size(); at++) {
            List<String> row = rows.get(at);
            if (at == 1 || !row.get(STUDY).equals(rows.get(at - 1).get(STUDY))) {
                lines.addAll(Lines.message("study " + row.get(STUDY)));
            }
            String labelled = (narrow.get(at) + "  " + row.get(LABEL)).stripTrailing();
            if (labelled.length() <= Terminal.WIDTH || row.get(LABEL).isEmpty()) {
                lines.add(labelled);
            } else {
                lines.add(narrow.get(at));
                lines.addAll(Lines.beside("        ", row.get(LABEL)));
            }
        }
        return lines;
    }

    /** A long round number as an experiment file may write it, such as 1e18. */
    private static String brief(long number) {
        String digits = Long.toString(number);
        String head = StringUtils.stripEnd(digits, "0");
        return number >= 1_000_000 && head.length() == 1 ? head + "e" + (digits.length() - 1) : digits;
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
