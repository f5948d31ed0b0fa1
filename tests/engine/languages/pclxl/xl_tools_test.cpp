#include "engine/analyse/editing/edit.h"
#include "engine/analyse/navigation/outline.h"
#include "engine/analyse/navigation/stepping.h"
#include "engine/analyse/statistics/survey.h"
#include "engine/analyse/tracing/anatomy.h"
#include "engine/analyse/tracing/blame.h"
#include "engine/page/words.h"
#include "tests/engine/languages/pclxl/assembling.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

namespace pcl::test {

class XlToolsTest : public QObject {
    Q_OBJECT

    static StepIndex stepNamed(const Page& page, std::string_view name) {
        StepIndex step = 0;
        while (describeStep(page, step).name != name)
            ++step;
        return step;
    }

    static std::string deltaImage() {
        return xlPage(
            "Point=0,0 SetCursor ColorMapping=0 ColorDepth=2 SourceWidth=2 SourceHeight=3 DestinationSize=2,3 "
            "BeginImage StartLine=0 BlockHeight=3 CompressMode=3 ReadImage <020001FF020005FF0000> EndImage");
    }

private Q_SLOTS:
    /// These bytes are written from the reference, and not by the assembler.
    void bothBindingsAreRead() {
        const std::string low = ") HP-PCL XL;1;1\n" + hex("D1 2C01 2C01 F889 C000 F886 41  43  C000 F805 79 20 0A"
                                                          "E3 2C01 2C01 2E01 2D01 F9 4200 A0  44 42");
        const std::string high = "( HP-PCL XL;1;1\n" + hex("D5 43960000 43960000 F889 C000 F886 41  43  C000 F805 79"
                                                           "E1 012C 012C 012E 012D F842 A0  44 42");
        for (const std::string& job : {low, high}) {
            const Print print(job);
            QCOMPARE(print.art(3, 2), "##. ...");
            QCOMPARE(print.problemIds(), "");
            QCOMPARE(surveyJob(*print.job).counts.at("operators"), 6U);
        }
    }

    void itStandsBetweenJobsOfPcl5() {
        const std::string pcl5 = "\033%-12345X" + atOrigin() + "\033*c2a1b0P\033E";
        const Print print(pcl5 + xlPage("BoundingBox=0,0,1,1 Rectangle") + pcl5);
        QCOMPARE(print.art(3, 1, {}, 1) + print.art(3, 1, {}, 2) + print.art(3, 1, {}, 3), "##.#..##.");
        QCOMPARE(print.page(3).sheet.number, 3);
    }

    void attributesAreFieldsWithTheirBytes() {
        const std::string job = xlPage("FillMode=eEvenOdd SetFillMode");
        const Print print(job);
        const StepIndex step = stepNamed(print.page(), "SetFillMode");
        const Field field = fieldsOf(print.page(), step).front();
        QCOMPARE(describeStep(print.page(), step).sequence, "#6");
        QCOMPARE(field.name + " " + field.value, "FillMode eEvenOdd");
        QCOMPARE(job.substr(field.offset, field.length), hex("C0 01 F8 46"));
    }

    void aJpegShowsItsHeader() {
        const Print print(xlSeeds()[1]);
        const Fields fields = fieldsOf(print.page(), print.page().rows.back().step);
        QCOMPARE(valueOf(fields, "Frame"), "8 x 8, baseline");
        QCOMPARE(valueOf(fields, "Components"), "3");
    }

    void downloadsAndPathsFold() {
        const Outline outline(
            Print(xlPage(softBitmapFont() + "NewPath BoundingBox=0,0,1,1 EllipsePath PaintPath")).pages[0]);
        std::string groups;
        for (const Outline::Node node : outline.children(Outline::root))
            groups += outline.kind(node) == Outline::Kind::Group ? outline.entry(node).words.name + ";" : "";
        QVERIFY2(groups.find("Font header;Characters;Path;") != std::string::npos, groups.c_str());
    }

