package org.jointcheck.rulebook;

import java.util.ArrayList;
import java.util.List;
import org.jointcheck.formula.Place;

/** Reads the lines of a type file into blocks. A line goes on while a bracket is open, or after a comma or a colon. */
final class BlockReader {
    private record Line(int indent, String text, String comment, Place place) {}

    private final List<Line> lines = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private String comment = "";
    private int openBrackets;
    private int next;

    private BlockReader() {}

    static List<Block> read(RuleFile file) {
        BlockReader reader = new BlockReader();
        reader.split(file);
        List<Block> blocks = reader.blocks(0);
        if (reader.next < reader.lines.size()) {
            throw new RuleException(
                    reader.lines.get(reader.next).place(), "this line is not indented like those beside it");
        }
        return blocks;
    }

    private void split(RuleFile file) {
        List<String> written = file.text().replace("\t", "    ").lines().toList();
        int first = 0;
        for (int i = 0; i < written.size(); i++) {
            first = text.isEmpty() ? i : first;
            take(written.get(i).strip());
            if (!text.isEmpty() && openBrackets <= 0 && ",:".indexOf(text.charAt(text.length() - 1)) < 0) {
                int indent = written.get(first).length()
                        - written.get(first).stripLeading().length();
                lines.add(new Line(indent, text.toString(), comment, file.line(first + 1)));
                text.setLength(0);
                comment = "";
                openBrackets = 0;
            }
        }
        if (!text.isEmpty()) {
            throw new RuleException(file.line(first + 1), "this line does not end; is a bracket open?");
        }
    }

    private void take(String line) {
        int end = endOfCode(line);
        String code = line.substring(0, end).strip();
        String remark = end < line.length() ? line.substring(end + 2).strip() : "";
        if (!code.isEmpty()) {
            text.append(text.isEmpty() ? "" : " ").append(code);
            comment = remark.isEmpty() ? comment : remark;
        } else if (text.isEmpty()) {
            comment = line.isEmpty() ? "" : (comment + " " + remark).strip();
        }
    }

    /** Where the comment starts; counts the brackets on the way. */
    private int endOfCode(String line) {
        char quote = 0;
        for (int i = 0; i < line.length(); i++) {
            char each = line.charAt(i);
            if (quote != 0) {
                quote = each == quote ? 0 : quote;
            } else if (line.startsWith("//", i)) {
                return i;
            } else if (each == '"' || each == '\'') {
                quote = each;
            } else {
                openBrackets += each == '(' ? 1 : each == ')' ? -1 : 0;
            }
        }
        return line.length();
    }

    private List<Block> blocks(int indent) {
        List<Block> blocks = new ArrayList<>();
        while (next < lines.size() && lines.get(next).indent() == indent) {
            Line line = lines.get(next++);
            boolean opens = next < lines.size() && lines.get(next).indent() > indent;
            blocks.add(new Block(
                    line.text(),
                    line.comment(),
                    line.place(),
                    opens ? blocks(lines.get(next).indent()) : List.of()));
        }
        return List.copyOf(blocks);
    }
}
