#include "tests/ui/driver.h"

#include "tests/support/job_bytes.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QScrollBar>

namespace pcl::test {

class BrowsingTest : public QObject {
    Q_OBJECT

    /// Courier at 30 dots a character, from the test jobs' place. The heading is sent in pieces.
    static std::string wordJob() {
        const std::string heading = "\033*p300x300YR\033*p-1Xeading\033*p+31Xa spool";
        return heading + "\033*p300x400Ysecond line\fNothing here\f" + heading + "\033*p300x2800YSpool\f";
    }

    /// A rule of two inches by one, from the same place, in a job that counts 600 units to the inch.
    static std::string ruleJob() { return "\033&u600D\033*p600x600Y\033*c1200a600b0P\f"; }

    static void drag(Driver& ui, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {}) {
        QWidget* viewport = ui.page().viewport();
        QTest::mousePress(viewport, Qt::LeftButton, modifiers, from);
        QMouseEvent move(QEvent::MouseMove, to, viewport->mapToGlobal(to), Qt::NoButton, Qt::LeftButton, modifiers);
        QCoreApplication::sendEvent(viewport, &move);
        QTest::mouseRelease(viewport, Qt::LeftButton, modifiers, to);
        ui.settle();
    }

    static QString copied(Driver& ui) {
        QGuiApplication::clipboard()->clear();
        ui.press("Ctrl+C");
        return QGuiApplication::clipboard()->text();
    }

    static QString hits(Driver& ui) { return ui.find<QLabel>("Hits").text(); }

    static ThumbnailStrip& paintedStrip(Driver& ui) {
        auto& strip = ui.find<ThumbnailStrip>();
        strip.viewport()->repaint();
        ui.settle();
        return strip;
    }

private Q_SLOTS:
    void nothingOfThisShowsAtFirst() {
        Driver ui(wordJob());
        QVERIFY(!ui.find<FindBar>().isVisible() && !ui.find<ThumbnailStrip>().isVisible());
        QVERIFY(!ui.find<Ruler>().isVisible() && !ui.find<QAction>("Printable Area").isChecked());
        QVERIFY(ui.find<ThumbnailStrip>().pages().glimpse(1) == nullptr);
    }

    void wordsAreFoundOnAllPagesAndMarked() {
        Driver ui(wordJob());
        const auto overSpool = [&] { return ui.shown(jobLeft + 11 * 30 + 15, jobTop - 33); };
        ui.press("Ctrl+T");
        ui.enter("SPOOL");
        QCOMPARE(hits(ui), "1 of 3");
        VERIFY_MATCH(ui.selectedLine("Commands"), "^\"Reading a spool\"");
        QVERIFY(overSpool().red() > overSpool().blue() + 60);
        ui.press("Return");
        QCOMPARE(ui.pageNumber(), 3);
        ui.press("Ctrl+1");
        ui.click(ui.find<QToolButton>("Next hit"));
        QCOMPARE(hits(ui), "3 of 3");
        QVERIFY(ui.page().viewport()->rect().contains(ui.pointOf(jobLeft + 60, jobTop + 2500)));
        ui.press("Ctrl+J");
        QCOMPARE(ui.pageNumber(), 1);
        ui.press("Ctrl+T");
        ui.press("Shift+Return");
        QCOMPARE(hits(ui), "3 of 3");
        ui.enter("reading a");
        QCOMPARE(hits(ui), "2 of 2");
        ui.enter("nowhere");
        QCOMPARE(hits(ui), "Not found");
        ui.enter("spool");
        ui.press("Esc");
        QVERIFY(!ui.find<FindBar>().isVisible() && ui.page().hasFocus());
        QCOMPARE(overSpool(), QColor(Qt::white));
    }

    void aSearchFollowsTheJob() {
        Driver ui(wordJob());
        ui.press("Ctrl+F");
        ui.enter("reading a");
        ui.press("Ctrl+T");
        QCOMPARE(hits(ui), "1 of 2");
        ui.open(ui.write("bar.pcl", barJob()));
        QCOMPARE(hits(ui), "This job sends no text");
    }

