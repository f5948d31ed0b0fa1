#include "ui/window/start_page.h"

#include "ui/core/settings.h"
#include "ui/core/words.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"
#include "ui/window/file_commands.h"

#include <QFileInfo>
#include <QKeyEvent>
#include <QPainter>

namespace pcl::ui {
namespace {

/// A button of two lines: what it opens, and a word about that.
class StartLink : public QAbstractButton {
public:
    StartLink(const QString& title, QString about, const std::function<void()>& open)
        : title_(title), about_(std::move(about)) {
        setName(*this, title);
        setToolTip(plainTip(about_));
        setAttribute(Qt::WA_Hover);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        setCursor(Qt::PointingHandCursor);
        connect(this, &QAbstractButton::clicked, this, open);
    }

    QSize sizeHint() const override { return QSize(30, 3) * fontMetrics().height(); }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            click();
        else
            QAbstractButton::keyPressEvent(event);
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QColor accent = palette().color(QPalette::Active, QPalette::Highlight);
        painter.setPen(hasFocus() ? QPen(accent) : Qt::NoPen);
        painter.setBrush(translucent(accent, underMouse() ? 0.14 : 0));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
        const int line = fontMetrics().height();
        const QRect first(line / 2, height() / 2 - line, width() - line, line);
        painter.setPen(accentText(palette()));
        painter.drawText(first, fontMetrics().elidedText(title_, Qt::ElideMiddle, first.width()));
        painter.setPen(quietText(palette()));
        painter.drawText(first.translated(0, line + 1),
                         fontMetrics().elidedText(about_, Qt::ElideRight, first.width()));
    }

private:
    QString title_;
    QString about_;
};

QLabel* startHeading(const QString& text, double size) {
    QLabel* label = plainLabel(text);
    const int line = label->fontMetrics().height();
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * size);
    label->setFont(font);
    label->setContentsMargins(line / 2, size > 1 ? line / 2 : 0, 0, 4);
    return label;
}

} // namespace

StartPage::StartPage(FileCommands& files) : files_(files) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    // Otherwise the window could never be smaller than this page.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* own = new QVBoxLayout;
    auto* open = new StartLink(tr("Open a File…"), tr("A spool file, a capture or a hex dump. Or drop one here."),
                               [&files] { files.askToOpen(); });
    own->addWidget(startHeading(tr("Your job"), 1.25));
    own->addWidget(open);
    own->addWidget(new StartLink(tr("Listen as a Printer…"), tr("Receive jobs straight from a driver."),
                                 [&files] { files.toggleListening(); }));
    own->addWidget(recent_);
    own->addStretch();
    (new QVBoxLayout(recent_))->setContentsMargins({});
    auto* builtIn = new QVBoxLayout;
    builtIn->addWidget(startHeading(tr("Samples"), 1.25));
    for (const Sample& sample : samples())
        builtIn->addWidget(
            new StartLink(toQt(sample.title), toQt(sample.description), [&files, &sample] { files.open(sample); }));
    builtIn->addStretch();

    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/pclscope.png").pixmap(QSize(4, 4) * fontMetrics().height(), devicePixelRatioF()));
    QLabel* motto = startHeading(tr("See what a PCL print job says, and what each command draws."), 1);
    auto* grid = new QGridLayout(this);
    grid->addWidget(rowOf({logo, columnOf({startHeading("pclscope", 2), motto}, 1)}, 1), 1, 1, 1, 2);
    grid->addLayout(own, 2, 1);
    grid->addLayout(builtIn, 2, 2);
    grid->setSpacing(fontMetrics().height());
    for (QLayout* column : {static_cast<QLayout*>(own), static_cast<QLayout*>(builtIn), recent_->layout()})
        column->setSpacing(0);
    for (const int edge : {0, 3}) {
        grid->setColumnStretch(edge, 1);
        grid->setRowStretch(edge, edge + 2);
    }
    setFocusProxy(open);
}

void StartPage::showEvent(QShowEvent* /*event*/) {
    constexpr int mostShown = 5;
    qDeleteAll(recent_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    const QStringList paths = Settings().recentFiles().mid(0, mostShown);
    if (!paths.isEmpty())
        recent_->layout()->addWidget(startHeading(tr("Recent"), 1.25));
    for (const QString& path : paths)
        recent_->layout()->addWidget(
            new StartLink(QFileInfo(path).fileName(), QFileInfo(path).path(), [this, path] { files_.open(path); }));
}

} // namespace pcl::ui
