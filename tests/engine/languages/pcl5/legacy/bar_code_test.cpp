#include "engine/languages/pcl5/legacy/bar_code.h"
#include "engine/render/renderer.h"
#include "tests/support/job_bytes.h"
#include "tests/support/printout.h"
#include "tests/support/suite.h"

#include <QTest>
#include <zbar.h>

#include <numeric>

using namespace pcl;
using namespace pcl::pcl5;
using namespace pcl::test;

class BarCodeTest : public QObject {
    Q_OBJECT

    /// What zbar reads on the first page at 300 dpi, in the order of the alphabet.
    static QStringList scanned(const std::string& job) {
        const Printout printed(job);
        const Bitmap page = Renderer(printed.page(), {}).render();
        Buffer grey;
        for (int y = 0; y < 600; ++y)
            for (int x = 0; x < page.width(); ++x)
                grey.push_back(bitAt(page.row(y), x) ? 0 : 255);
        zbar::Image image(page.width(), 600, "Y800", grey.data(), grey.size());
        zbar::ImageScanner scanner;
        for (const auto type : {zbar::ZBAR_UPCA, zbar::ZBAR_UPCE})
            scanner.set_config(type, zbar::ZBAR_CFG_ENABLE, 1);
        scanner.scan(image);
        QStringList labels;
        for (auto symbol = image.symbol_begin(); symbol != image.symbol_end(); ++symbol)
            labels << QString::fromStdString(symbol->get_data());
        labels.sort();
        return labels;
    }

    static Box extent(const Printout& printed) {
        return std::reduce(printed.rules.begin(), printed.rules.end(), Box{},
                           [](const Box& all, const Box& bar) { return all.united(bar); });
    }

    /// Bars as N and W, spaces as n and w.
    static QString elements(const std::string& commands) {
        QString pattern;
        const Printout printed("\033*z3s3u9r9t" + commands);
        for (std::size_t index = 0; index < printed.rules.size(); ++index) {
            if (index > 0)
                pattern += printed.rules[index].left - printed.rules[index - 1].right > inch / 15 ? 'w' : 'n';
            pattern += printed.rules[index].width() > inch / 15 ? 'W' : 'N';
        }
        return pattern;
    }

private Q_SLOTS:
    void aScannerReadsEachTypeThatItKnows() {
        const std::vector<std::tuple<int, std::string, QString>> labels{
            {0, "PCL-39", "PCL-39"},
            {4, "12345670", "12345670"},
            {5, "A40156B", "A40156B"},
            {5, "40156", "A40156A"},
            {8, "03600029145", "036000291452"},
            {9, "425261", "04252614"},
            {10, "9638507", "96385074"},
            {11, "400638133393", "4006381333931"},
            {11, "4006381333931", "4006381333931"},
            {12, "Spool <<128<>", "Spool <128>"},
            {13, "ROW93", "ROW93"},
            {14, "Ext", "E+X+T"}}; // zbar shows the shift pairs of extended Code 39 as they are.
        for (const auto& [type, label, read] : labels)
            QCOMPARE(scanned(fmt::format("\033*z{}v{}c<{}>Z", type, type, label)), QStringList{read});
    }

    void code128HasEachCharacterAndNoLongestLabel() {
        std::string pairs;
        for (int pair = 0; pair < 100; ++pair)
            pairs += fmt::format("{:02}", pair);
        for (const std::string& label : {pairs.substr(0, 100), pairs.substr(100), repeated(31, "aB"),
                                         std::string("12345a\tb\t\tC1234567"), std::string("\t12")})
            QCOMPARE(scanned("\033*z12v2c0.6s0.6u<" + label + ">Z"), QStringList{label.c_str()});
    }

    void longLabelsOfOtherTypesHaveNoSeams() {
        for (const int type : {0, 1, 2, 4, 5, 14}) {
            const auto runs = [type](std::size_t pairs) {
                return encodeBarCode(type, repeated(pairs, "12"), {}).elements;
            };
            // Each further pair of digits puts the same elements in once more.
            const std::vector<double> shortest = runs(2);
            const auto period = static_cast<std::ptrdiff_t>(runs(3).size() - shortest.size());
            std::vector<double> expected = shortest;
            for (int pairs = 2; pairs < 55; ++pairs)
                expected.insert(expected.begin() + 10, shortest.begin() + 10, shortest.begin() + 10 + period);
            QCOMPARE(runs(55), expected);
        }
    }

