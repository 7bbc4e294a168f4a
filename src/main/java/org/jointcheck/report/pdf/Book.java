package org.jointcheck.report.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.jointcheck.drawing.Point;
import org.jointcheck.report.Voice;
import org.jspecify.annotations.Nullable;

/** The pages of a document, and what is known only at its end: page numbers, links and bookmarks. */
final class Book implements AutoCloseable {
    private static final double HEAD = 812;
    private static final double FOOT = 38;

    private record Chapter(String title, int firstPage) {}

    private record Link(PDRectangle area, int chapter) {}

    private record Reference(double left, double top, double width, int chapter) {}

    private record Leaf(
            PDPage page, String chapter, List<PDStream> contents, List<Link> links, List<Reference> references) {}

    private final PDDocument document = new PDDocument();
    private final PDResources resources = new PDResources();
    private final Fonts fonts = new Fonts();
    private final List<Chapter> chapters = new ArrayList<>();
    private final List<Leaf> leaves = new ArrayList<>();
    private @Nullable Canvas canvas;

    /** Chapters are numbered from 0, in the order in which they start. */
    void startChapter(String title) {
        chapters.add(new Chapter(title, leaves.size()));
        turnPage();
    }

    void turnPage() {
        closePage();
        PDPage page = new PDPage(PDRectangle.A4);
        page.setResources(resources);
        document.addPage(page);
        leaves.add(new Leaf(
                page,
                chapters.get(chapters.size() - 1).title(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>()));
        canvas = new Canvas(fonts);
    }

    private void closePage() {
        if (canvas != null) {
            leaf().contents().add(compressed(canvas));
        }
    }

    private PDStream compressed(Canvas drawn) {
        PDStream stream = new PDStream(document);
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(drawn.content());
        } catch (IOException e) {
            throw new UncheckedIOException("a stream in memory cannot fail", e);
        }
        return stream;
    }

    Canvas canvas() {
        return Objects.requireNonNull(canvas, "no chapter has started");
    }

    private Leaf leaf() {
        return leaves.get(leaves.size() - 1);
    }

    /** Makes a band across the current page lead to a chapter. */
    void link(double top, double height, int chapter) {
        leaf().links()
                .add(new Link(
                        new PDRectangle((float) Flow.LEFT, (float) (top - height), (float) Flow.WIDTH, (float) height),
                        chapter));
    }

    /** The number of the page on which a chapter starts, or will. */
    Content pageOf(int chapter) {
        return width -> List.of(new Content.Strip(
                Style.BODY.size(),
                (unused, left, top) -> leaf().references().add(new Reference(left, top, width, chapter))));
    }

    /** Writes the document. Its id is made from {@code identity}, and not from the time. */
    void finish(String title, String footer, Voice voice, long identity, OutputStream out) throws IOException {
        closePage();
        for (int index = 0; index < leaves.size(); index++) {
            complete(leaves.get(index), voice.say("page " + (index + 1) + " of " + leaves.size()), title, footer);
        }
        PDDocumentOutline outline = new PDDocumentOutline();
        for (Chapter chapter : chapters) {
            PDOutlineItem bookmark = new PDOutlineItem();
            bookmark.setTitle(chapter.title());
            bookmark.setDestination(destination(chapter));
            outline.addLast(bookmark);
        }
        document.getDocumentCatalog().setDocumentOutline(outline);
        document.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
        document.getDocumentCatalog().setLanguage(voice.language().code());
        document.getDocumentInformation().setTitle(title);
        document.setDocumentId(identity);
        fonts.embed(document, resources);
        document.save(out, CompressParameters.NO_COMPRESSION); // The pages are compressed already.
    }

    private void complete(Leaf leaf, String number, String title, String footer) {
        Canvas margins = new Canvas(fonts);
        runningLine(title, leaf.chapter()).paint(margins, HEAD);
        margins.box(Flow.LEFT, FOOT, Flow.WIDTH, 0.4, Style.HAIRLINE);
        runningLine(footer, number).paint(margins, FOOT);
        margins.box(Flow.LEFT, HEAD - 14, Flow.WIDTH, 0.8, Style.BLUE);
        for (Reference reference : leaf.references()) {
            Text page = Text.of(
                    Integer.toString(chapters.get(reference.chapter()).firstPage() + 1), Style.BODY.in(Style.BLUE));
            margins.write(
                    page.spans(),
                    Point.at(reference.left() + reference.width() - page.width(), reference.top() - Style.BODY.size()),
                    0);
        }
        leaf.contents().add(compressed(margins));
        leaf.page().setContents(leaf.contents());
        if (!leaf.links().isEmpty()) {
            leaf.page()
                    .setAnnotations(leaf.links().stream().map(this::annotation).toList());
        }
    }

    private static Row runningLine(String left, String right) {
        double leftWidth = 0.68 * Flow.WIDTH;
        double rightWidth = Flow.WIDTH - leftWidth;
        return Row.of(
                List.of(leftWidth, rightWidth),
                List.of(
                        Text.of(left, Style.NOTE).cutTo(leftWidth - 2 * Row.INSET),
                        Text.of(right, Style.NOTE)
                                .cutTo(rightWidth - 2 * Row.INSET)
                                .right()));
    }

    private PDAnnotation annotation(Link link) {
        PDBorderStyleDictionary none = new PDBorderStyleDictionary();
        none.setWidth(0);
        PDAnnotationLink annotation = new PDAnnotationLink();
        annotation.setRectangle(link.area());
        annotation.setBorderStyle(none);
        annotation.setDestination(destination(chapters.get(link.chapter())));
        return annotation;
    }

    private PDPageXYZDestination destination(Chapter chapter) {
        PDPageXYZDestination destination = new PDPageXYZDestination();
        destination.setPage(leaves.get(chapter.firstPage()).page());
        destination.setTop(Math.round(PDRectangle.A4.getHeight()));
        return destination;
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
