#include "engine/page/words.h"

#include "engine/base/text.h"

namespace pcl {

Fields fieldsOf(const Page& page, StepIndex step) {
    const FieldSource source = page.steps[step].language().fieldSource(page, step);
    return source == nullptr ? Fields{} : source(page, step);
}

std::string_view outcomeRemark(const Step& step) {
    constexpr std::array remarks{"", "ignored", "stored in a macro", "goes on from the page before"};
    return remarks[static_cast<std::size_t>(step.outcome)];
}

std::string_view orientationName(int turns) {
    constexpr std::array names{"portrait", "landscape", "reverse portrait", "reverse landscape"};
    return names[turns & 3];
}

std::string pageCaption(const Page& page) {
    if (page.ejectStep == none)
        return "nothing is printed";
    const Sheet& sheet = page.sheet;
    std::vector<std::string> parts{std::string(sheet.paper), std::string(orientationName(sheet.orientation))};
    if (page.resolution > 0)
        parts.push_back(fmt::format("{} dpi", page.resolution));
    if (sheet.duplex)
        parts.push_back(fmt::format("{} of sheet {}", sheet.backSide ? "back" : "front", sheet.number));
    return joined(parts);
}

} // namespace pcl
