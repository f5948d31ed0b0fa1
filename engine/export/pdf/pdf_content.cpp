#include "engine/export/pdf/pdf_content.h"

#include <fmt/core.h>

namespace pcl {

std::string pdfNumber(double value, int decimals) {
    if (decimals == 0)
        return std::to_string(roundToInt(value)) + ' ';
    constexpr double largest = 1 << 29;
    std::string text = fmt::format("{:.{}f}", std::isnan(value) ? 0 : std::clamp(value, -largest, largest), decimals);
    text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.'))
        text.pop_back();
    return text == "-0" ? "0 " : text + ' ';
}

std::string pdfMatrix(const Affine& map, int decimals) {
    std::string text;
    for (const Point point : {map.xAxis, map.yAxis, map.origin})
        text += pdfNumber(point.x, decimals) + pdfNumber(point.y, decimals);
    return text;
}

std::string pdfPath(const Path& path, int decimals) {
    constexpr std::array operators{"m ", "l ", "c ", "h "};
    constexpr std::array pointsTaken{1, 1, 3, 0};
    std::string text;
    auto point = path.points.begin();
    for (const Path::Verb verb : path.verbs) {
        for (const auto end = point + pointsTaken[static_cast<std::size_t>(verb)]; point != end; ++point)
            text += pdfNumber(point->x, decimals) + pdfNumber(point->y, decimals);
        text += operators[static_cast<std::size_t>(verb)];
    }
    return text;
}

std::string pdfBox(const Box& box) {
    return pdfNumber(box.left, 2) + pdfNumber(box.top, 2) + pdfNumber(box.width(), 2) + pdfNumber(box.height(), 2) +
           "re ";
}

void PdfContent::add(std::string_view operators) {
    endText();
    text_ += operators;
}

void PdfContent::set(Setting setting, const std::string& operators) {
    std::string& last = settings_[static_cast<std::size_t>(setting)];
    if (last == operators)
        return;
    endString();
    text_ += last = operators;
}

void PdfContent::save() {
    add("q ");
}

void PdfContent::restore() {
    add("Q\n");
    settings_ = {};
}

std::string PdfContent::nameOf(Resource kind, PdfFile::Object object) {
    resources_[static_cast<std::size_t>(kind)].insert(object);
    return fmt::format("/R{} ", object);
}

void PdfContent::addImage(PdfFile::Object image, const Affine& placement, Area area) {
    const Box box = area.as<double>();
    const Affine fromUnitSquare{{box.left, box.bottom}, {box.width(), 0}, {0, -box.height()}};
    add(fmt::format("q {}cm {}Do Q\n", pdfMatrix(placement.after(fromUnitSquare), 3),
                    nameOf(Resource::XObject, image)));
}

void PdfContent::addGlyph(const PdfGlyph& glyph, Point origin, Point direction, Point em) {
    const Point along = line_ ? alongBaseline(origin - line_->origin, direction) : Point{};
    const bool goesOn = line_ && line_->em == em && line_->direction == direction && std::abs(along.y) < 0.5 &&
                        std::abs(along.x) < em.x * 1000;
    if (!goesOn) {
        endString();
        text_ += line_ ? "" : "BT ";
        text_ += pdfMatrix({origin, direction * em.x, turned(direction, 1) * em.y}, 2) + "Tm ";
        line_ = {origin, direction, em};
    }
    if (font_ != glyph.font) {
        set(Setting::Font, nameOf(Resource::Font, glyph.font) + "1 Tf ");
        text_ += "[<";
        font_ = glyph.font;
    }
    const int place = goesOn ? roundToInt(along.x / em.x * 1000) : 0;
    if (place != line_->reached)
        text_ += fmt::format(">{}<", line_->reached - place);
    text_ += fmt::format("{:02X}", glyph.code);
    line_->reached = place + glyph.width;
}

void PdfContent::endString() {
    if (font_ != 0)
        text_ += ">]TJ\n";
    font_ = 0;
}

void PdfContent::endText() {
    endString();
    if (line_)
        text_ += "ET\n";
    line_.reset();
}

std::string_view PdfContent::operators() {
    endText();
    return text_;
}

std::string PdfContent::resources() const {
    constexpr std::array kinds{"Font", "Pattern", "XObject"};
    std::string text;
    for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
        std::string names;
        for (const PdfFile::Object object : resources_[kind])
            names += fmt::format("/R{0} {0} 0 R ", object);
        text += names.empty() ? "" : fmt::format("/{} << {}>> ", kinds[kind], names);
    }
    return text;
}

} // namespace pcl
