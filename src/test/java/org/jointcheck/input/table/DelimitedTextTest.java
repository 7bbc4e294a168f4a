package org.jointcheck.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Survey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedTextTest {
    private static final List<String> PIECES =
            List.of(",", ";", "\t", "|", "\n", "\r\n", "\r", " ", "\u00A0", "\u2028", "\\", "#", "'", "K1", "4.5", "ü");

    @ParameterizedTest
    @ValueSource(chars = {',', ';', '\t', '|'})
    void aQuotationMarkElsewhereInTheFileChangesNoRow(char delimiter) throws IOException {
        Random random = new Random(delimiter);
        for (int i = 0; i < 500; i++) {
            StringBuilder text = new StringBuilder("id" + delimiter + "type\n");
            random.ints(40, 0, PIECES.size()).mapToObj(PIECES::get).forEach(text::append);

            assertThat(rowsByLine(text.toString())).as("%s", text).isEqualTo(rowsByLine(text + "\n\"\""));
        }
    }

    @Test
    void emptyLinesCountWhateverEndsThem() throws IOException {
        assertThat(rowsByLine("id;type\r\n\rK1;\n ; \n;rhs-k"))
                .isEqualTo(Map.of(1, List.of("id", "type"), 3, List.of("K1", ""), 5, List.of("", "rhs-k")));
    }

    private static Map<Integer, List<String>> rowsByLine(String text) throws IOException {
        Map<Integer, List<String>> rows = new LinkedHashMap<>();
        new DelimitedText(
                        Survey.of(InputSource.of("joints.csv", text)),
                        cells -> cells.get(0).text().equals("id"))
                .read((line, cells) ->
                        rows.put(line, cells.stream().map(Row.Cell::text).toList()));
        return rows;
    }
}
