package org.separatrix.shell.desktop.internal.panels;

import com.formdev.flatlaf.FlatLaf;
import java.awt.Color;
import java.awt.Font;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.UIManager;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.BadLocationException;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.SquiggleUnderlineHighlightPainter;
import org.fife.ui.rsyntaxtextarea.Theme;
import org.fife.ui.rtextarea.RTextScrollPane;
import org.separatrix.api.InputException;
import org.separatrix.shell.desktop.internal.desk.Desk;
import org.separatrix.shell.desktop.internal.desk.ModelSource;
import org.separatrix.shell.desktop.internal.plot.Widgets;

/** The model's text, with its error marked as the user types. Undo is the window's, not the editor's own. */
public final class Editor {
    /** After a pause of this length, typing is a new step of the history. */
    private static final int PAUSE_MILLIS = 900;

    private final Desk desk;
    private final RSyntaxTextArea area = Widgets.named("editor", new RSyntaxTextArea());
    private final JTextArea complaint = Widgets.prose("fault");
    private final JPanel panel = Widgets.stack(null, new RTextScrollPane(area), complaint);
    private final Timer pause;
    private Optional<RuntimeException> marked = Optional.empty();
    private boolean updating;

    public Editor(Desk desk) {
        this.desk = desk;
        pause = new Timer(PAUSE_MILLIS, event -> desk.endGesture());
        pause.setRepeats(false);
        ((RSyntaxDocument) area.getDocument()).setSyntaxStyle(new Highlighter());
        area.setPopupMenu(null);
        int menu = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
        for (int key : List.of(KeyEvent.VK_Z, KeyEvent.VK_Y)) {
            area.getInputMap().put(KeyStroke.getKeyStroke(key, menu), "none");
        }
        area.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                typed();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                typed();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
        complaint.setVisible(false);
        panel.addPropertyChangeListener("background", event -> SwingUtilities.invokeLater(this::applyTheme));
        applyTheme();
        desk.listen(this::update);
        update();
    }

    public JComponent component() {
        return panel;
    }

    private void applyTheme() {
        String file = "/org/fife/ui/rsyntaxtextarea/themes/" + (FlatLaf.isLafDark() ? "dark" : "idea") + ".xml";
        Font font = new Font(
                Font.MONOSPACED, Font.PLAIN, UIManager.getFont("Label.font").getSize() - 1);
        try (InputStream in = Theme.class.getResourceAsStream(file)) {
            Theme.load(in, font).apply(area);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        complaint.setForeground(new Color(FlatLaf.isLafDark() ? 0xFF9C6B : 0xA63D00));
    }

    private void typed() {
        if (!updating) {
            desk.edit("typing", now -> now.with(new ModelSource("", now.source().language(), area.getText())));
            pause.restart();
        }
    }

    private void update() {
        String text = desk.workspace().source().text();
        String old = area.getText();
        if (!text.equals(old)) {
            updating = true;
            area.setText(text);
            area.discardAllEdits();
            area.setCaretPosition(old.isEmpty() ? 0 : Arrays.mismatch(old.toCharArray(), text.toCharArray()));
            updating = false;
        }
        if (!marked.equals(desk.fault())) {
            marked = desk.fault();
            area.getHighlighter().removeAllHighlights();
            complaint.setVisible(marked.isPresent());
            complaint.setText(marked.map(this::mark).orElse(""));
        }
    }

    /** Underlines the fault's line from its column on, and returns the words for it. */
    private String mark(RuntimeException fault) {
        if (!(fault instanceof InputException input)) {
            return String.valueOf(fault.getMessage());
        } else if (input.line() == 0) {
            return input.reason();
        }
        try {
            int start = area.getLineStartOffset(input.line() - 1);
            int end = area.getLineEndOffset(input.line() - 1);
            int from = Math.max(start, Math.min(start + input.column() - 1, end - 2));
            area.getHighlighter()
                    .addHighlight(from, end, new SquiggleUnderlineHighlightPainter(complaint.getForeground()));
        } catch (BadLocationException typedOver) {
            return input.reason();
        }
        return "Line " + input.line() + ": " + input.reason();
    }
}
