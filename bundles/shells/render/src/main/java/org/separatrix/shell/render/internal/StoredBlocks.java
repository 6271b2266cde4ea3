package org.separatrix.shell.render.internal;

import static org.separatrix.engine.Results.object;
import static org.separatrix.shell.render.internal.JsonTree.each;
import static org.separatrix.shell.render.internal.StoredValues.restoreText;
import static org.separatrix.shell.render.internal.StoredValues.storeText;

import java.util.List;
import java.util.Optional;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;

/** The blocks of a report, each an object with its {@code kind}. What a block would make on demand is stored as made. */
final class StoredBlocks {
    private StoredBlocks() {}

    static List<Object> store(List<? extends Block> blocks) {
        return blocks.stream()
                .map(StoredBlocks::store)
                .flatMap(Optional::stream)
                .toList();
    }

    static List<Block> restore(JsonPart part) {
        return part.list(StoredBlocks::block);
    }

    /** Nothing for a plug-in's own kind of block, which no format shows. */
    private static Optional<Object> store(Block block) {
        Object stored = null;
        if (block instanceof Block.Section section) {
            stored = object(
                    "kind", "section", "heading", storeText(section.heading()), "blocks", store(section.blocks()));
        } else if (block instanceof Block.Paragraph paragraph) {
            stored = object("kind", "paragraph", "text", storeText(paragraph.text()));
        } else if (block instanceof Block.Items items) {
            stored = object("kind", "items", "items", storeTexts(items.items()));
        } else if (block instanceof Block.Verbatim verbatim) {
            stored = object("kind", "verbatim", "text", verbatim.text());
        } else if (block instanceof Block.Equations equations) {
            stored = object("kind", "equations", "lines", each(equations.lines(), StoredBlocks::storeEquation));
        } else if (block instanceof Block.Matrix matrix) {
            stored = object(
                    "kind",
                    "matrix",
                    "name",
                    storeText(matrix.name()),
                    "rows",
                    each(matrix.rows(), StoredBlocks::storeFormulas));
        } else if (block instanceof Block.Table table) {
            stored = object(
                    "kind", "table",
                    "caption", storeText(table.caption()),
                    "header", storeTexts(table.header()),
                    "rows", each(table.rows(), StoredBlocks::storeTexts));
        } else if (block instanceof Block.DataSet data) {
            stored = object(
                    "kind", "data-set", "columns", data.columns(), "rows", each(data.rows(), StoredValues::store));
        } else if (block instanceof Block.Picture picture) {
            stored = storePicture(picture);
        } else if (block instanceof Block.Panel panel) {
            stored =
                    object("kind", "panel", "caption", storeText(panel.caption()), "pictures", store(panel.pictures()));
        } else if (block instanceof Block.Explorer explorer) {
            stored = object(
                    "kind", "explorer",
                    "map", storePicture(explorer.map()),
                    "header", storeTexts(explorer.header()),
                    "entries", each(explorer.entries(), StoredBlocks::storeEntry));
        }
        return Optional.ofNullable(stored);
    }

    private static Block block(JsonPart part) {
        return switch (part.get("kind").string()) {
            case "section" -> new Block.Section(restoreText(part.get("heading")), restore(part.get("blocks")));
            case "paragraph" -> new Block.Paragraph(restoreText(part.get("text")));
            case "items" -> new Block.Items(texts(part.get("items")));
            case "verbatim" -> new Block.Verbatim(part.get("text").string());
            case "equations" -> new Block.Equations(part.get("lines").list(StoredBlocks::equation));
            case "matrix" ->
                new Block.Matrix(
                        restoreText(part.get("name")), part.get("rows").list(row -> row.list(StoredFormulas::restore)));
            case "table" ->
                new Block.Table(
                        restoreText(part.get("caption")),
                        texts(part.get("header")),
                        part.get("rows").list(StoredBlocks::texts));
            case "data-set" ->
                new Block.DataSet(
                        part.get("columns").list(JsonPart::string),
                        part.get("rows").list(StoredValues::restoreList));
            case "picture" -> picture(part);
            case "panel" ->
                new Block.Panel(
                        restoreText(part.get("caption")), part.get("pictures").list(StoredBlocks::picture));
            case "explorer" ->
                new Block.Explorer(
                        picture(part.get("map")),
                        texts(part.get("header")),
                        part.get("entries").list(StoredBlocks::entry));
            default -> throw part.get("kind").unknown();
        };
    }

    private static Object storeTexts(List<Text> texts) {
        return each(texts, StoredValues::storeText);
    }

    private static List<Text> texts(JsonPart part) {
        return part.list(StoredValues::restoreText);
    }

    private static Object storeFormulas(List<Expr> formulas) {
        return each(formulas, StoredFormulas::store);
    }

    private static Object storeEquation(Block.Equation line) {
        return object("left", StoredFormulas.store(line.left()), "right", StoredFormulas.store(line.right()));
    }

    private static Block.Equation equation(JsonPart part) {
        return new Block.Equation(StoredFormulas.restore(part.get("left")), StoredFormulas.restore(part.get("right")));
    }

    private static Object storePicture(Block.Picture picture) {
        return object(
                "kind", "picture",
                "name", picture.name(),
                "caption", storeText(picture.caption()),
                "figure", StoredFigures.store(picture.figure().get()));
    }

    private static Block.Picture picture(JsonPart part) {
        Figure figure = StoredFigures.restore(part.get("figure"));
        return new Block.Picture(part.get("name").string(), restoreText(part.get("caption")), () -> figure);
    }

    private static Object storeEntry(Block.Entry entry) {
        return object(
                "key",
                entry.key(),
                "cells",
                storeTexts(entry.cells()),
                "details",
                store(entry.details().get()));
    }

    private static Block.Entry entry(JsonPart part) {
        List<Block> details = restore(part.get("details"));
        return new Block.Entry(part.get("key").string(), texts(part.get("cells")), () -> details);
    }
}
