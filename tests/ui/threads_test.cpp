#include "tests/ui/driver.h"

#include "tests/support/sending.h"
#include "ui/window/activity_bar.h"

#include <QDir>
#include <QSpinBox>

#include <future>
#include <random>

namespace pcl::test {

class ThreadsTest : public QObject {
    Q_OBJECT

    static constexpr int manyPages = 3000;
    static constexpr int patience = 60'000;

    static void startExport(Driver& ui, const QString& path) {
        ui.press("Ctrl+E");
        ui.find<QLineEdit>("File").setText(path);
        QTest::keyClick(&ui.find<QLineEdit>("File"), Qt::Key_Return);
    }

private Q_SLOTS:
    void theNewestRequestWins() {
        Worker worker;
        std::promise<void> release;
        std::vector<int> results;
        const auto keep = [&](int result) { results.push_back(result); };
        worker.run([released = release.get_future().share()](const Task&) { return released.wait(), 1; }, keep);
        worker.run([](const Task&) { return 2; }, keep);
        worker.run([](const Task&) { return 3; }, keep);
        release.set_value();
        QTRY_VERIFY_WITH_TIMEOUT(!worker.busy(), patience);
        QCOMPARE(results, std::vector{3});
    }

    void longWorkShowsAndCanBeStopped() {
        QObject root;
        Worker worker(&root);
        ActivityBar bar(root);
        worker.start("Waiting", [](const Task& task) {
            while (task.progress(1, 2))
                std::this_thread::sleep_for(std::chrono::milliseconds(1));
        });
        QTRY_VERIFY_WITH_TIMEOUT(bar.isVisible(), patience);
        QTest::mouseClick(bar.findChild<QToolButton*>("Stop"), Qt::LeftButton);
        QVERIFY(!worker.busy() && !bar.isVisible());
    }

    void stoppingThePageThatIsComingLeavesTheOneBefore() {
        Driver ui(barJob(2));
        ui.hit("Ctrl+PgDown");
        for (Worker* worker : ui.session().findChildren<Worker*>()) {
            if (worker->title() == "Reading page 2")
                worker->stop();
        }
        ui.press("Shift+F10");
        QCOMPARE(ui.find<QSpinBox>("Page number").value(), 1);
        QCOMPARE(ui.command(), "Esc*rC");
    }

    void openingAndClosingDuringALoad() {
        Driver ui;
        const QString large = ui.write("large.pcl", barJob(manyPages));
        const QString small = ui.write("small.pcl", barJob(2));
        for (const int milliseconds : {0, 1, 3, 10, 30}) {
            ui.window.files().open(large);
            QTest::qWait(milliseconds);
            ui.window.files().close();
            ui.window.files().open(large);
            QTest::qWait(milliseconds);
            ui.open(small);
            QCOMPARE(ui.window.bench().document.survey()->pages, 2);
        }
    }

    void hastyKeysLeaveTheViewsInAgreement() {
        const QStringList keys =
            QString("F10 Shift+F10 F11 Shift+F11 F7 F5 Shift+F5 F8 F9 F3 Up Down Left Right Return Space "
                    "Ctrl+Down Ctrl+F10 Ctrl+Home Ctrl+End Ctrl+PgUp Ctrl+PgDown Alt+Left Alt+Right Ctrl+D Ctrl+Z "
                    "Ctrl+Shift+Z Ctrl+0 Ctrl+1 Ctrl+3 Alt+C Alt+C Alt+P Alt+B Alt+W Alt+0 Alt+1 Alt+2 Alt+3 "
                    "Alt+4 Alt+5 Alt+6 Alt+7 Alt+8 Alt+9")
                .split(' ');
        std::mt19937 random(7);
        Driver ui(greenJob() + macroJob() + blockJob() + cutJob());
        for (int round = 0; round < 12; ++round) {
            ui.session().setFilter(round % 3 == 2 ? Filter("draws") : Filter());
            for (int press = 0; press < 40; ++press) {
                ui.hit(keys[static_cast<qsizetype>(random() % keys.size())]);
                QTest::qWait(static_cast<int>(random() % 3));
            }
            ui.settle();
            QCOMPARE(ui.page().scene().page, ui.session().page());
            QVERIFY(ui.page().scene().options.until == ui.session().moment());
            QCOMPARE(ui.find<CommandModel>().outline(), ui.session().outline());
        }
    }

    void aDeviceChosenDuringALoadApplies() {
        Driver ui(barJob());
        ui.window.files().open(ui.write("next.pcl", barJob(2)));
        ui.choose("laserjet");
        QCOMPARE(ui.session().job()->pageCount(), 2);
        QVERIFY(ui.session().job()->device().name == "laserjet");
    }

