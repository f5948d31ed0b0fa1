#include "ui/dialogs/save_dialogs.h"

#include "engine/export/job_file.h"
#include "engine/export/page_export.h"
#include "engine/export/page_ranges.h"
#include "engine/export/row_export.h"

#include <QCheckBox>

namespace pcl::ui {

WriteDialog* saveJobDialog(Session& session, QWidget* parent) {
    const QString ending = session.document().isEdited() ? "-edited.pcl" : "-copy.pcl";
    auto* dialog = new WriteDialog(WriteDialog::tr("Save As"), session.job(), ending,
                                   WriteDialog::tr("Jobs (*.pcl *.prn)"), parent);
    dialog->onWrite([] {
        return [](const Job& job, const std::filesystem::path& path, const Progress&) {
            saveJob(job.bytes(), path, *job.source());
            return WriteDialog::Files{path};
        };
    });
    QObject::connect(dialog, &WriteDialog::written, &session,
                     [&session, source = session.job()->source()] { session.document().markSaved(source); });
    return dialog;
}

WriteDialog* savePagesDialog(const Session& session, QWidget* parent) {
    auto* dialog = new WriteDialog(WriteDialog::tr("Save Pages as a Job"), session.job(), "-pages.pcl",
                                   WriteDialog::tr("Jobs (*.pcl *.prn)"), parent);
    QLineEdit* range = lineEdit(WriteDialog::tr("Pages"), "1-3, 7, 9-");
    range->setText(QString::number(session.page()->number));
    dialog->form().addRow(WriteDialog::tr("&Pages:"), range);
    dialog->onWrite([range] {
        return [pages = range->text().toStdString()](const Job& job, const std::filesystem::path& path,
                                                     const Progress& progress) {
            saveJob(extractPages(job, parsePageRanges(pages, job.pageCount()), progress), path, *job.source());
            return WriteDialog::Files{path};
        };
    });
    return dialog;
}

WriteDialog* exportRowsDialog(const Session& session, QWidget* parent) {
    auto* dialog = new WriteDialog(WriteDialog::tr("Export Rows"), session.job(), "-rows.csv",
                                   WriteDialog::tr("Tables (*.csv)"), parent);
    auto* filtered = new QCheckBox(WriteDialog::tr("&Only the rows that match the filter"));
    filtered->setChecked(!session.filter().empty());
    filtered->setEnabled(filtered->isChecked());
    dialog->form().addRow(QString(), filtered);
    dialog->onWrite([filtered, filter = session.filter()] {
        return [chosen = filtered->isChecked() ? filter : Filter()](const Job& job, const std::filesystem::path& path,
                                                                    const Progress& progress) {
            exportRowsCsv(job, chosen, path, progress);
            return WriteDialog::Files{path};
        };
    });
    return dialog;
}

} // namespace pcl::ui
