package io.github.antproof.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.report.figures.Figure;
import io.github.antproof.report.figures.Figures;
import io.github.antproof.report.read.Results;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One complete report, on a study whose name tries to be markup in every format. */
class ReportTest {
    private static final String HOSTILE = "=a_b & <i>50%</i> ../é";

    @TempDir
    static Path root;

    private static Path tables;
    private static Path out;
    private static Document page;
    private static List<String> figureNames;

    @BeforeAll
    static void writeReport() throws IOException {
        tables = Folder.complete(HOSTILE).writeTo(root.resolve("tables"));
        Files.writeString(
                tables.resolve("manifest.json"),
                "{\"experiment\": \"demo\", \"command\": \"antproof run <demo>.toml\"}");
        out = root.resolve("out");
        assertThat(Report.write(tables, out)).isEmpty();
        page = Jsoup.parse(out.resolve("report.html"));
        figureNames = Figures.of(new Results(tables)).stream().map(Figure::name).toList();
    }

    @Test
    void writesEveryFigureAndTableUnderNamesOfItsOwn() throws IOException {
        Stream<String> figures =
                figureNames.stream().flatMap(name -> Stream.of("figures/" + name + ".svg", "figures/" + name + ".pdf"));
        Stream<String> sheets = Stream.of(
                        "findings", "claims", "cells", "pstar", "transition", "limit", "lengths", "comparison")
                .flatMap(name -> Stream.of(name + ".tex", name + ".md"));
        assertThat(files(out))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(Stream.concat(figures, sheets), Stream.of("report.html"))
                                .map(Path::of)
                                .toList());
    }

    @Test
    void pageOpensWithTheAnswerAndShowsHowToReplayAndReproduce() {
        assertThat(page.expectFirst("header .answer strong").text())
                .isEqualTo("Undecided: nothing is violated, apart from 1 misprinted bound.");
        assertThat(page.select(".findings tbody tr").eachText())
                .containsExactly(
                        "theorem-1 says ≥ 1.34×10−890 1 holds holds in 4",
                        "theorem-2 says ≤ 9 8 holds holds in 4",
                        "proposition-4 † says ≤ 29 73 violated (misprint) violated in 1");
        assertThat(page.select("code").eachText())
                .contains("antproof replay . --cell 1 --run 17", "antproof run <demo>.toml");
    }

    @Test
    void pageCarriesItsFiguresAndLoadsNothing() {
        assertThat(figureNames).contains("pstar-1", "trails-1");
        assertThat(page.select("figure > svg")).hasSameSizeAs(figureNames);
        assertThat(page.select("script, [src], link:not([href^=data:])")).isEmpty();
        assertThat(page.select("a[href^=figures]").eachAttr("href"))
                .hasSize(2 * figureNames.size())
                .allMatch(link -> Files.exists(out.resolve(link)));
    }

    @Test
    void contentsListEverySectionAndFiguresAreNumberedInOrder() {
        assertThat(page.select("nav a").eachAttr("href"))
                .isEqualTo(page.select("section").eachAttr("id").stream()
                        .map("#"::concat)
                        .toList());
        List<String> captions = page.select("figcaption").eachText();
        for (int i = 0; i < captions.size(); i++) {
            assertThat(captions.get(i)).startsWith("Figure " + (i + 1) + ". ");
        }
    }

    @Test
    void studyNameStaysTextInHtmlLatexAndMarkdown() {
        assertThat(page.select("i")).isEmpty();
        assertThat(page.select("th").eachText()).contains(HOSTILE);
        assertThat(out.resolve("cells.tex")).content().contains("=a\\_b \\& $<$i$>$50\\%$<$/i$>$ ../\\'{e}");
        assertThat(out.resolve("cells.md"))
                .content(StandardCharsets.UTF_8)
                .contains("=a\\_b &amp; &lt;i&gt;50%&lt;/i&gt; ../é");
    }

    @Test
    void studyNameStaysTextInSvgAndPdf() throws Exception {
        var svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(out.resolve("figures/trails-1.svg").toFile());
        assertThat(svg.getElementsByTagName("i").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent())
                .contains(HOSTILE + ": trap:4, ρ = 0.1", "Theorem 2: t0 = 9", "Proposition 4: t0 = 44");
        try (PDDocument pdf = Loader.loadPDF(out.resolve("figures/trails-1.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(HOSTILE);
        }
    }

    @Test
    void tinyNumbersAreSetWithTheirExponent() {
        assertThat(out.resolve("findings.tex")).content().contains("$\\geq$ 1.34$\\times$10\\textsuperscript{$-$890}");
        assertThat(out.resolve("comparison.md")).content(StandardCharsets.UTF_8).contains("2.5×10<sup>−400</sup>");
    }

    @Test
    void aMachineWithNoFontsAndAnotherLocaleAndTimeZoneWritesTheSameBytes() throws Exception {
        Path again = root.resolve("again");
        assertThat(warningsOfAnotherJava(
                        again, "-Duser.language=tr", "-Duser.country=TR", "-Duser.timezone=Asia/Kathmandu"))
                .isEmpty();
        assertThat(files(again))
                .isEqualTo(files(out))
                .allSatisfy(file -> assertThat(again.resolve(file)).hasSameBinaryContentAs(out.resolve(file)));
    }

    @Test
    void javaWithoutAwtStillWritesTheTablesAndSaysWhatToInstall() throws Exception {
        Path bare = root.resolve("bare");
        assertThat(warningsOfAnotherJava(
                        bare, "--limit-modules=java.base,java.logging,java.sql,java.xml,jdk.unsupported"))
                .singleElement()
                .asString()
                .contains(figureNames.size() + " figures could not be drawn", "install a full JDK");
        assertThat(files(bare))
                .isEqualTo(files(out).stream()
                        .filter(file -> !file.startsWith("figures"))
                        .toList());
    }

    /** The other Java finds no font: fontconfig lists none, and its home folder holds no cache of them. */
    private static List<String> warningsOfAnotherJava(Path folder, String... options) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(options));
        command.addAll(List.of(
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Duser.home=" + root,
                "-cp",
                System.getProperty("java.class.path"),
                Reporter.class.getName(),
                tables.toString(),
                folder.toString()));
        Path errors = root.resolve("errors.txt");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
        builder.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.writeString(root.resolve("fonts.conf"), "<fontconfig/>")
                                .toString());
        Process java = builder.start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(java.waitFor()).as(Files.readString(errors)).isZero();
        return output.lines().toList();
    }

    /** Writes a report in a Java of its own, and prints the warnings. */
    static final class Reporter {
        public static void main(String[] folders) {
            Report.write(Path.of(folders[0]), Path.of(folders[1])).forEach(System.out::println);
        }
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(folder::relativize)
                    .sorted()
                    .toList();
        }
    }
}
