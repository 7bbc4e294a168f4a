package org.jointcheck.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.jointcheck.Fixtures;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileRoleTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reinforced.csv  | Hall 3~ID;Type;N~M1;member;-600           | JOINTS
            waivers.csv     | id,type~M1,membr                          | JOINTS
            forces.csv      | id,type,note~M1,member,"~M2,member,"      | JOINTS
            forces.json     | {"items": [{"id": "M1"}]}                 | JOINTS
            broken.json     | {"items": [}                              | JOINTS
            approved.csv    | item;rule;reason~M1;*;why                 | WAIVERS
            approved.json   | {"waivers": []}                           | WAIVERS
            approved.json   | [{"item": "M1", "rule": "*"}]             | WAIVERS
            approved.json   | {"item": "M1", "rule": "*"}               | WAIVERS
            forces.csv      | Combination,Load case,Factor~U1,G,1.35    | COMBINATIONS
            joints.csv      | member,node,load,N~1,1,CO1,-600           | FORCES
            model.s2k       | TABLE:  "ELEMENT FORCES - FRAMES"         | FORCES
            """)
    void aRoleGoesByContentAndNotByName(String name, String content, FileRole role) {
        assertThat(roleOf(InputSource.of(name, content.replace('~', '\n')))).isEqualTo(role);
    }

    private static FileRole roleOf(InputSource file) {
        return FileRole.of(file, Fixtures.RULES.types());
    }

    @Test
    void jointsOnAnySheetDecide() {
        assertThat(roleOf(Workbooks.of("Waivers", "item|rule|reason", "Roof", "name|id|type\nx|M1|member")))
                .isEqualTo(FileRole.JOINTS);
    }

    @Test
    void theIdsAndTypesOfAFrameModelAreNoJoints() {
        assertThat(roleOf(Workbooks.of("StructuralCurveMember", "Name|Type|Nodes|Id\nB1|Beam|N1;N2|7")))
                .isEqualTo(FileRole.FORCES);
    }
}
