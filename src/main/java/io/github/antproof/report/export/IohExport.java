package io.github.antproof.report.export;

import com.google.gson.stream.JsonWriter;
import io.github.antproof.engine.EngineKind;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.numbers.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Makes the first runs of some cells again, and writes them in the format of IOHprofiler. */
public final class IohExport {
    private static final String FORMAT_VERSION = "0.3.18";
    private static final int BATCH = 1024;

    private final long mostRuns;
    private final Consumer<PlannedCell> onStart;
    private final Set<Path> written = new LinkedHashSet<>();

    /** @param onStart is told of each cell before its runs are made */
    public IohExport(long mostRuns, Consumer<PlannedCell> onStart) {
        this.mostRuns = mostRuns;
        this.onStart = onStart;
    }

    /** Returns the JSON files that it wrote, from which readers find the rest. */
    public Set<Path> write(List<PlannedCell> cells, Path out) throws IOException {
        for (IohLayout.Index index : IohLayout.of(cells)) {
            Path folder = Files.createDirectories(out.resolve(index.algorithm().stem()));
            Path file = folder.resolve("IOHprofiler_f" + index.function().stem() + ".json");
            Path draft = folder.resolve(file.getFileName() + ".part");
            // An interrupted export must not leave an old index beside new data.
            Files.deleteIfExists(file);
            try (JsonWriter json = new JsonWriter(Files.newBufferedWriter(draft))) {
                json.setHtmlSafe(true);
                writeIndex(index, folder, json);
            }
            written.add(Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE));
        }
        return written;
    }

    private void writeIndex(IohLayout.Index index, Path folder, JsonWriter json) throws IOException {
        PlannedCell first = index.byDimension().values().iterator().next();
        Instance instance = first.setup().instance();
        json.beginObject();
        json.name("version").value(FORMAT_VERSION);
        json.name("suite").value("antproof");
        json.name("function_id").value(index.function().number());
        json.name("function_name").value(index.function().name());
        json.name("maximization").value(instance.objective(1) < instance.objective(0));
        json.name("algorithm").beginObject();
        json.name("name").value(index.algorithm().name());
        json.name("info").value(info(index, first));
        json.endObject();
        json.name("attributes").beginArray().value("evaluations").value("raw_y").endArray();
        json.name("scenarios").beginArray();
        String data = "data_f" + index.function().stem();
        Files.createDirectories(folder.resolve(data));
        for (var scenario : index.byDimension().entrySet()) {
            String path = data + "/IOHprofiler_f" + index.function().number() + "_DIM" + scenario.getKey() + ".dat";
            json.beginObject();
            json.name("dimension").value(scenario.getKey());
            json.name("path").value(path);
            json.name("runs").beginArray();
            try (Writer dat = Files.newBufferedWriter(folder.resolve(path))) {
                writeRuns(scenario.getValue(), json, dat);
            }
            json.endArray().endObject();
        }
        json.endArray().endObject();
    }

    private static String info(IohLayout.Index index, PlannedCell first) {
        boolean jumps = index.byDimension().values().stream()
                .anyMatch(cell -> cell.cell().engine() == EngineKind.SKIP);
        return first.written().family().title() + ", study " + first.study()
                + (jumps ? "; an improvement that the skip engine jumped to counts at its iteration's last ant" : "");
    }

    private void writeRuns(PlannedCell cell, JsonWriter json, Writer dat) throws IOException {
        onStart.accept(cell);
        Instance instance = cell.setup().instance();
        long runs = Math.min(mostRuns, cell.runs());
        Reruns reruns = new Reruns(
                cell.cell(), (int) Math.min(runs, Runtime.getRuntime().availableProcessors()));
        for (long done = 0; done < runs; done += BATCH) {
            for (EvaluationLog log : reruns.logs(done + 1, (int) Math.min(BATCH, runs - done))) {
                writeRows(log, instance, dat);
                writeSummary(log, instance, json);
            }
        }
    }

    private static void writeRows(EvaluationLog log, Instance instance, Writer dat) throws IOException {
        dat.write("evaluations raw_y\n");
        for (EvaluationLog.Evaluation step : log.improvements()) {
            dat.write(row(step.number(), instance.objective(step.cost())));
        }
        if (!log.end().equals(log.last().number())) {
            dat.write(row(log.end(), instance.objective(log.last().cost())));
        }
    }

    private static String row(BigInteger evaluation, double value) {
        return evaluation + " " + Numbers.text(value) + "\n";
    }

    private static void writeSummary(EvaluationLog log, Instance instance, JsonWriter json) throws IOException {
        int[] sequence = log.best().sequence();
        json.beginObject();
        json.name("instance").value(1);
        json.name("evals").value(log.end());
        json.name("best").beginObject();
        json.name("evals").value(log.last().number());
        json.name("y").jsonValue(Numbers.text(instance.objective(log.last().cost())));
        json.name("x")
                .jsonValue("[" + instance.format(sequence, sequence.length).replace(' ', ',') + "]");
        json.endObject().endObject();
    }
}
