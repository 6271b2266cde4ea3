package org.separatrix.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.separatrix.api.report.Block;

/**
 * What the solvers do for a report alone. A report and an explorer's entries are made when they are read, after the
 * fields {@code solvers} and {@code warnings} are fixed, so they name such plug-ins and warnings themselves.
 */
final class LateWork {
    private final RecordingSolvers solvers;
    private final List<String> early;

    /** Whatever these solvers do from now on is late. */
    LateWork(RecordingSolvers solvers) {
        this.solvers = solvers;
        early = remarks();
    }

    /** These blocks, which have just been made, and then a paragraph for each thing that has been done late. */
    List<Block> named(List<Block> made) {
        List<Block> blocks = new ArrayList<>();
        made.forEach(block -> blocks.add(block instanceof Block.Explorer explorer ? named(explorer) : block));
        remarks().stream()
                .filter(remark -> !early.contains(remark))
                .forEach(remark -> blocks.add(Block.paragraph(remark)));
        return blocks;
    }

    private Block named(Block.Explorer explorer) {
        List<Block.Entry> entries = explorer.entries().stream()
                .map(entry -> new Block.Entry(
                        entry.key(), entry.cells(), () -> named(entry.details().get())))
                .toList();
        return new Block.Explorer(explorer.map(), explorer.header(), entries);
    }

    private List<String> remarks() {
        Stream<String> plugins = solvers.used().stream()
                .filter(offer -> !offer.origin().builtIn())
                .map(offer -> "This report also uses " + offer + ".");
        return Stream.concat(plugins, solvers.warnings().stream().map(warning -> "Warning: " + warning))
                .toList();
    }
}