    void theMouseSelectsText() {
        Driver ui(wordJob());
        drag(ui, ui.pointOf(jobLeft + 10 * 30, jobTop - 10), ui.pointOf(jobLeft + 6 * 30, jobTop + 90));
        QCOMPARE(copied(ui), "spool\nsecond");
        QVERIFY(ui.shown(jobLeft + 345, jobTop - 33).blue() > ui.shown(jobLeft + 345, jobTop - 33).red() + 40);
        ui.click(*ui.page().viewport(), ui.pointOf(1500, 1500));
        QCOMPARE(copied(ui), "");
        QTest::mouseDClick(ui.page().viewport(), Qt::LeftButton, {}, ui.pointOf(jobLeft + 100, jobTop - 10));
        QCOMPARE(copied(ui), "Reading");
        QVERIFY(ui.page().isFitted());
    }

    void keysSelectText() {
        Driver ui(wordJob());
        ui.press("Alt+P");
        ui.press("Ctrl+A");
        QCOMPARE(copied(ui), "Reading a spool\nsecond line\n");
        ui.press("Esc");
        const Point start = Point{jobLeft, jobTop - 10} * dot300;
        ui.page().zoomTo(boxBetween(start, start));
        ui.press("Ctrl+1");
        ui.press("Space");
        ui.press("Shift+Right", 60);
        ui.press("Space");
        ui.press("Right", 2);
        QCOMPARE(copied(ui), "Re");
        ui.press("Alt+C");
        VERIFY_MATCH(copied(ui), "^Page 1");
    }

    void steppingAndFiltersReachIntoFoldedLines() {
        Driver ui(wordJob());
        ui.clickLine("Commands", "\"Reading a spool\"");
        ui.press("Shift+F10");
        VERIFY_MATCH(ui.selectedLine("Commands"), "^Esc\\*p\\+31X");
        ui.press("Ctrl+F");
        ui.enter("eading");
        VERIFY_MATCH(ui.lines("Commands"), "^Text +\"eading\"");
    }

    void thumbnailsShowAndChoosePages() {
        Driver ui("\033&l1S" + barJob(3).substr(2));
        new QAbstractItemModelTester(ui.find<ThumbnailStrip>().model(), &ui.window);
        ui.press("F4");
        ThumbnailStrip& strip = paintedStrip(ui);
        const QImage picture = strip.pages().glimpse(1)->picture;
        const auto place = [&](int x, int y) { return QPoint(x, y) * picture.height() / 3300; };
        QVERIFY(picture.pixelColor(place(jobLeft + barWidth / 2, jobTop + barRows / 2)).lightness() < 128);
        QCOMPARE(picture.pixelColor(place(1500, 1500)), QColor(Qt::white));
        ui.press("Down");
        QCOMPARE(ui.pageNumber(), 2);
        ui.click(*strip.viewport(), strip.visualRect(strip.model()->index(2, 0)).center());
        QCOMPARE(ui.pageNumber(), 3);
        ui.press("Ctrl+PgUp");
        QCOMPARE(strip.currentIndex().row(), 1);
        ui.press("F4");
        QVERIFY(!strip.isVisible());
    }

    void thumbnailsMarkSidesAndProblems() {
        Driver ui("\033&l1Sfront\fback\033*b9Wcut");
        ui.press("F4");
        const PageList& pages = paintedStrip(ui).pages();
        QVERIFY(pages.glimpse(1)->duplex && !pages.glimpse(1)->backSide && pages.glimpse(2)->backSide);
        QVERIFY(!pages.severity(1) && pages.severity(2) == Severity::Error);
        VERIFY_MATCH(pages.index(1).data().toString(), "back of sheet 1; has an error");
    }

