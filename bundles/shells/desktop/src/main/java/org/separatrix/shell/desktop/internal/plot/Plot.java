package org.separatrix.shell.desktop.internal.plot;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.drawing.paint.Java2dPainter;
import org.separatrix.drawing.scene.Scene;
import org.separatrix.shell.desktop.internal.desk.Lane;

/**
 * A figure that fills a panel. It is laid out and painted off the event thread, at the screen's own resolution. Each
 * image that reaches the screen is announced as a change of the property {@code frames}. So that a program can drive
 * the window, the client property {@code pixel} finds data on the image, and {@code drawing} tells of a newer one.
 */
public final class Plot extends JPanel {
    private static final long serialVersionUID = 1L;

    /** The layer that stands for the legend. */
    public static final String LEGEND = "legend";

    private final transient Lane painting = new Lane("Drawing", failure -> clear(String.valueOf(failure.getMessage())));
    private final transient Pointer owner;
    private final JLabel message = Widgets.label("");
    private transient @Nullable Framed framed;
    private transient @Nullable Image image;
    private transient Set<String> hidden = Set.of();
    private String caveat = "";
    private boolean veiled;
    private int frames;

    private record Image(Screen screen, BufferedImage pixels, double scale) {}

    public Plot(String name, Pointer owner) {
        super(new BorderLayout());
        this.owner = owner;
        setName(name);
        getAccessibleContext().setAccessibleName(name);
        setMinimumSize(new Dimension(160, 100));
        message.setHorizontalAlignment(SwingConstants.CENTER);
        add(message);
        Gestures gestures = new Gestures(this, owner);
        addMouseListener(gestures);
        addMouseMotionListener(gestures);
        addMouseWheelListener(gestures);
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                render();
            }
        });
        addPropertyChangeListener("background", event -> render());
        addPropertyChangeListener("graphicsConfiguration", event -> render());
    }

    /** Shows a figure on its own axes. */
    public void show(Figure figure) {
        show(figure, figure.x(), figure.y());
    }

    public void show(Figure figure, Axis x, Axis y) {
        framed = new Framed(figure, x, y, hidden);
        message.setText("");
        render();
    }

    /** Shows words in place of a figure. */
    public void clear(String words) {
        painting.drop();
        framed = null;
        image = null;
        message.setText(words);
        message.setToolTipText(words.isEmpty() ? null : " " + words);
        mark("", false);
    }

    /** Says what is not final about the figure, and pales it if it is out of date. */
    public void mark(String words, boolean outOfDate) {
        caveat = words;
        veiled = outOfDate;
        getAccessibleContext().setAccessibleDescription(words);
        repaint();
    }

    public void hide(Set<String> layers) {
        if (!layers.equals(hidden)) {
            hidden = layers;
            Optional.ofNullable(framed).ifPresent(now -> show(now.figure(), now.x(), now.y()));
        }
    }

    void reframe(Axis x, Axis y) {
        Optional.ofNullable(framed).ifPresent(now -> show(now.figure(), x, y));
    }

    /** The figure as the user has framed it. */
    public Optional<Figure> shown() {
        return Optional.ofNullable(framed).map(Framed::shown);
    }

    public Optional<Screen> screen() {
        return Optional.ofNullable(image).map(Image::screen);
    }

    private void render() {
        Framed wanted = framed;
        if (wanted == null || getGraphicsConfiguration() == null || getWidth() <= 0 || getHeight() <= 0) {
            return;
        }
        Dimension size = getSize();
        double scale = getGraphicsConfiguration().getDefaultTransform().getScaleX();
        double zoom = UIScale.getUserScaleFactor();
        IntUnaryOperator theme = theme();
        Scene earlier = screen().map(Screen::scene).orElse(null);
        putClientProperty("drawing", true);
        painting.follow(
                monitor -> draw(wanted.fill(size.width / zoom, size.height / zoom, earlier), scale, zoom, theme),
                drawn -> {
                    image = drawn;
                    paintImmediately(0, 0, getWidth(), getHeight());
                    putClientProperty("pixel", (BiFunction<Double, Double, Point2D>) drawn.screen()::pixel);
                    putClientProperty("drawing", painting.isBusy());
                    firePropertyChange("frames", frames, ++frames);
                });
    }

    private static IntUnaryOperator theme() {
        return FlatLaf.isLafDark() ? Shades::dark : IntUnaryOperator.identity();
    }

    private static Image draw(Scene scene, double scale, double zoom, IntUnaryOperator theme) {
        return new Image(new Screen(scene, zoom), Java2dPainter.image(scene, scale * zoom, theme), scale);
    }

    @Override
    protected void paintComponent(Graphics target) {
        Graphics2D graphics = (Graphics2D) target.create();
        Color paper = new Color(theme().applyAsInt(Scene.PAPER));
        graphics.setColor(paper);
        graphics.fillRect(0, 0, getWidth(), getHeight());
        if (image != null) {
            graphics.drawImage(
                    image.pixels(), AffineTransform.getScaleInstance(1 / image.scale(), 1 / image.scale()), null);
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            if (veiled) {
                graphics.setColor(new Color(paper.getRed(), paper.getGreen(), paper.getBlue(), 165));
                graphics.fillRect(0, 0, getWidth(), getHeight());
            }
            graphics.setColor(getForeground());
            owner.decorate(image.screen(), graphics);
            if (!caveat.isEmpty()) {
                badge(graphics);
            }
        }
        graphics.dispose();
    }

    private void badge(Graphics2D graphics) {
        graphics.setFont(message.getFont());
        int width = graphics.getFontMetrics().stringWidth(caveat) + 12;
        int height = graphics.getFontMetrics().getHeight() + 4;
        int left = Math.max(0, getWidth() - width - 18);
        graphics.setColor(new Color(0xFBE3B0));
        graphics.fillRoundRect(left, 14, width, height, 8, 8);
        graphics.setColor(Color.BLACK);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.drawString(caveat, left + 6, 16 + graphics.getFontMetrics().getAscent());
    }
}
