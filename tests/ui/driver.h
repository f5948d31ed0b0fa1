#pragma once

#include "tests/support/folder.h"
#include "tests/support/suite.h"
#include "tests/ui/jobs.h"
#include "ui/core/words.h"
#include "ui/window/main_window.h"

#include <QTest>

namespace pcl::test {

using namespace pcl::ui;

/// The real window, worked with keys and the mouse. Each model in it is under a QAbstractItemModelTester, and each
/// gesture waits until the window has done all that follows from it.
class Driver {
public:
    enum class Start : std::uint8_t { Afresh, AsLastTime };

    explicit Driver(Start start = Start::Afresh);
    /// With that job open, as the file job.pcl.
    explicit Driver(const std::string& job);

    const Folder& folder() const { return folder_; }
    QString path(std::string_view name) const { return fromPath(folder_.path(name)); }
    QString write(std::string_view name, std::string_view bytes) const { return fromPath(folder_.write(name, bytes)); }
    std::string read(std::string_view name) const { return folder_.read(name); }
    void open(const QString& file);
    void settle();

    /// Keys such as "Ctrl+G", for the widget that has the focus.
    void press(const QString& keys, int times = 1);
    /// The same, but without waiting.
    void hit(const QString& keys);
    /// Replaces the text of the line that has the focus, and presses Enter.
    void enter(const QString& text);
    void click(QWidget& widget, QPoint point = {}, Qt::MouseButton button = Qt::LeftButton);
    /// The line of a list, among those that show, whose first cell contains the text.
    void clickLine(const QString& list, const QString& text, Qt::MouseButton button = Qt::LeftButton);
    void clickButton(const QString& text);
    /// By its text in the menu, without & and the ellipsis.
    void choose(const QString& action);
    void goToOffset(Offset offset);

    template <typename Widget>
    Widget& find(const QString& name = {}) {
        auto* found = window.findChild<Widget*>(name);
        if (found == nullptr)
            qFatal("There is no %s named \"%s\"", Widget::staticMetaObject.className(), qPrintable(name));
        return *found;
    }
    /// All lines of a list, open or not, with | between their cells.
    QStringList lines(const QString& list);
    QString selectedLine(const QString& list);
    /// What the complaints that show say.
    QString complaint() const;

    PageView& page() { return window.workspace().page(); }
    Session& session() { return window.bench().session; }
    /// The current command's sequence.
    QString command();
    int pageNumber() { return session().page()->number; }
    /// Where a pixel of the page is in the page view.
    QPoint pointOf(int x, int y);
    /// The colour that the page view shows there.
    QColor shown(int x, int y);
    /// Zooms in on the test jobs' bar, with no overlays.
    void lookAtBar();

private:
    void watchModels();

    Folder folder_;
    [[maybe_unused]] bool cleared_; ///< The settings go before the window reads them.

public:
    MainWindow window;
};

/// Whether any of the lines matches a regular expression.
bool anyMatches(const QStringList& lines, const QString& pattern);

} // namespace pcl::test

#define VERIFY_MATCH(lines, pattern)                                                                                   \
    QVERIFY2(pcl::test::anyMatches(QStringList(lines), pattern), qPrintable(QStringList(lines).join('\n')))
