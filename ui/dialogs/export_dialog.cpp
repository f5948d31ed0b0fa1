#include "ui/dialogs/export_dialog.h"

#include "engine/base/limits.h"
#include "engine/export/page_export.h"
#include "engine/export/page_ranges.h"

#include <QDir>
#include <QRegularExpression>

namespace pcl::ui {
namespace {

constexpr int vectorRole = Qt::UserRole + 1;

} // namespace

ExportDialog::ExportDialog(const Workbench& bench, QWidget* parent)
    : WriteDialog(tr("Export Pages"), bench.session.job(), ".png",
                  tr("Pictures (*.png *.pdf *.tif *.tiff *.pnm *.ppm *.pbm)"), parent),
      place_{bench.session.page()->number, bench.session.moment()}, hidden_(bench.session.hiddenPlanes()),
      upright_(new QCheckBox(tr("Turn the pages &upright for reading"))),
      withoutHidden_(new QCheckBox(tr("Leave out the &hidden planes"))) {
    pathEdit().setToolTip(tr("In a name, %d stands for the page's number."));
    addFormats();
    addPages();
    thisStep_->setEnabled(!bench.session.atEndOfPage());
    setName(*resolution_, tr("Resolution"));
    resolution_->setEditable(true);
    resolution_->addItems({tr("Each page's own"), "75", "150", "300", "600", "1200"});
    form().addRow(tr("&Dots per inch:"), resolution_);
    upright_->setChecked(bench.view.upright());
    withoutHidden_->setChecked(true);
    form().addRow(QString(), upright_);
    form().addRow(QString(), withoutHidden_);
    form().setRowVisible(withoutHidden_, hidden_ != PlaneSet());
    onWrite([this] { return makeWriter(); });
}

// The file's extension decides the format, so this list shows and sets that, and tells the two kinds of PDF apart.
void ExportDialog::addFormats() {
    setName(*formats_, tr("Format"));
    formats_->addItem(tr("PNG, a file for each page"), "png");
    formats_->addItem(tr("PDF of pictures, with searchable text"), "pdf");
    formats_->addItem(tr("PDF of vectors, sharp at any zoom"), "pdf");
    formats_->setItemData(formats_->count() - 1, true, vectorRole);
    formats_->addItem(tr("TIFF, all pages in one file"), "tif");
    formats_->addItem(tr("PNM, uncompressed"), "pnm");
    formats_->addItem(tr("PPM, always in colour"), "ppm");
    formats_->addItem(tr("PBM, always black and white"), "pbm");
    form().addRow(tr("F&ormat:"), formats_);
    connect(formats_, &QComboBox::activated, this, [this] {
        pathEdit().setText(pathEdit().text().remove(QRegularExpression(R"(\.\w{0,4}$)")) + '.' +
                           formats_->currentData().toString());
    });
    connect(&pathEdit(), &QLineEdit::textChanged, this, [this](const QString& path) {
        const QString extension = QFileInfo(path).suffix().toLower().left(3);
        // While a name is being typed, it has no known extension, and the kind of PDF must not be lost.
        if (extension != formats_->currentData() && formats_->findData(extension) >= 0)
            formats_->setCurrentIndex(formats_->findData(extension));
    });
}

void ExportDialog::addPages() {
    auto* all = new QRadioButton(tr("&All"));
    thisPage_ = new QRadioButton(tr("&Page %1").arg(place_.page));
    thisStep_ = new QRadioButton(tr("Page %1 as it stands at the current &step").arg(place_.page));
    somePages_ = new QRadioButton(tr("&Range:"));
    range_ = lineEdit(tr("Pages"), "1-3, 7, 9-");
    all->setChecked(true);
    auto* last = new QHBoxLayout;
    last->addWidget(somePages_);
    last->addWidget(range_);
    form().addRow(tr("Pages:"), all);
    form().addRow(QString(), thisPage_);
    form().addRow(QString(), thisStep_);
    form().addRow(QString(), last);
    connect(range_, &QLineEdit::textEdited, somePages_, [this] { somePages_->setChecked(true); });
    connect(somePages_, &QRadioButton::clicked, range_, qOverload<>(&QWidget::setFocus));
}

std::optional<int> ExportDialog::resolution() const {
    if (resolution_->currentText() == resolution_->itemText(0))
        return std::nullopt;
    const int dpi = resolution_->currentText().toInt();
    if (dpi < 1 || dpi > limits::resolution)
        throw Failure(tr("The resolution must be a number from 1 to %1").arg(limits::resolution).toStdString());
    return dpi;
}

WriteDialog::Writer ExportDialog::makeWriter() const {
    ExportRequest request{.dpi = resolution(),
                          .upright = upright_->isChecked(),
                          .hidden = withoutHidden_->isChecked() ? hidden_ : PlaneSet(),
                          .vector = formats_->currentData(vectorRole).toBool()};
    if (thisPage_->isChecked() || thisStep_->isChecked())
        request.pages = {place_.page};
    if (thisStep_->isChecked())
        request.until = {place_.page, place_.moment};
    const auto range = somePages_->isChecked() ? std::optional(range_->text().toStdString()) : std::nullopt;
    return [request, range](const Job& job, const std::filesystem::path& path, const Progress& progress) {
        ExportRequest whole = request;
        whole.pattern = path.string();
        if (range)
            whole.pages = parsePageRanges(*range, job.pageCount());
        return exportPages(job, whole, progress);
    };
}

QStringList ExportDialog::filesInTheWay(const QString& path) const {
    const QFileInfo file(path);
    const QString name =
        QRegularExpression::escape(file.completeBaseName()).replace(QRegularExpression(R"(\\%\d*d)"), R"(\d+)");
    const QRegularExpression numbered('^' + name + R"((-\d+)?\.)" + QRegularExpression::escape(file.suffix()) + '$');
    return file.dir().entryList(QDir::Files).filter(numbered);
}

} // namespace pcl::ui
