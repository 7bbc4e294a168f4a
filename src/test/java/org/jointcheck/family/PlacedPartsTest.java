package org.jointcheck.family;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.JointCheck;
import org.jointcheck.input.InputError;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An office's type may put a part in any group, or in none. */
class PlacedPartsTest {
    private static final String TYPE = """
            type frame  // Parts where no shipped type has them
            code en1993
            rules common/general
            fields
                part iSection
                part bolt
                girder optional  // A beam
                    part beam
                post optional  // A member
                    part section
                    part properties
                anchors optional  // Bolts
                    part boltSites
            profile = iSection(item)
            bolt = bolt(item)
            end = beamEnd(girder)
            gross = properties(post, outline(post, shapeOf(post)))
            placed = sites(anchors, bolt, 400, 200)
            """;
    private static final String FRAME = "{id: 'F', type: 'frame', section: 'IPE 300', size: 'M20', class: '8.8'}";

    private static JointCheck checker;

    @BeforeAll
    static void addTheType(@TempDir Path overlay) throws IOException {
        Files.writeString(overlay.resolve("frame.type"), TYPE);
        checker = JointCheck.with(Fixtures.RULES.withOverlays(List.of(overlay)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {tw: 8}                                                       | tw
            {section: null, h: 300}                                       | b
            {size: 'M21'}                                                 | size
            {girder: {section: 'IPE 301'}}                                | girder.section
            {girder: {section: 'IPE 300', notch: {top: 5, length: 80}}}   | girder.notch
            {girder: {section: 'IPE 300', notch: {top: 30}}}              | girder.notch.length
            {post: {section: 'IPE 301'}}                                  | post.section
            {post: {section: 'IPE 300', shape: 'rhs'}}                    | post.shape
            {post: {section: 'SHS 100x5', t: 6}}                          | post.t
            {post: {shape: 'chs', t: 5}}                                  | post.d
            {post: {shape: 'welded-i', h: 20, b: 150, tw: 7, tf: 10}}     | post.h
            {post: {section: 'IPE 300', Iy: 8356}}                        | post.Iy
            {anchors: {m: 40, e: 11, at: [{y: 0, z: 0, bay: 1}]}}         | anchors.e
            {anchors: {m: 40, e: 40, at: [{y: 95, z: 0, bay: 1}]}}        | anchors.at.1.y
            """)
    void anErrorNamesTheFieldWhereItStands(String patch, String field) {
        assertThat(Fixtures.check(checker, Fixtures.item(FRAME, patch), CheckOptions.DEFAULT)
                        .errors())
                .extracting(InputError::field)
                .containsExactly(field);
    }
}
