package org.jointcheck.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jointcheck.result.Authority;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.rulebook.RuleFile;
import org.jointcheck.rulebook.RuleFolder;

/** Stores what {@link DrlReader} has read, without the file's text. To load Drools' parser takes longer than a check. */
final class RuleTextCodec {
    private RuleTextCodec() {}

    static void write(List<RuleText> rules, DataOutput out) throws IOException {
        Stored.writeAll(rules, out, rule -> {
            out.writeUTF(rule.file().path());
            write(rule.info(), out);
            out.writeUTF(rule.stage().name());
            Stored.writeAll(new TreeSet<>(rule.tags()), out, out::writeUTF);
            Stored.writeAll(rule.conditions(), out, condition -> write(condition, out));
            Stored.writeAll(rule.calls(), out, call -> write(call, out));
            out.writeInt(rule.start());
            out.writeInt(rule.consequenceStart());
            out.writeInt(rule.end());
        });
    }

    /** {@code folder} holds the very files that they were read from. */
    static List<RuleText> read(DataInput in, RuleFolder folder) throws IOException {
        return Stored.readAll(in, () -> {
            RuleFile file = folder.file(in.readUTF()).orElseThrow();
            return new RuleText(
                    info(in, file),
                    Stage.valueOf(in.readUTF()),
                    Set.copyOf(Stored.readAll(in, in::readUTF)),
                    Stored.readAll(in, () -> condition(in, file)),
                    Stored.readAll(in, () -> call(in, file)),
                    file,
                    in.readInt(),
                    in.readInt(),
                    in.readInt());
        });
    }

    private static void write(RuleInfo info, DataOutput out) throws IOException {
        out.writeUTF(info.id());
        out.writeUTF(info.title());
        out.writeUTF(info.clause());
        out.writeUTF(info.authority() == null ? "" : info.authority().name());
        out.writeUTF(info.remedy());
        out.writeBoolean(info.unverified());
        out.writeInt(info.line());
    }

    private static RuleInfo info(DataInput in, RuleFile file) throws IOException {
        String id = in.readUTF();
        String title = in.readUTF();
        String clause = in.readUTF();
        String authority = in.readUTF();
        return new RuleInfo(
                id,
                title,
                clause,
                authority.isEmpty() ? null : Authority.valueOf(authority),
                in.readUTF(),
                in.readBoolean(),
                file.shownAs(),
                in.readInt());
    }

    private static void write(RuleText.Condition condition, DataOutput out) throws IOException {
        out.writeUTF(condition.factType());
        out.writeUTF(condition.binding() == null ? "" : condition.binding());
        out.writeBoolean(condition.matched());
        out.writeUTF(condition.constraints());
        out.writeInt(condition.place().line());
    }

    private static RuleText.Condition condition(DataInput in, RuleFile file) throws IOException {
        String factType = in.readUTF();
        String binding = in.readUTF();
        return new RuleText.Condition(
                factType, binding.isEmpty() ? null : binding, in.readBoolean(), in.readUTF(), file.line(in.readInt()));
    }

    private static void write(CalcCall call, DataOutput out) throws IOException {
        out.writeUTF(call.method().name());
        Stored.writeAll(call.texts(), out, text -> {
            out.writeUTF(text.value());
            out.writeInt(text.place().line());
        });
    }

    private static CalcCall call(DataInput in, RuleFile file) throws IOException {
        return new CalcCall(
                CalcMethod.valueOf(in.readUTF()),
                Stored.readAll(in, () -> new CalcCall.Literal(in.readUTF(), file.line(in.readInt()))));
    }
}
