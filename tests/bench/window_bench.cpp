// Times the real window, offscreen: window-bench FILE...

#include "ui/browse/thumbnail_strip.h"
#include "ui/core/words.h"
#include "ui/window/main_window.h"

#include <QAction>
#include <QApplication>
#include <QFile>
#include <QScrollBar>
#include <QTemporaryDir>
#include <QThread>

#include <fmt/core.h>

#include <random>

namespace {

using namespace pcl;
using namespace pcl::ui;

using Clock = std::chrono::steady_clock;

double millisecondsSince(Clock::time_point start) {
    return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
}

double percentile95(std::vector<double> times) {
    std::ranges::sort(times);
    return times[times.size() * 95 / 100];
}

/// The most anonymous memory seen, which leaves out the mapped file.
class MemoryGauge {
public:
    void sample() {
        QFile status("/proc/self/status");
        if (status.open(QFile::ReadOnly))
            kilobytes_ =
                std::max(kilobytes_, QString(status.readAll()).section("RssAnon:", 1).section("kB", 0, 0).toInt());
    }
    int megabytes() const { return kilobytes_ / 1024; }

private:
    int kilobytes_ = 0;
};

/// The longest time for which the window has not answered, since this was made.
class PauseGauge {
public:
    explicit PauseGauge(const std::function<void()>& atEachTick = [] {}) {
        QObject::connect(&heartbeat_, &QTimer::timeout, &heartbeat_, [this, atEachTick] {
            longest_ = std::max(longest_, millisecondsSince(std::exchange(lastTick_, Clock::now())));
            atEachTick();
        });
        heartbeat_.start(10);
    }
    double longest() const { return longest_; }

private:
    QTimer heartbeat_;
    Clock::time_point lastTick_ = Clock::now();
    double longest_ = 0;
};

/// Until the window has nothing left to compute or to paint.
double timeOf(MainWindow& window, const std::function<void()>& action) {
    const auto start = Clock::now();
    action();
    window.waitUntilIdle();
    return millisecondsSince(start);
}

void measureOpening(MainWindow& window, const QString& path, MemoryGauge& memory) {
    QObject context;
    std::optional<double> firstPage;
    const auto start = Clock::now();
    QObject::connect(&window.workspace().page(), &Canvas::drawn, &context, [&] {
        if (!firstPage) {
            window.repaint();
            firstPage = millisecondsSince(start);
        }
    });
    PauseGauge pauses([&memory] { memory.sample(); });
    const double all = timeOf(window, [&] { window.files().open(path); });
    if (!firstPage)
        throw Failure("there is no page to show");
    fmt::print("  first page on screen    {:8.0f} ms\n  all {:6} pages checked {:7.0f} ms\n  longest pause meanwhile "
               "{:8.0f} ms\n",
               *firstPage, window.bench().document.pageCount(), all, pauses.longest());
}

/// Zooms in and out about places of the page, which also pans it.
void measureZooming(MainWindow& window) {
    constexpr int stepsIn = 6;
    Canvas& canvas = window.workspace().page();
    PauseGauge pauses;
    double slowest = 0;
    for (int step = 0; step < 2 * stepsIn; ++step) {
        const QPointF anchor(canvas.width() * (step % 3 + 1) / 4.0, canvas.height() * (step % 2 + 1) / 3.0);
        slowest = std::max(slowest, timeOf(window, [&] { canvas.stepZoom(step < stepsIn, anchor); }));
    }
    timeOf(window, [&] { canvas.fitPage(); });
    fmt::print("  zoom, slowest           {:8.0f} ms\n  longest pause meanwhile {:8.0f} ms\n", slowest,
               pauses.longest());
}

void measureMoving(MainWindow& window, MemoryGauge& memory) {
    constexpr int places = 20;
    constexpr int stepsAtEach = 10;
    Session& session = window.bench().session;
    std::mt19937 random(1);
    std::vector<double> pages;
    std::array<std::vector<double>, 2> steps;
    for (int place = 0; place < places; ++place) {
        const int number = static_cast<int>(random() % session.job()->pageCount()) + 1;
        if (number != session.pageNumber())
            pages.push_back(timeOf(window, [&] { session.goTo({number}); }));
        timeOf(window, [&] { session.setMoment({static_cast<StepIndex>(random() % session.page()->steps.size())}); });
        for (const Direction direction : {Direction::Forward, Direction::Back}) {
            for (int step = 0; step < stepsAtEach; ++step) {
                const Stride stride = step % 2 == 0 ? Stride::Row : Stride::Command;
                steps[static_cast<int>(direction)].push_back(
                    timeOf(window, [&] { session.advance(direction, stride); }));
            }
        }
        memory.sample();
    }
    if (!pages.empty())
        fmt::print("  any page, slowest       {:8.0f} ms\n", std::ranges::max(pages));
    fmt::print("  step forward, p95       {:8.1f} ms\n  step back, p95          {:8.1f} ms\n", percentile95(steps[0]),
               percentile95(steps[1]));
}

/// Drags the strip's scroll bar from the first page to the last.
void measureThumbnails(MainWindow& window) {
    constexpr int frames = 200;
    const auto actions = window.findChildren<QAction*>();
    QAction* toggle = *std::ranges::find(actions, QKeySequence(Qt::Key_F4), &QAction::shortcut);
    timeOf(window, [toggle] { toggle->trigger(); });
    auto* strip = window.findChild<ThumbnailStrip*>();
    QScrollBar& bar = *strip->verticalScrollBar();
    std::vector<double> times;
    for (int frame = 1; frame <= frames; ++frame) {
        const auto start = Clock::now();
        bar.setValue(bar.maximum() / frames * frame);
        QApplication::processEvents();
        times.push_back(millisecondsSince(start));
        QThread::msleep(16);
    }
    fmt::print("  thumbnails' frame, p95  {:8.1f} ms\n", percentile95(times));
    timeOf(window, [toggle] { toggle->trigger(); });
}

} // namespace

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QTemporaryDir settings;
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    try {
        if (argc < 2)
            throw Failure("usage: window-bench FILE...");
        for (const QString& path : QApplication::arguments().mid(1)) {
            fmt::print("{}\n", path.toStdString());
            MainWindow window;
            MemoryGauge memory;
            window.show();
            window.waitUntilIdle();
            measureOpening(window, path, memory);
            measureZooming(window);
            measureMoving(window, memory);
            if (window.bench().document.pageCount() > 100)
                measureThumbnails(window);
            fmt::print("  private memory, peak    {:8} MB\n", memory.megabytes());
        }
    } catch (const Failure& failure) {
        fmt::print(stderr, "window-bench: {}\n", failure.what());
        return 2;
    }
}
