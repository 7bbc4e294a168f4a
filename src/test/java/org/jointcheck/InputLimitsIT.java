package org.jointcheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An input beyond a limit is refused by name, in a heap far smaller than the input. */
class InputLimitsIT {
    private static final int MEGABYTE = 1024 * 1024;

    @TempDir
    Path folder;

    private void assertRefused(Path file, String message) throws Exception {
        Jar run = Jar.run(folder, List.of("-Xmx48m"), "check", file.getFileName());

        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .contains(file.getFileName().toString(), message);
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @Test
    void aFileThatIsTooLarge() throws Exception {
        Path file = folder.resolve("large.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(201L * MEGABYTE);
        }

        assertRefused(file, "limit of 200 MB");
    }

    @Test
    void tooManyRows() throws Exception {
        assertRefused(
                Files.writeString(folder.resolve("rows.csv"), "id,type\n" + "K,rhs-k\n".repeat(10_000_001)),
                "limit of 10,000,000 rows");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"field.csv | id,type,note~K,rhs-k,", "field.json | {\"id\": \""})
    void anEndlessField(String name, String start) throws Exception {
        assertRefused(
                Files.writeString(folder.resolve(name), start.replace('~', '\n') + "x".repeat(60 * MEGABYTE)),
                "limit of 10,000 characters");
    }

    @Test
    void endlessNesting() throws Exception {
        assertRefused(Files.writeString(folder.resolve("deep.json"), "[".repeat(10 * MEGABYTE)), "32");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWorkbookThatUnpacksToAGigabyte(boolean hidesItsSize) throws Exception {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            byte[] rows = "<row r=\"1\"></row>".repeat(MEGABYTE / 16).getBytes(UTF_8);
            for (int i = 0; i < 1024; i++) {
                zip.write(rows);
            }
        }
        byte[] file = packed.toByteArray();
        ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        if (hidesItsSize) {
            int directory = bytes.getInt(bytes.limit() - 6);
            bytes.putInt(directory + 24, 1000); // The unpacked size that the directory states.
        }

        assertRefused(Files.write(folder.resolve("bomb.xlsx"), file), "unpacks to more than the limit of");
    }
}
