#include "tests/support/folder.h"
#include "tests/support/printing.h"
#include "tests/support/sending.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QRegularExpression>
#include <QTest>

using namespace pcl;
using namespace pcl::test;

class CommandLineTest : public QObject {
    Q_OBJECT

    struct Run {
        int code = 0;
        QByteArray out;
        QByteArray errors;

        QJsonObject json() const { return QJsonDocument::fromJson(out).object(); }
        QList<QJsonObject> lines() const {
            QList<QJsonObject> objects;
            for (const QByteArray& line : out.trimmed().split('\n'))
                objects << QJsonDocument::fromJson(line).object();
            return objects;
        }
    };

    void start(QProcess& process, const QString& arguments) const {
        process.setWorkingDirectory(folder_.path().c_str());
        process.start(QCoreApplication::applicationDirPath() + "/pclscope-cli", QProcess::splitCommand(arguments));
    }

    Run run(const QString& arguments, const std::string& input = job()) const {
        QProcess process;
        start(process, arguments);
        process.write(QByteArray::fromStdString(input));
        process.closeWriteChannel();
        process.waitForFinished();
        return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
    }

    /// The CRD is at offset 20, the transfers at 43 and 50.
    static std::string job() {
        return atOrigin() + withData("\033*g", hex("02 01 012C 012C 0002")) + "\033*r1A\033*b3M" + transfer("00 F0") +
               transfer("01 0F") + "\033*rC\f";
    }

    Folder folder_;

private Q_SLOTS:
    void infoHasItsKeys() {
        const QJsonObject info = run("info - --json").json();
        const QJsonObject expected{{"language", "PCL"},
                                   {"bytes", 62},
                                   {"commands", 11},
                                   {"pages", 1},
                                   {"transfers", 2},
                                   {"transfer_bytes", 4},
                                   {"crd_formats", QJsonArray{2}},
                                   {"methods", QJsonArray{3}}};
        for (const QString& key : expected.keys())
            QCOMPARE(info[key], expected[key]);
        QVERIFY(run("info -").out.contains("1 side on 1 sheet"));
    }

    void wordsArePrintedAndSearched() {
        const std::string words = "R\033*p-2Xeading\033*p+30Xon\fNext\r\nREADING";
        QCOMPARE(run("text -", words).out, "Reading on\n\nNext\nREADING\n");
        QCOMPARE(run("text - --pages 2 --json", words).lines().at(1)["text"], "READING");
        const QList<QJsonObject> matches = run("search - --text reading --json", words).lines();
        QCOMPARE(matches.size(), 2);
        QCOMPARE(std::tuple(matches[0]["offset"], matches[0]["line"], matches[0]["x"]),
                 std::tuple(0, "Reading on", 0.25));
        QCOMPARE(run("search - --text reading", words).out.count('\n'), 2);
        QCOMPARE(run("search - --text writing", words).code, 1);
        QVERIFY(run("text -").errors.contains("no text"));
    }

    void diffNamesTheRowThatThePictureLacks() {
        folder_.write("given.pbm", "P4 16 2\n" + hex("F000 F000"));
        const Run diff = run("diff - given.pbm --json");
        QCOMPARE(diff.code, 1);
        const QJsonObject row = diff.json()["rows"].toArray().at(0).toObject();
        QCOMPARE(row["a"], 50);
        QVERIFY(row["b"].isNull());
    }

    void aJobIsReducedAndScrubbed() {
        QCOMPARE(run("reduce - -o small.pcl --test \"grep -q Needle\"", job() + "Needle\r\nHay\f").code, 0);
        QCOMPARE(folder_.read("small.pcl"), "Needle");
        QCOMPARE(run("reduce - -o small.pcl --problem byte-count").code, 2);
        QVERIFY(run("scrub - --text -o clean.pcl", "@PJL JOB NAME=\"Tax\"\nAnn\f").out.contains("PJL JOB NAME: Tax"));
        QCOMPARE(folder_.read("clean.pcl"), "@PJL JOB NAME=\"xxx\"\nXxx\f");
    }

    void dumpListsCommandsAndFields() {
        const QJsonObject crd = run("dump - --json").lines().at(4);
        QCOMPARE(crd["sequence"], "Esc*g8W");
        QCOMPARE(std::tuple(crd["offset"], crd["length"], crd["page"], crd["known"]), std::tuple(20, 13, 1, true));
        QCOMPARE(
            crd["fields"][3],
            (QJsonObject{{"name", "Black: Horizontal resolution"}, {"value", "300"}, {"offset", 27}, {"length", 2}}));
        QCOMPARE(run("dump - --json --filter \"method == 3\"").lines().size(), 2);
        QVERIFY(run("dump - --opcodes").out.contains("Command byte: 01"));
    }

    void rowsComeAsJsonOrCsv() {
        QCOMPARE(run("rows - --csv --filter y>300").out,
                 "offset,page,y,component,plane,method,encoded,decoded,row,status\n50,1,301,Black,0,3,2,2,1,\n");
        QCOMPARE(run("rows - --json").lines().at(0)["offset"], 43);
    }

    void checkExitsWithOneOnAnError() {
        QCOMPARE(run("check -").code, 0);
        const Run cut = run("check - --json", job().substr(0, 56));
        QCOMPARE(cut.code, 1);
        const QJsonValue problem = cut.json()["problems"].toArray().at(0);
        QCOMPARE(std::tuple(problem["id"], problem["severity"], problem["offset"], problem["count"]),
                 std::tuple("truncated-data", "error", 50, 1));
        QCOMPARE(run("check - --device laserjet").code, 1);
    }

