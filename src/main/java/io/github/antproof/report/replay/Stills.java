package io.github.antproof.report.replay;

import com.google.gson.Gson;
import io.github.antproof.experiment.replay.InstanceOutline;
import io.github.antproof.experiment.replay.StillTrails;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.read.CellRow;
import io.github.antproof.report.read.Results;
import io.github.antproof.report.read.Schema;
import io.github.antproof.report.read.TableRow;
import io.github.antproof.report.text.Rounding;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the rows of stills.csv, and says in each caption what its trails show. */
public final class Stills {
    private static final Comparator<String> BY_VALUE = Comparator.comparingDouble(Rounding::log10);

    private Stills() {}

    /** None for a folder without that table. */
    public static List<Still> of(Results results) {
        List<Still> stills = new ArrayList<>();
        for (CellRow cell : results.cells()) {
            for (TableRow row : results.rows(Schema.STILLS, cell)) {
                try {
                    stills.add(still("still-" + (stills.size() + 1), cell, row));
                } catch (RuntimeException damaged) {
                    // The two JSON fields can be cut or edited in more ways than are worth telling apart.
                    throw row.unexpected("trails", "the trails of the instance in its row");
                }
            }
        }
        return stills;
    }

    private static Still still(String name, CellRow cell, TableRow row) {
        Gson json = new Gson();
        InstanceOutline outline = json.fromJson(row.text("instance"), InstanceOutline.class);
        StillTrails trails = json.fromJson(row.text("trails"), StillTrails.class);
        Scene scene = Scene.of(outline, trails.optimum());
        String tStar = Markup.number(row.digits("t_star"));
        String later = Markup.number(row.digits("t_after"));
        String optimum = cell.row().digits("optimum");
        String former = row.digits("best_before");
        String value = ReplayView.valueName(outline.kind());
        String caption = "The more pheromone a trail has, the wider it is drawn. " + scene.key()
                + " Left: as iteration t* = " + tStar + " begins, the best solution so far has " + value + " "
                + Markup.number(Rounding.cost(former, optimum)) + shared(trails)
                + ". In that iteration an ant finds s*, of " + value + " "
                + Markup.number(Rounding.cost(optimum, former)) + ", and the transition takes "
                + Words.count((long) row.number("transition"), "iteration") + "."
                + lead(trails, later);
        return new Still(
                name,
                "One run before t* and after the transition (" + cell.nameWithProblem(Set.of()) + ")",
                caption,
                new StillSvg(name, scene, trails)
                        .draw("Just before t* = " + tStar, "After the transition, t = " + later),
                "--cell " + cell.number() + " --run " + row.digits("run"));
    }

    private static String shared(StillTrails trails) {
        long shared = trails.onOptimum().stream()
                .filter(trails.before().onBest()::contains)
                .count();
        return ", and uses " + (shared == 0 ? "none" : Long.toString(shared)) + " of the "
                + Words.count(trails.onOptimum().size(), "trail") + " of s*";
    }

    private static String lead(StillTrails trails, String later) {
        Optional<String> weakest =
                trails.onOptimum().stream().map(trails.after().tau()::get).min(BY_VALUE);
        Stream<String> others = IntStream.range(0, trails.heads().size())
                .filter(trail -> !trails.onOptimum().contains(trail))
                .mapToObj(trails.after().tau()::get);
        return others.max(BY_VALUE)
                .flatMap(strongest -> weakest.map(least -> " Right: in iteration " + later
                        + " the weakest trail on s* is " + Markup.number(Rounding.beside(least, strongest, false))
                        + ", and the strongest of all others " + Markup.number(Rounding.beside(strongest, least, false))
                        + "."))
                .orElse("");
    }
}
