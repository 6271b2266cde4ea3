package org.separatrix.analysis.portrait.internal;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.model.Expr;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.dynamics.attractors.Outcome;
import org.separatrix.portrayal.Portrait;
import org.separatrix.portrayal.PortraitView;
import org.separatrix.portrayal.picture.PlanePicture;
import org.separatrix.portrayal.picture.Window;

/** The pictures of a report on a portrait. */
record PortraitPictures(Portrait portrait, PortraitView view) {
    private static final int MOST_PROJECTIONS = 6;
    private static final int MOST_HISTORIES = 6;

    /** All pictures: first the main one, named {@code portrait}, in which these further orbits are drawn. */
    List<Block> pictures(List<Mark> orbits) {
        List<Block> blocks = new ArrayList<>();
        String caption = view.axes().size() == 1
                ? "The phase line"
                : view.axes().size() == 2 ? "The phase plane" : "A projection";
        blocks.add(new Block.Picture("portrait", Text.of(caption), () -> view.figure(orbits)));
        if (view.axes().size() == 1) {
            Axis axis = view.axes().get(0);
            blocks.add(new Block.Picture(
                    "series",
                    Text.of("Solutions from many starts"),
                    () -> TimeSeriesFigure.fan(portrait.attractors(), view.line(), axis)));
            return blocks;
        }
        if (view.axes().size() == 2 && view.framing().hugsAxes(view.window())) {
            Window window = new Window(
                    view.framing().logarithmic(0, view.axes().get(0)),
                    view.framing().logarithmic(1, view.axes().get(1)));
            blocks.add(new Block.Picture(
                    "logarithmic",
                    Text.of("The same on logarithmic scales"),
                    () -> new PlanePicture(view.subject(), window).figure(view.framing(), orbits)));
        } else if (view.axes().size() > 2) {
            blocks.add(new Block.Panel(Text.of("Other projections"), otherProjections()));
        }
        List<String> captions = portrait.captions();
        for (int k = 0; k < Math.min(MOST_HISTORIES, captions.size()); k++) {
            Outcome outcome = portrait.attractors().outcomes().get(k);
            blocks.add(new Block.Picture(
                    k == 0 ? "series" : "series" + (k + 1),
                    Text.of("On the way to " + captions.get(k)),
                    () -> TimeSeriesFigure.of(portrait.attractors(), outcome)));
        }
        return blocks;
    }

    private List<Block.Picture> otherProjections() {
        List<Block.Picture> pictures = new ArrayList<>();
        for (int b = 2; b < view.order().size(); b++) {
            for (int a = 0; a < b && pictures.size() < MOST_PROJECTIONS - 1; a++) {
                int first = view.order().get(a);
                int second = view.order().get(b);
                Text caption = Text.of(symbol(second), " against ", symbol(first));
                pictures.add(new Block.Picture(
                        "projection" + (pictures.size() + 2), caption, () -> view.projection(first, second)));
            }
        }
        return pictures;
    }

    private Expr symbol(int index) {
        return Expr.symbol(view.states().get(index));
    }
}
