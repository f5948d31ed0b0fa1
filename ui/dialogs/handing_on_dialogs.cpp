#include "ui/dialogs/handing_on_dialogs.h"

#include "engine/analyse/diagnosis/diagnosis.h"
#include "engine/analyse/editing/reduce.h"
#include "engine/analyse/editing/scrub.h"
#include "engine/base/text.h"
#include "engine/export/job_file.h"
#include "engine/platform/shell_command.h"
#include "ui/core/words.h"
#include "ui/widgets/list_view.h"

#include <QCheckBox>
#include <QComboBox>

namespace pcl::ui {
namespace {

void listProblems(QComboBox& choice, const Document& document) {
    choice.clear();
    if (const auto& survey = document.survey())
        for (const Problem& problem : groupProblems(survey->problems))
            choice.addItem(toQt(kindOf(problem.id).title), static_cast<int>(problem.id));
    choice.addItem(document.survey() ? WriteDialog::tr("None") : WriteDialog::tr("None (the job is being checked)"));
}

void showScrubbed(const Scrubbed& scrubbed, QWidget* parent) {
    auto* window = new QWidget(parent, Qt::Window);
    window->setWindowTitle(WriteDialog::tr("What Was Taken Out"));
    auto* list = new ListView({{WriteDialog::tr("Offset"), 9, true},
                               {WriteDialog::tr("What"), 22},
                               {WriteDialog::tr("Times"), 7, true},
                               {WriteDialog::tr("Was")}},
                              WriteDialog::tr("Names taken out"));
    list->setPlaceholder(WriteDialog::tr("No names were found."));
    std::vector<ListLine> lines;
    lines.reserve(scrubbed.names.size());
    for (const Scrubbed::Taken& taken : scrubbed.names)
        lines.push_back({{offsetText(taken.offset), toQt(taken.label), countText(taken.count), toQt(taken.value)}});
    list->lines().setLines(std::move(lines));
    QLabel* cautions = paragraph("cautions");
    const std::string replaced = fmt::format("Replaced {} of text.\n", counted(scrubbed.characters, "character"));
    cautions->setText(toQt((scrubbed.characters > 0 ? replaced : "") + joined(scrubbed.cautions, "\n")));
    auto* column = new QVBoxLayout(window);
    column->addWidget(list, 1);
    column->addWidget(cautions);
    makeSideWindow(*window, {48, 24});
    window->show();
}

} // namespace

WriteDialog* reduceDialog(Session& session, QWidget* parent) {
    auto* dialog = new WriteDialog(WriteDialog::tr("Reduce"), session.job(), "-reduced.pcl",
                                   WriteDialog::tr("Jobs (*.pcl *.prn)"), parent);
    auto* problem = new QComboBox;
    setName(*problem, WriteDialog::tr("Problem"));
    QLineEdit* command = lineEdit(WriteDialog::tr("Command"), WriteDialog::tr("Optional; {} is the file"));
    dialog->form().addRow(WriteDialog::tr("&Keep the problem:"), problem);
    dialog->form().addRow(WriteDialog::tr("&Command that must succeed:"), command);
    Document& document = session.document();
    listProblems(*problem, document);
    QObject::connect(&document, &Document::surveyed, dialog, [problem, &document, job = session.job()] {
        if (document.job() == job)
            listProblems(*problem, document);
    });
    document.startSurvey();
    dialog->onWrite([problem, command] {
        const QVariant id = problem->currentData();
        const std::optional<ProblemId> kept =
            id.isValid() ? std::optional(static_cast<ProblemId>(id.toInt())) : std::nullopt;
        return [kept, line = command->text().trimmed().toStdString()](const Job& job, const std::filesystem::path& path,
                                                                      const Progress& progress) {
            requireOtherThanJob(path, *job.source());
            ReductionGoal goal{kept};
            if (!line.empty())
                goal.test = [test = std::make_shared<ShellTest>(line)](Bytes bytes) { return test->accepts(bytes); };
            saveJob(reduceJob(job, goal, progress), path, *job.source());
            return WriteDialog::Files{path};
        };
    });
    return dialog;
}

WriteDialog* scrubDialog(const Session& session, QWidget* parent) {
    auto* dialog = new WriteDialog(WriteDialog::tr("Scrub"), session.job(), "-scrubbed.pcl",
                                   WriteDialog::tr("Jobs (*.pcl *.prn)"), parent);
    auto* text = new QCheckBox(WriteDialog::tr("&Replace the pages' letters too"));
    QLabel* about = paragraph("about");
    about->setText(WriteDialog::tr("The copy has no names of people, machines or documents. Raster and downloaded "
                                   "glyphs can still be read."));
    dialog->form().addRow(QString(), text);
    dialog->form().addRow(quietly(about));
    // The worker has finished with it by the time that `written` is sent.
    const auto report = std::make_shared<Scrubbed>();
    dialog->onWrite([text, report] {
        return [report, withText = text->isChecked()](const Job& job, const std::filesystem::path& path,
                                                      const Progress& progress) {
            *report = scrubJob(job, withText, progress);
            saveJob(std::exchange(report->bytes, {}), path, *job.source());
            return WriteDialog::Files{path};
        };
    });
    QObject::connect(dialog, &WriteDialog::written, parent, [report, parent] { showScrubbed(*report, parent); });
    return dialog;
}

} // namespace pcl::ui
