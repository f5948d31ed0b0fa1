#include "ui/window/main_window.h"

#include "engine/analyse/diagnosis/diagnosis.h"
#include "ui/core/settings.h"
#include "ui/core/words.h"
#include "ui/panels/bytes_panel.h"
#include "ui/panels/problems_panel.h"
#include "ui/window/menus.h"
#include "ui/window/start_page.h"
#include "ui/window/status_bar.h"

#include <QDropEvent>
#include <QGuiApplication>
#include <QScreen>

namespace pcl::ui {

MainWindow::MainWindow() {
    setWindowIcon(QIcon(":/icons/pclscope.png"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    pages_->addWidget(new StartPage(files_));
    pages_->addWidget(workspace_);
    setCentralWidget(columnOf({banner_, pages_}, 1));
    auto* activity = new ActivityBar(*this);
    setStatusBar(new StatusBar(bench_.session, workspace_->page(), files_.receiver(), activity));
    new Menus(*this, bench_, files_, *workspace_, *activity);

    Document& document = bench_.document;
    connect(&document, &Document::jobChanged, this, &MainWindow::showJob);
    connect(&document, &Document::savedStateChanged, this, &MainWindow::showTitle);
    connect(&document, &Document::surveyed, this, &MainWindow::announceProblems);
    connect(&document, &Document::changedOnDisk, this, [this] {
        banner_->say(Severity::Warning, tr("The file has changed on disk."), tr("Reload"), [this] { files_.reload(); });
    });
    connect(&bench_.session, &Session::failed, this, [this](const QString& message) {
        // Whatever went wrong in a file that has changed under us, reading it again is the cure.
        if (const SourcePtr& source = bench_.document.original(); source && !isIntact(*source))
            banner_->say(Severity::Error, sentence(message), tr("Reload"), [this] { files_.reload(); });
        else
            banner_->say(Severity::Error, sentence(message));
    });
    reportFailures(*this, [this](const QString& message) { Q_EMIT bench_.session.failed(message); });
    connect(&bench_.runner, &Runner::problemReached, this, [this] { workspace_->open<ProblemsPanel>(); });

    const Settings settings;
    const QSize wanted = QSize(92, 60) * fontMetrics().height();
    const bool offscreen = QGuiApplication::platformName() == "offscreen";
    if (offscreen) {
        resize(wanted);
    } else if (!restoreGeometry(settings.value("geometry").toByteArray())) {
        resize(wanted.boundedTo(screen()->availableSize() * 0.94));
        if (width() < wanted.width())
            setWindowState(Qt::WindowMaximized);
    }
    workspace_->restoreLayout(settings);
    showJob(false);
}

MainWindow::~MainWindow() {
    // The views refer to the workbench, and Qt would delete them only after it.
    while (const auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly))
        delete child;
}

void MainWindow::showJob(bool sameWork) {
    const JobPtr& job = bench_.session.job();
    banner_->hide();
    showTitle();
    if (sameWork)
        return;
    pages_->setCurrentIndex(job ? 1 : 0);
    (job ? &workspace_->tree() : pages_->currentWidget())->setFocus();
    if (job && !bench_.document.isDrawable())
        workspace_->open<BytesPanel>();
    if (job && job->source()->streams.size() > 1) {
        const Source& source = *job->source();
        banner_->say(
            Severity::Note,
            tr("This file holds %1 jobs, and this is number %2. The Stream menu in the toolbar has the others.")
                .arg(source.streams.size())
                .arg(source.stream + 1));
    } else if (job && !bench_.document.isDrawable() && !job->bytes().empty()) {
        banner_->say(Severity::Note, tr("This file does not look like PCL."), tr("Read It as PCL Anyway"),
                     [this] { files_.readAs(Language::Pcl); });
    }
}

void MainWindow::showTitle() {
    const JobPtr& job = bench_.session.job();
    setWindowTitle(job ? toQt(job->source()->name).replace("[*]", "[*][*]") + "[*] – pclscope" : "pclscope[*]");
    setWindowModified(bench_.document.hasUnsavedEdits());
}

void MainWindow::announceProblems() {
    const std::vector<Problem> problems = groupProblems(bench_.document.survey()->problems);
    if (problems.empty() || problems.front().severity() != Severity::Error)
        return;
    const Problem& worst = problems.front();
    const QString message = toQt(kindOf(worst.id).title) + ". " + sentence(toQt(worst.message));
    if (bench_.document.isRepairable())
        banner_->say(Severity::Error, message, tr("Show It &Repaired"), [this] { bench_.document.repair(); });
    else
        banner_->say(Severity::Error, message, tr("Go There (F8)"),
                     [this, worst] { bench_.runner.goToProblem(worst); });
}

void MainWindow::waitUntilIdle() {
    for (QCoreApplication::processEvents(); !isIdle(*this); QCoreApplication::processEvents())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!leaving_ && bench_.document.hasUnsavedEdits()) {
        event->ignore();
        files_.afterLeavingEdits([this] {
            leaving_ = true;
            close();
        });
        return;
    }
    Settings settings;
    settings.setValue("geometry", saveGeometry());
    workspace_->saveLayout(settings);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (FileCommands::canOpen(*event->mimeData()) && event->source() == nullptr)
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    files_.open(*event->mimeData());
}

} // namespace pcl::ui
