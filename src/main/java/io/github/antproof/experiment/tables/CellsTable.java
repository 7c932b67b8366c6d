package io.github.antproof.experiment.tables;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import io.github.antproof.claims.evidence.Curve;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.rules.Families;
import io.github.antproof.colony.rules.Option;
import io.github.antproof.experiment.run.JudgedCell;
import io.github.antproof.format.Route;
import io.github.antproof.problem.Instance;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalLong;

/** cells.csv: every parameter as it was used. */
final class CellsTable {
    private static final double MISS = 0.01;
    private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

    private CellsTable() {}

    static void write(List<JudgedCell> cells, TableSink sink) throws IOException {
        TableColumns<JudgedCell> sheet = new TableColumns<>("cells", JudgedCell::planned)
                .text("problem", cell -> cell.planned().written().problem())
                .text("algorithm", cell -> cell.planned().written().algorithm())
                .text("label", JudgedCell::label)
                .text("kind", cell -> instance(cell).kind())
                .whole("components", cell -> instance(cell).components())
                .whole("length", cell -> instance(cell).maxLength())
                .whole("seed", cell -> cell.planned().written().seed())
                .whole("runs", cell -> cell.planned().runs())
                .whole("iterations", cell -> cell.planned().cell().iterations())
                .whole("ants", cell -> setup(cell).ants())
                .real("rho", cell -> setup(cell).rho())
                .real("alpha", cell -> setup(cell).alpha())
                .real("beta", cell -> setup(cell).beta())
                .real("q", cell -> setup(cell).reward().q())
                .text("deposit", cell -> setup(cell).reward().constant() ? "constant" : "inverse")
                .text("initial", cell -> cell.planned().written().initial())
                .text("replace", cell -> setup(cell).replaceTies() ? "ties" : "strict")
                .flag("local_search", cell -> setup(cell).localSearch())
                .text("stop", cell -> cell.planned().cell().toHorizon() ? "horizon" : "optimum")
                .real("confidence", cell -> cell.planned().confidence())
                .real("tau_min", cell -> setup(cell).tauMin())
                .real("tau_max", cell -> setup(cell).tauMax())
                .real("tau_ratio", cell -> ratio(setup(cell)))
                .realIfAny("tau_0", cell -> setup(cell).fixedStart());
        Families.ALL.stream()
                .flatMap(family -> family.options().stream())
                .map(Option::key)
                .forEach(key -> sheet.real(
                        key, cell -> setup(cell).algorithm().options().getOrDefault(key, Double.POSITIVE_INFINITY)));
        sheet.text("sources", cell -> route(cell).sources().orElse(""))
                .wholeIfAny(
                        "target",
                        cell -> route(cell).target().map(OptionalLong::of).orElseGet(OptionalLong::empty))
                .real(
                        "optimum",
                        cell -> instance(cell)
                                .objective(setup(cell).solved().optimum().cost()))
                .raw(
                        "optimal_solutions",
                        cell -> setup(cell)
                                .solved()
                                .optimum()
                                .count()
                                .map(BigInteger::toString)
                                .orElse(""))
                .real("shift", cell -> setup(cell).reward().shift())
                .text("engine", cell -> cell.planned().cell().engine().key())
                .wholeIfAny("found", cell -> cell.evidence().curve().atHorizon().found())
                .wholeIfAny(
                        "censored",
                        cell -> cell.evidence().curve().atHorizon().found().stream()
                                .map(found -> cell.planned().runs() - found)
                                .findFirst())
                .realIfAny("mean_best", cell -> cell.evidence().meanBest())
                .text(
                        "algorithm_name",
                        cell -> cell.planned().written().family().title())
                .whole("size", cell -> instance(cell).size())
                .text("settings", cell -> JSON.toJson(cell.planned().written().settings()))
                .text("group", cell -> cell.planned().group())
                .text("title", cell -> cell.planned().written().words().getOrDefault("title", ""))
                .text("question", cell -> cell.planned().written().words().getOrDefault("question", ""))
                .text("lead", cell -> cell.planned().written().words().getOrDefault("lead", "waits"))
                .real("log10_t99_bound", cell -> cell.evidence().curve().log10IterationsFor(MISS, Curve.Bound.PRINTED))
                .real(
                        "log10_t99_bound_sharp",
                        cell -> cell.evidence().curve().log10IterationsFor(MISS, Curve.Bound.SHARP))
                .write(cells, sink);
    }

    /** Dividing twice may leave 99.99999999999999 of the 100 that was asked for. */
    private static double ratio(Setup setup) {
        double ratio = setup.tauMax() / setup.tauMin();
        return Double.isInfinite(ratio)
                ? ratio
                : Double.parseDouble(
                        new BigDecimal(ratio).round(new MathContext(15)).toString());
    }

    private static Route route(JudgedCell cell) {
        return cell.planned().written().route();
    }

    private static Setup setup(JudgedCell cell) {
        return cell.planned().setup();
    }

    private static Instance instance(JudgedCell cell) {
        return setup(cell).instance();
    }
}
