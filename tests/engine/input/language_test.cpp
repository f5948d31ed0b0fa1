#include "engine/input/language.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace pcl;
using namespace std::string_literals;

class LanguageTest : public QObject {
    Q_OBJECT

    const std::string exit_ = "\033%-12345X";

    static std::string nameOf(const std::string& job) {
        return std::string(languageName(detectLanguage(asBytes(job))));
    }

private Q_SLOTS:
    void knowsOtherLanguagesByTheirStart() {
        const std::vector<std::pair<std::string, std::string>> samples{
            {"", "empty"},
            {") HP-PCL XL;2;0\n", "PCL XL"},
            {"\x04%!PS-Adobe-3.0\n", "PostScript"},
            {"\r\n%PDF-1.7", "PDF"},
            {"\033@\033E\033(G\x01\0\x01"s, "ESC/P"},
            {"\0\0\0\033\x01@EJL 1284.4\n"s, "ESC/P"},
            {"\033A\x08\033*\x05\x10\0"s, "ESC/P"},
            {"RaS2PwgRaster", "PWG raster"},
            {"3SaR", "CUPS raster"},
            {"UNIRAST\0"s, "Apple raster"},
            {"\0\0\x01\0\x30\0\0\0\x10\0\0\0\0\0\0\0"s, "Windows EMF"},
            {"PK\x03\x04", "XPS"},
            {"\x89PNG\r\n", "image"}};
        for (const auto& [job, name] : samples) {
            QCOMPARE(nameOf(job), name);
            QVERIFY(!languageAdvice(detectLanguage(asBytes(job))).empty());
        }
    }

    void damagedPclAndTextArePcl() {
        for (const std::string& job :
             {"Dear Sir,"s, "E&l0O*t300R"s, "\x01\xFF\033E\033*t300R"s, "\033@\033E\033&l0O"s, std::string(99, '\0'),
              "IN THE BEGINNING; AND SO ON"s, "SP 12\n"s, "INSPIRED;"s, "\033%0BIN;SP1;"s, "\033EIN;SP1;PU0,0;"s})
            QCOMPARE(nameOf(job), "PCL");
    }

    void knowsBareHpgl() {
        for (const std::string job :
             {"IN;SP1;PU0,0;PD10,10;", "\033.Y\n\033.I81;;17:\033.N;19:IN;SC0,9,0,9;",
              "\x03;df;sp 1;pa 10,10;lbHello, world\x03", "BP1,\"Plot\";IN;PS900;", "INSP1PU10,10PD20,20PU"})
            QCOMPARE(nameOf(job), "HP-GL");
    }

    void readsLoosePjl() {
        QCOMPARE(nameOf(exit_ + "@pjl\n@PJL\tenter language = pclxl \r\nxx"), "PCL XL");
        QCOMPARE(nameOf(exit_ + "@PJL ENTER LANGUAGE=PCL3GUI\n\033E\033*b0W"), "PCL");
        QCOMPARE(nameOf(exit_ + "@PJL ENTER LANGUAGE=ZJS\nJZJZ"), "another language");
        QCOMPARE(nameOf(exit_ + "@PJL ENTER LANGUAGE=PCL\n%PDF-1.4"), "PDF");
        QCOMPARE(nameOf(exit_ + "@PJL COMMENT " + std::string(100'000, 'x') + "\n%!PS"), "PostScript");
    }

    void aFileIsDrawableIfAnyJobIs() {
        const std::string postScript = "\033E" + exit_ + "@PJL ENTER LANGUAGE=POSTSCRIPT\nshowpage" + exit_;
        QCOMPARE(nameOf(postScript + "@PJL EOJ\n" + exit_ + "\033E"), "PostScript");
        QCOMPARE(nameOf(postScript + "\033EText"), "PCL");
    }
};

PCLSCOPE_SUITE(LanguageTest)
#include "language_test.moc"
