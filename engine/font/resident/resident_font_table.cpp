#include "engine/font/font_match.h"
#include "engine/font/resident/installed_font.h"
#include "engine/font/resident/resident_font.h"

#include <fmt/core.h>

namespace pcl {
namespace {

struct ResidentFamily {
    struct Member {
        std::string_view suffix;
        int style = 0;
        int weight = 0;
        std::string_view metrics; ///< See `hpMetrics`. The PostScript fonts have the widths of their stand-ins.
    };

    std::string_view name;
    int number = 0;
    bool proportional = true;
    std::vector<std::string_view> standIns;
    std::vector<Member> members;
    std::optional<SymbolSetId> symbolSet;
    double thinning = 0;
};

using Members = std::vector<ResidentFamily::Member>;

Members fourStyles(std::array<std::string_view, 4> metrics = {}, int style = 0, int light = 0, int bold = 3) {
    return {{"", style, light, metrics[0]},
            {" Italic", style + 1, light, metrics[1]},
            {" Bold", style, bold, metrics[2]},
            {" Bold Italic", style + 1, bold, metrics[3]}};
}

const std::vector<ResidentFamily>& residentFamilies() {
    using Names = std::vector<std::string_view>;
    static const Names serif{"Nimbus Roman", "Liberation Serif"};
    static const Names sans{"Nimbus Sans", "Liberation Sans"};
    static const Names narrow{"Nimbus Sans Narrow", "Liberation Sans"};
    static const Names typewriter{"Nimbus Mono PS", "Liberation Mono"};
    static const Names gothic{"Liberation Mono", "Nimbus Mono PS"};
    static const Names script{"Z003", "Liberation Serif"};
    static const Names oldStyle{"P052", "Liberation Serif"};
    static const Names century{"C059", "Liberation Serif"};
    constexpr int condensed = 4;
    // clang-format off
    static const std::vector<ResidentFamily> families{
        {"Courier", 4099, false, typewriter, fourStyles({"CR", "CI", "CB", "CBI"})},
        {"CG Times", 4101, true, serif, fourStyles({"TR", "TI", "TB", "TBI"})},
        {"CG Omega", 4113, true, sans, fourStyles({"OR", "OI", "OB", "OBI"})},
        {"Coronet", 4116, true, script, {{"", 1, 0, "CORONET"}}},
        {"Clarendon", 4140, true, century, {{" Condensed Bold", condensed, 3, "CLARENDON"}}},
        {"Univers", 4148, true, sans, fourStyles({"UR", "UI", "UB", "UBI"})},
        {"Univers Condensed", 4148, true, narrow, fourStyles({"UCR", "UCI", "UCB", "UCBI"}, condensed)},
        {"Antique Olive", 4168, true, sans, {{"", 0, 0, "AOR"}, {" Italic", 1, 0, "AOI"}, {" Bold", 0, 3, "AOB"}}},
        {"Garamond", 4197, true, oldStyle, fourStyles({"GR", "GI", "GB", "GBI"})},
        {"Marigold", 4297, true, script, {{"", 0, 0, "MARIGOLD"}}},
        {"Albertus", 4362, true, oldStyle, {{" Medium", 0, 1, "ALBR"}, {" Extra Bold", 0, 4, "ALBB"}}},
        {"Arial", 16602, true, {"Liberation Sans", "Nimbus Sans"}, fourStyles({"AR", "AI", "AB", "ABI"})},
        {"Times New Roman", 16901, true, {"Liberation Serif", "Nimbus Roman"},
            fourStyles({"TNRR", "TNRI", "TNRB", "TNRBI"})},
        {"Symbol", 16686, true, {symbolFamily}, {{"", 0, 0, "SYMBOL"}}, symbolSetId(19, 'M')},
        {"Wingdings", 31402, true, {dingbatsFamily}, {{"", 0, 0, "WINGDINGS"}}, symbolSetId(579, 'L')},
        {"Letter Gothic", 4102, false, {"Liberation Mono"},
            {{"", 0, 0, "LGR"}, {" Italic", 1, 0, "LGI"}, {" Bold", 0, 3, "LGB"}}, std::nullopt, 0.024},
        {"Line Printer", 0, false, gothic, {{}}},
        {"CourierPS", 24579, false, typewriter, fourStyles()},
        {"Helvetica", 24580, true, sans, fourStyles()},
        {"Helvetica Narrow", 24580, true, narrow, fourStyles({}, condensed)},
        {"Palatino", 24591, true, oldStyle, fourStyles()},
        {"ITC Avant Garde Gothic", 24607, true, {"URW Gothic", "Liberation Sans"}, fourStyles({}, 0, 0, 2)},
        {"ITC Bookman", 24623, true, {"URW Bookman", "Liberation Serif"}, fourStyles({}, 0, -3, 2)},
        {"New Century Schoolbook", 24703, true, century, fourStyles()},
        {"Times", 25093, true, serif, fourStyles()},
        {"ITC Zapf Chancery", 45099, true, script, {{" Medium Italic", 1}}},
        {"ITC Zapf Dingbats", 45101, true, {dingbatsFamily}, {{}}, symbolSetId(14, 'L')},
        {"ITC Zapf Dingbats", 4141, true, {dingbatsFamily}, {{}}, symbolSetId(10, 'L')},
        {"SymbolPS", 45358, true, {symbolFamily}, {{}}, symbolSetId(19, 'M')},
    };
    // clang-format on
    return families;
}

TypefacePtr makeResidentFont(const ResidentFamily& family, const ResidentFamily::Member& member) {
    FontTraits traits{.name = fmt::format("{}{}", family.name, member.suffix),
                      .symbolSet = family.symbolSet,
                      .proportional = family.proportional,
                      .style = member.style,
                      .weight = member.weight,
                      .family = family.number};
    // Line Printer is the one bitmap font.
    if (family.number == 0) {
        traits.scalable = false;
        traits.pitch = 300.0 / 18;
        traits.height = 8.5;
    }
    return std::make_shared<ResidentFont>(std::move(traits), hpMetrics(member.metrics), family.standIns,
                                          family.thinning);
}

} // namespace

const std::vector<TypefacePtr>& residentFonts() {
    static const std::vector<TypefacePtr> fonts = [] {
        std::vector<TypefacePtr> all;
        for (const ResidentFamily& family : residentFamilies())
            for (const ResidentFamily::Member& member : family.members)
                all.push_back(makeResidentFont(family, member));
        return all;
    }();
    return fonts;
}

bool isResidentTypeface(int family) {
    return std::ranges::any_of(residentFamilies(),
                               [&](const ResidentFamily& each) { return isSameDesign(each.number, family); });
}

std::string typefaceText(int family) {
    for (const ResidentFamily& each : residentFamilies())
        if (each.number == family)
            return fmt::format("{} ({})", family, each.name);
    return std::to_string(family);
}

} // namespace pcl
