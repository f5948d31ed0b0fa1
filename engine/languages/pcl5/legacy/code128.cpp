// ISO/IEC 15417, with the choice of code sets that its Annex E advises.

#include "engine/languages/pcl5/legacy/code128.h"

#include <algorithm>
#include <array>
#include <string>

namespace pcl::pcl5 {
namespace {

/// For each value, the widths of its three bars and three spaces. The last is the stop, which has a fourth bar.
constexpr std::array<int, 107> code128Patterns{
    212222, 222122, 222221, 121223, 121322, 131222, 122213, 122312, 132212, 221213, 221312, 231212, 112232, 122132,
    122231, 113222, 123122, 123221, 223211, 221132, 221231, 213212, 223112, 312131, 311222, 321122, 321221, 312212,
    322112, 322211, 212123, 212321, 232121, 111323, 131123, 131321, 112313, 132113, 132311, 211313, 231113, 231311,
    112133, 112331, 132131, 113123, 113321, 133121, 313121, 211331, 231131, 213113, 213311, 213131, 311123, 311321,
    331121, 312113, 312311, 332111, 314111, 221411, 431111, 111224, 111422, 121124, 121421, 141122, 141221, 112214,
    112412, 122114, 122411, 142112, 142211, 241211, 221114, 413111, 241112, 134111, 111242, 121142, 121241, 114212,
    124112, 124211, 411212, 421112, 421211, 212141, 214121, 412121, 111143, 111341, 131141, 114113, 114311, 411113,
    411311, 113141, 114131, 311141, 411131, 211412, 211214, 211232, 2331112};

/// A has the control characters, B the lower case, and C pairs of digits.
enum class CodeSet { A, B, C };

bool needsOneSet(char character) {
    return character < ' ' || character >= '`';
}

/// The set of the next character that only A or only B has. It looks a little way only, so long labels stay quick.
CodeSet letterSetFor(std::string_view rest, CodeSet otherwise) {
    rest = rest.substr(0, 256);
    const auto* next = std::ranges::find_if(rest, needsOneSet);
    return next == rest.end() ? otherwise : *next < ' ' ? CodeSet::A : CodeSet::B;
}

std::vector<int> code128Values(std::string_view label) {
    constexpr int shift = 98;
    constexpr int changeToA = 101;
    constexpr int startA = 103;
    std::vector<int> values;
    CodeSet set = CodeSet::B;
    const auto use = [&](CodeSet wanted) {
        if (values.empty() || wanted != set)
            values.push_back(values.empty() ? startA + static_cast<int>(wanted) : changeToA - static_cast<int>(wanted));
        set = wanted;
    };
    while (!label.empty()) {
        const std::size_t digits = std::min(label.find_first_not_of("0123456789"), label.size());
        if (values.empty() ? digits >= 4 || (digits == 2 && label.size() == 2) : digits >= 4 && digits % 2 == 0) {
            use(CodeSet::C);
            for (std::size_t pairs = digits / 2; pairs > 0; --pairs, label.remove_prefix(2))
                values.push_back((label[0] - '0') * 10 + label[1] - '0');
            continue;
        }
        const CodeSet wanted = letterSetFor(label, CodeSet::B);
        const bool mustChange = values.empty() || set == CodeSet::C || (needsOneSet(label[0]) && wanted != set);
        if (mustChange && !values.empty() && letterSetFor(label.substr(1), wanted) == set)
            values.push_back(shift);
        else if (mustChange)
            use(wanted);
        values.push_back(label[0] < ' ' ? label[0] + 64 : label[0] - ' ');
        label.remove_prefix(1);
    }
    return values;
}

} // namespace

std::vector<int> code128Runs(std::string_view label) {
    constexpr std::size_t modulus = 103;
    constexpr int stop = 106;
    std::vector<int> values = code128Values(label);
    std::size_t check = values[0];
    for (std::size_t place = 1; place < values.size(); ++place)
        check = (check + place * values[place]) % modulus;
    values.push_back(static_cast<int>(check));
    values.push_back(stop);
    std::vector<int> runs;
    for (const int value : values) {
        for (const char width : std::to_string(code128Patterns.at(value)))
            runs.push_back(width - '0');
    }
    return runs;
}

} // namespace pcl::pcl5
