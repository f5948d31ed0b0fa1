#include "ui/page/step_slider.h"

#include "ui/core/problem_steps.h"
#include "ui/core/timeline.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

#include <QMouseEvent>
#include <QPainter>

namespace pcl::ui {
namespace {

constexpr int sliderInset = 10;

} // namespace

StepSlider::StepSlider(Workbench& bench) : bench_(bench) {
    setName(*this, tr("Progress of the page"));
    setOrientation(Qt::Horizontal);
    setFocusPolicy(Qt::StrongFocus);
    connect(&bench.session, &Session::pageChanged, this, &StepSlider::findMarks);
    connect(&bench.breakpoints, &Breakpoints::changed, this, &StepSlider::findMarks);
    connect(&bench.session, &Session::momentChanged, this, &StepSlider::showMoment);
    connect(this, &QAbstractSlider::valueChanged, this, [this](int position) {
        if (bench_.session.step() != nullptr)
            bench_.session.setMoment(Timeline(*bench_.session.page()).momentAt(position));
    });
}

QSize StepSlider::sizeHint() const {
    return {200, fontMetrics().height() * 3 / 2};
}

void StepSlider::findMarks() {
    problems_.clear();
    breakpoints_.clear();
    update();
    const PagePtr page = bench_.session.page();
    if (!page)
        return;
    const Timeline timeline(*page);
    for (const auto& [step, problem] : problemsByStep(*page)) {
        if (problem->severity() != Severity::Note)
            problems_.emplace_back(timeline.positionOf({step}), problem->severity());
    }
    std::ranges::sort(problems_, {}, &std::pair<int, Severity>::second);
    for (const auto& [offset, sequence] : bench_.breakpoints.commands()) {
        if (const auto step = stepHolding(*page, offset))
            breakpoints_.push_back(timeline.positionOf({*step}));
    }
}

void StepSlider::showMoment() {
    const QSignalBlocker quiet(this);
    const Session& session = bench_.session;
    const bool any = session.step() != nullptr;
    setRange(0, any ? Timeline(*session.page()).length() : 0);
    setPageStep(maximum() / 20 + 1);
    setSingleStep(maximum() / 300 + 1);
    setValue(any ? Timeline(*session.page()).positionOf(session.moment()) : 0);
}

double StepSlider::xOf(int position) const {
    return sliderInset + (width() - 2.0 * sliderInset) * position / std::max(maximum(), 1);
}

void StepSlider::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double y = height() / 2.0;
    const QColor accent = palette().color(QPalette::Active, QPalette::Highlight);
    const QColor groove = blended(palette().color(QPalette::Window), palette().color(QPalette::WindowText), 0.2);
    painter.setPen(QPen(groove, 4, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QLineF(sliderInset, y, width() - sliderInset, y));
    painter.setPen(QPen(accent, 4, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QLineF(sliderInset, y, xOf(value()), y));
    for (const auto& [position, severity] : problems_)
        painter.fillRect(QRectF(xOf(position) - 1, 2, 2, height() - 4), severityColour(severity));
    for (const int position : breakpoints_)
        breakpointIcon().paint(&painter, QRect(qRound(xOf(position)) - 7, qRound(y) - 7, 14, 14));
    painter.setPen(QPen(accent, hasFocus() ? 3 : 1.5));
    painter.setBrush(palette().color(QPalette::Base));
    painter.drawEllipse(QPointF(xOf(value()), y), 6, 6);
}

void StepSlider::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)
        bench_.session.advance(event->key() == Qt::Key_Right ? Direction::Forward : Direction::Back, Stride::Row);
    else
        QAbstractSlider::keyPressEvent(event);
}

void StepSlider::mousePressEvent(QMouseEvent* event) {
    bench_.runner.setPlaying(false);
    mouseMoveEvent(event);
}

void StepSlider::mouseMoveEvent(QMouseEvent* event) {
    setValue(roundToInt((event->position().x() - sliderInset) / (width() - 2.0 * sliderInset) * maximum()));
}

} // namespace pcl::ui