    /// In 2 of 5, the digit 1 is wide, narrow, narrow, narrow, wide. MSI sends 1 and its check digit 8 in binary.
    void typesThatTheScannerLacksHaveTheirPatterns() {
        QCOMPARE(elements("1v<1>Z"), "WnWnNn"
                                     "WnNnNnNnWn"
                                     "WnNnW");
        QCOMPARE(elements("2v<1>Z"), "WnNnNn"
                                     "WnNnWn"
                                     "WnNnN");
        QCOMPARE(elements("6v<1>Z"), "Wn"
                                     "NwNwNwWn"
                                     "WnNwNwNw"
                                     "NwN");
    }

    void severalLabelsShareALine() {
        QCOMPARE(scanned("\033*z2c<ONE>z12v30c<two>z<three>Z"), (QStringList{"ONE", "three", "two"}));
        QCOMPARE(gridOf("\033&a2L\033*z0q5h<1>z10h<2>ZA"), "A 2,6");
    }

    void heightAndPlacement() {
        QCOMPARE(extent(Printout("\033*z<1>Z")).height(), 0.6 * inch);
        QCOMPARE(extent(Printout("\033*z15h<1>Z")).height(), 1.5 * inch);
        QCOMPARE(extent(Printout("\033&l8D\033*z0h<1>Z")).height(), inch / 8);
        QCOMPARE(extent(Printout("\033*z-10c<1>Z")).left, inch);
        QCOMPARE(extent(Printout("\033&a19C\033*z10c<1>Z")).left, 2 * inch);
        QCOMPARE(extent(Printout("\033*z45x10c<1>Z")).left, 1.5 * inch);
    }

    void theHeaderIsAboveBelowOrAbsent() {
        const Printout above("\033*z<AB>Z");
        const Printout below("\033*z2q<AB>Z");
        QCOMPARE(above.text(), U"AB");
        QVERIFY(above.letters[0].at.y < extent(above).top);
        QVERIFY(below.letters.at(0).at.y > extent(below).bottom + inch / 10);
        QVERIFY(Printout("\033*z0q<AB>Z").letters.empty());
    }

    /// Code 39 starts with a narrow bar, a wide space, a narrow bar, a narrow space and a wide bar.
    void eachElementHasItsWidth() {
        const std::vector<Box> bars = Printout("\033*z1.5s3u6r7.5t0s10R\033*z<1>Z").rules;
        QCOMPARE(bars.at(0).width(), 1.5 * inch / 90);
        QCOMPARE(bars[1].left - bars[0].right, 7.5 * inch / 90);
        QCOMPARE(bars[2].left - bars[1].right, 3 * inch / 90);
        QCOMPARE(bars[2].width(), 6 * inch / 90);
    }

    void anUnsupportedTypeLeavesTheLastOne() {
        QCOMPARE(Printout("\033*z4v7v15v<12>Z").rules, Printout("\033*z4v<12>Z").rules);
    }

    void aLabelThatDoesNotFitStartsAPage() { QCOMPARE(Printout("A\033&a59R\033*z20h<1>Z").letters.at(1).page, 2); }

    void badLabelsAreReported() {
        const Printout illegal("\033*z<A#B>Z");
        QCOMPARE(illegal.rules, Printout("\033*z<AB>Z").rules);
        QVERIFY(illegal.messages(ProblemId::BarCodeInvalid).contains("#"));
        QVERIFY(Printout("\033*z11v<12>Z").messages(ProblemId::BarCodeInvalid).contains("12 digits"));
        QVERIFY(Printout("\033*z79c<12>Z").messages(ProblemId::BarCodeInvalid).contains("cut off"));
        QVERIFY(Printout("\033*z9v<2123456>Z").messages(ProblemId::BarCodeInvalid).contains("number system"));
        const Printout undefined("\033*z3v<12>Z");
        QVERIFY(undefined.rules.empty());
        QVERIFY(!undefined.messages(ProblemId::BarCodeUndefined).isEmpty());
    }
};

PCLSCOPE_SUITE(BarCodeTest)
#include "bar_code_test.moc"