    void renderStopsWhereItIsTold() {
        QCOMPARE(run("render - -o \"all é-%d.pbm\"").code, 0);
        QCOMPARE(run("render - -o part.pbm --until 0x2D").code, 0);
        QCOMPARE(run("render - -o none.pbm --hide black").code, 0);
        const auto inkedBytes = [this](const char* name) {
            return 319 * 3300 - std::ranges::count(folder_.read(name), '\0');
        };
        QCOMPARE(std::tuple(inkedBytes("all é-1.pbm"), inkedBytes("part.pbm"), inkedBytes("none.pbm")),
                 std::tuple(3, 1, 0));
    }

    void blameListsTheSupplierFirst() {
        const QJsonArray commands = run("blame - --page 1 --at 600,602 --dpi 600 --json").json()["commands"].toArray();
        QCOMPARE(commands.size(), 2);
        QCOMPARE(std::tuple(commands[0]["offset"], commands[1]["offset"]), std::tuple(43, 50));
    }

    void editThenDiff() {
        QCOMPARE(run("edit - -o same.pcl").code, 0);
        QCOMPARE(run("diff - same.pcl").code, 0);
        QCOMPARE(run("edit - -o other.pcl --off 20 --set 2=150").code, 0);
        const Run diff = run("diff - other.pcl --json");
        QCOMPARE(diff.code, 1);
        const QJsonValue setting = diff.json()["settings"].toArray().at(0);
        QCOMPARE(std::tuple(setting["name"], setting["a"], setting["b"]),
                 std::tuple("Resolution", "300 dpi", "150 dpi"));
    }

    void smallerQuestions() {
        QVERIFY(run("state - --at 38").out.contains("Compression Method: 3, delta row"));
        QCOMPARE(run("search - --hex 010F --json").json()["command"], 50);
        QCOMPARE(run("search - absent").code, 1);
        QCOMPARE(run("what-if - --json").json()["methods"].toObject()["0"], 6 + 7);
        QCOMPARE(run("planes - --json").json()["component"], "Black");
    }

    void whatCannotBeDoneExitsWithTwo() {
        for (const char* arguments : {"", "info", "frob -", "info missing.pcl", "info .", "info - --device x",
                                      "render -", "render - -o a.png --pages 2", "render - -o a.png --dpi 0",
                                      "render - -o no/a.png", "blame - --at 9999,0", "dump - --filter page=="}) {
            const Run failed = run(arguments);
            QVERIFY2(failed.code == 2 && failed.out.isEmpty() && !failed.errors.isEmpty(), arguments);
        }
        QVERIFY(run("render - -o a.png", "%PDF-1.7\n").errors.contains("PDF"));
        QCOMPARE(run("info - --json", "%PDF-1.7\n").json()["language"], "PDF");
    }

    void aLanguageCanBeChosen() {
        const std::string noise = "Text\1\2\3\4\5\6\f";
        QVERIFY(run("render - -o a.png", noise).errors.contains("unknown binary data"));
        QCOMPARE(run("info - --json --language pcl", noise).json()["pages"], 1);
        QCOMPARE(run("info - --json --language pcl", "@PJL ENTER LANGUAGE=ACL\nOne\fTwo\f").json()["pages"], 2);
        QCOMPARE(run("info - --language klingon").code, 2);
    }

    void aDashIsStandardOutput() {
        QCOMPARE(run("edit - -o - --json").out.toStdString(), job());
        QVERIFY(run("render - -o - --dpi 10").out.startsWith("\x89PNG"));
        QCOMPARE(run("listen --port 0 -o -").code, 2);
        QVERIFY(!std::filesystem::exists(folder_.path("-")));
    }

    void textOfAJobStaysText() {
        const std::string hostile = "\033%-12345X@PJL SET X=\"\\\x9B"
                                    "31m\xFF\"\n@PJL ENTER LANGUAGE=PCL\n\033&p4X\033[2J\"\\";
        for (const QString subcommand : {"info", "dump", "check"}) {
            const QByteArray text = run(subcommand + " -", hostile).out;
            QVERIFY(!text.isEmpty() && !text.contains('\033') && text.isValidUtf8());
            QVERIFY(!run(subcommand + " - --json", hostile).lines().contains(QJsonObject()));
        }
    }

    void listenSavesWhatIsSent() {
        QProcess process;
        start(process, "listen --port 0 --count 1 --json -o spool");
        process.setReadChannel(QProcess::StandardError);
        QVERIFY(process.waitForReadyRead());
        sendTo(QRegularExpression("127.0.0.1 port (\\d+)").match(process.readAll()).captured(1).toInt(), job());
        QVERIFY(process.waitForFinished());
        const QString saved = QJsonDocument::fromJson(process.readAllStandardOutput())["file"].toString();
        QCOMPARE(folder_.read(saved.toStdString()), job());
    }

    void theManualsTablesAreCurrent() {
        for (const QString name : {"commands", "problems", "devices", "filters"})
            QVERIFY2(run("list " + name).out.toStdString() ==
                         readFile(PCLSCOPE_MANUAL "/" + name.toStdString() + ".md"),
                     qPrintable("run: pclscope-cli list " + name));
    }
};

PCLSCOPE_SUITE(CommandLineTest)
#include "command_line_test.moc"
