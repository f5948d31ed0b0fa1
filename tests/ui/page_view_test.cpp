#include "tests/ui/driver.h"

#include "ui/page/resample.h"

#include <QSpinBox>
#include <QWheelEvent>

namespace pcl::test {

class PageViewTest : public QObject {
    Q_OBJECT

    static void turnWheel(Driver& ui, QPoint point, int notches) {
        QWidget* viewport = ui.page().viewport();
        for (int notch = 0; notch < std::abs(notches); ++notch) {
            QWheelEvent event(point, viewport->mapToGlobal(point), {}, {0, notches > 0 ? 120 : -120}, {},
                              Qt::ControlModifier, Qt::NoScrollPhase, false);
            QCoreApplication::sendEvent(viewport, &event);
        }
        ui.settle();
    }

    /// A clustered-dot halftone of one grey.
    static PixelSource halftone() {
        return [](Area area, Bitmap& into) {
            into.reset(area.width(), area.height(), Depth::Mono);
            for (int y = area.top; y < area.bottom; ++y) {
                for (int x = area.left; x < area.right; ++x)
                    into.setPixel(x - area.left, y - area.top, x % 8 < 4 && y % 8 < 4 ? black : white);
            }
            return true;
        };
    }

private Q_SLOTS:
    void theWheelZoomsAboutThePointerFromFitTo6400() {
        Driver ui(barJob());
        const double fit = ui.page().zoom();
        const QPoint point = ui.pointOf(jobLeft + 50, jobTop + 20);
        const QPointF held = ui.page().toPixel(point);
        turnWheel(ui, point, 30);
        QCOMPARE(ui.page().zoom(), 64.0);
        QVERIFY((ui.page().toPixel(point) - held).manhattanLength() < 2 / fit);
        turnWheel(ui, point, -30);
        QCOMPARE(ui.page().zoom(), fit);
    }

    void keysZoomAndDraggingPans() {
        Driver ui(barJob());
        ui.press("Ctrl+1");
        ui.press("Ctrl++", 2);
        QCOMPARE(ui.page().zoom(), 2.0);
        const QPointF before = ui.page().toPixel({0, 0});
        QWidget* viewport = ui.page().viewport();
        QTest::mousePress(viewport, Qt::LeftButton, {}, {200, 200});
        QTest::mouseMove(viewport, {140, 180});
        QTest::mouseRelease(viewport, Qt::LeftButton, {}, {140, 180});
        QCOMPARE(ui.page().toPixel({0, 0}), before + QPointF(30, 10));
        QVERIFY(!ui.window.bench().picker.pixel());
        ui.press("Ctrl+0");
        QVERIFY(ui.page().isFitted());
    }

    void zoomedInItIsCrispWithAGrid() {
        Driver ui(barJob());
        ui.lookAtBar();
        ui.page().setZoom(16, ui.pointOf(jobLeft, jobTop));
        ui.settle();
        const auto coloursAcrossTheEdge = [&] {
            const QImage line = ui.page().viewport()->grab({ui.pointOf(jobLeft - 3, jobTop), QSize(96, 1)}).toImage();
            std::set<QRgb> colours;
            for (int x = 0; x < line.width(); ++x)
                colours.insert(line.pixel(x, 0));
            return colours.size();
        };
        QCOMPARE(coloursAcrossTheEdge(), 4U);
        ui.choose("Pixel Grid");
        QCOMPARE(coloursAcrossTheEdge(), 2U);
    }

    void aReducedHalftoneHasNoMoire() {
        for (const double scale : {0.047, 0.08, 0.093, 0.11, 0.135}) {
            const Bitmap picture = resampled(halftone, {0, 0, 1600, 1600}, scale, {4, 4, 70, 70});
            const auto [darkest, lightest] = std::ranges::minmax(picture.bytes());
            QVERIFY2(darkest >= 191 - 8 && lightest <= 191 + 8,
                     qPrintable(QString("%1: %2 to %3").arg(scale).arg(darkest).arg(lightest)));
        }
    }

    void steppingLeavesThePictureThatIsDrawnAtOnce() {
        Driver stepped(barJob());
        stepped.press("Ctrl+Home");
        stepped.press("F11", 30);
        stepped.press("Shift+F11", 7);
        const QImage before = stepped.page().viewport()->grab().toImage();
        stepped.press("Ctrl+1");
        stepped.press("Ctrl+0");
        QCOMPARE(stepped.page().viewport()->grab().toImage(), before);
    }

