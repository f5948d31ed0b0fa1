#include "tests/support/printout.h"

#include "engine/base/text.h"

namespace pcl::test {

Printout::Printout(const std::string& commands, std::string_view device) : Print("\033E" + commands, device) {
    for (const PagePtr& each : pages) {
        const Frame frame = frameOn(each->sheet.logicalPage, each->sheet.orientation);
        for (const Mark& mark : each->marks) {
            if (const auto* rule = std::get_if<RuleShape>(&mark.shape))
                rules.push_back(frame.fromSheet(rule->box));
            const auto* run = std::get_if<TextShape>(&mark.shape);
            for (const PlacedGlyph& glyph : run != nullptr ? run->glyphs : std::vector<PlacedGlyph>())
                if (glyph.character != ' ')
                    letters.push_back({glyph.character,
                                       each->number,
                                       frame.fromSheet(glyph.origin),
                                       {run->emWidth, run->emHeight},
                                       mark.paint.foreground,
                                       dynamic_cast<const Typeface&>(*run->face).traits().name});
        }
    }
}

QString Printout::grid() const {
    const auto twoPlaces = [](double value) { return numberText(std::round(value * 100) / 100 + 0.0); };
    std::vector<std::string> parts;
    for (const Letter& letter : letters) {
        appendUtf8(parts.emplace_back(), letter.character);
        parts.back() +=
            fmt::format(" {},{}{}", twoPlaces(letter.at.x / inch * 10), twoPlaces(letter.at.y / inch * 6 - 3.75),
                        letter.page > 1 ? fmt::format("p{}", letter.page) : "");
    }
    return QString::fromStdString(joined(parts, " "));
}

std::u32string Printout::text() const {
    std::u32string characters;
    for (const Letter& letter : letters)
        characters += letter.character;
    return characters;
}

QString Printout::explanation(pcl5::Op op) const {
    for (const PagePtr& each : pages)
        for (const auto& [step, meaning] : each->explanations)
            if (pcl5::opOf(each->steps[step]) == op)
                return QString::fromStdString(meaning);
    return {};
}

} // namespace pcl::test
