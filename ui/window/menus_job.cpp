// The File, Edit, Tools and Help menus.

#include "ui/window/menus.h"

#include "engine/base/text.h"
#include "ui/core/settings.h"
#include "ui/core/words.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/dialogs/handing_on_dialogs.h"
#include "ui/dialogs/manual_window.h"
#include "ui/dialogs/save_dialogs.h"
#include "ui/panels/bytes_panel.h"

#include <QActionGroup>
#include <QClipboard>
#include <QGuiApplication>
#include <QMessageBox>

namespace pcl::ui {

void Menus::addFileMenu(QMenu* menu) {
    add(menu, tr("&Open…"), QKeySequence::Open, [this] { files_.askToOpen(); });
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecent(recent); });
    QMenu* builtIn = menu->addMenu(tr("Open Sa&mple"));
    for (const Sample& sample : samples())
        add(builtIn, plainEntry(toQt(sample.title)), {}, [this, &sample] { files_.open(sample); });
    add(menu, tr("Open from Clip&board"), Qt::CTRL | Qt::SHIFT | Qt::Key_V, [this] {
        if (const QMimeData* data = QGuiApplication::clipboard()->mimeData())
            files_.open(*data);
    });
    QMenu* streams = menu->addMenu(tr("S&tream"));
    streams->setObjectName("Stream");
    connect(streams, &QMenu::aboutToShow, this, [this, streams] { fillStreams(streams); });
    updaters_.emplace_back(
        [this, streams] { streams->menuAction()->setVisible(hasJob_() && document_.original()->streams.size() > 1); });
    QMenu* languages = menu->addMenu(tr("Read as Lan&guage"));
    updaters_.emplace_back([this, languages] { languages->menuAction()->setEnabled(hasJob_()); });
    for (const auto& [title, name] : {std::pair(tr("As &Guessed"), "auto"),
                                      {tr("As &PCL"), "pcl"},
                                      {tr("As &HP-GL"), "hpgl"},
                                      {tr("As PCL &XL"), "pclxl"}}) {
        const std::optional<Language> language = languageChosenAs(name);
        const auto isInUse = [this, language] {
            const SourcePtr& source = document_.original();
            return source && source->isLanguageChosen ? language == source->language : !language;
        };
        addSwitch(languages, title, {}, isInUse, [this, language](bool) { files_.readAs(language); });
    }
    menu->addSeparator();
    add(menu, tr("Re&load"), Qt::CTRL | Qt::Key_R, [this] { files_.reload(); }, hasJob_);
    document_.setReloadsOnChange(Settings().value("reloadOnChange", true).toBool());
    addSwitch(
        menu, tr("Reload &When the File Changes"), {}, [this] { return document_.reloadsOnChange(); },
        [this](bool on) {
            document_.setReloadsOnChange(on);
            Settings().setValue("reloadOnChange", on);
        });
    menu->addSeparator();
    add(
        menu, tr("&Export Pages…"), Qt::CTRL | Qt::Key_E,
        [this] { files_.present(new ExportDialog(bench_, &window_)); }, hasPicture_);
    add(
        menu, tr("E&xport Rows as CSV…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E,
        [this] { files_.present(exportRowsDialog(session_, &window_)); }, hasPicture_);
    add(
        menu, tr("Save &As…"), Qt::CTRL | Qt::Key_S, [this] { files_.present(saveJobDialog(session_, &window_)); },
        hasStep_);
    add(
        menu, tr("Save &Pages as a Job…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
        [this] { files_.present(savePagesDialog(session_, &window_)); }, hasPicture_);
    menu->addSeparator();
    add(menu, tr("&Close"), Qt::CTRL | Qt::Key_W, [this] { files_.close(); }, hasJob_);
    add(menu, tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { window_.close(); });
}

void Menus::fillRecent(QMenu* menu) {
    menu->clear();
    for (const QString& path : Settings().recentFiles())
        menu->addAction(plainEntry(path), this, [this, path] { files_.open(path); });
    const bool any = !menu->isEmpty();
    menu->addSeparator();
    menu->addAction(tr("&Clear the List"), [] { Settings().clearRecentFiles(); })->setEnabled(any);
}

void Menus::fillStreams(QMenu* menu) {
    menu->clear();
    const SourcePtr source = document_.original();
    for (std::size_t index = 0; index < source->streams.size(); ++index) {
        const StreamInfo& stream = source->streams[index];
        QAction* action = menu->addAction(plainEntry(toQt(stream.description + '\t' + sizeText(stream.size))), this,
                                          [this, path = fromPath(source->path), index] { files_.open(path, index); });
        action->setCheckable(true);
        action->setChecked(index == source->stream);
        // Standard input cannot be read a second time.
        action->setEnabled(!source->path.empty());
    }
}

void Menus::addEditMenu(QMenu* menu) {
    const auto addHistory = [&](const QString& verb, const QKeySequence& keys, void (Document::*act)(),
                                QString (Document::*what)() const) {
        QAction* action = add(
            menu, verb, keys, [this, act] { (document_.*act)(); },
            [this, what] { return !(document_.*what)().isEmpty(); });
        updaters_.emplace_back(
            [this, action, verb, what] { action->setText((verb + ' ' + plainEntry((document_.*what)())).trimmed()); });
    };
    addHistory(tr("&Undo"), Qt::CTRL | Qt::Key_Z, &Document::undo, &Document::undoText);
    addHistory(tr("&Redo"), Qt::CTRL | Qt::SHIFT | Qt::Key_Z, &Document::redo, &Document::redoText);
    menu->addSeparator();
    const CommandTree& tree = workspace_.tree();
    const Condition hasCommand = [&tree] { return tree.selectedCommand() != nullptr; };
    add(
        menu, tr("Switch Command &Off"), Qt::CTRL | Qt::Key_D,
        [this, &tree] { document_.apply(switchOff(*tree.selectedCommand(), session_.job()->bytes())); }, hasCommand);
    add(menu, tr("&Change Value…"), Qt::Key_F2, [this] { changeValue(); }, hasCommand);
    add(
        menu, tr("Re&pair the Damage"), {}, [this] { document_.repair(); },
        [this] { return document_.isRepairable(); });
    menu->addSeparator();
    addWordActions(menu);
    menu->addSeparator();
    add(menu, tr("&Filter"), Qt::CTRL | Qt::Key_F, [this] { workspace_.filter().startEditing(); }, hasJob_);
    add(
        menu, tr("&Search Bytes or Text"), Qt::CTRL | Qt::SHIFT | Qt::Key_F,
        [this] { workspace_.open<BytesPanel>().startSearch(); }, hasJob_);
    add(
        menu, tr("Search &Again"), Qt::CTRL | Qt::Key_F3,
        [this] { workspace_.open<BytesPanel>().find(Direction::Forward); }, hasStep_);
    add(
        menu, tr("Search &Back"), Qt::CTRL | Qt::SHIFT | Qt::Key_F3,
        [this] { workspace_.open<BytesPanel>().find(Direction::Back); }, hasStep_);
}

void Menus::changeValue() {
    const Step command = *workspace_.tree().selectedCommand();
    const JobPtr job = session_.job();
    const auto value = editableValue(command, job->bytes());
    if (!value) {
        Q_EMIT session_.noted(tr("This command has no value that can be changed."));
        return;
    }
    const QString label = tr("New value for %1 at offset %2:")
                              .arg(toQt(sequenceText(command, job->bytes())).left(40), offsetText(command.offset));
    askForText(&window_, tr("Change Value"), label, toQt(*value), [this, command, job](const QString& text) {
        if (job != session_.job())
            throw Failure(tr("The job has changed meanwhile").toStdString());
        document_.apply(pcl::changeValue(command, job->bytes(), text.toStdString()));
    });
}

void Menus::addToolsMenu(QMenu* menu) {
    addSpotQuestion(menu);
    QMenu* profiles = menu->addMenu(tr("&Device"));
    profiles->setObjectName("Device");
    auto* oneOf = new QActionGroup(this);
    for (const Device& device : devices()) {
        QAction* action = addSwitch(
            profiles, toQt(device.name), {}, [this, &device] { return &document_.device() == &device; },
            [this, &device](bool) { document_.setDevice(device); });
        action->setText(plainEntry(toQt(device.name) + " – " + toQt(device.description)));
        oneOf->addAction(action);
    }
    menu->addSeparator();
    add(menu, tr("&Compare With…"), Qt::CTRL | Qt::Key_K, [this] { files_.askToCompare(); }, hasPicture_);
    add(
        menu, tr("Compare with the &Original"), Qt::CTRL | Qt::SHIFT | Qt::Key_K,
        [this] { files_.compareWithOriginal(); }, [this] { return document_.isEdited(); });
    add(
        menu, tr("Red&uce…"), Qt::CTRL | Qt::Key_U, [this] { files_.present(reduceDialog(session_, &window_)); },
        hasPicture_);
    add(
        menu, tr("Scru&b…"), Qt::CTRL | Qt::SHIFT | Qt::Key_U,
        [this] { files_.present(scrubDialog(session_, &window_)); }, hasStep_);
    menu->addSeparator();
    addSwitch(
        menu, tr("&Listen as a Printer…"), Qt::CTRL | Qt::Key_L,
        [this] { return !files_.receiver().endpoint().isEmpty(); }, [this](bool) { files_.toggleListening(); });
    add(
        menu, tr("&Stop the Work in Progress"), Qt::SHIFT | Qt::Key_Escape, [this] { activity_.stop(); },
        [this] { return activity_.isActive(); });
}

void Menus::addHelpMenu(QMenu* menu) {
    const auto addPage = [&](const QString& text, const QKeySequence& keys, const QString& page) {
        add(menu, text, keys, [this, page] {
            auto* manual = window_.findChild<ManualWindow*>();
            (manual != nullptr ? manual : new ManualWindow(&window_))->showPage(page);
        });
    };
    addPage(tr("&Manual"), Qt::Key_F1, "README.md");
    addPage(tr("The Window and Its &Keys"), {}, "window.md");
    addPage(tr("&From a Bad Print to the Byte"), {}, "walk-through.md");
    menu->addSeparator();
    add(menu, tr("&About pclscope"), {}, [this] {
        QMessageBox::about(
            &window_, tr("About pclscope"),
            tr("pclscope %1\n\nAn inspector for PCL print jobs, built with Qt %2.").arg(PCLSCOPE_VERSION, qVersion()));
    });
}

} // namespace pcl::ui
