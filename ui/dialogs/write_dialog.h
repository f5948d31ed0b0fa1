#pragma once

#include "ui/core/document.h"
#include "ui/dialogs/form_dialog.h"

namespace pcl::ui {

/// A form that writes files from a job. It keeps that job, whatever is opened meanwhile.
class WriteDialog : public FormDialog {
    Q_OBJECT

public:
    using Files = std::vector<std::filesystem::path>;
    /// Runs on another thread, once the job is indexed.
    using Writer = std::function<Files(const Job& job, const std::filesystem::path& path, const Progress& progress)>;

    /// The suggested name is the job's, with `ending` in place of its extension.
    WriteDialog(const QString& title, JobPtr job, const QString& ending, const QString& kinds, QWidget* parent);

    /// `prepare` reads the form when it is submitted, and may throw Failure.
    void onWrite(std::function<Writer()> prepare);

Q_SIGNALS:
    void written(const QString& message);

protected:
    QLineEdit& pathEdit() const { return *path_; }
    /// The files that would be replaced.
    virtual QStringList filesInTheWay(const QString& path) const;

private:
    void browse(const QString& kinds);
    void write(const Writer& writer);

    JobPtr job_;
    QLineEdit* path_;
    QString mayReplace_; ///< A path for which the user has been warned.
};

} // namespace pcl::ui
