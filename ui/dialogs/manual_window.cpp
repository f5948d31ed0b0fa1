#include "ui/dialogs/manual_window.h"

#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

#include <QRegularExpression>
#include <QScrollBar>
#include <QShortcut>
#include <QTextBlock>
#include <QTextTable>
#include <QToolBar>

namespace pcl::ui {
namespace {

/// Adds what Qt's Markdown lacks: room around headings and cells, anchors, and pictures that fit.
class ManualBrowser : public QTextBrowser {
protected:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override {
        QTextBrowser::doSetSource(name, type);
        document()->setDocumentMargin(fontMetrics().height());
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame))
                dress(*table);
        }
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() > 0)
                dressHeading(block);
        }
        fitPictures();
        if (name.hasFragment())
            scrollToAnchor(name.fragment());
    }

    void resizeEvent(QResizeEvent* event) override {
        QTextBrowser::resizeEvent(event);
        fitPictures();
    }

private:
    void dress(QTextTable& table) const {
        QTextTableFormat format = table.format();
        format.setBorderCollapse(true);
        format.setBorderBrush(blended(palette().color(QPalette::Base), palette().color(QPalette::Text), 0.2));
        format.setCellPadding(4);
        format.setTopMargin(8);
        format.setBottomMargin(8);
        table.setFormat(format);
    }

    void dressHeading(const QTextBlock& block) const {
        QTextCursor cursor(block);
        QTextBlockFormat spacing;
        spacing.setTopMargin(fontMetrics().height());
        spacing.setBottomMargin(6);
        cursor.mergeBlockFormat(spacing);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({block.text().toLower().remove(QRegularExpression(R"([^\w\- ])")).replace(' ', '-')});
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    }

    void fitPictures() {
        const QString picture(QChar::ObjectReplacementCharacter);
        const double room = viewport()->width() - 2 * document()->documentMargin() - verticalScrollBar()->width();
        for (QTextCursor at = document()->find(picture); !at.isNull(); at = document()->find(picture, at)) {
            QTextImageFormat format = at.charFormat().toImageFormat();
            const QImage image(":/manual/" + format.name());
            if (image.isNull())
                continue;
            format.setWidth(std::clamp<double>(room, 1, image.width()));
            const int pixels = std::min(qRound(format.width() * devicePixelRatioF()), image.width());
            document()->addResource(QTextDocument::ImageResource, document()->baseUrl().resolved(format.name()),
                                    image.scaledToWidth(pixels, Qt::SmoothTransformation));
            at.setCharFormat(format);
        }
    }
};

} // namespace

ManualWindow::ManualWindow(QWidget* parent) : QMainWindow(parent), browser_(new ManualBrowser) {
    setWindowTitle(tr("pclscope Manual"));
    setContextMenuPolicy(Qt::NoContextMenu);
    setName(*browser_, tr("Manual"));
    browser_->setFrameShape(QFrame::NoFrame);
    browser_->setOpenExternalLinks(true);
    setCentralWidget(browser_);
    QToolBar* bar = addToolBar(tr("Manual"));
    bar->setMovable(false);
    QAction* back =
        bar->addAction(symbolIcon(Symbol::Back), tr("Back"), QKeySequence::Back, browser_, &QTextBrowser::backward);
    back->setEnabled(false);
    connect(browser_, &QTextBrowser::backwardAvailable, back, &QAction::setEnabled);
    bar->addAction(tr("Contents"), this, [this] { showPage("README.md"); });
    QLineEdit* search = lineEdit(tr("Find on this page"), tr("Find on this page"));
    bar->addWidget(search);
    connect(search, &QLineEdit::returnPressed, this, [this, search] {
        if (browser_->find(search->text()))
            return;
        browser_->moveCursor(QTextCursor::Start);
        browser_->find(search->text());
    });
    new QShortcut(QKeySequence::Find, this, [search] { search->setFocus(); });
    makeSideWindow(*this, {62, 54});
    browser_->setFocus();
}

void ManualWindow::showPage(const QString& name) {
    show();
    raise();
    activateWindow();
    browser_->setSource(QUrl("qrc:/manual/" + name));
}

} // namespace pcl::ui
