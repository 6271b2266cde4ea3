package org.separatrix.exporter.latex.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.analysis.Exporter;
import org.separatrix.api.analysis.Result;
import org.separatrix.drawing.FileFormat;
import org.separatrix.drawing.Provenance;

/** Writes a report as an ASCII document that pdflatex compiles with the packages of every TeX installation. */
@Component(service = Exporter.class)
public final class LatexExporter extends FileFormat {
    private static final String PREAMBLE = """
            \\documentclass[a4paper,10pt]{article}
            \\IfFileExists{lmodern.sty}{\\usepackage[T1]{fontenc}\\usepackage{lmodern}}{}
            \\usepackage[margin=2.2cm]{geometry}
            \\usepackage{amsmath,amssymb,array,graphicx,longtable}
            \\allowdisplaybreaks
            \\sloppy
            \\raggedbottom
            \\setlength{\\parindent}{0pt}
            \\setlength{\\parskip}{0.6em}
            \\setcounter{secnumdepth}{1}

            % Its argument, made smaller if it is wider than the line.
            \\newsavebox{\\fitted}
            \\newcommand{\\fit}[2][\\linewidth]{\\sbox{\\fitted}{#2}%
              \\ifdim\\wd\\fitted>#1\\resizebox{#1}{!}{\\usebox{\\fitted}}\\else\\usebox{\\fitted}\\fi}

            % The figure in the file #2.pdf, at a fraction #1 of the line's width.
            \\newcommand{\\plot}[2]{\\IfFileExists{./#2.pdf}%
              {\\includegraphics[width=#1\\linewidth,height=0.8\\textheight,keepaspectratio]{#2.pdf}}%
              {\\fbox{\\parbox{0.8\\linewidth}{\\raggedright\\small For this figure, run the command with
                \\texttt{-{}-figure #2 -{}-out #2.pdf}.}}}}

            \\begin{document}
            """;

    public LatexExporter() {
        super("tex", "application/x-tex", "The report as a LaTeX document");
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        String document = PREAMBLE
                + "{\\raggedright\\LARGE\\bfseries " + Characters.text(result.title()) + "\\par}\n\\medskip\n\n"
                + Document.of(result)
                + "\\bigskip{\\footnotesize\\raggedright " + Characters.text(Provenance.of(result)) + "\\par}\n"
                + "\\end{document}\n";
        out.write(document.getBytes(StandardCharsets.US_ASCII));
    }
}
