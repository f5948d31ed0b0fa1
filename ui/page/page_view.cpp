#include "ui/page/page_view.h"

#include "engine/analyse/tracing/anatomy.h"
#include "ui/core/rendering.h"
#include "ui/core/words.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/icons.h"

namespace pcl::ui {
namespace {

// The sheet is white in every theme, so these do not follow the palette.
constexpr QRgb logicalPageColour = 0x9aa4b2;
constexpr QRgb printableAreaColour = 0xc98a2b;
constexpr QRgb rasterAreaColour = 0x2fa37c;
constexpr QRgb currentColour = 0x1f7ae0;
constexpr QRgb cursorColour = 0xd6249f;

/// The pixels that the selected opcode writes.
std::optional<Box> opcodeBox(const Page& page, Moment moment, const Selection& selection) {
    const auto row = selection.length > 0 ? rowAt(page, moment) : std::nullopt;
    if (!row)
        return std::nullopt;
    const RowAnatomy anatomy = anatomyOf(page, *row);
    const Opcode* opcode = anatomy.opcodeHolding(selection.offset);
    if (opcode == nullptr || selection.length > opcode->length)
        return std::nullopt;
    return placeOf(page, *row, *opcode);
}

QString adviceFor(const Source& source) {
    const QString what =
        source.language == Language::Empty
            ? PageView::tr("This file is empty.")
            : PageView::tr("This is %1, which pclscope does not draw.").arg(toQt(foreignLanguageText(source)));
    return what + "\n\n" + sentence(toQt(languageAdvice(source.language)));
}

} // namespace

PageView::PageView(Workbench& bench) : Canvas(tr("Page")), bench_(bench) {
    Session& session = bench.session;
    connect(&bench.document, &Document::jobChanged, this, [this](bool sameWork) {
        const JobPtr& job = bench_.session.job();
        setPlaceholder(job && !bench_.document.isDrawable() ? adviceFor(*job->source()) : QString());
        // After an edit or a reload, the old picture stays until the new one is there.
        if (!sameWork || !bench_.document.isDrawable())
            setScene({});
        if (!sameWork)
            fitPage();
    });
    connect(&session, &Session::pageChanged, this, &PageView::showPage);
    connect(&session, &Session::momentChanged, this, &PageView::showMoment);
    connect(&session, &Session::selectionChanged, this, &PageView::showSelection);
    connect(&session, &Session::hiddenPlanesChanged, this, &PageView::updateScene);
    connect(&session, &Session::stateChanged, viewport(), qOverload<>(&QWidget::update));
    connect(&bench.picker, &PixelPicker::changed, viewport(), qOverload<>(&QWidget::update));
    connect(&bench.view, &ViewOptions::changed, this, [this] {
        showPage();
        updateScene();
    });
    connect(this, &Canvas::drawn, this, [this] {
        if (scene().page == bench_.session.page())
            bench_.document.startSurvey();
    });
    connect(this, &Canvas::pixelHovered, this, &PageView::readPixel);
    connectTools();
}

void PageView::showPage() {
    const PagePtr page = bench_.session.page();
    setShowsGrid(bench_.view.shows(Overlay::PixelGrid));
    heat_ = page ? HeatLayer(*page, bench_.view.heatMap()) : HeatLayer();
    problems_.clear();
    if (!page)
        return;
    for (const Problem& problem : page->problems) {
        if (const auto box = problem.severity() == Severity::Note ? std::nullopt : placeOf(*page, problem))
            problems_.emplace_back(*box, problem.severity());
    }
    if (!bench_.document.isDrawable())
        bench_.document.startSurvey();
}

void PageView::showMoment() {
    const Session& session = bench_.session;
    landmarks_ = session.step() != nullptr ? landmarksAt(*session.page(), session.moment()) : Landmarks{};
    selected_.reset();
    updateScene();
    if (const auto box = currentBox(); box && !session.atEndOfPage())
        reveal(*box);
}

void PageView::showSelection() {
    const Session& session = bench_.session;
    selected_ =
        session.step() != nullptr ? opcodeBox(*session.page(), session.moment(), session.selection()) : std::nullopt;
    if (selected_)
        reveal(*selected_);
    viewport()->update();
}

void PageView::updateScene() {
    if (const PagePtr page = bench_.session.page(); page && bench_.document.isDrawable())
        setScene({page, renderOptionsOf(bench_.session, bench_.view), bench_.view.shows(Overlay::Future)});
}

void PageView::zoomToCurrent() {
    const bool traced = std::ranges::count(bench_.picker.history(), bench_.session.moment(), &PixelEvent::moment) > 0;
    if (selected_) {
        zoomTo(*selected_);
    } else if (bench_.picker.pixel() && (traced || !currentBox())) {
        const Point place = bench_.picker.pixelOnSheet();
        zoomTo(boxBetween(place, place));
    } else if (const auto box = currentBox()) {
        zoomTo(*box);
    }
}

void PageView::readPixel(std::optional<QPoint> pixel) {
    if (!pixel) {
        reader_.cancel();
        Q_EMIT readOut({});
        return;
    }
    reader_.run(
        [shown = scene(), at = *pixel](const Task&) {
            Bitmap dot;
            Renderer(*shown.page, shown.options).render({at.x(), at.y(), at.x() + 1, at.y() + 1}, dot);
            return dot.pixel(0, 0);
        },
        [this, at = *pixel, dpi = scene().options.dpi](Rgb colour) {
            const QPointF inches = QPointF(at) / dpi;
            const QPointF millimetres = inches * (inch / millimetre);
            Q_EMIT readOut(tr("%1, %2 at %3 dpi     %4, %5 in     %6, %7 mm     %8")
                               .arg(at.x())
                               .arg(at.y())
                               .arg(dpi)
                               .arg(inches.x(), 0, 'f', 3)
                               .arg(inches.y(), 0, 'f', 3)
                               .arg(millimetres.x(), 0, 'f', 1)
                               .arg(millimetres.y(), 0, 'f', 1)
                               .arg(colourText(colour)));
        });
}

void PageView::outline(QPainter& painter, const QRectF& rect, const QPen& pen, double fillOpacity) const {
    // Dashes along edges that are far off the screen would take long.
    const QRectF near = QRectF(viewport()->rect()).adjusted(-8, -8, 8, 8);
    const QRectF shown = rect.adjusted(-0.5, -0.5, 0.5, 0.5).intersected(near);
    if (shown.isEmpty())
        return;
    if (fillOpacity > 0)
        painter.fillRect(shown, translucent(pen.color(), fillOpacity));
    painter.setPen(pen);
    painter.drawRect(shown);
}

void PageView::paintSheetAreas(QPainter& painter, const Sheet& sheet) const {
    if (bench_.view.shows(Overlay::PrintableArea) && sheet.printable) {
        const QRectF inside = fromSheet(*sheet.printable);
        const QRegion margins = QRegion(sheetRect().intersected(viewport()->rect()).toRect()) -
                                QRegion(inside.intersected(viewport()->rect()).toRect());
        for (const QRect& part : margins)
            painter.fillRect(part, translucent(printableAreaColour, 0.16));
        outline(painter, inside, QPen(QColor(printableAreaColour), 1, Qt::DashDotLine));
    }
    if (bench_.view.shows(Overlay::LogicalPage))
        outline(painter, fromSheet(sheet.logicalPage), QPen(QColor(logicalPageColour), 1, Qt::DotLine));
}

void PageView::paintProblems(QPainter& painter) const {
    const int side = fontMetrics().height();
    const QRectF sheet = sheetRect();
    std::set<int> flagged;
    for (const auto& [box, severity] : problems_) {
        const QRectF rect = fromSheet(box);
        outline(painter, rect.intersected(sheet), translucent(severityColour(severity), 0.6), 0.08);
        const int top = floorToInt(std::clamp(rect.top(), sheet.top(), sheet.bottom())) - side / 2;
        if (flagged.insert(top / side).second)
            severityIcon(severity).paint(&painter,
                                         QRect(std::max(floorToInt(sheet.left()) - side - 4, 2), top, side, side));
    }
}

void PageView::paintOverlays(QPainter& painter) {
    const Session& session = bench_.session;
    const ViewOptions& view = bench_.view;
    const PagePtr page = session.page();
    if (page != scene().page)
        return;
    // Once the sheet is out, the printer's state is that of the next.
    const Snapshot* state = session.moment().step < page->ejectStep ? session.state().get() : nullptr;
    heat_.paint(painter, *this);
    wordLayer_.paint(painter, *this);
    paintSheetAreas(painter, state != nullptr ? state->sheet() : page->sheet);
    if (view.shows(Overlay::RasterArea) && landmarks_.rasterArea)
        outline(painter, fromSheet(*landmarks_.rasterArea), QPen(QColor(rasterAreaColour), 1, Qt::DashLine));
    if (view.shows(Overlay::Problems))
        paintProblems(painter);
    if (view.shows(Overlay::CurrentMark) && currentBox())
        outline(painter, fromSheet(*currentBox()), translucent(currentColour, 0.85), 0.1);
    if (selected_)
        outline(painter, fromSheet(*selected_).adjusted(-1, -1, 1, 1), QPen(selectionColour(), 2), 0.15);
    painter.setRenderHint(QPainter::Antialiasing);
    if (const auto& pixel = bench_.picker.pixel()) {
        const double radius = std::max(5.0, zoom() * 0.85);
        painter.setPen(QPen(selectionColour(), 1.5));
        painter.drawEllipse(fromPixel(QPointF(*pixel) + QPointF(0.5, 0.5)), radius, radius);
    }
    if (view.shows(Overlay::Cursor) && state != nullptr && state->cursor()) {
        const QPointF at = fromSheet(*state->cursor());
        painter.setPen(QPen(QColor(cursorColour), 1.5));
        painter.drawLines(
            {QLineF(at - QPointF(7, 0), at + QPointF(7, 0)), QLineF(at - QPointF(0, 7), at + QPointF(0, 7))});
    }
    tape_.paint(painter);
}

} // namespace pcl::ui
