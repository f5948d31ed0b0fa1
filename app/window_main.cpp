#include "engine/base/text.h"
#include "engine/export/job_file.h"
#include "engine/platform/output_file.h"
#include "ui/core/words.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QBuffer>
#include <QCommandLineParser>

#include <fmt/core.h>

#include <cstdlib>

namespace {

using namespace pcl;
using namespace pcl::ui;

constexpr int failureStatus = 2;

void declareOptions(QCommandLineParser& parser) {
    parser.setApplicationDescription("Shows what a PCL print job says, and what each command draws.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", "A job, capture, archive or dump; - for standard input.", "[FILE]");
    parser.addOptions({{"page", "Open on this page.", "N"},
                       {"at", "Go to the command that holds this byte; decimal or 0x hex.", "OFFSET"},
                       {"device", "Treat the job as this printer would.", "NAME"},
                       {"language", "Read the job as pcl, hpgl, pclxl or pclm, whatever it looks like.", "NAME"},
                       {"sample", "Open a built-in sample.", "NAME"},
                       {"screenshot", "Save the window once all is drawn, and exit.", "PNG"}});
}

const Sample& sampleNamed(const QString& name) {
    QStringList names;
    for (const Sample& sample : samples()) {
        names << toQt(sample.name);
        if (name == names.back())
            return sample;
    }
    throw Failure("the samples are " + names.join(", ").toStdString());
}

std::optional<Offset> numberOption(const QCommandLineParser& parser, const QString& name, Offset least) {
    const auto number = parseOffset(parser.value(name));
    if (parser.isSet(name) && (!number || *number < least))
        throw Failure(fmt::format("--{} needs a number from {} up", name.toStdString(), least));
    return number;
}

void openJob(const QCommandLineParser& parser, MainWindow& window) {
    const auto page = numberOption(parser, "page", 1);
    const auto offset = numberOption(parser, "at", 0);
    const auto language = languageChosenAs(parser.isSet("language") ? parser.value("language").toStdString() : "auto");
    if (parser.positionalArguments().size() > 1)
        throw Failure("give one file");
    Workbench& bench = window.bench();
    if (parser.isSet("device"))
        bench.document.setDevice(deviceNamed(parser.value("device").toStdString()));
    if (parser.isSet("sample"))
        window.files().open(sampleNamed(parser.value("sample")));
    else if (!parser.positionalArguments().isEmpty())
        bench.document.open(toPath(parser.positionalArguments().front()), {}, language);
    else
        return;
    if (offset)
        bench.session.goToOffset(*offset);
    else if (page)
        bench.session.goTo({static_cast<int>(std::min<Offset>(*page, INT_MAX))});
}

void takeScreenshot(MainWindow& window, const QString& path) {
    QString failure;
    const QObject context;
    QObject::connect(&window.bench().session, &Session::failed, &context,
                     [&](const QString& message) { failure = message; });
    window.waitUntilIdle();
    if (!failure.isEmpty())
        throw Failure(failure.toStdString());
    QBuffer png;
    if (!window.grab().save(&png, "PNG"))
        throw Failure("cannot make a picture of the window");
    const SourcePtr& job = window.bench().document.original();
    if (job)
        requireOtherThanJob(toPath(path), *job);
    OutputFile file(toPath(path));
    file.write(asBytes(png.data().toStdString()));
    file.commit();
}

/// Qt's own list has lost the bytes of a name that is not UTF-8.
QStringList argumentsOf(int argc, char** argv) {
    QStringList arguments;
    for (const char* argument : std::span(argv, argc))
        arguments << fromPath(argument);
    return arguments;
}

/// The offscreen platform warns of each request that only a desktop can meet.
void quietenOffscreenPlatform() {
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& message) {
            if (!message.startsWith("This plugin does not support"))
                usual(type, context, message);
        });
}

bool hasDisplay() {
    return std::ranges::any_of(std::array{"QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
}

} // namespace

int main(int argc, char** argv) {
    // Without a display Qt would abort, although --help and --screenshot need none.
    const bool headless = !hasDisplay();
    if (headless)
        qputenv("QT_QPA_PLATFORM", "offscreen");
    quietenOffscreenPlatform();
    surviveFileSizeLimit();
    const QApplication application(argc, argv);
    QApplication::setApplicationName("pclscope");
    QApplication::setApplicationVersion(PCLSCOPE_VERSION);
    QApplication::setDesktopFileName("pclscope");
    try {
        QCommandLineParser parser;
        declareOptions(parser);
        const QStringList arguments = argumentsOf(argc, argv);
        if (!parser.parse(arguments))
            throw Failure(parser.errorText().toStdString());
        parser.process(arguments);
        if (headless && !parser.isSet("screenshot"))
            throw Failure("there is no display; use --screenshot, or pclscope-cli");
        MainWindow window;
        openJob(parser, window);
        window.show();
        if (!parser.isSet("screenshot"))
            return QApplication::exec();
        takeScreenshot(window, parser.value("screenshot"));
        return EXIT_SUCCESS;
    } catch (const Failure& failure) {
        fmt::print(stderr, "pclscope: {}\n", displayable(failure.what()));
        return failureStatus;
    }
}
