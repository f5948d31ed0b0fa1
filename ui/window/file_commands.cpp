#include "ui/window/file_commands.h"

#include "ui/compare/compare_window.h"
#include "ui/core/settings.h"
#include "ui/core/words.h"
#include "ui/dialogs/listen_dialog.h"
#include "ui/dialogs/save_dialogs.h"
#include "ui/raster/anatomy_panel.h"
#include "ui/window/workspace.h"

#include <QFileDialog>
#include <QMessageBox>

namespace pcl::ui {
namespace {

std::filesystem::path absolutePath(const std::filesystem::path& path) {
    std::error_code error;
    return (std::filesystem::current_path(error) / path).lexically_normal();
}

} // namespace

FileCommands::FileCommands(Workbench& bench, QWidget* window) : QObject(window), bench_(bench), window_(window) {
    connect(&bench.document, &Document::jobChanged, this, [this](bool sameWork) {
        const JobPtr& job = bench_.session.job();
        if (job && !sameWork && !job->source()->path.empty())
            Settings().addRecentFile(fromPath(absolutePath(job->source()->path)));
    });
    connect(&receiver_, &Receiver::failed, &bench.session, &Session::failed);
    connect(&receiver_, &Receiver::received, this, [this](const QString& path) {
        Settings().addRecentFile(path);
        if (!bench_.document.hasUnsavedEdits())
            open(path);
        Q_EMIT bench_.session.noted(tr("Received %1").arg(path));
    });
}

void FileCommands::open(const QString& path, std::optional<std::size_t> stream) {
    afterLeavingEdits([this, path, stream] { bench_.document.open(toPath(path), stream); });
}

void FileCommands::open(const Sample& sample) {
    afterLeavingEdits([this, &sample] { bench_.document.open(sample.make, std::string(sample.name)); });
}

bool FileCommands::canOpen(const QMimeData& data) {
    return data.hasUrls() ? data.urls().value(0).isLocalFile() : data.hasText();
}

void FileCommands::open(const QMimeData& data) {
    if (!canOpen(data)) {
        Q_EMIT bench_.session.noted(tr("That is neither a file on this computer nor text."));
    } else if (data.hasUrls()) {
        open(fromUrl(data.urls().front()));
    } else {
        afterLeavingEdits([this, text = data.text().toStdString()] {
            bench_.document.open([text] { return Buffer(text.begin(), text.end()); }, "pasted");
        });
    }
}

void FileCommands::askForFile(const QString& title, const std::function<void(const QString&)>& take) {
    auto* dialog = new QFileDialog(window_, title, QFileInfo(Settings().recentFiles().value(0)).path());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, take, Qt::QueuedConnection);
    dialog->open();
}

void FileCommands::askToOpen() {
    askForFile(tr("Open"), [this](const QString& path) { open(path); });
}

void FileCommands::reload() {
    afterLeavingEdits([this] { bench_.document.reload(); });
}

void FileCommands::readAs(std::optional<Language> language) {
    afterLeavingEdits([this, language] { bench_.document.readAs(language); });
}

void FileCommands::close() {
    afterLeavingEdits([this] { bench_.document.close(); });
}

void FileCommands::askToCompare() {
    askForFile(tr("Compare With"), [this](const QString& path) {
        compare([other = toPath(path)](const Progress& progress) { return openSource(other, {{}, progress}); });
    });
}

void FileCommands::compareWithOriginal() {
    compare([original = bench_.document.original()](const Progress&) { return original; });
}

void FileCommands::compare(std::function<SourcePtr(const Progress&)> openOther) {
    if (!bench_.document.isDrawable())
        return;
    auto* comparison = new CompareWindow(bench_.session.job(), std::move(openOther), window_);
    connect(comparison, &CompareWindow::commandChosen, this, [this](const JobPtr& job, Offset offset) {
        if (job == bench_.session.job())
            bench_.session.goToOffset(offset);
    });
    connect(comparison, &CompareWindow::rowChosen, this,
            [this](const JobPtr& job, Offset offset, std::uint64_t length) {
                if (job != bench_.session.job())
                    return;
                window_->findChild<Workspace*>()->open<AnatomyPanel>();
                bench_.session.goToOffset(offset, length);
            });
    comparison->show();
}

void FileCommands::present(WriteDialog* dialog) {
    connect(dialog, &WriteDialog::written, &bench_.session, &Session::noted);
    dialog->show();
}

void FileCommands::toggleListening() {
    if (receiver_.endpoint().isEmpty())
        askToListen(receiver_, window_);
    else
        receiver_.stop();
}

void FileCommands::afterLeavingEdits(const std::function<void()>& proceed) {
    if (!bench_.document.hasUnsavedEdits()) {
        proceed();
        return;
    }
    auto* question =
        new QMessageBox(QMessageBox::Question, tr("Unsaved Changes"), tr("Your changes to this job are not saved."),
                        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setDefaultButton(QMessageBox::Cancel);
    connect(question->button(QMessageBox::Discard), &QAbstractButton::clicked, this, proceed, Qt::QueuedConnection);
    const auto saveFirst = [this, proceed] {
        WriteDialog* dialog = saveJobDialog(bench_.session, window_);
        connect(
            dialog, &WriteDialog::written, this, [this, proceed] { afterLeavingEdits(proceed); }, Qt::QueuedConnection);
        present(dialog);
    };
    connect(question->button(QMessageBox::Save), &QAbstractButton::clicked, this, saveFirst, Qt::QueuedConnection);
    question->open();
}

} // namespace pcl::ui
