#include "tests/engine/text/printout.h"

#include "engine/base/text.h"

namespace pcl::test {

Printout::Printout(const std::string& commands, std::string_view device) {
    const std::string bytes = "\033E" + commands;
    job = indexedJob(sourceFromBytes(Buffer(bytes.begin(), bytes.end()), "test"), deviceNamed(device));
    for (int number = 1; number <= job->pageCount(); ++number) {
        const Page& page = *pages.emplace_back(job->decodePage(number));
        const Frame frame = frameOn(page.state.logicalBox(), page.state.format.orientation);
        for (const Mark& mark : page.marks) {
            if (const auto* rule = std::get_if<RuleShape>(&mark.shape))
                rules.push_back(frame.fromSheet(rule->box));
            const auto* run = std::get_if<TextShape>(&mark.shape);
            for (const PlacedGlyph& glyph : run != nullptr ? run->glyphs : std::vector<PlacedGlyph>())
                if (glyph.character != ' ')
                    letters.push_back({glyph.character,
                                       number,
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

QString Printout::messages(ProblemId id) const {
    std::vector<std::string> found;
    for (const PagePtr& page : pages)
        for (const Problem& problem : page->problems)
            if (problem.id == id)
                found.push_back(problem.message);
    return QString::fromStdString(joined(found, "\n"));
}

QString Printout::explanation(Op op) const {
    for (const PagePtr& page : pages)
        for (const auto& [step, meaning] : page->explanations)
            if (page->steps[step].command.op == op)
                return QString::fromStdString(meaning);
    return {};
}

State Printout::state() const {
    return job->stateAt(job->pageCount(), none);
}

QString valueOf(const Fields& fields, std::string_view name) {
    for (const Field& field : fields)
        if (QString value = field.name == name ? QString::fromStdString(field.value) : valueOf(field.children, name);
            !value.isEmpty())
            return value;
    return {};
}

} // namespace pcl::test
