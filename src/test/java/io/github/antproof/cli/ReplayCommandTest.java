package io.github.antproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.antproof.report.replay.ReplayPage;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the page holds, and how it agrees with the text and the tables. .ci/check-replay drives it in a browser. */
class ReplayCommandTest {
    private static final int WITNESS = 1;
    private static final int JUMP = 2;
    private static final int UNDERFLOW = 3;
    private static final int OWN_PROBLEM = 4;
    private static final int NAMES = 5;
    private static final String AWKWARD_NAME = "</script><!--<b>&";

    private static final String EXPERIMENT = """
            runs = 1
            ants = 2
            rho = 0.2
            initial = "worst"

            [[claim]]
            name = "quick"
            check = "t_star <= 1000000"

            [[study]]
            problem = "atsp:5:1"
            deposit = "constant"
            tau_min = 0.25
            tau_0 = 500

            [[study]]
            problem = "trap:7"
            initial = "0 0 0 0 0 0 0"
            engine = "skip"
            tau_ratio = 400
            iterations = 1000000000000000000

            [[study]]
            problem = "needle:12"
            engine = "simulate"
            rho = 0.9
            tau_min = 0
            iterations = 900

            [[study]]
            problem = "class:io.github.antproof.guard.Subsets"
            algorithm = "acs"
            iterations = 40

            [[study]]
            problem = "towns.csv"
            iterations = 40
            """;

    @TempDir
    private static Path folder;

    @BeforeAll
    static void run() throws IOException {
        Files.writeString(folder.resolve("towns.csv"), "name,x,y\n" + AWKWARD_NAME + ",0,0\nB,4,0\nC,4,3\nD,0,3\n");
        new Workspace(folder).run(EXPERIMENT, "out").done();
    }

    @ParameterizedTest
    @ValueSource(ints = {WITNESS, JUMP, UNDERFLOW, OWN_PROBLEM, NAMES})
    void thePageHoldsTheTrailsThatTheTextPrints(int cell) throws IOException {
        Map<String, Map<String, String>> printed = printedTrails(cell);
        JsonObject data = data(page(cell));
        assertThat(times(data)).containsExactlyInAnyOrderElementsOf(printed.keySet());
        for (JsonObject frame : objects(data.get("frames"))) {
            assertThat(trails(data, frame)).isEqualTo(printed.get(frame.get("t").getAsString()));
        }
    }

    @Test
    void theHardestThinningKeepsEveryMark() throws IOException {
        Map<String, String> run = Cli.rows(folder.resolve("out/runs.csv")).get(WITNESS - 1);
        long tStar = Long.parseLong(run.get("t_star"));
        long transition = Long.parseLong(run.get("transition"));
        long floorTime = Long.parseLong(run.get("floor_time"));
        Document page = page(WITNESS, "--frames", 2);
        // Theorem 2 gives 0.8/0.2 = 4, and Proposition 4 gives ln(0.25/5)/ln(0.8) = 13.4; its witness is the last off
        // the floor.
        assertThat(times(data(page)).stream().map(t -> Long.parseLong(t) - tStar))
                .contains(0L, transition + 1, 4L, 14L, floorTime - 1, floorTime)
                .hasSizeLessThan(12);
        assertThat(page.select("#extent").text())
                .startsWith("Thinned to " + times(data(page)).size() + " of ");
    }

    @Test
    void thinningIsDensestWhereTheTrailsMove() throws IOException {
        assertThat(times(data(page(UNDERFLOW, "--frames", 40))))
                .hasSize(40)
                .startsWith("1", "2", "3", "4", "5", "6")
                .contains("129", "257", "513")
                .endsWith("901");
    }

    @Test
    void aJumpAccountsForEveryIterationBeforeTStar() throws IOException {
        String tStar = Cli.rows(folder.resolve("out/runs.csv")).get(JUMP - 1).get("t_star");
        JsonObject data = data(page(JUMP));
        int index = times(data).indexOf(tStar);
        long jumped = objects(data.get("frames")).get(index).get("jumped").getAsLong();
        assertThat(jumped).isGreaterThan(1L << 40).isEqualTo(Long.parseLong(tStar) - 1 - index);
    }

    @Test
    void aUsersClaimHasItsWitnessInTheTextAndOnThePage() throws IOException {
        String t = Cli.rows(folder.resolve("out/claims.csv")).stream()
                .filter(row ->
                        row.get("cell").equals("" + JUMP) && row.get("claim").equals("quick"))
                .findFirst()
                .orElseThrow()
                .get("t");
        assertThat(replay(JUMP).done().out()).containsPattern("(?m)^ *" + t + " .*WITNESS quick");
        JsonObject data = data(page(JUMP, "--frames", 2));
        assertThat(times(data)).contains(t);
        assertThat(objects(data.getAsJsonObject("facts").get("marks")))
                .filteredOn(mark -> mark.get("label").getAsString().equals("witness: quick"))
                .extracting(mark -> mark.get("t").getAsString())
                .containsExactly(t);
    }

    @Test
    void aWindowInsideAJumpShowsItsTwoEnds() throws IOException {
        assertThat(times(data(page(JUMP, "--from", 1_000_000, "--to", 2_000_000))))
                .containsExactly("1000000", "2000000");
    }

