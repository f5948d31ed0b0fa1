#pragma once

#include "ui/core/workbench.h"
#include "ui/dialogs/write_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QRadioButton>

namespace pcl::ui {

/// Writes pages as pictures, or as a PDF of their shapes.
class ExportDialog : public WriteDialog {
    Q_OBJECT

public:
    ExportDialog(const Workbench& bench, QWidget* parent);

protected:
    QStringList filesInTheWay(const QString& path) const override;

private:
    void addFormats();
    void addPages();
    std::optional<int> resolution() const;
    Writer makeWriter() const;

    Place place_;
    PlaneSet hidden_;
    QRadioButton* thisPage_ = nullptr;
    QRadioButton* thisStep_ = nullptr;
    QRadioButton* somePages_ = nullptr;
    QLineEdit* range_ = nullptr;
    QComboBox* formats_ = new QComboBox;
    QComboBox* resolution_ = new QComboBox;
    QCheckBox* upright_;
    QCheckBox* withoutHidden_;
};

} // namespace pcl::ui
