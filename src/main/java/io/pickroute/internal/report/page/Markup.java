package io.pickroute.internal.report.page;

/** Text made safe for HTML and XML. */
final class Markup {
    private Markup() {}

    /** Returns the text in ASCII, so that it survives any output encoding. What XML forbids becomes U+FFFD. */
    static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(point -> {
            boolean forbidden =
                    point < ' ' || (point >= 0xD800 && point <= 0xDFFF) || point == 0xFFFE || point == 0xFFFF;
            if (forbidden || point > '~' || "<>&\"'".indexOf(point) >= 0) {
                safe.append("&#").append(forbidden ? 0xFFFD : point).append(';');
            } else {
                safe.append((char) point);
            }
        });
        return safe.toString();
    }
}