    @Test
    void aTrailBelowTheRangeOfADoubleKeepsItsValue() {
        // An unused trail is tau_0 = 1/4, times 0.1 for each of 900 iterations.
        assertThat(printedTrails(UNDERFLOW).get("901").values().stream().map(BigDecimal::new))
                .contains(new BigDecimal("2.5e-901"));
    }

    @Test
    void aNameStaysText() throws IOException {
        Document page = page(NAMES);
        assertThat(page.select("script")).hasSize(2);
        assertThat(page.select("#scene circle title").eachText()).containsExactly(AWKWARD_NAME, "B", "C", "D");
        assertThat(data(page)
                        .getAsJsonObject("trails")
                        .getAsJsonObject("0")
                        .get("name")
                        .getAsString())
                .isEqualTo(AWKWARD_NAME + " – B");
    }

    @ParameterizedTest
    @ValueSource(ints = {WITNESS, JUMP, UNDERFLOW, OWN_PROBLEM})
    void theTextPassesEightyColumnsOnlyInALineThatScriptsRead(int cell) {
        assertThat(replay(cell).done().out().lines().filter(line -> line.length() > 80))
                .allMatch(line -> line.matches(" *\\d+ .*(WITNESS|t' = ).*|witness: .*"));
    }

    @Test
    void badFlagsAreRefusedAndNoFileIsLost() throws IOException {
        Path table = folder.resolve("out/runs.csv");
        String before = Files.readString(table);
        Path page = folder.resolve("refused.html");
        replay(WITNESS, "--html", table).refused("runs.csv", "ends in .html");
        replay(WITNESS, "--html", table.resolve("page.html")).refused("is a file, not a folder");
        replay(WITNESS, "--html", folder).refused("this is a folder");
        replay(WITNESS, "--html", page, "--frames", 1).refused("--frames must be from 2");
        replay(WITNESS, "--html", page, "--from", 1_000_000).refused("no iteration between --from and --to");
        replay(WITNESS, "--frames", 10).refused("--frames must be given with --html");
        assertThat(table).hasContent(before);
        assertThat(page).doesNotExist();
    }

    @Test
    @Tag("slow")
    void aHundredCitiesAndAMillionIterationsKeepToTheStatedSize(@TempDir Path other) throws IOException {
        new Workspace(other).run("""
                runs = 1
                [[study]]
                problem = "tsp:100:1"
                optimum = 1
                algorithm = "as"
                iterations = 1500
                claims = []

                [[study]]
                problem = "atsp:6:1"
                algorithm = "ib"
                ants = 1
                iterations = 1000000
                """, "out").done();
        for (int cell = 1; cell <= 2; cell++) {
            Path file = other.resolve(cell + ".html");
            Workspace.antproof("replay", other.resolve("out"), "--cell", cell, "--run", 1, "--html", file)
                    .done();
            assertThat(Files.size(file)).isLessThanOrEqualTo(ReplayPage.MOST_BYTES);
            assertThat(times(data(Jsoup.parse(file))))
                    .hasSizeBetween(100, ReplayPage.USUAL_FRAMES)
                    .endsWith(cell == 1 ? "1501" : "1000001");
        }
    }

    private static Workspace.Outcome replay(int cell, Object... flags) {
        return Workspace.antproof(
                Stream.concat(Stream.of("replay", folder.resolve("out"), "--cell", cell, "--run", 1), Stream.of(flags))
                        .toArray());
    }

    private static Document page(int cell, Object... flags) throws IOException {
        Path file = Files.createTempDirectory(folder, "page").resolve("new/run.html");
        replay(cell, Stream.concat(Stream.of("--html", file), Stream.of(flags)).toArray())
                .done();
        return Jsoup.parse(file);
    }

    private static JsonObject data(Document page) {
        return JsonParser.parseString(page.expectFirst("#data").data()).getAsJsonObject();
    }

    private static List<JsonObject> objects(JsonElement array) {
        return array.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static List<String> times(JsonObject data) {
        return objects(data.get("frames")).stream()
                .map(frame -> frame.get("t").getAsString())
                .toList();
    }

    /** A frame's trails by their labels; one that it does not list has the value of the rest. */
    private static Map<String, String> trails(JsonObject data, JsonObject frame) {
        Map<String, String> listed = new HashMap<>();
        frame.getAsJsonObject("trails")
                .asMap()
                .forEach((value, trails) ->
                        trails.getAsJsonArray().forEach(trail -> listed.put(trail.getAsString(), value)));
        return data.getAsJsonObject("trails").entrySet().stream()
                .collect(Collectors.toMap(
                        trail -> trail.getValue().getAsJsonObject().get("label").getAsString(),
                        trail -> listed.computeIfAbsent(
                                trail.getKey(),
                                unlisted -> frame.getAsJsonArray("rest").get(0).getAsString())));
    }

    private static Map<String, Map<String, String>> printedTrails(int cell) {
        Pattern trail = Pattern.compile("\\*?(\\S+):(\\S+)");
        return Pattern.compile("(?m)^ *(\\d+) .*\\R((?: {10}\\S+:.*\\R)+)")
                .matcher(replay(cell, "--trails").done().out())
                .results()
                .collect(Collectors.toMap(
                        row -> row.group(1),
                        row -> trail.matcher(row.group(2))
                                .results()
                                .collect(Collectors.toMap(one -> one.group(1), one -> one.group(2)))));
    }
}
