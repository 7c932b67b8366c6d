package io.github.antproof.report.print;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.theory.formula.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;

/** Sets a claim's formula as MathML Core, which browsers draw without a script. */
public final class MathMl {
    private static final Map<String, String> SIGNS = Map.of("<=", "≤", ">=", "≥", "==", "=", "-", "−", "*", "·");

    private static final Pattern WORD = Pattern.compile("\\w\\w");

    /** How tightly a term holds together as it is set, the loosest first. */
    private enum Binding {
        RELATION,
        SUM,
        PRODUCT,
        FRACTION,
        POWER,
        ATOM
    }

    private MathMl() {}

    /** Empty for no formula. Text that does not parse, as in a table edited by hand, is shown as it is. */
    public static String of(String formula) {
        if (formula.isBlank()) {
            return "";
        }
        String body;
        try {
            body = set(Term.parseRelation(formula));
        } catch (BadInputException e) {
            body = token("mtext", formula);
        }
        return "<math display=\"block\" alttext=\"" + StringEscapeUtils.escapeXml10(formula) + "\">" + body + "</math>";
    }

    private static String set(Term term) {
        return switch (term.kind()) {
            case NUMBER -> number(term.text());
            case NAME -> name(term.text());
            case OPERATOR -> operation(term.text(), term.parts());
            case FUNCTION -> call(term.text(), term.parts());
        };
    }

    private static String number(String digits) {
        String[] parts = digits.split("e\\+?", -1);
        if (parts.length == 1) {
            return token("mn", digits);
        }
        String power = tag("msup", token("mn", "10"), token("mn", parts[1].replace('-', '−')));
        return parts[0].equals("1") ? power : tag("mrow", token("mn", parts[0]), sign("×"), power);
    }

    private static String name(String name) {
        String set = "";
        for (Markup.Run run : Markup.runs(Notation.symbol(name))) {
            String text = run.text().matches("\\d+") ? token("mn", run.text()) : identifier(run.text());
            set = switch (run.level()) {
                case BASE -> set.isEmpty() ? text : tag("mrow", set, text);
                case SUB -> tag("msub", set, text);
                case SUPER -> tag("msup", set, text);
            };
        }
        return set;
    }

    /** Single letters get an element each, which slants them, as in P*(t); a word stays upright. */
    private static String identifier(String text) {
        if (text.length() == 1 || WORD.matcher(text).find()) {
            return token("mi", text);
        }
        List<String> pieces = new ArrayList<>();
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            String piece = String.valueOf(character);
            if (character == '*') {
                pieces.add(tag("msup", pieces.remove(pieces.size() - 1), token("mo", "∗")));
            } else {
                pieces.add(
                        Character.isLetter(character)
                                ? token("mi", piece)
                                : "<mo stretchy=\"false\">" + piece + "</mo>");
            }
        }
        return tag("mrow", String.join("", pieces));
    }

    private static String operation(String operator, List<Term> parts) {
        Term left = parts.get(0);
        if (parts.size() == 1) {
            return tag("mrow", sign(operator), atLeast(Binding.PRODUCT, left));
        }
        Term right = parts.get(1);
        return switch (operator) {
            case "/" -> tag("mfrac", set(left), set(right));
            case "^" -> power(atLeast(Binding.ATOM, left), exponent(right));
            case "*" -> tag("mrow", atLeast(Binding.PRODUCT, left), sign(operator), atLeast(Binding.PRODUCT, right));
            case "+", "-" -> tag("mrow", atLeast(Binding.SUM, left), sign(operator), addend(operator, right));
            default -> tag("mrow", atLeast(Binding.SUM, left), sign(operator), atLeast(Binding.SUM, right));
        };
    }

    /** A stacked fraction would be too small to read up there. */
    private static String exponent(Term term) {
        return binding(term) == Binding.FRACTION
                ? tag(
                        "mrow",
                        atLeast(Binding.PRODUCT, term.parts().get(0)),
                        sign("/"),
                        atLeast(Binding.POWER, term.parts().get(1)))
                : set(term);
    }

    /** The exponent of a subscripted name stands above the subscript. */
    private static String power(String base, String exponent) {
        return base.startsWith("<msub>")
                ? tag("msubsup", StringUtils.substringBetween(base, "<msub>", "</msub>"), exponent)
                : tag("msup", base, exponent);
    }

    /** A summation that ends a sum needs no brackets of its own. */
    private static String addend(String operator, Term term) {
        return operator.equals("+") && isSummation(term) ? set(term) : atLeast(Binding.PRODUCT, term);
    }

    private static String call(String function, List<Term> parts) {
        String arguments = parts.stream().map(MathMl::set).collect(Collectors.joining(sign(",")));
        if (function.equals("sum") && parts.size() == 4) {
            String from = tag("mrow", set(parts.get(0)), sign("="), set(parts.get(1)));
            return tag(
                    "mrow",
                    tag("munderover", sign("∑"), from, set(parts.get(2))),
                    atLeast(Binding.PRODUCT, parts.get(3)));
        }
        return switch (function) {
            case "sqrt" -> tag("msqrt", arguments);
            case "ceil" -> fenced("⌈", arguments, "⌉");
            case "floor" -> fenced("⌊", arguments, "⌋");
            default -> tag("mrow", name(function), fenced("(", arguments, ")"));
        };
    }

    private static String atLeast(Binding least, Term term) {
        return binding(term).compareTo(least) < 0 ? fenced("(", set(term), ")") : set(term);
    }

    private static Binding binding(Term term) {
        return switch (term.kind()) {
            case NAME -> Binding.ATOM;
            case NUMBER -> term.text().contains("e") ? Binding.PRODUCT : Binding.ATOM;
            case FUNCTION -> isSummation(term) ? Binding.SUM : Binding.ATOM;
            case OPERATOR ->
                switch (term.text()) {
                    case "+", "-" -> Binding.SUM;
                    case "*" -> Binding.PRODUCT;
                    case "/" -> Binding.FRACTION;
                    case "^" -> Binding.POWER;
                    default -> Binding.RELATION;
                };
        };
    }

    private static boolean isSummation(Term term) {
        return term.kind() == Term.Kind.FUNCTION && term.text().equals("sum");
    }

    private static String fenced(String open, String inside, String close) {
        return tag("mrow", sign(open), inside, sign(close));
    }

    private static String sign(String operator) {
        return token("mo", SIGNS.getOrDefault(operator, operator));
    }

    private static String token(String element, String text) {
        return tag(element, StringEscapeUtils.escapeXml10(text));
    }

    private static String tag(String element, String... children) {
        return "<" + element + ">" + String.join("", children) + "</" + element + ">";
    }
}
