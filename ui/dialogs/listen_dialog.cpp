#include "ui/dialogs/listen_dialog.h"

#include "ui/core/settings.h"
#include "ui/core/words.h"
#include "ui/dialogs/form_dialog.h"

#include <QCheckBox>
#include <QDir>
#include <QSpinBox>

namespace pcl::ui {

void askToListen(Receiver& receiver, QWidget* parent) {
    constexpr int printerPort = 9100;
    auto* dialog = new FormDialog(FormDialog::tr("Listen as a Printer"), FormDialog::tr("Listen"), parent);
    auto* port = new QSpinBox;
    setName(*port, FormDialog::tr("Port"));
    port->setRange(0, UINT16_MAX);
    port->setSpecialValueText(FormDialog::tr("Any free port"));
    port->setValue(Settings().value("listenPort", printerPort).toInt());
    QLineEdit* folder = lineEdit(FormDialog::tr("Folder"));
    folder->setText(Settings().value("listenFolder", QDir::home().filePath("pclscope-jobs")).toString());
    // This choice is not remembered, so that the port is never open to others by oversight.
    auto* others = new QCheckBox(FormDialog::tr("Accept jobs from &other computers too"));
    dialog->form().addRow(plainLabel(FormDialog::tr("Point a driver at this port. Each job is saved and opened.")));
    dialog->form().addRow(FormDialog::tr("&Port:"), port);
    dialog->form().addRow(FormDialog::tr("&Save in:"), folder);
    dialog->form().addRow(QString(), others);
    dialog->onSubmit([&receiver, port, folder, others] {
        receiver.start(others->isChecked() ? "0.0.0.0" : "127.0.0.1", port->value(), typedPath(folder->text()));
        Settings().setValue("listenPort", port->value());
        Settings().setValue("listenFolder", folder->text());
    });
    dialog->open();
}

} // namespace pcl::ui
