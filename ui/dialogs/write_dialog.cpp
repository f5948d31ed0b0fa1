#include "ui/dialogs/write_dialog.h"

#include "ui/core/settings.h"
#include "ui/core/words.h"

#include <QFileDialog>

namespace pcl::ui {
namespace {

QString suggestedPath(const Source& source, const QString& ending) {
    const QFileInfo job(source.path.empty() ? QDir::home().filePath(toQt(source.name)) : toQt(source.path.native()));
    const bool besideJob = !source.path.empty() && QFileInfo(job.absolutePath()).isWritable();
    const QString last = Settings().value("lastFolder").toString();
    const QDir folder(!last.isEmpty() && QFileInfo(last).isDir() ? last
                      : besideJob                                ? job.absolutePath()
                                                                 : QDir::homePath());
    return folder.filePath((job.baseName().isEmpty() ? "job" : job.baseName().remove('%')) + ending);
}

} // namespace

WriteDialog::WriteDialog(const QString& title, JobPtr job, const QString& ending, const QString& kinds, QWidget* parent)
    : FormDialog(title, tr("Save"), parent), job_(std::move(job)), path_(lineEdit(tr("File"))) {
    path_->setText(suggestedPath(*job_->source(), ending));
    auto* browser = new QPushButton(tr("&Browse…"));
    browser->setAutoDefault(false);
    QWidget* row = rowOf({path_, browser}, 0);
    row->layout()->setContentsMargins({});
    row->setFocusProxy(path_);
    form().addRow(tr("&File:"), row);
    path_->setFocus();
    connect(browser, &QPushButton::clicked, this, [this, kinds] { browse(kinds); });
    connect(path_, &QLineEdit::textChanged, this, [this] {
        mayReplace_.clear();
        setVerb(tr("Save"));
    });
}

void WriteDialog::browse(const QString& kinds) {
    auto* dialog = new QFileDialog(this, windowTitle(), path_->text(), kinds + ";;" + tr("All files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setOption(QFileDialog::DontConfirmOverwrite);
    connect(dialog, &QFileDialog::fileSelected, path_, &QLineEdit::setText);
    dialog->open();
}

void WriteDialog::onWrite(std::function<Writer()> prepare) {
    onSubmit([this, prepare = std::move(prepare)] { write(prepare()); });
}

QStringList WriteDialog::filesInTheWay(const QString& path) const {
    return QFileInfo(path).isFile() ? QStringList(QFileInfo(path).fileName()) : QStringList();
}

void WriteDialog::write(const Writer& writer) {
    const QString path = typedPath(path_->text());
    if (path.isEmpty())
        throw Failure(tr("Name a file to write").toStdString());
    if (const QStringList existing = filesInTheWay(path);
        !existing.isEmpty() && std::exchange(mayReplace_, path) != path) {
        setVerb(tr("Replace"));
        throw Failure(tr("There is already a file named %1").arg(existing.front()).toStdString());
    }
    work(
        [job = job_, writer, target = toPath(path)](const Task& task) {
            awaitIndex(*job, task.progress);
            return writer(*job, target, task.progress);
        },
        [this, folder = QFileInfo(path).absolutePath()](const Files& files) {
            Settings().setValue("lastFolder", folder);
            Q_EMIT written(files.size() == 1 ? tr("Wrote %1").arg(fromPath(files.front()))
                                             : tr("Wrote %1 files in %2").arg(files.size()).arg(folder));
        });
}

} // namespace pcl::ui
