#include "ui/widgets/colours.h"

#include "engine/codec/methods.h"

#include <array>

namespace pcl::ui {

QColor methodColour(int method) {
    constexpr std::array<QRgb, 11> chosen{0x8a8f98, 0xc9a227, 0xe8833a, 0x2fa37c, 0xa9745b, 0x9a6fd0,
                                          0x4bb5c9, 0x7fa83b, 0xd1699f, 0x3f88d8, 0x6a6fdb};
    const std::size_t index = methodIndex(method);
    if (index < chosen.size())
        return {chosen[index]};
    // Steps of the golden angle keep any number of further hues apart.
    return QColor::fromHsv(static_cast<int>(index - chosen.size()) * 137 % 360, 150, 205);
}

QColor severityColour(Severity severity) {
    return {QRgb{severity == Severity::Error ? 0xe0443eU : severity == Severity::Warning ? 0xe39a12U : 0x5b93cfU}};
}

QColor selectionColour() {
    return QRgb{0xff7a00};
}

QColor hitColour() {
    return QRgb{0xffe94d};
}

QColor tapeColour() {
    return QRgb{0xe0306a};
}

QColor heatColour(double share) {
    return QColor::fromHsvF(static_cast<float>(0.62 * (1 - std::clamp(share, 0.0, 1.0))), 0.9F, 1);
}

QColor toQt(Rgb colour) {
    return {colour.red, colour.green, colour.blue};
}

QColor translucent(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

QColor blended(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int first, int second) { return qRound(first + (second - first) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QColor quietText(const QPalette& palette) {
    return blended(palette.color(QPalette::Text), palette.color(QPalette::Base), 0.4);
}

QColor accentText(const QPalette& palette) {
    return blended(QRgb{0x2f80e0}, palette.color(QPalette::Text), 0.3);
}

QPalette withPaleSelection(QPalette palette) {
    const QColor accent = palette.color(QPalette::Active, QPalette::Highlight);
    palette.setColor(QPalette::Highlight, blended(palette.color(QPalette::Base), accent, 0.35));
    palette.setColor(QPalette::HighlightedText, palette.color(QPalette::Text));
    return palette;
}

QImage toImage(const Bitmap& bitmap) {
    if (bitmap.area().empty())
        return {};
    const bool mono = bitmap.depth() == Depth::Mono;
    QImage view(bitmap.bytes().data(), bitmap.width(), bitmap.height(), static_cast<qsizetype>(bitmap.stride()),
                mono ? QImage::Format_Mono : QImage::Format_RGB888);
    if (mono)
        view.setColorTable({qRgb(255, 255, 255), qRgb(0, 0, 0)});
    return view.convertToFormat(QImage::Format_RGB32);
}

} // namespace pcl::ui
