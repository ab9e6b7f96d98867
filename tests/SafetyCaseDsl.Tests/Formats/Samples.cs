namespace SafetyCaseDsl.Tests.Formats;

/// <summary>
/// One argument in every format and dialect: a goal with an assumption, argued over one piece of evidence, and
/// challenged.
/// </summary>
internal static class Samples
{
    public static Dictionary<string, string> All { get; } =
        new()
        {
            ["gsn2x"] = """
                G: &text { text: The brake holds, supportedBy: [S], inContextOf: A }
                S: { text: By test, supportedBy: Sn }
                Sn: { <<: { text: Track tests }, owner: [lab, { site: 2 }] }
                A: { text: Dry rails }
                CG: { text: It slips, challenges: G -> S }
                """,
            ["gsn2x json"] =
                "{\n\t\"G\": {\"supportedBy\": [\"S\"], \"inContextOf\": \"A\", \"text\": \"\\ud83d\\ude80\"}, \"S\": "
                + "{\"supportedBy\": \"Sn\"}, \"Sn\": null, \"A\": {}, \"CG\": {\"challenges\": \"G\"}}",
            ["tea nested"] = """
                {"version": "1.0", "case": {"name": "Brake"},
                 "tree": {"id": "1", "type": "GOAL", "name": "G", "description": "The brake holds", "children": [
                  {"id": "5", "type": "PROPERTY_CLAIM", "name": "CG", "description": "It slips",
                   "isDefeater": true, "defeatsElementId": "1", "children": []},
                  {"id": "4", "type": "ASSUMPTION", "name": "A", "description": "Dry rails", "children": []},
                  {"id": "2", "type": "STRATEGY", "name": "S", "description": "By test", "children": [
                    {"id": "3", "type": "EVIDENCE", "name": "Sn", "description": "Track tests"}]}]}}
                """,
            ["tea flat"] = """
                {"version": "2.0", "evidenceLinks": [{"evidenceId": "3", "claimId": "2"}], "elements": [
                  {"id": "2", "elementType": "STRATEGY", "name": "S", "parentId": "1"},
                  {"id": "1", "elementType": "GOAL", "name": "G", "parentId": null},
                  {"id": "3", "elementType": "EVIDENCE", "name": "Sn", "parentId": null},
                  {"id": "4", "elementType": "ASSUMPTION", "name": "A", "parentId": "1"},
                  {"id": "5", "elementType": "PROPERTY_CLAIM", "name": "CG", "parentId": "1", "isDefeater": true}]}
                """,
            ["ltac"] = """
                # The brake
                - Claim G: The brake holds: always (really) ()
                  - Claim A: Dry rails {Assumed}
                  - Claim CG: It slips {defeater}
                  - Strategy S: By test
                    - Connector Both
                      - Evidence ^Sn

                - Evidence Sn: Track tests (tests.pdf)
                """,
            ["sacm 2.3"] = """
                <s:AssuranceCasePackage xmlns:s="http://www.omg.org/spec/SACM/20220301"
                    xmlns:x="http://www.omg.org/spec/XMI/20131001"><argumentPackage>
                  <argumentElement x:type="s:AssertedEvidence" x:id="l" source="Sn" target="G" reasoning="S"/>
                  <argumentElement x:type="s:Claim" x:id="G"><name content="The brake holds"/></argumentElement>
                  <argumentElement x:type="s:ArgumentReasoning" x:id="S"/>
                  <argumentElement x:type="s:ArtifactReference" x:id="Sn"/>
                  <argumentElement x:type="s:Claim" x:id="A" assertionDeclaration="assumed"/>
                  <argumentElement x:type="s:Claim" x:id="CG"/>
                  <argumentElement x:type="s:AssertedContext"><source x:idref="A"/><target href="#G"/></argumentElement>
                  <argumentElement x:type="s:AssertedInference" isCounter="true" source="CG" target="G"/>
                </argumentPackage></s:AssuranceCasePackage>
                """,
            ["sacm emf gsn"] = """
                <a:AssuranceCasePackage xmlns:a="http://omg.sacm/2.2/assurancecase" xmlns:g="http://acwg.org/3.0/gsn"
                    xmlns:i="http://www.w3.org/2001/XMLSchema-instance"><argumentPackage i:type="g:Module">
                  <e i:type="g:Goal">
                    <name content="G"/><description><content><value content="The brake holds"/></content></description>
                  </e>
                  <e i:type="g:Strategy"><name content="S"/></e>
                  <e i:type="g:Solution"><name content="Sn"/></e>
                  <e i:type="g:Assumption"><name content="A"/></e>
                  <e i:type="g:Goal"><name content="CG"/></e>
                  <e i:type="g:SupportedBy" source="//@argumentPackage.0/@e.0" target="//@argumentPackage.0/@e.1"/>
                  <e i:type="g:SupportedBy" source="//@argumentPackage.0/@e.1" target="//@argumentPackage.0/@e.2"/>
                  <e i:type="g:InContextOf" source="//@argumentPackage.0/@e.0" target="//@argumentPackage.0/@e.3"/>
                  <e i:type="a:AssertedInference" isCounter="true"
                      source="//@argumentPackage.0/@e.4" target="//@argumentPackage.0/@e.5"/>
                </argumentPackage></a:AssuranceCasePackage>
                """,
            ["sacm plain"] = """
                <s:AssuranceCasePackage xmlns:s="http://www.omg.org/spec/SACM/2.3"><argumentPackage>
                  <claim id="1" name="G" content="The brake holds"/>
                  <argumentReasoning id="2" name="S"><description>By test</description></argumentReasoning>
                  <artifactReference id="3" name="Sn"/>
                  <claim id="4" name="A" assertionDeclaration="assumed"/>
                  <claim id="5" name="CG"><statement>It slips</statement></claim>
                  <assertedEvidence><source href="#3"/><target href="#1"/><reasoning href="#2"/></assertedEvidence>
                  <assertedContext source="4" target="1"/><assertedInference source="5" target="1" isCounter="true"/>
                </argumentPackage></s:AssuranceCasePackage>
                """,
        };
}