    void anExportOutlivesItsJob() {
        Driver ui(barJob(20));
        startExport(ui, ui.path("all.tif"));
        ui.window.files().close();
        ui.open(ui.write("next.pcl", greenJob()));
        QVERIFY(!ui.read("all.tif").empty());
    }

    void aCancelledExportLeavesNothing() {
        Driver ui(barJob(300));
        startExport(ui, ui.path("all.tif"));
        QVERIFY(ui.find<WriteDialog>().findChild<QProgressBar*>()->isVisible());
        ui.press("Esc");
        QCOMPARE(ui.folder().names(), "job.pcl");
    }

    void theWindowCanGoDuringALoadOrAnExport() {
        const Folder folder;
        {
            Driver ui(barJob(300));
            startExport(ui, fromPath(folder.path("all.tif")));
            ui.window.files().open(ui.write("large.pcl", barJob(manyPages)));
            QTest::qWait(5);
        }
        // The export may have finished in time, but no part of a file is left.
        VERIFY_MATCH(folder.names(), R"(^(all\.tif)?$)");
    }

    void aChangedFileIsReloadedAndThePlaceKept() {
        const std::string job = barJob(3);
        Driver ui(job);
        ui.goToOffset(job.rfind("\033*b2M"));
        ui.press("Ctrl+1");
        for (const int pages : {4, 5}) {
            QFile::remove(ui.path("job.pcl"));
            ui.write("job.pcl", barJob(pages));
            QVERIFY(QTest::qWaitFor([&] { return ui.window.bench().document.pageCount() == pages; }, patience));
            ui.settle();
            QCOMPARE(ui.pageNumber(), 3);
            QCOMPARE(ui.command(), "Esc*b2M");
            QCOMPARE(ui.page().zoom(), 1.0);
        }
    }

    void reloadingFollowsThePathWhereverItLeads() {
        namespace fs = std::filesystem;
        Driver ui;
        const auto shows = [&](int pages) {
            return QTest::qWaitFor([&] { return ui.window.bench().document.pageCount() == pages; }, patience);
        };
        fs::create_directory(ui.folder().path("out"));
        ui.write("out/job", barJob(1));
        ui.write("other", barJob(3));
        fs::create_symlink("out/job", ui.folder().path("link"));
        ui.open(ui.path("link"));
        fs::remove_all(ui.folder().path("out"));
        QTest::qWait(700);
        fs::create_directory(ui.folder().path("out"));
        ui.write("out/job", barJob(2));
        QVERIFY(shows(2));
        fs::remove(ui.folder().path("link"));
        fs::create_symlink("other", ui.folder().path("link"));
        QVERIFY(shows(3));
    }

    void aFileThatShrinksDoesNoHarm() {
        Driver ui(barJob(40));
        ui.choose("Reload When the File Changes");
        ui.press("Ctrl+PgDown", 9);
        QVERIFY(QFile::resize(ui.path("job.pcl"), 100));
        for (const char* keys :
             {"Alt+1", "Shift+F11", "Alt+7", "Alt+2", "Shift+F10", "Ctrl+PgDown", "Shift+F11", "F8", "F5"})
            ui.press(keys);
        QTRY_VERIFY_WITH_TIMEOUT(ui.window.banner().text().contains("changed on disk"), patience);
        ui.clickButton("Reload");
        QCOMPARE(ui.session().job()->bytes().size(), 100U);
    }

    void itListensOnLoopbackAndOpensWhatArrives() {
        Driver ui;
        ui.press("Ctrl+L");
        ui.find<QSpinBox>("Port").setValue(0);
        ui.find<QLineEdit>("Folder").setFocus();
        ui.enter("~/received");
        const QString endpoint = ui.window.files().receiver().endpoint();
        QVERIFY(endpoint.startsWith("127.0.0.1:"));
        QVERIFY(ui.find<QLabel>("Listening").text().contains(endpoint));
        sendTo(endpoint.section(':', 1).toInt(), barJob(2));
        QTRY_COMPARE_WITH_TIMEOUT(ui.window.bench().document.pageCount(), 2, patience);
        QCOMPARE(readFile(toPath(QDir::home().filePath("received/job-0001.prn"))), barJob(2));
        ui.press("Ctrl+L");
        QCOMPARE(ui.find<QLabel>("Listening").text(), "");
    }
};

PCLSCOPE_SUITE(ThreadsTest)

} // namespace pcl::test

#include "threads_test.moc"
