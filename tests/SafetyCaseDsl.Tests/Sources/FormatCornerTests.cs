namespace SafetyCaseDsl.Tests.Sources;

/// <summary>Corners of the formats' specifications in which bad news could hide.</summary>
public sealed class FormatCornerTests
{
    [Theory]
    [InlineData(
        "tests \"r\"",
        """
            <robot>
            <suite name="S">
            <test name="a">
            <kw name="K">
            <status status="PASS"/>
            </kw>
            <status status="PASS">*HTML* Merged.
            &lt;span class="old-status"&gt;Old status:&lt;/span&gt; &lt;span class="fail"&gt;FAIL&lt;/span&gt;</status>
            </test>
            <status status="PASS"/>
            </suite>
            </robot>
            """
    )]
    [InlineData(
        "tests \"r\" matching \"Limiter\"",
        """
            <test-run result="Failed" failed="1">
            <test-suite name="Limiter.dll" result="Failed" site="Child">
            <test-case fullname="Limiter.a" classname="Limiter" result="Passed"/>
            <test-case fullname="Other.b" classname="Other" result="Failed"/>
            </test-suite>
            </test-run>
            """
    )]
    [InlineData(
        "tests \"r\"",
        """
            <test-run result="Passed">
            <test-suite result="Passed">
            <test-case fullname="A.a" result="Passed">
            <assertions>
            <assertion result="Failed"/>
            </assertions>
            </test-case>
            </test-suite>
            </test-run>
            """
    )]
    [InlineData(
        "coverage \"r\" branch >= 100%",
        """
            <report name="r">
            <package name="p">
            <class name="A" sourcefilename="A.java">
            <counter type="BRANCH" missed="0" covered="2"/>
            </class>
            <class name="B">
            <counter type="BRANCH" missed="8" covered="0"/>
            </class>
            <sourcefile name="A.java">
            <line nr="1" ci="1" cb="2"/>
            </sourcefile>
            </package>
            <counter type="BRANCH" missed="8" covered="2"/>
            </report>
            """
    )]
    [InlineData(
        "coverage \"r\" line >= 60%",
        """
            <coverage>
            <packages>
            <package>
            <classes>
            <class name="A" filename="a">
            <lines>
            <line number="1" hits="1"/>
            <line number="2" hits="0"/>
            </lines>
            </class>
            <class name="A$1" filename="a">
            <lines>
            <line number="1" hits="1"/>
            </lines>
            </class>
            </classes>
            </package>
            </packages>
            </coverage>
            """
    )]
    [InlineData(
        "coverage \"r\" function >= 100%",
        """
            SF:a.c
            FNL:0,1
            FNA:0,1,f
            FNL:0,5
            FNA:0,0,g
            end_of_record
            """
    )]
    [InlineData(
        "findings \"r\" at most 0 level error",
        """
            {"version":"2.1.0","runs":[
            {"tool":{"driver":{"name":"t"}},
            "externalPropertyFileReferences":{"invocations":[{"location":{"uri":"i.json"}}],
            "driver":{"location":{"uri":"d.json"}}},
            "results":[{"ruleId":"R","message":{"text":"m"}}]}]}
            """
    )]
    [InlineData(
        "findings \"r\" at most 0 level error",
        """
            {"version":"2.1.0","runs":[
            {"tool":{"driver":{"name":"t","notifications":[{"id":"N","defaultConfiguration":{"level":"error"}}]}},
            "invocations":[{"executionSuccessful":true,"toolExecutionNotifications":[{"descriptor":{"id":"N","index":0},
            "message":{"text":"m"}}]}],
            "results":[]}]}
            """
    )]
    [InlineData(
        "findings \"r\" at most 0 level error",
        """
            {"version":"2.1.0","runs":[
            {"tool":{"driver":{"name":"t"}},
            "results":[{"kind":"review","level":"error","message":{"text":"m"}}]}]}
            """
    )]
    public void File_WithBadNewsInACorner_ClosesTheGate(string statement, string file)
    {
        var result = Case.Of(
            $"claim C \"c\" {{ require confidence >= 90%; evidence E \"e\" {{ confidence 99%; {statement} }} }}",
            ("r", file)
        );

        Assert.Equal((Verdict.Fail, 1), (result.Verdict, result.Doubt("C")));
    }
}
