#include "engine/export/pdf/pdf_page.h"

#include "engine/export/deflated_rows.h"

#include <fmt/core.h>

namespace pcl {
namespace {

constexpr double pointsPerInch = 72;

class TextLayer {
public:
    TextLayer(const PageImage& picture, PdfPage& page) : picture_(picture), page_(page) {}

    void add(const TextShape& text) {
        constexpr double courierWidth = 0.6;
        for (const PlacedGlyph& placed : text.glyphs) {
            if (placed.character <= U' ')
                continue;
            const std::size_t number = numberOf(placed.character);
            const double advance = placed.advance > 0 ? placed.advance : text.emWidth / 2;
            const Point origin = inPoints(placed.origin);
            const Point along = inPoints(placed.origin + text.direction() * (advance / courierWidth)) - origin;
            const Point up = inPoints(placed.origin + turned(text.direction(), 1) * text.emHeight) - origin;
            page_.content += fmt::format("/F{} 1 Tf {:.3f} {:.3f} {:.3f} {:.3f} {:.2f} {:.2f} Tm <{:02X}> Tj\n",
                                         number / alphabetSize, along.x, along.y, up.x, up.y, origin.x, origin.y,
                                         PdfPage::firstCode + number % alphabetSize);
        }
    }

private:
    static constexpr std::size_t alphabetSize = 94;

    Point inPoints(Point sheet) const {
        const Point point = picture_.renderer.projection().toPicture(sheet) * (pointsPerInch / picture_.options.dpi);
        return {point.x, page_.size.y - point.y};
    }

    std::size_t numberOf(char32_t character) {
        const auto [entry, isNew] = numbers_.try_emplace(character, numbers_.size());
        if (isNew) {
            page_.alphabets.resize(entry->second / alphabetSize + 1);
            page_.alphabets.back() += character;
        }
        return entry->second;
    }

    const PageImage& picture_;
    PdfPage& page_;
    std::map<char32_t, std::size_t> numbers_;
};

} // namespace

void PdfPage::addTo(PdfFile& file) const {
    std::string fonts;
    for (std::size_t index = 0; index < alphabets.size(); ++index)
        fonts += fmt::format("/F{} << /Type /Font /Subtype /Type1 /BaseFont /Courier /ToUnicode {} 0 R >> ", index,
                             file.addStream("", asBytes(unicodeMap(alphabets[index], firstCode))));
    file.addPage(size, content,
                 fmt::format("/XObject << /Picture {} 0 R >> /Font << {}>>", file.addStream(imageKeys, image), fonts));
}

PdfPage makePdfPage(const PageImage& picture) {
    PdfPage page;
    page.size = Point{1.0 * picture.width(), 1.0 * picture.height()} * (pointsPerInch / picture.options.dpi);
    page.imageKeys = imageKeys(picture.width(), picture.height(), samplesOf(picture.depth));
    page.image = deflatedRows(picture);
    page.content = fmt::format("q {:.3f} 0 0 {:.3f} 0 0 cm /Picture Do Q\nBT 3 Tr\n", page.size.x, page.size.y);
    TextLayer layer(picture, page);
    forEachText(picture.page, 0, picture.options.until.step,
                [&](const TextShape& text, StepIndex) { layer.add(text); });
    page.content += "ET\n";
    return page;
}

} // namespace pcl
