package org.separatrix.exporter.latex.internal;

import java.util.List;
import java.util.Set;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.typeset.Box;
import org.separatrix.drawing.typeset.Typesetter;

/** Writes boxes in LaTeX's mathematics mode. */
final class LatexMath {
    /** In running text, a formula wider than this is cut into pieces between which a line may break. */
    private static final int INLINE_PIECE = 24;

    private static final Set<String> OPERATORS = Set.of("exp", "ln", "sin", "cos", "tan", "sinh", "cosh", "tanh");

    private LatexMath() {}

    /** A text in text mode, with its formulas inline. */
    static String text(Text text) {
        StringBuilder tex = new StringBuilder();
        for (Object part : text.parts()) {
            if (part instanceof String words) {
                tex.append(Characters.text(words));
                continue;
            }
            List<Box> pieces = part instanceof Expr formula
                    ? Typesetter.lines(formula, INLINE_PIECE)
                    : List.of(Typesetter.of(part));
            for (int i = 0; i < pieces.size(); i++) {
                String piece = (i == 0 ? "\\(" : "\\({}") + of(pieces.get(i)) + "\\)";
                tex.append(i == 0 ? "" : "\\allowbreak%\n");
                tex.append(pieces.get(i).width() > INLINE_PIECE ? "\\protect\\fit{" + piece + "}" : piece);
            }
        }
        return tex.toString();
    }

    static String of(Box box) {
        if (box instanceof Box.Token token) {
            return token(token);
        } else if (box instanceof Box.Fraction fraction) {
            return "\\frac{" + of(fraction.above()) + "}{" + of(fraction.below()) + "}";
        } else if (box instanceof Box.Script script) {
            return of(script.base()) + (script.raised() ? "^{" : "_{") + of(script.script()) + "}";
        } else if (box instanceof Box.Radical radical) {
            return "\\sqrt{" + of(radical.content()) + "}";
        } else if (box instanceof Box.Fenced fenced) {
            String content = of(fenced.content());
            boolean tall = fenced.content().isTall();
            String open = fenced.bars() ? "\\lvert " : "(";
            String close = fenced.bars() ? "\\rvert " : ")";
            return tall ? "\\left" + open + content + "\\right" + close : open + content + close;
        }
        StringBuilder row = new StringBuilder();
        ((Box.Row) box).boxes().forEach(part -> row.append(of(part)));
        return row.toString();
    }

    private static String token(Box.Token token) {
        String text = Characters.math(token.text());
        return switch (token.kind()) {
            case NAME -> token.text().length() > 1 ? "\\mathit{" + text + "}" : text;
            case UPRIGHT -> OPERATORS.contains(text) ? "\\" + text + " " : "\\mathrm{" + text + "}";
            case NUMBER, SIGN -> text;
            case OPERATOR -> " " + text + " ";
            case SPACE -> "\\,";
        };
    }
}
