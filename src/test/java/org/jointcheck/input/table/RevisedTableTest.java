package org.jointcheck.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jointcheck.Fixtures;
import org.jointcheck.input.Document;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Survey;
import org.jointcheck.input.Workbooks;
import org.jointcheck.input.json.ItemJson;
import org.jointcheck.input.json.JsonInput;
import org.junit.jupiter.api.Test;

class RevisedTableTest {
    private static final String HEADER = "id|type|section|grade|LcrY [m]|load|N [MN]|# drawing";
    private static final String ROWS = HEADER + """

            M1|member|HEB 200|S235|5|snow|-0.6|D-17
            M1|member|HEB 200|||wind|-0.2|gusts
            M2|member|IPE 300|S355|4|snow|0.1|D-18""";

    /** Edits the items as the page holds them; each keeps its place in the file under the key origin. */
    private static byte[] revised(InputSource file, String header, Consumer<ArrayNode> edit) {
        Survey survey = Survey.of(file);
        ObjectNode document = (ObjectNode) Fixtures.json(header);
        ArrayNode items = document.putArray("items");
        for (InputItem item :
                JointTable.read(survey, Fixtures.RULES.types()::shape, null).items()) {
            items.add(ItemJson.of(item, Fixtures.RULES.types().shape("member").orElseThrow())
                    .put("origin", items.size()));
        }
        edit.accept(items);
        List<Integer> origins =
                items.valueStream().map(item -> item.path("origin").asInt(-1)).toList();
        items.forEach(item -> ((ObjectNode) item).remove("origin"));
        Document edited = JsonInput.read(Survey.of(InputSource.of("edited.json", document.toString())));
        return new RevisedTable(Fixtures.RULES.types()::shape, null).of(survey, edited, origins);
    }

    private static List<String> joints(Consumer<ArrayNode> edit) throws IOException {
        return Workbooks.cells(revised(Workbooks.of("Joints", ROWS), "{}", edit))
                .get("Joints");
    }

    private static ObjectNode at(JsonNode items, String pointer) {
        return (ObjectNode) items.at(pointer);
    }

    @Test
    void anUneditedFileComesBackAsItWas() {
        InputSource book = Workbooks.of("Joints", ROWS);
        assertThat(revised(book, "{annex: 'EN'}", items -> {})).isEqualTo(book.bytes());
    }

    @Test
    void aValueGoesIntoEachCellThatHadItInTheUnitOfItsColumn() throws IOException {
        assertThat(joints(items -> {
                    at(items, "/0").put("section", "HEB 220").put("LcrY", 5500);
                    at(items, "/0/loads/1").put("N", -250);
                }))
                .containsExactly(
                        HEADER,
                        "M1|member|HEB 220|S235|5.5|snow|-0.6|D-17",
                        "M1|member|HEB 220|||wind|-0.25|gusts",
                        "M2|member|IPE 300|S355|4|snow|0.1|D-18");
    }

    @Test
    void aNewFieldGetsAColumnAndANewLoadARow() throws IOException {
        assertThat(joints(items -> at(items, "/0").withArray("loads").add(Fixtures.json("{name: '=1+1', My: 30}"))))
                .startsWith(HEADER + "|My [kNm]")
                .endsWith("M1|||||=1+1|||30");
    }

    @Test
    void aLoadStaysBesideItsNoteWhenAnotherIsRemoved() throws IOException {
        assertThat(joints(items -> {
                    at(items, "/0").withArray("loads").remove(0);
                    items.remove(1);
                }))
                .containsExactly(HEADER, "M1|member|HEB 200|S235|5|||D-17", "M1|member|HEB 200|||wind|-0.2|gusts");
    }

    @Test
    void aCopyJoinsItsTypeAndANewTypeGetsASheet() throws IOException {
        Map<String, List<String>> sheets = Workbooks.cells(revised(
                Workbooks.of("Joints", ROWS, "Mine", "keep|this"),
                "{annex: 'DE', project: {name: 'Hall 3'}}",
                items -> items.add(at(items, "/1").deepCopy().put("id", "M3")).add(Fixtures.exampleItem("end-plate"))));
        assertThat(sheets.get("Joints")).endsWith("M3|member|IPE 300|S355|4|snow|0.1|D-18");
        assertThat(sheets.get("end-plate").get(0))
                .startsWith("id|type|beam.section")
                .contains("bolts.p1.3 [mm]");
        assertThat(sheets)
                .containsEntry("Mine", List.of("keep|this"))
                .containsEntry("Project", List.of("name|Hall 3", "annex|DE"));
    }

    @Test
    void aMergedCellIsSplitSoThatOnlyOneItemChanges() throws IOException {
        InputSource book = Workbooks.edited(
                "id|type|section|grade|N\nM1|member|HEB 200|S235|-5\nM2|member|HEB 200||-6",
                sheet -> sheet.range(1, 3, 2, 3).merge());
        assertThat(Workbooks.cells(revised(book, "{}", items -> at(items, "/0").put("grade", "S355")))
                        .get("Joints"))
                .endsWith("M1|member|HEB 200|S355|-5", "M2|member|HEB 200|S235|-6");
    }

    @Test
    void aNumberDoesNotTakeOnTheUnitOfItsCellsFormat() throws IOException {
        InputSource book = Workbooks.edited(
                "id|type|section|grade|N\nM1|member|HEB 200|S235|-1.2",
                sheet -> sheet.style(1, 4).format("0.00&quot; MN&quot;").set());
        assertThat(Workbooks.cells(revised(
                                book, "{}", items -> at(items, "/0/loads/0").put("N", -900)))
                        .get("Joints"))
                .endsWith("M1|member|HEB 200|S235|-900");
    }

    @Test
    void aTextFileKeepsItsDelimiterAndItsDecimalMark() {
        InputSource table = InputSource.of("j.csv", ROWS.replace('|', ';').replace('.', ','));
        assertThat(new String(
                        revised(table, "{annex: 'DE'}", items -> at(items, "/1").put("LcrY", 4125)), UTF_8))
                .isEqualTo("""
                id;type;section;grade;LcrY [m];load;N [MN];"# drawing";annex
                M1;member;HEB 200;S235;5;snow;-0,6;D-17;DE
                M1;member;HEB 200;;;wind;-0,2;gusts;
                M2;member;IPE 300;S355;4,1250;snow;0,1;D-18;
                """);
    }

    @Test
    void whatATableCannotHoldIsRefused() {
        assertThatThrownBy(() -> joints(items -> at(items, "/1").put("id", "M1")))
                .hasMessageContaining("cannot hold");
        assertThatThrownBy(() -> joints(items -> at(items, "/1").put("colour", "red")))
                .hasMessageContaining("cannot hold colour of M2");
    }
}