    void whatIsToComeIsFaded() {
        Driver ui(barJob());
        ui.lookAtBar();
        ui.press("Ctrl+Home");
        QCOMPARE(ui.shown(jobLeft + 9, jobTop + 9), Qt::white);
        ui.choose("What Is to Come, Faded");
        const int grey = ui.shown(jobLeft + 9, jobTop + 9).lightness();
        QVERIFY(grey > 180 && grey < 245);
    }

    void eachOverlayShows() {
        Driver ui(barJob());
        ui.goToOffset(barJob().find("\033*b2W"));
        for (const char* overlay :
             {"Logical Page", "Raster Area", "Cursor", "Current Row or Mark", "By Bytes", "By Method", "No Heat Map"}) {
            const QImage before = ui.page().viewport()->grab().toImage();
            ui.choose(overlay);
            QVERIFY2(ui.page().viewport()->grab().toImage() != before, overlay);
        }
    }

    void aLandscapePageIsUprightOrAsFed() {
        Driver ui("\033E\033&l1O\033*c9a9b0P\f");
        QCOMPARE(ui.page().scene().projection().extent().width(), 3300);
        ui.choose("Sheet as It Is Fed");
        QCOMPARE(ui.page().scene().projection().extent().width(), 2550);
    }

    void theReadOutGivesPositionAndColour() {
        Driver ui(greenJob());
        ui.lookAtBar();
        const QPoint point = ui.pointOf(450, 480);
        QMouseEvent move(QEvent::MouseMove, point, point, Qt::NoButton, {}, {});
        QCoreApplication::sendEvent(ui.page().viewport(), &move);
        ui.settle();
        VERIFY_MATCH(ui.find<QLabel>("Under the pointer").text(),
                     R"(^450, 480 at 300 dpi +1\.500, 1\.600 in .*#00FF00$)");
    }

    void aClickSelectsTheCommandThatDrewThere() {
        Driver ui(barJob());
        ui.lookAtBar();
        ui.click(*ui.page().viewport(), ui.pointOf(jobLeft + 9, jobTop + barRows / 3));
        QCOMPARE(ui.session().step()->offset, barJob().find("\033*b2W"));
    }

    void theKeyboardAimsAtAPixel() {
        Driver ui(barJob());
        ui.press("Alt+P");
        const auto sighted = [&] {
            const QString text = ui.find<QLabel>("Under the pointer").text();
            return QPoint(text.section(',', 0, 0).toInt(), text.section(' ', 1, 1).toInt());
        };
        ui.press("Left");
        for (int press = 0; press < 40 && sighted().x() > jobLeft + barWidth / 2; ++press)
            ui.press("Left");
        for (int press = 0; press < 400 && sighted().y() > jobTop + barRows / 2; ++press)
            ui.press(sighted().y() > jobTop + 4 * barRows ? "Up" : "Shift+Up");
        ui.press("Ctrl+1");
        ui.press("Return");
        QCOMPARE(ui.command(), "Esc*b2W");
        const QPoint picked = ui.window.bench().picker.pixel().value();
        ui.press("Shift+Right");
        QCOMPARE(sighted(), picked + QPoint(1, 0));
    }

    void pixelHistoryLeadsToTheTransferThatSentTheByte() {
        Driver ui(barJob());
        ui.lookAtBar();
        ui.press("Alt+8");
        ui.click(*ui.page().viewport(), ui.pointOf(jobLeft + 9, jobTop + barRows - 1));
        VERIFY_MATCH(ui.selectedLine("Pixel history"), R"(Esc\*b0W.*#000000$)");
        ui.clickLine("Pixel history", "Byte from");
        QCOMPARE(ui.session().selection().offset, barJob().rfind("\xD9\xFF"));
        QCOMPARE(ui.session().step()->offset, barJob().rfind("\033*b2W"));
        ui.find<QSpinBox>("Y").setFocus();
        ui.enter(QString::number(jobTop));
        QCOMPARE(ui.session().step()->offset, barJob().find("\033*b40W"));
    }
};

PCLSCOPE_SUITE(PageViewTest)

} // namespace pcl::test

#include "page_view_test.moc"
