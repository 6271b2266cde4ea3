package org.separatrix.shell.desktop.internal.plot;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Small widgets. Swing reads a text that begins with an html tag as markup, so all that show users' text refuse to. */
public final class Widgets {
    private Widgets() {}

    /** The same component, which from now on shows any text as it is. */
    public static <T extends JComponent> T plain(T component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    public static <T extends JComponent> T named(String name, T component) {
        component.setName(name);
        component.getAccessibleContext().setAccessibleName(name);
        return component;
    }

    public static JLabel label(String text) {
        JLabel label = plain(new JLabel());
        label.setText(text);
        return label;
    }

    public static JButton button(String text, Runnable action) {
        JButton button = new JButton(text);
        button.addActionListener(event -> action.run());
        return button;
    }

    /** Text that wraps, and can be copied. */
    public static JTextArea prose(String name) {
        JTextArea text = named(name, new JTextArea());
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setOpaque(false);
        text.setMinimumSize(new Dimension(0, 0));
        text.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        return text;
    }

    /** Shows a text from its beginning. */
    public static void show(JTextComponent pane, String text) {
        pane.setText(text);
        pane.setCaretPosition(0);
    }

    public static JComboBox<String> choice(String name) {
        JComboBox<String> choice = named(name, new JComboBox<>());
        choice.setRenderer(plain(new DefaultListCellRenderer()));
        choice.setMaximumRowCount(20);
        return choice;
    }

    /** A field that reports its text when the user presses Enter or leaves it. */
    public static JTextField field(String name, int columns, Consumer<String> entered) {
        JTextField field = named(name, new JTextField(columns));
        field.addActionListener(event -> entered.accept(field.getText()));
        field.addFocusListener(new FocusAdapter() {
            private String before = "";

            @Override
            public void focusGained(FocusEvent event) {
                before = field.getText();
            }

            @Override
            public void focusLost(FocusEvent event) {
                if (!field.getText().equals(before)) {
                    entered.accept(field.getText());
                }
            }
        });
        return field;
    }

    /** A table to read and to pick one row of. */
    public static JTable table(String name, String... columns) {
        JTable table = named(name, new JTable(new DefaultTableModel(columns, 0)));
        table.setDefaultEditor(Object.class, null);
        table.setDefaultRenderer(Object.class, plain(new DefaultTableCellRenderer()));
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.setFillsViewportHeight(true);
        return table;
    }

    public static void fill(JTable table, List<? extends List<?>> rows) {
        DefaultTableModel model = (DefaultTableModel) table.getModel();
        model.setRowCount(0);
        rows.forEach(row -> model.addRow(row.toArray()));
    }

    public static JPanel row(Component... parts) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, 5, 3));
        Stream.of(parts).forEach(row::add);
        return row;
    }

    /** A panel with a part above, one that takes the room, and one below. */
    public static JPanel stack(@Nullable Component above, Component middle, @Nullable Component below) {
        JPanel panel = new JPanel(new BorderLayout());
        Optional.ofNullable(above).ifPresent(part -> panel.add(part, BorderLayout.NORTH));
        panel.add(middle);
        Optional.ofNullable(below).ifPresent(part -> panel.add(part, BorderLayout.SOUTH));
        return panel;
    }

    /** Adds a line to a panel with a {@link GridBagLayout}; the second part takes the spare width. */
    public static void line(JPanel grid, Component... parts) {
        GridBagConstraints place = new GridBagConstraints();
        place.fill = GridBagConstraints.HORIZONTAL;
        place.insets = new Insets(2, 6, 2, 2);
        for (int i = 0; i < parts.length; i++) {
            place.weightx = i == 1 ? 1 : 0;
            place.gridwidth = i == parts.length - 1 ? GridBagConstraints.REMAINDER : 1;
            grid.add(parts[i], place);
        }
    }

    public static JScrollPane scrolling(Component content) {
        JScrollPane pane = new JScrollPane(content);
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.getVerticalScrollBar().setUnitIncrement(16);
        return pane;
    }

    /** Two parts with a divider; the first has this share of the room. */
    public static JSplitPane split(int orientation, double share, JComponent first, JComponent second) {
        JSplitPane split = new JSplitPane(orientation, true, first, second);
        for (JComponent part : List.of(first, second)) {
            part.setMinimumSize(new Dimension(0, 0));
            part.setPreferredSize(new Dimension(0, 0));
        }
        split.setResizeWeight(share);
        return split;
    }

    /** Whether the user agrees. */
    public static boolean confirm(Component parent, String title, String question) {
        return JOptionPane.showConfirmDialog(parent, label(question), title, JOptionPane.OK_CANCEL_OPTION)
                == JOptionPane.OK_OPTION;
    }

    public static void complain(Component parent, RuntimeException failure) {
        JTextArea text = prose("complaint");
        text.setText(failure.getMessage());
        text.setSize(420, 1);
        JOptionPane.showMessageDialog(parent, text, "Separatrix", JOptionPane.ERROR_MESSAGE);
    }
}
