#pragma once

#include "engine/samples/samples.h"
#include "ui/core/receiver.h"
#include "ui/core/workbench.h"
#include "ui/dialogs/write_dialog.h"

#include <QMimeData>

namespace pcl::ui {

/// The ways in which a job comes into the window and leaves it. None of them drops edits unasked.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Workbench& bench, QWidget* window);

    /// "-" is standard input.
    void open(const QString& path, std::optional<std::size_t> stream = {});
    void open(const Sample& sample);
    /// What was dropped or pasted: a file, or text such as a hex dump.
    void open(const QMimeData& data);
    static bool canOpen(const QMimeData& data);
    void askToOpen();
    void reload();
    /// With no language, it is guessed again.
    void readAs(std::optional<Language> language);
    void close();

    void askToCompare();
    void compareWithOriginal();
    void present(WriteDialog* dialog);

    Receiver& receiver() { return receiver_; }
    void toggleListening();

    /// Calls `proceed` at once, or when the user has saved the edits or agreed to lose them.
    void afterLeavingEdits(const std::function<void()>& proceed);

private:
    void askForFile(const QString& title, const std::function<void(const QString&)>& take);
    void compare(std::function<SourcePtr(const Progress&)> openOther);

    Workbench& bench_;
    QWidget* window_;
    Receiver receiver_{this};
};

} // namespace pcl::ui
