#include "engine/analyse/why/why.h"
#include "engine/samples/samples.h"
#include "tests/support/printing.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace pcl::test;

/// In these jobs, ` stands for Esc, and ^ stands before the command that the first answer must point to.
class WhyTest : public QObject {
    Q_OBJECT

    static std::string bytesOf(std::string job) {
        std::ranges::replace(job, '`', '\033');
        std::erase(job, '^');
        return job;
    }

private Q_SLOTS:
    void theFirstAnswerNamesTheCause_data() {
        QTest::addColumn<QByteArray>("job");
        QTest::addColumn<QString>("topic");
        QTest::addColumn<int>("page");
        QTest::addColumn<QString>("words");
        const auto ask = [](const char* name, const std::string& job, const char* topic, int page, const char* words) {
            QTest::newRow(name) << QByteArray::fromStdString(job) << topic << page << words;
        };
        ask("default", "`EHi\f", "paper", 1, "default");
        ask("the default, asked for", "`E^`&l2AHi\f", "paper", 1, "Letter");
        ask("PJL", "`%-12345X^@PJL SET PAPER=A4\n`EHi\f", "paper", 1, "A4");
        ask("PJL's default", "`%-12345X^@PJL SET DUPLEX=OFF\n`EHi\f", "duplex", 1, "OFF");
        ask("long ago", "`E^`&l4H" + repeated(40, "Hi\f"), "tray", 40, "lower tray");
        ask("in between", "`E" + repeated(9, "Hi\f") + "^`&l3A" + repeated(30, "Hi\f"), "paper", 35, "Legal");
        ask("reset on a later page", "`E`&l1SOne\fTwo\f^`EThree\f", "duplex", 3, "simplex");
        ask("too late", "`EHi^`&l1OThere\f", "orientation", 1, "too late");
        ask("out of range", "`E^`&l7SHi\f", "duplex", 1, "ignored");
        ask("mistyped", "`E`&11O^`&14HHi\f", "tray", 1, "Esc&l4H");
        ask("form feed", "`EHi^\f", "page-end", 1, "Form Feed");
        ask("text length", "`E`&l2FOne\r\nTwo\r^\nThree", "page-end", 1, "2 lines");
        ask("tray ends it", "`EHi^`&l4HThere\f", "page-end", 1, "new page");
        ask("nothing ends it", "`E^Hi", "page-end", 1, "No command ends");
        ask("two form feeds", "`EHi\f^\f", "blank", 2, "blank");
        ask("weight", "`E`(s1p1s3b4116T^Hi\f", "font", 1, "stroke weight");
        ask("secondary", "`E`)s3B^Hi\f", "font", 1, "Shift Out");
        ask("margin", "`E`&a3M^-------\f", "missing", 1, "right margin");
        ask("white over it", "`E`*p0x100YHi`*p0x0Y`*c300a300b^1PAnd\f", "missing", 1, "paints white");
        ask("idle macro", "`E`&f7y^0XForm`&f1XHi\f", "missing", 1, "Macro 7");
        ask("line ends", "`E\r^\n`&l0L\r\nHi\f", "position", 1, "2 line feeds");
    }

    void theFirstAnswerNamesTheCause() {
        QFETCH(QByteArray, job);
        QFETCH(QString, topic);
        QFETCH(int, page);
        QFETCH(QString, words);
        const Print print(bytesOf(job.toStdString()));
        const Answer first = why(*print.job, print.page(page), topicNamed(topic.toStdString())).front();
        QVERIFY2(QString::fromStdString(first.message).contains(words), first.message.c_str());
        QCOMPARE(first.offset ? static_cast<qsizetype>(*first.offset) : -1, job.indexOf('^'));
    }

    void aSettingKnowsWhatUndidIt() {
        const Print print(bytesOf("`E`&l2EOne\f`&l26ATwo\f"));
        const std::vector<Answer> answers = originOf(*print.job, print.page(2), 1, "Page: Top margin");
        QCOMPARE(answers.size(), 2U);
        QCOMPARE(answers[0].offset, 11U);
        QCOMPARE(answers[1].offset, 2U);
    }

    void aCalledMacroLeavesNoTrace() {
        const Print print(bytesOf("`E`&l8D`&f0X`&l4D`&f1X`&f3XHi\f"));
        QCOMPARE(originOf(*print.job, print.page(), print.page().ejectStep, "Page: Line spacing (VMI)").front().offset,
                 2U);
    }

    void aSpotSaysWhatIsThere() {
        const Print print(atOrigin() + "\033*c30a30b0P\f");
        QCOMPARE(whyAt(*print.job, print.page(), {1.05 * inch, 1.05 * inch}).front().offset, atOrigin().size() + 9);
        QVERIFY(!whyAt(*print.job, print.page(), {4 * inch, 4 * inch}).front().offset);
    }

    void eachLanguageAnswersEachTopic() {
        for (const Sample& sample : samples()) {
            const Print print{std::string(asText(sample.make()))};
            for (const TopicInfo& info : topics()) {
                const std::vector<Answer> answers = why(*print.job, print.page(), info.topic);
                QVERIFY(!answers.empty());
                QVERIFY(answers.front().offset.value_or(0) < print.job->bytes().size());
            }
            if (sample.name == "pcl6")
                QVERIFY(why(*print.job, print.page(), Topic::Paper).front().message.starts_with("BeginPage"));
        }
    }
};

PCLSCOPE_SUITE(WhyTest)
#include "why_test.moc"
