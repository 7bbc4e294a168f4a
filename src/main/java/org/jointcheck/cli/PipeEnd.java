package org.jointcheck.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** An output that may be a pipe. Once its reader has seen enough, as {@code head} does, the rest is dropped in silence. */
final class PipeEnd extends OutputStream {
    private final FileOutputStream out;
    private boolean readerGone;

    PipeEnd(FileOutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            if (!readerGone) {
                out.write(bytes, offset, length);
            }
        } catch (IOException e) {
            // The message is in the user's language, so it tells only on Windows, where a pipe has a position.
            readerGone = !hasPosition() || String.valueOf(e.getMessage()).matches("(?is).*\\bpipe\\b.*");
            if (!readerGone) {
                throw e;
            }
        }
    }

    private boolean hasPosition() {
        try {
            return out.getChannel().position() >= 0;
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
