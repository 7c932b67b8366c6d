package io.github.antproof.report.print;

import io.github.antproof.report.chart.Markup;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Markup as LaTeX in pure ASCII, which pdflatex sets without any package or font encoding. */
final class LatexText {
    private static final Map<Integer, String> COMMANDS = new HashMap<>();
    private static final Map<Integer, String> ACCENTS = new HashMap<>();

    static {
        "&%$#_{}".chars().forEach(special -> COMMANDS.put(special, "\\" + (char) special));
        define(
                COMMANDS,
                "\\%s{}",
                "\\~^…ßæÆœŒøØłŁåÅı",
                "textbackslash textasciitilde textasciicircum dots ss ae AE oe OE o O l L aa AA i");
        define(
                COMMANDS,
                "$%s$",
                "<>|−′∞≤≥≠≈×·±→⌈⌉⌊⌋∈†",
                "< > | - ' \\infty \\leq \\geq \\neq \\approx \\times \\cdot \\pm \\to \\lceil \\rceil \\lfloor \\rfloor \\in \\dagger");
        define(
                COMMANDS,
                "$\\%s$",
                "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ",
                "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma "
                        + "tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega");
        // Braces keep a [ or * at the start of a row from being read as an argument of the \\ before it.
        define(COMMANDS, "{%s}", "[]*`–—‘’“”\"", "[ ] * ` -- --- ` ' `` '' ''");
        define(
                ACCENTS,
                "\\%s",
                "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327",
                "` ' ^ ~ = u . \" r H v c");
    }

    private LatexText() {}

    static String of(String markup) {
        StringBuilder latex = new StringBuilder();
        for (Markup.Run run : Markup.runs(markup)) {
            String text = escaped(run.text());
            latex.append(
                    switch (run.level()) {
                        case BASE -> text;
                        case SUB -> "\\textsubscript{" + text + "}";
                        case SUPER -> "\\textsuperscript{" + text + "}";
                    });
        }
        return latex.toString();
    }

    private static String escaped(String text) {
        StringBuilder latex = new StringBuilder();
        int[] characters =
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray();
        for (int i = 0; i < characters.length; i++) {
            boolean ligature = i > 0 && characters[i] == '-' && characters[i - 1] == '-';
            latex.append(ligature ? "{}" : "").append(character(characters[i]));
        }
        return latex.toString();
    }

    private static String character(int character) {
        String command = COMMANDS.get(character);
        if (command != null) {
            return command;
        }
        if (character <= '~') {
            return Character.toString(character);
        }
        int[] parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD)
                .codePoints()
                .toArray();
        if (parts.length == 2 && parts[0] <= 'z' && ACCENTS.containsKey(parts[1])) {
            return ACCENTS.get(parts[1]) + "{" + (char) parts[0] + "}";
        }
        // pdflatex has no glyph for it; its code point at least keeps different names apart.
        return String.format(Locale.ROOT, "{[U+%04X]}", character);
    }

    private static void define(Map<Integer, String> table, String format, String characters, String names) {
        List<String> commands = List.of(names.split(" ", -1));
        for (int i = 0; i < commands.size(); i++) {
            table.put((int) characters.charAt(i), String.format(Locale.ROOT, format, commands.get(i)));
        }
    }
}
