package org.jointcheck.rulebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jointcheck.text.Spelling;

/** The files that declare the item types of a rule folder. One of an overlay replaces that of the same path. */
public final class TypeFiles {
    private static final String TYPE = ".type";
    private static final String PART = ".part";
    private static final String SKETCH = ".sketch";
    private static final String EXAMPLE = ".json";
    private static final String EXTEND = "extend";

    private final Map<String, RuleFile> files = new TreeMap<>();
    private final Map<String, List<Block>> read = new ConcurrentHashMap<>();
    private final List<TypeHead> heads = new ArrayList<>();
    private final List<RuleFile> extensions = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();

    TypeFiles(RuleFolder folder, List<RuleFolder> overlays) {
        folder.files().forEach(file -> files.put(file.path(), file));
        for (RuleFolder overlay : overlays) {
            overlay.files().stream().filter(file -> takes(file, overlay)).forEach(file -> lay(overlay, file));
        }
        files.values().stream().filter(file -> file.path().endsWith(TYPE)).forEach(this::add);
        heads.sort(Comparator.comparing(TypeHead::name).thenComparing(TypeHead::onRequest));
        extensions.forEach(this::requireItsTypes);
    }

    /** Whether a file of an overlay is one that declares a type, or its example. */
    boolean takes(RuleFile file, RuleFolder overlay) {
        String type = file.pathEndingIn(TYPE);
        return Stream.of(TYPE, PART, SKETCH).anyMatch(file.path()::endsWith)
                || (file.path().endsWith(EXAMPLE)
                        && (files.containsKey(type) || overlay.file(type).isPresent()));
    }

    private void lay(RuleFolder overlay, RuleFile file) {
        RuleFile beneath = files.put(file.path(), file);
        if (beneath != null && !beneath.text().equals(file.text())) {
            changes.add(new Change(overlay.name(), "replaces file", file.path()));
        } else if (beneath == null && file.path().endsWith(TYPE)) {
            BlockReader.read(file).stream()
                    .filter(block -> block.word().equals("type") || block.word().equals(EXTEND))
                    .forEach(block -> changes.add(new Change(
                            overlay.name(), block.word().equals(EXTEND) ? "extends type" : "adds type", block.rest())));
        } else if (beneath == null && !file.path().endsWith(EXAMPLE)) {
            changes.add(new Change(overlay.name(), "adds file", file.path()));
        }
    }

    private void add(RuleFile file) {
        List<Block> blocks = blocks(file);
        if (!blocks.isEmpty() && blocks.get(0).word().equals(EXTEND)) {
            extensions.add(file);
            return;
        }
        TypeHead head = TypeHead.read(file, blocks);
        for (TypeHead other : heads) {
            boolean clash = other.code().equals(head.code()) || !(other.onRequest() || head.onRequest());
            if (clash && !Collections.disjoint(other.names(), head.names())) {
                throw new RuleException(
                        file.line(1),
                        head.name() + " is also declared in " + other.file().shownAs()
                                + "; extend it, or give it another name, or a code on request");
            }
        }
        heads.add(head);
    }

    private void requireItsTypes(RuleFile extension) {
        List<String> known = heads.stream().map(TypeHead::name).toList();
        Block line = blocks(extension).get(0);
        for (String name : line.list()) {
            if (!known.contains(name)) {
                throw line.fault("there is no type " + name + Spelling.hint(name, known));
            }
        }
    }

    private List<Block> blocks(RuleFile file) {
        return read.computeIfAbsent(file.path(), unused -> BlockReader.read(file));
    }

    /** By name; a type's default code first. */
    public List<TypeHead> heads() {
        return Collections.unmodifiableList(heads);
    }

    List<Change> changes() {
        return changes;
    }

    /** The part files and sketches that no type reads. */
    List<RuleFile> unread() {
        return files.values().stream()
                .filter(file -> file.path().endsWith(PART) || file.path().endsWith(SKETCH))
                .filter(file -> !files.containsKey(file.pathEndingIn(TYPE))
                        && heads.stream().noneMatch(head -> head.family().reads(file)))
                .toList();
    }

    /** The lines of a type's own file, and then those of the files that extend it. */
    public List<Block> own(TypeHead type) {
        Stream<Block> added = extensions.stream()
                .map(this::blocks)
                .filter(blocks -> blocks.get(0).list().contains(type.name()))
                .flatMap(blocks -> blocks.stream().skip(1));
        return Stream.concat(blocks(type.file()).stream(), added).toList();
    }

    /** The lines of the part files in the folders that a type reads. */
    public List<Block> shared(TypeHead type) {
        return sharedIn(type, PART).toList();
    }

    /** The lines of the sketch files in those folders that belong to no type, and then those of its own. */
    public List<Block> sketch(TypeHead type) {
        Stream<Block> own = beside(type, SKETCH).stream().flatMap(file -> blocks(file).stream());
        return Stream.concat(sharedIn(type, SKETCH), own).toList();
    }

    private Stream<Block> sharedIn(TypeHead type, String ending) {
        Family family = type.family();
        return files.values().stream()
                .filter(file -> file.path().endsWith(ending) && family.reads(file))
                .filter(file -> ending.equals(PART) || !files.containsKey(file.pathEndingIn(TYPE)))
                .flatMap(file -> blocks(file).stream());
    }

    /** The input that {@code init} and the web page start from. */
    public Optional<RuleFile> example(TypeHead type) {
        return beside(type, EXAMPLE);
    }

    private Optional<RuleFile> beside(TypeHead type, String ending) {
        return Optional.ofNullable(files.get(type.file().pathEndingIn(ending)));
    }
}
