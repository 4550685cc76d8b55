package imprint.render;

import imprint.notation.internal.PlainText;

/** Writes a page for a terminal. */
record TextWriter(Settings settings, Sink sink) {
    private static final String ESCAPE = "\033[";

    void write(Grid grid) {
        grid.forEachRow(row -> {
            StringBuilder line = new StringBuilder();
            int column = 0;
            for (Grid.Piece piece : row.pieces()) {
                line.append(" ".repeat(Math.max(0, piece.column() - column)));
                String colour = settings.colour() ? colourOf(piece.ink()) : "";
                String text = PlainText.line(piece.text());
                line.append(colour.isEmpty() ? text : ESCAPE + colour + "m" + text + ESCAPE + "0m");
                column = Math.max(column, piece.column()) + CellMetrics.cells(piece.text());
            }
            sink.line(line);
        });
    }

    private static String colourOf(Grid.Ink ink) {
        return switch (ink) {
            case KEYWORD, HEADING -> "1";
            case NAME -> "35";
            case RULE -> "36";
            case FAULT -> "1;31";
            case BAR -> "2";
            case PLAIN, VARIABLE -> "";
        };
    }
}