    void anImageIsSteppedAndTracedByRow() {
        const Print print(deltaImage());
        const Moment first = *stepForward(print.page(), {0}, Stride::Row);
        QCOMPARE(print.art(2, 2, {.until = first}), "G# ..");
        QCOMPARE(print.art(2, 2, {.until = *stepForward(print.page(), first, Stride::Row)}), "G# GB");
        QCOMPARE(anatomyOf(print.page(), 1).opcodes.at(0).meaning, "skip 5, then 1 literal byte");
        QCOMPARE(supplierOf(print.page(), 2, 1), std::optional<RowIndex>(0));
        QVERIFY(pixelHistory(print.page(), {}, 301, 301).back().after == Rgb(0, 0, 255));
    }

    void theFirstDotOfAStretchedImageIsTracedToItsRow() {
        // Wherever the image starts within a dot, the row that sent its colour is named, if only by the green byte.
        for (const std::string left : {"0.0", "0.3", "0.5", "0.7"}) {
            const Print print(xlPage("Point=" + left + ",0.0 SetCursor ColorMapping=0 ColorDepth=2 SourceWidth=1 " +
                                     "SourceHeight=2 DestinationSize=4,2 BeginImage StartLine=0 BlockHeight=2 " +
                                     "CompressMode=3 ReadImage <020001FF0000> EndImage"));
            const int x = 300 + static_cast<int>(print.art(3, 1).indexOf('G'));
            const std::vector<PixelEvent> events = pixelHistory(print.page(), {}, x, 301);
            QCOMPARE(events.size(), 2U);
            QVERIFY(events[0].role == PixelEvent::Role::Supplied);
        }
    }

    void theStateFollowsEachStep() {
        const Print print(xlPage(softBitmapFont() + "PushGS PageScale=2,3 SetPageScale Point=4,5 SetCursor PopGS"));
        const SnapshotPtr state = print.job->stateAt(print.page(), stepNamed(print.page(), "SetCursor"));
        QCOMPARE(valueOf(state->fields(), "Cursor"), "4, 5");
        QCOMPARE(valueOf(state->fields(), "Coordinates: Scale"), "2, 3");
        QCOMPARE(state->resources(print.pages[0]).at(0).details, "bitmap at 300 dpi, 1 character");
    }

    void attributesAreEdited() {
        const Print print(xlPage("BoundingBox=0,0,1,1 Rectangle"));
        const Step& step = print.page().steps[stepNamed(print.page(), "Rectangle")];
        const Bytes job = print.job->bytes();
        QCOMPARE(editableValue(step, job), "BoundingBox=0 0 1 1");
        const SourcePtr changed = edited(*print.job->source(), changeValue(step, job, "-1, 0, 300, 1"));
        QCOMPARE(Print(std::string(asText(changed->bytes))).ink(), "299,300 to 600,301");
        QVERIFY_THROWS_EXCEPTION(Failure, changeValue(step, job, "BoundingBox=1 2 3"));
    }

    void aPageIsSavedWithWhatItNeeds() {
        const Print print(
            xlPage(softBitmapFont() +
                   "ColorMapping=0 ColorDepth=2 SourceWidth=1 SourceHeight=1 DestinationSize=1,1 PatternDefineID=5 "
                   "PatternPersistence=eSessionPattern BeginRastPattern StartLine=0 BlockHeight=1 CompressMode=0 "
                   "ReadRastPattern <FF000000> EndRastPattern BoundingBox=0,0,9,9 Rectangle EndPage "
                   "BeginPage PatternSelectID=5 SetBrushSource FontName='Soft' CharSize=1 SymbolSet=0 SetFont "
                   "Point=300,302 SetCursor TextData='A' Text EndPage BeginPage"));
        const Print saved(std::string(asText(extractPages(*print.job, {2}))));
        QCOMPARE(saved.pages.size(), 1U);
        QCOMPARE(saved.art(4, 2), "RR.. R.R.");
        QCOMPARE(saved.problemIds(), "");
    }
};

PCLSCOPE_SUITE(XlToolsTest)

} // namespace pcl::test

#include "xl_tools_test.moc"