    void onlyThumbnailsInViewAreDrawn() {
        Driver ui(repeated(300, "x\f"));
        ui.press("F4");
        ThumbnailStrip& strip = paintedStrip(ui);
        strip.verticalScrollBar()->triggerAction(QAbstractSlider::SliderToMaximum);
        const PageList& pages = paintedStrip(ui).pages();
        QVERIFY(pages.glimpse(1) != nullptr && pages.glimpse(300) != nullptr);
        QVERIFY(pages.glimpse(20) == nullptr && pages.glimpse(280) == nullptr);
        QCOMPARE(ui.pageNumber(), 1);
    }

    void aDragMeasuresInEveryUnit() {
        Driver ui(ruleJob());
        drag(ui, ui.pointOf(jobLeft, jobTop), ui.pointOf(jobLeft + 600, jobTop + 300), Qt::ShiftModifier);
        QCOMPARE(copied(ui), "\tDistance\tAcross\tDown\ninches\t2.236\t2.000\t1.000\nmillimetres\t56.80\t50.80\t25.40\n"
                             "dots at 300 dpi\t671\t600\t300\nPCL units, 600 an inch\t1342\t1200\t600");
        ui.press("Ctrl+M");
        QVERIFY(ui.find<Ruler>().isVisible() && !ui.page().tape().ends());
        drag(ui, ui.pointOf(jobLeft, jobTop), ui.pointOf(jobLeft + 600, jobTop + 100), Qt::ControlModifier);
        VERIFY_MATCH(copied(ui), "inches\t2.000\t2.000\t0.000");
        ui.press("Esc");
        QVERIFY(!ui.find<Ruler>().isVisible() && !ui.page().tape().ends());
    }

    void keysMeasureOnALandscapePage() {
        Driver ui("\033&l1O" + ruleJob());
        ui.press("Ctrl+M");
        ui.press("Ctrl+1");
        ui.press("Space");
        ui.press("Shift+Down", 30);
        ui.press("Space");
        VERIFY_MATCH(copied(ui), "dots at 300 dpi\t30\t0\t30");
    }

    // A LaserJet cannot reach the outer sixth of an inch, which is 50 dots.
    void thePrintableAreaHasAnOverlay() {
        Driver ui(ruleJob());
        QCOMPARE(ui.shown(25, 1500), QColor(Qt::white));
        ui.choose("Printable Area");
        QVERIFY(ui.shown(25, 1500) != Qt::white && ui.shown(1275, 3300 - 25) != Qt::white);
        QCOMPARE(ui.shown(120, 1500), QColor(Qt::white));
    }

    void rulersFollowThePageAndKeepTheirUnit() {
        const auto placeOf = [](Driver& ui, const QString& ruler, const QString& number) {
            const auto labels = ui.find<Ruler>(ruler).labels();
            const auto found = std::ranges::find(labels, number, &std::pair<double, QString>::second);
            return found == labels.end() ? -1 : found->first;
        };
        {
            Driver ui(ruleJob());
            ui.press("Ctrl+Shift+R");
            QVERIFY(std::abs(placeOf(ui, "Top ruler", "2") - ui.page().fromPixel({600, 0}).x()) < 0.01);
            QVERIFY(std::abs(placeOf(ui, "Left ruler", "4") - ui.page().fromPixel({0, 1200}).y()) < 0.01);
            ui.click(ui.find<QToolButton>("Unit of the rulers"));
            auto* units = ui.find<PageArea>().findChild<QMenu*>("Units");
            ui.click(*units, units->actionGeometry(units->actions().value(1)).center());
        }
        Driver ui(Driver::Start::AsLastTime);
        ui.open(ui.write("job.pcl", ruleJob()));
        QVERIFY(std::abs(placeOf(ui, "Top ruler", "100") - ui.page().fromPixel({100 / 25.4 * 300, 0}).x()) < 0.01);
    }
};

PCLSCOPE_SUITE(BrowsingTest)

} // namespace pcl::test

#include "browsing_test.moc"
