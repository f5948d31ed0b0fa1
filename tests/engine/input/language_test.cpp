#include "engine/input/language.h"
#include "tests/support/suite.h"
#include "tests/support/wrappers.h"

#include <QTest>

using namespace pcl;
using namespace std::string_literals;

class LanguageTest : public QObject {
    Q_OBJECT

    const std::string exit_ = "\033%-12345X";
    const std::string noise_ = test::noisyJob(5000).substr(20, 4000);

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
            {"\0333\x18\033K\x20\0"s + std::string(32, '\x11') + "\r\n", "ESC/P"},
            {"\033x\1\033P\033l\5Dear Sir,\r\n", "ESC/P"},
            {exit_ + "@PJL JOB\n\0\0"s + exit_ + "JZJZ\0\0\0\x34"s, "ZjStream"},
            {exit_ + "@PJL JOB\n" + exit_ + ",XQX\0\0\0\1"s, "XQX"},
            {exit_ + "@PJL ENTER LANGUAGE = QPDL\r\n\0\6"s, "QPDL"},
            {exit_ + "@PJL ENTER LANGUAGE=HBPL\n\033JP", "HBPL"},
            {exit_ + "@PJL ENTER LANGUAGE=HBP\n@L", "Brother HBP"},
            {exit_ + "@PJL ENTER LANGUAGE=PHOTOJPEG\n\xFF\xD8\xFF", "HP PhotoJPEG"},
            {exit_ + "@PJL SET PAGESTATUS=START\n" + noise_, "Ricoh DDST"},
            {"$\1\0\0\7"s, "HP LIDIL"},
            {noise_, "unknown binary data"},
            {"<?xml version=\"1.0\"?><cmd/>" + noise_, "unknown binary data"},
            {"RaS2PwgRaster", "PWG raster"},
            {"3SaR", "CUPS raster"},
            {"UNIRAST\0"s, "Apple raster"},
            {"\0\0\x01\0\x30\0\0\0\x10\0\0\0\0\0\0\0"s, "Windows EMF"},
            {"PK\x03\x04", "XPS"},
            {"\x89PNG\r\n", "image"}};
        for (const auto& [job, name] : samples) {
            QCOMPARE(nameOf(job), name);
            QVERIFY(name == "PCL XL" || !languageAdvice(detectLanguage(asBytes(job))).empty());
        }
    }

    void damagedPclAndTextArePcl() {
        for (const std::string& job :
             {"Dear Sir,"s, "E&l0O*t300R"s, "\x01\xFF\033E\033*t300R"s, "\033@\033E\033&l0O"s, std::string(99, '\0'),
              "IN THE BEGINNING; AND SO ON"s, "SP 12\n"s, "INSPIRED;"s, "\033%0BIN;SP1;"s, "\033EIN;SP1;PU0,0;"s})
            QCOMPARE(nameOf(job), "PCL");
    }

    void pclWithoutItsStartOrItsEscapesIsPcl() {
        const std::string row = noise_.substr(0, 100);
        const std::vector<std::string> jobs{noise_ + "\033*b100W" + row,
                                            noise_ + "\033*rC",
                                            row + test::repeated(9, "0v100w" + row),
                                            "E&l0O*t300R*b4000W" + noise_,
                                            "\033@" + test::repeated(3, "\033*b100W" + row),
                                            "OAKTON, Virginia"s,
                                            noise_ + exit_ + "Text",
                                            exit_ + "@PJL FSDOWNLOAD FORMAT:BINARY SIZE=4000 NAME=\"0:a\"\r\n" +
                                                noise_ + exit_,
                                            "A \033[1mbold\033[0m word\x1A"s,
                                            exit_ + "@PJL ENTER LANGUAGE=PCL\n" + noise_};
        for (const std::string& job : jobs)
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
        QCOMPARE(nameOf(exit_ + "@PJL ENTER LANGUAGE=ACL\nxx"), "another language");
        QCOMPARE(enteredLanguageName(asBytes(exit_ + "@PJL ENTER LANGUAGE = ACL\r\nxx")), "ACL");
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
